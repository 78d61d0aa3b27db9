import { expect, test } from 'vitest';
import { factsCsv } from '../../model/formats/facts-table.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { workspace } from '../cli/harness.js';
import { madeFacts, SMALL_STATION } from '../support/made-facts.js';
import { appPages, eventually } from './pages.js';

const { openExported: open } = appPages();

test('the page calibrates from its facts, saves the report, and takes the norms in one step that can be undone', async () => {
  const days = generateScenario(SMALL_STATION, { days: 2, seed: 1 });
  const facts = factsCsv(madeFacts(days, { norms: { humpWagonsPerMin: 4 } }));
  const space = workspace({ ...scenarioFiles(days), 'facts.csv': facts });
  const { page, press, text, download } = await open(space, 'scenario.yaml --facts facts.csv');
  if (!(await page.locator('#panel-shift').isVisible())) await page.click('[data-tab=shift]');
  await page.getByText('How far to trust the twin').click();
  await press('Calibrate from the facts');
  await eventually(() => text('#panel-shift .findings')).toMatch(/wagons a minute\s+6\.00\s+4\.00/);
  expect(String(await download('Save the calibration report'))).toContain('dwell on the days held out');

  await press('Use these norms');
  await page.getByRole('button', { name: 'These norms are in use' }).waitFor();
  await page.keyboard.press('Control+z');
  await page.getByRole('button', { name: 'Use these norms' }).waitFor();
});
