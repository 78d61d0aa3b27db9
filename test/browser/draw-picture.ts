// Redraws docs/guides/pictures/yard.png: npm run build && npx tsx test/browser/draw-picture.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readScenario } from '../../cli/files/load.js';
import { eventsOf } from '../viz/yards.js';
import { launchChromium, openYard } from './chromium.js';

const SCENARIO = 'large-hump';

const { scenario } = await readScenario(SCENARIO);
const humpings = eventsOf(scenario, 'physics').filter((event) => event.type === 'humping');
const { atS, endS } = humpings[Math.floor(humpings.length / 2)];

const folder = mkdtempSync(join(tmpdir(), 'humpyard-'));
const browser = await launchChromium();
try {
  execFileSync(process.execPath, ['dist/cli.js', 'view', SCENARIO, '--hump', 'physics', '--out', folder]);
  const url = pathToFileURL(join(folder, 'index.html')).href;
  const { page, seek } = await openYard(browser, url, { reducedMotion: 'reduce', deviceScaleFactor: 1.5 });
  await seek(Math.round((atS + endS) / 2));
  await page.getByLabel('Time', { exact: true }).blur();
  await page.screenshot({ path: 'docs/guides/pictures/yard.png' });
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
