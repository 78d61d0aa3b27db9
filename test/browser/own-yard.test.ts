import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import {
  cell,
  enterSmallYard,
  finishForms,
  goToPage,
  latinWords,
  pasteAt,
  pasteInBox,
} from './own-yard-steps.js';
import { pasteTelegram, reload } from './own-yard-steps.js';
import { appPages, eventually } from './pages.js';

const { openExported } = appPages();

async function open(files = SMALL_YARD) {
  const space = workspace(files);
  const app = await openExported(space, 'yard', { locale: 'uk-UA' });
  await app.tab('scenario');
  /** What the page holds, as the command line reads it from the saved workbook. */
  const saved = async () => {
    await app.download('Ця станція як книга');
    return (await readScenario(space.path('scenario.xlsx'), () => undefined)).scenario;
  };
  return { ...app, space, saved };
}

test('a yard with no trains is entered in Ukrainian, takes a telegram and is planned', async () => {
  const { page, space, tab, text, saved } = await open();
  await enterSmallYard(page);
  expect(await text('h1')).toBe('Вишнева');
  expect(await text('#panel-scenario')).toContain('ще немає вагонів');
  await pasteTelegram(page, 2101, '09:00');

  const { wagons, timetable } = await saved();
  expect(wagons.map(({ block }) => block[0]).join('')).toBe('ОООЛЛОООЛЛ');
  expect(timetable).toHaveLength(4);
  const { figures } = await space.json('run scenario.xlsx');
  expect(figures.wagonsOut).toBe(10);
  expect((await page.getByLabel('Увесь період').innerText()).replace(/\s/g, '')).toContain(
    String(Math.round(figures.cost)),
  );

  await tab('plan');
  await page.locator('#panel-plan form input[type=number]').first().fill('1');
  await page.click('#panel-plan form .primary');
  await eventually(() => text('.played')).toMatch(/^План \d+$/);
  await reload(page);
  expect([await text('h1'), await text('.played')]).toEqual(['Вишнева', expect.stringMatching(/^План \d+$/)]);

  await tab('scenario');
  await page.getByText('Змінити цю станцію…').first().click();
  for (const button of await page.locator('[data-section]').all()) {
    await button.click();
    expect(await latinWords(page.locator('.yard-editor'))).toEqual([]);
  }
});

test('an error is shown at its cell, what was typed outlives a reload, and keys with no field survive', async () => {
  const yaml = `${SMALL_YARD['yard/scenario.yaml']}risk: { lossByClass: { '3': 5 } }\n`;
  const { page, space, press, text, saved } = await open({ ...SMALL_YARD, 'yard/scenario.yaml': yaml });
  await press('Змінити цю станцію…');
  await goToPage(page, 'trains');
  const arrival = cell(page, 'trains', 'Прибуття', 1);
  await arrival.fill('опівдні');
  await goToPage(page, 'norms');
  await page.getByLabel('Приймання поїзда, хв').fill('2,5');
  await press('Застосувати зміни');
  await eventually(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Прибуття, рядок 1');
  expect(await arrival.getAttribute('aria-invalid')).toBe('true');
  expect(await text('[data-table=trains] .fault')).toMatch(/Прибуття: має бути .*опівдні/);

  await page.keyboard.press('Escape');
  await reload(page);
  await press('Змінити цю станцію…');
  await goToPage(page, 'trains');
  expect(await arrival.inputValue()).toBe('опівдні');
  await arrival.fill('02:00');
  await finishForms(page);
  const { scenario } = await readScenario(space.path('yard'), () => undefined);
  expect(await saved()).toEqual({
    ...scenario,
    norms: { ...scenario.norms, receptionMin: 2.5 },
    trains: [{ train: '007', arrival: '02:00' }],
  });
});

test('rows with no headings are pasted over cells, or added once their columns are named', async () => {
  const { page, press, saved } = await open();
  await press('Змінити цю станцію…');
  await goToPage(page, 'trains');
  await pasteAt(cell(page, 'trains', 'Поїзд', 1), [
    ['007', '01:30'],
    ['008', '02:30'],
  ]);
  await cell(page, 'trains', 'Поїзд', 2).waitFor();
  await goToPage(page, 'wagons');
  await pasteInBox(page, 'wagons', [['51', 'A', '008', '3']]);
  await page.getByLabel('стовпець 3').selectOption('Поїзд');
  await page.getByLabel('стовпець 4').selectOption('Клас небезпеки');
  await press('Прочитати таблицю');
  await cell(page, 'wagons', 'Вагон', 5).waitFor();
  await finishForms(page);
  const { trains, wagons } = await saved();
  expect(trains.map(({ arrival }) => arrival)).toEqual(['01:30', '02:30']);
  expect(wagons.at(-1)).toEqual({ wagon: '51', block: 'A', train: '008', hazardClass: '3' });
});

test("a file's columns are named by clicking, and can be named again", async () => {
  const files = {
    ...SMALL_YARD,
    'вивантаження.csv': 'Состав;Підхід;Куди їде;Ознака НВ\n2101;02:00;A;3\n2101;02:00;A;\n',
  };
  const { page, space, press, text, saved } = await open(files);
  await page.locator('.drop input').first().setInputFiles(space.path('вивантаження.csv'));
  await page.getByLabel('У ньому').selectOption('Вагони');
  expect(await page.getByText('Прочитати таблицю').isDisabled()).toBe(true);
  for (const [heading, column] of [
    ['Состав', 'Поїзд'],
    ['Підхід', 'Прибуття'],
    ['Куди їде', 'Призначення'],
  ])
    await page.getByLabel(heading, { exact: true }).selectOption(column);
  await press('Прочитати таблицю');
  await eventually(() => text('.verdict')).toContain('Не підтверджено');

  await press('Зіставити стовпці цих файлів…');
  await page.getByLabel('Ознака НВ', { exact: true }).selectOption('Клас небезпеки');
  await press('Прочитати таблицю');
  await eventually(() => text('.verdict')).not.toContain('Не підтверджено');
  expect(await saved()).toMatchObject({
    trains: [{ train: '2101', arrival: '02:00' }],
    wagons: [{ block: 'A', hazardClass: '3' }, { block: 'A' }],
  });
});

test('the template is the workbook that init writes in Ukrainian, and opens in the page', async () => {
  const { page, space, download, text } = await open();
  await download('Шаблон книги');
  const { stdout } = await space.run('init mine --lang uk');
  expect(stdout).toMatch(/^Записано mine.scenario\.xlsx/);
  expect(await space.json('run scenario.xlsx')).toEqual(await space.json('run mine'));
  await page
    .locator('.drop input')
    .first()
    .setInputFiles({ name: 'книга.xlsx', mimeType: '', buffer: readFileSync(space.path('scenario.xlsx')) });
  await eventually(() => text('h1')).toBe('Моя станція');
});
