import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { workspace } from '../cli/harness.js';
import { smallScenario } from '../support/small-yard.js';
import { appPages, browserOfFile, eventually } from './pages.js';

const browser = browserOfFile({ webgl: false });
const { openPaused, openExported } = appPages();

const SIZES = { '595x842': 'A4', '842x595': 'A4 across', '1191x842': 'A3 across' };

/** The size of each page that Chromium prints. */
async function pagesOf(file) {
  const page = await (await browser()).newPage();
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(file).href);
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  return [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(
    ([, wide, high]) => SIZES[`${Math.round(wide)}x${Math.round(high)}`],
  );
}

const twoShifts = smallScenario({
  start: '08:00',
  trains: [
    ['1', '09:00', 'AABB'],
    ['2', '10:00', 'AABB'],
    ['3', '21:00', 'AAAA'],
  ],
});

test('each sorting list and job sheet has an A4 page of its own, and a long list runs on', async () => {
  const roomy = (count) => ({ tracks: [{ count, capacityWagons: 70 }] });
  const long = smallScenario({
    yard: { reception: roomy(1), sorting: roomy(2), departure: roomy(1) },
    trains: [['1', '01:00', 'AB'.repeat(30)]],
  });
  const { run, path } = workspace({
    'two.yaml': JSON.stringify(twoShifts),
    'long.yaml': JSON.stringify(long),
  });
  await run('run two.yaml --out two');
  expect(await pagesOf(path('two/papers/formation-plan.html'))).toEqual(['A4 across']);
  expect(await pagesOf(path('two/papers/sorting-lists.html'))).toEqual(['A4', 'A4']);
  // Two engines, one crew on arrival, and two before departure, since the trains for A and B are inspected at once.
  expect(await pagesOf(path('two/papers/job-sheets.html'))).toEqual(Array(5).fill('A4'));
  expect(await pagesOf(path('two/papers/dwell-report.html'))).toEqual(['A4']);
  await run('run long.yaml --out long');
  expect(await pagesOf(path('long/papers/sorting-lists.html'))).toEqual(['A4', 'A4']);
});

test.each(['en', 'uk'])("station-s's plan chart is one sheet in %s", async (language) => {
  const { run, path } = workspace();
  await run(`run station-s --lang ${language} --out out`);
  expect((await pagesOf(path('out/report.html'))).filter((size) => size !== 'A4')).toEqual(['A3 across']);
});

test('one click prints a paper of the present shift, or of the chosen shift and train', async () => {
  const { page, slider, button } = await openPaused(twoShifts);
  const print = async () => {
    await page.evaluate(() => document.getElementById('printed')?.remove());
    await page.click('[data-print=sorting-lists]');
    await page.locator('#printed[data-printed=sorting-lists]').waitFor({ state: 'attached' });
    return page.frameLocator('#printed').locator('h1').allTextContents();
  };
  await slider.fill(String(13 * 3600));
  await button('Papers ▾').click();
  expect(await print()).toEqual(['Sorting list: train 3']);
  await page.selectOption('[data-papers=shift]', '1');
  expect(await print()).toEqual(['Sorting list: train 1', 'Sorting list: train 2']);
  await page.selectOption('[data-papers=humping]', { label: '10:25 Train 2' });
  expect(await print()).toEqual(['Sorting list: train 2']);
});

test("a saved paper is the command's", async () => {
  const space = workspace({ 'two.yaml': JSON.stringify(twoShifts) });
  const { page, press } = await openExported(space, 'two.yaml');
  await press('Papers ▾');
  const [file] = await Promise.all([page.waitForEvent('download'), page.click('[data-save=job-sheets]')]);
  await file.saveAs(space.path(file.suggestedFilename()));
  await space.run('run two.yaml --out out');
  expect(space.read('job-sheets.html')).toBe(space.read('out/papers/job-sheets.html'));
});

test('a finding opens the chart over the yard, at its operation', async () => {
  const tracks = [{ count: 40, capacityWagons: 10 }];
  const scenario = smallScenario({ yard: { sorting: { tracks } }, trains: [['1', '15:00', 'AAAA']] });
  const steps = ['15:00,receive,1,', '15:20,hump,1,A: S1', '16:00,pull,F1,,S1', '16:15,depart,F1,'];
  const space = workspace({
    'yard.yaml': JSON.stringify(scenario),
    'plan.csv': ['Complete,yes', 'time,operation,train,to,from', ...steps].join('\n'),
  });
  const { page, tab } = await openExported(space, 'yard.yaml --plan plan.csv');
  await tab('check');
  await page.click('[data-finding]');
  await eventually(() => page.locator('.editor > select option:checked').textContent()).toBe(
    '16:15 Dispatch train F1',
  );
  const rows = await page.locator('.chart-rows').boundingBox();
  expect([rows.width > 900, rows.height > 400]).toEqual([true, true]);
  const isInSight = async () => {
    const { x, y } = await page.locator('.grips > .chosen[data-work=departure]').boundingBox();
    return x > rows.x && x < rows.x + rows.width && y > rows.y && y < rows.y + rows.height;
  };
  await eventually(isInSight).toBe(true);
  expect(await page.locator('.chart-tools').evaluate((tools) => tools.scrollWidth <= tools.clientWidth)).toBe(
    true,
  );
  await page.click('[data-chart-size]');
  await page.getByText('Sorting park').first().waitFor();
  expect(await page.locator('.scene').isVisible()).toBe(true);
});
