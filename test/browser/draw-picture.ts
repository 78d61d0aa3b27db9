// Redraws the manual's pictures, or those named: npm run build && npx tsx test/browser/draw-picture.ts [yard ...]
// The moving one, kalk-nord, needs img2webp, which is in Debian's package webp.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readScenario } from '../../cli/files/load.js';
import { worksOf } from '../support/events.js';
import { eventsOf } from '../viz/yards.js';
import { launchChromium, openYard, watchedPage } from './chromium.js';
import { film, FILM_SCREEN } from './film.js';

const STILL = { reducedMotion: 'reduce', locale: 'en-GB' };
/** Long enough for a search on a slow machine. */
const SEARCH = { timeout: 600_000 };
const FILMED = 'kalk-nord';

const folder = mkdtempSync(join(tmpdir(), 'humpyard-'));
const browser = await launchChromium();

/** Runs a command into the folder `out`, and gives the address of a file that it wrote. */
function written(line, out, file) {
  execFileSync(process.execPath, [resolve('dist/cli.js'), ...line.split(' '), '--out', out], {
    cwd: folder,
    stdio: 'pipe',
  });
  return pathToFileURL(join(folder, out, file)).href;
}

const openApp = (words, options) =>
  openYard(browser, written(`view ${words}`, 'page', 'index.html'), { ...STILL, ...options });

async function openReport(url, heading) {
  const { page } = await watchedPage(browser, url, STILL);
  await page.goto(url);
  if (heading)
    await page
      .getByRole('heading', { name: heading })
      .first()
      .evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 16));
  return page;
}

let planReport;
const planned = () => (planReport ??= written('plan station-s --generations 20', 'today', 'report.html'));

const PICTURES = {
  async yard() {
    const { scenario } = await readScenario('large-hump');
    const humpings = worksOf(eventsOf(scenario, 'physics'), 'humping');
    const { atS, dueS } = humpings[Math.floor(humpings.length / 2)];
    const { page, seek } = await openApp('large-hump --hump physics');
    await seek(Math.round((atS + dueS) / 2));
    return page;
  },
  async 'plan-panel'() {
    const { page, seek } = await openApp('station-s --hump norms');
    await page.click('[data-tab=plan]');
    await page.getByLabel('Length of the search').fill('20');
    await page.getByLabel('Unit').selectOption('generations');
    await page.getByRole('button', { name: 'Run the planner' }).click();
    await page.getByText('Lower left is better').waitFor(SEARCH);
    await page.getByRole('button', { name: 'Play the traditional plan' }).waitFor();
    await seek(6 * 3600);
    return page;
  },
  async shift() {
    const { page } = await openApp('station-s --hump norms');
    await page.click('[data-tab=shift]');
    for (let done = 0; done < 9; done++) await page.locator('.task [data-say=done]').first().click();
    await page.locator('[data-task^=received] [data-say=late]').first().click();
    await page.getByRole('button', { name: '+60 min' }).click();
    await page.locator('.forecast .alarm').waitFor();
    await page.locator('[data-advice=offered]').waitFor(SEARCH);
    return page;
  },
  'plan-chart': () => openReport(planned(), 'Plan chart'),
  validation() {
    planned();
    const line = 'validate station-s today/work-order.xlsx --runs 100';
    return openReport(written(line, 'checked', 'report.html'), 'On disturbed days');
  },
  study() {
    const line = 'study station-s --runs 8 --days 5 --sweep traffic.scale=1,1.2,1.4';
    return openReport(written(line, 'growth', 'report.html'));
  },
  async lesson() {
    const { page } = await openApp('station-s --hump norms');
    await page.click('[data-tab=training]');
    const press = (name) => page.locator('.training').getByRole('button', { name }).first().click();
    await press("A wagon's way through the yard");
    for (let step = 0; step < 4; step++) await press('Next step');
    await page.getByText('Where will this wagon spend').waitFor();
    return page;
  },
};

const pathOf = (name) => `docs/guides/pictures/${name}.webp`;

async function drawStill(name) {
  const page = await PICTURES[name]();
  await page.evaluate(() => document.activeElement.blur());
  await page.mouse.move(0, 0);
  // As PNG, the busiest pictures would take twice the room.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 85 });
  writeFileSync(pathOf(name), data, 'base64');
  await page.close();
}

async function drawFilm(name) {
  const { scenario } = await readScenario(name);
  const { page } = await openApp(`${name} --hump physics`, { viewport: FILM_SCREEN });
  await film(page, eventsOf(scenario, 'physics'), folder, pathOf(name));
  await page.close();
}

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(PICTURES), FILMED])
    await (name === FILMED ? drawFilm : drawStill)(name);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
