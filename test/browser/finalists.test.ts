import { expect, test } from 'vitest';
import { finalistRows } from '../../viz/text/planning.js';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import { appPages, eventually } from './pages.js';

const { openExported: open } = appPages();

test("a robust search shows the command's finalists, and each of them plays", async () => {
  const space = workspace(SMALL_YARD);
  const { page, tab, press, text } = await open(space, 'yard');
  await tab('plan');
  await page.getByLabel('Length of the search').fill('2');
  await page.getByLabel('Unit').selectOption('generations');
  await page.getByLabel('Pay more for a plan that holds').check();
  await press('Run the planner');
  const found = await space.json('plan yard --generations 2 --robust --workers 1');
  const [, ...rows] = finalistRows(found);
  await eventually(() => page.locator('.finalists :is(th[colspan], td)').allTextContents()).toEqual(
    rows.flat(),
  );
  expect(await text('#panel-plan')).toContain(`${found.evaluations} plans tried`);

  await eventually(() => text('.played')).toBe('Plan 1');
  await press('Traditional, reacting live');
  await eventually(() => text('.played')).toBe('Traditional dispatcher');
});
