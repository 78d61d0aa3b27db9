import { expect, test } from 'vitest';
import { smallScenario } from '../support/small-yard.js';
import { appPages, eventually } from './pages.js';

const MARKUP = '<i>2';

const scenario = smallScenario({
  trains: [
    ['1', '01:00', 'AAAA'],
    [MARKUP, '03:00', 'BBBB'],
  ],
});

const { openPaused } = appPages();

const textOf = (locator) => eventually(() => locator.textContent());

test('an operation is dragged or typed to a new time and track, judged at once, and undone', async () => {
  const { page, button, openTab } = await openPaused(scenario, 'physics');
  await openTab('chart');
  await button('Edit by the norms').click();
  const verdict = page.locator('.editor .edit-verdict');
  const grip = (row, work) => page.locator(`.grips [data-row=${row}][data-work=${work}]`).first();
  const title = (row, work) => eventually(() => grip(row, work).getAttribute('title'));
  const drag = async (from, byX, byY) => {
    await from.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await from.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + byX, y + height / 2 + byY * height, { steps: 2 });
    await page.mouse.up();
  };
  await page.locator('.editor > select').waitFor();

  await drag(grip('R1', 'humping'), 0, 1);
  await title('R2', 'receiving').toBe('01:00–01:05 Receive train 1');
  await textOf(verdict).toContain('The plan holds');

  const ticks = page.locator('.chart-axis span');
  const hourPx = (await ticks.nth(2).boundingBox()).x - (await ticks.nth(1).boundingBox()).x;
  await drag(grip('R2', 'humping'), hourPx, 0);
  await title('R2', 'humping').toBe('02:25–02:29 Hump train 1');
  await textOf(verdict).toMatch(/new: [1-9].*→ \S/);
  await page.locator('.time-marks .mark-violation').first().waitFor();

  await button('Undo').click();
  await textOf(verdict).toContain('The plan holds');
  await button('Redo').click();
  await textOf(verdict).toContain('new');

  const start = page.locator('.step-form [name=at]');
  await start.fill('soon');
  await start.press('Enter');
  await textOf(page.locator('.editor [role=alert]')).toContain('Give a time from 00:00');
  await start.fill('01:20');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowUp');
  await start.press('Enter');
  await title('R1', 'humping').toBe('01:25–01:29 Hump train 1');
  await textOf(verdict).toContain('The plan holds');
  expect(await page.locator('.editor option').allTextContents()).toContain(`03:00 Receive train ${MARKUP}`);
});

test('the day is changed at the cursor in four ways, and replanned with its past kept', async () => {
  const { page, slider, button, openTab } = await openPaused(scenario);
  await openTab('chart');
  await openTab('change');
  const panel = page.locator('.change-panel');
  const titles = () => page.locator('.grips > div').evaluateAll((grips) => grips.map(({ title }) => title));
  const past = async () => (await titles()).filter((title) => title.slice(6, 11) < '02:00').sort();
  await slider.fill('7200');
  const before = await past();
  expect(before).toContain('01:25–01:29 Hump train 1');

  const apply = async (kind, subject, amount, told) => {
    await panel.getByLabel(kind).check();
    await panel.locator('[name=subject]').selectOption(subject);
    await panel.locator('[name=amount]').clear();
    await panel.locator('[name=amount]').pressSequentially(amount);
    await button('Apply at 02:00').click();
    await panel.getByText(told).waitFor();
    expect(await past()).toEqual(before);
  };
  await apply('Close a track', 'R1', '5', 'Track R1 is closed for 5 h');
  await textOf(panel.locator('.edit-verdict')).toMatch(/new: [1-9].*R1/);
  await apply('Delay a train', MARKUP, '30', `Train ${MARKUP} will be 30 min late`);
  await apply('Change the wind', '90', '14', 'Crosswind, 14 m/s');
  await apply('Damage an asset', 'hump', '1,5', 'Damaged: Hump, 1.5 h of repair');
  await page.locator('.time-marks .mark-damage').waitFor();

  await panel.getByLabel('Time for the search').selectOption('60');
  await button('Replan from 02:00').click();
  await panel.getByText('Plans tried').waitFor();
  await button('Cancel').click();
  await panel.getByLabel('Time for the search').selectOption('3');
  await button('Replan from 02:00').click();
  await textOf(panel.locator('.edit-verdict')).toContain('The plan holds');
  expect(await past()).toEqual(before);
  expect(await page.locator('.grips [data-row=R2][data-work=receiving]').getAttribute('title')).toBe(
    `03:30–03:35 Receive train ${MARKUP}`,
  );

  await button('Undo').click();
  await textOf(panel.locator('.edit-verdict')).toContain('Violations');
  await button('Undo').click();
  await eventually(() => panel.locator('.news').count()).toBe(3);
});

test('a replanning lists what it changes, a later search keeps the past, and a button mends a plan', async () => {
  const { page, button, slider, openTab } = await openPaused(scenario);
  const reportLate = async () => {
    await openTab('change');
    await page.getByLabel('Delay a train').check();
    await page.locator('.change-panel [name=amount]').fill('90');
    await page.locator('.change-panel form .primary').click();
    await textOf(page.locator('.change-panel .edit-verdict')).toContain('Violations');
  };
  await slider.fill(String(2 * 3600));
  await reportLate();
  await openTab('check');
  await button('Mend the plan').click();
  await textOf(page.locator('#panel-check .plan-changes')).toContain(
    `Receive train ${MARKUP}03:00, track R104:30, track R1`,
  );
  await textOf(page.locator('#panel-check')).toContain('This run breaks no rule');

  await openTab('change');
  await button('Undo').click();
  await page.getByLabel('Time for the search').selectOption('3');
  await button('Replan from 02:00').click();
  await textOf(page.locator('.change-panel .plan-changes')).toContain(`Hump train ${MARKUP}03:2004:50`);
  await openTab('plan');
  await textOf(page.locator('#panel-plan')).toContain('What was done before 02:00 stays as it is.');
});
