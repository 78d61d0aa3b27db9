import { expect, test } from 'vitest';
import { formatNumber } from '../../viz/text/format.js';
import { SHIFT, SMALL_YARD, workspace } from '../cli/harness.js';
import { damagedYard } from '../cli/study-yard.js';
import { appPages, eventually } from './pages.js';

const { openExported: open } = appPages();

/** Runs in the page, since a short task could end before a click from outside had come. */
function cancelOnceShown(selector) {
  const seen = { isCancelled: false };
  const observer = new MutationObserver(() => {
    const progress = document.querySelector('.progress progress');
    if (!progress?.value || !document.querySelector(selector)) return;
    observer.disconnect();
    const buttons = [...progress.closest('form').querySelectorAll('button')];
    buttons.find(({ textContent }) => textContent === 'Cancel').click();
    seen.isCancelled = true;
  });
  observer.observe(document.body, { attributes: true, childList: true, subtree: true });
  return seen;
}

/** Starts a task, cancels it once it shows progress and `selector`, and sees its leader and helpers end. */
async function expectCancelToStop({ page, press }, start, selector = 'progress', findings = 0) {
  const workers = new Set(page.workers());
  page.on('worker', (worker) => workers.add(worker));
  const seen = await page.evaluateHandle(cancelOnceShown, selector);
  await press(start);
  await eventually(() => seen.jsonValue()).toEqual({ isCancelled: true });
  await eventually(() => workers.size).toBeGreaterThan(1);
  // A leader that has given a result is kept for the next task.
  await eventually(() => page.workers().length).toBe(findings);
  await eventually(() => page.locator('.findings').count()).toBe(findings);
  expect(await page.locator('progress, [role=alert]').count()).toBe(0);
}

test("the planner's front is the command's, and each of its points plays", async () => {
  const space = workspace(SHIFT);
  const opened = await open(space, 'shift.yaml --hump norms --seed 1', { cores: 3 });
  const { page, tab, press, expectFigures } = opened;
  const points = page.getByRole('radio');
  await tab('plan');
  await page.getByLabel('Length of the search').fill('3');
  await page.getByLabel('Unit').selectOption('generations');
  await press('Run the planner');
  const { front, chosen, baseline } = await space.json(
    'plan shift.yaml --generations 3 --seed 1 --workers 1',
  );
  await expectFigures(chosen);
  expect(front.length).toBeGreaterThan(1);
  await eventually(() => points.count()).toBe(front.length);
  await eventually(() => page.getByRole('row', { name: /^Cost, UAH/ }).innerText()).toContain(
    `${formatNumber(baseline.cost)}\t${formatNumber(chosen.cost)}\t−`,
  );

  await page.getByLabel('Zoom to the best plans').check();
  await points.last().click();
  await expectFigures(front.at(-1));
  await page.keyboard.press('ArrowLeft');
  await expectFigures(front.at(-2));
  await press('Play the traditional plan');
  await expectFigures(baseline);
});

test('a search shows its front as it goes, and can be cancelled or ended early', async () => {
  const opened = await open(workspace(SMALL_YARD), 'yard');
  const { page, tab, press, text } = opened;
  await tab('plan');
  await page.getByLabel('Length of the search').fill('600');
  await expectCancelToStop(opened, 'Run the planner', '[role=radio][aria-disabled=true]');
  expect(await text('.played')).toBe('Traditional dispatcher');

  await press('Run the planner');
  await press('Stop and keep the best');
  await eventually(() => text('.played')).toMatch(/^Plan \d+$/);
});

test("a validation and a study can be cancelled, and give the commands' reports", async () => {
  const space = damagedYard();
  await space.run('run yard --out out');
  const opened = await open(space, 'yard --plan out/plan.yaml --seed 5');
  const { page, tab, press, text, download } = opened;

  await tab('check');
  await page.getByLabel('Disturbed days').fill('10000');
  await expectCancelToStop(opened, 'Run the validation');
  await page.getByLabel('Disturbed days').fill('20');
  await page.getByLabel('Compare with the traditional').check();
  await press('Run the validation');
  const validation = await space.json(
    'validate yard out/plan.yaml --runs 20 --against traditional --seed 5 --workers 1 --out checked',
  );
  expect(await text('.drawer [role=status]')).toContain(
    `${formatNumber(100 * validation.holdsProbability)}\u00a0% of 20`,
  );
  expect(String(await download('Save as a report'))).toBe(space.read('checked/report.html'));

  await tab('study');
  await page.getByLabel('Days in a run').fill('9');
  await press('Run the study');
  expect(await text('.drawer [role=alert]')).toContain('Cannot study 9 days');
  await page.getByLabel('Days in a run').fill('');
  await page.getByLabel('Number of runs').fill('100000');
  await expectCancelToStop(opened, 'Run the study', 'progress', 1);
  expect(await text('.conclusion')).toMatch(/stopped after \d+ of 100,000 runs/);
  await page.getByLabel('Number of runs').fill('210');
  await press('Run the study');
  const { expectedCost } = await space.json('study yard --runs 210 --seed 5 --workers 1 --out studied');
  expect(await text('.findings')).toContain(`Expected cost\t${formatNumber(expectedCost.mean)}`);
  expect(String(await download('Save as a report'))).toBe(space.read('studied/report.html'));

  await page.getByLabel('Number of runs').fill('4');
  const offered = await page.getByLabel('Try other values of').locator('option').allTextContents();
  expect(offered).toContain('Price of a wagon-hour');
  expect(offered).not.toContain("Scatter of a retarder's force, share");
  await page.getByLabel('Try other values of').selectOption('Repair crews');
  await page.getByLabel('Values (today: 1)').fill('1; 0');
  await press('Run the study');
  expect(await text('.drawer [role=alert]')).toContain('at least 1');
  await page.getByLabel('Values (today: 1)').fill('1; 3');
  await press('Run the study');
  await space.run('study yard --runs 4 --sweep damage.repairCrews=1,3 --seed 5 --workers 1 --out swept');
  expect(String(await download('Save as a report'))).toBe(space.read('swept/report.html'));
});

test("a study on other trains is the command's", async () => {
  const space = workspace({ 'day.yaml': 'extends: station-s-damage\nhorizonHours: 24\n' });
  const { page, tab, press, text, download } = await open(space, 'day.yaml --seed 3');
  await tab('study');
  await page.getByLabel('Number of runs').fill('2');
  await page.getByLabel('Draw other trains').check();
  await press('Run the study');
  expect(await text('.findings')).toContain('2 draws of traffic');
  await space.run('study day.yaml --runs 2 --draw-traffic --seed 3 --workers 1 --out drawn');
  expect(String(await download('Save as a report'))).toBe(space.read('drawn/report.html'));
});

test("the fewest people are the command's", async () => {
  const space = workspace({ 'half.yaml': 'extends: dibrovna\nhorizonHours: 12\n' });
  const { page, tab, press, text } = await open(space, 'half.yaml --seed 3');
  await tab('study');
  await page.getByLabel('Staffings to try').fill('30');
  await press('Find the fewest people');
  const { given, fewest } = await space.json('staff half.yaml --tries 30 --seed 3');
  expect(await text('.findings')).toContain(`Person-shifts\t${given.personShifts}\t${fewest.personShifts}`);
});
