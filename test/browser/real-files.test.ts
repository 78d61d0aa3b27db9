import { expect, test } from 'vitest';
import { workspace } from '../cli/harness.js';
import { filesOf, PAGES } from '../docs/manual.js';
import { appPages, eventually } from './pages.js';

const FILES = filesOf(PAGES.find(({ path }) => path === 'docs/guides/real-files.md'));
const { openExported: open } = appPages();

test("a pasted telegram and its arrival give the command's figures, and a cut one is refused", async () => {
  const { 'shift/telegrams/2103.txt': telegram, ...earlier } = FILES;
  const space = workspace({ ...earlier, 'shift/arrivals.csv': 'train,arrival\n2101,09:00' });
  const { page, tab, press, text, expectFigures } = await open(space, 'shift');
  await tab('scenario');
  await page.locator('.telegrams summary').click();
  await page.locator('.telegrams textarea').fill(telegram.slice(0, -20));
  await page.getByLabel('Train 2103 arrives at').fill('10:40');
  await press('Add to the yard');
  await eventually(() => text('.drawer [role=alert]')).toContain('Pasted text.txt, line 4');

  await page.locator('.telegrams textarea').fill(telegram);
  await press('Add to the yard');
  await expectFigures((await workspace(FILES).json('run shift')).figures);
  expect(await text('.drawer .assumed')).toContain('length assumed for 7 wagons');
});

test('an unread column keeps the page from saying that the plan holds, until it is ignored', async () => {
  const { tab, press, text } = await open(workspace(FILES), 'shift/from-export.yaml');
  expect(await text('.verdict')).toMatch(/Not confirmed\s+with assumptions/);
  await tab('check');
  expect(await text('#panel-check')).toMatch(/Ознака НВ.*dangerous goods[^]*length assumed for 3 wagons/);
  await press('It does not matter: ignore it');
  await eventually(() => text('.verdict')).toContain('No violations');
});
