// What a dispatcher does on a page that is in Ukrainian, as steps for any test.
import { telegramOf, wagonOf } from '../model/formats/telegrams.js';

/** Reloads once the work has been written, and waits until the page is up again. */
export async function reload(page) {
  await page.locator('header:not([data-keeping=writing])').waitFor();
  await page.reload();
  await page.locator('.timeline input').waitFor();
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export async function openScenarioPanel(page) {
  if (!(await page.locator('#panel-scenario').isVisible())) await page.click('[data-tab=scenario]');
}

export const goToPage = (page, section) => page.click(`[data-section=${section}]`);

/** By the heading of its column, and its row from 1. */
export const cell = (page, table, heading, row) =>
  page.locator(`[data-table=${table}]`).getByLabel(`${heading}, рядок ${row}`, { exact: true });

const tabbed = (rows) => rows.map((cells) => `${cells.join('\t')}\r\n`).join('');

/** As Ctrl+V in a cell does, with these cells of a spreadsheet on the clipboard. */
export function pasteAt(field, rows) {
  return field.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, tabbed(rows));
}

export const pasteInBox = (page, table, rows) =>
  page.locator(`[data-table=${table}] .paste`).fill(tabbed(rows));

/** Adds rows whose headings are all known. */
export async function pasteRows(page, table, rows) {
  await pasteInBox(page, table, rows);
  await page.locator(`[data-table=${table}] .pasted`).waitFor();
}

export async function finishForms(page) {
  await page.click('.yard-foot .primary');
  await page.locator('.yard-editor').waitFor({ state: 'detached' });
}

/**
 * Enters Вишнева, which starts on 2 March 2026 at 08:00 with no trains. It has reception tracks 1 and 2, sorting
 * tracks 11 to 14 and departure tracks 21 and 22. Block Одеса (stations 45000-45999) goes to Південь, and Львів (all
 * others) to Захід, in trains of 4 wagons or more. Slots 3001 to 3004 are at 12:00, 13:00, 16:00 and 17:00.
 */
export async function enterSmallYard(page) {
  await openScenarioPanel(page);
  await press(page, 'Ввести нову станцію…');
  await page.getByLabel('Назва станції').fill('Вишнева');
  await page.getByLabel('Початок розрахунку').fill('02.03.2026 08:00');
  await goToPage(page, 'tracks');
  await cell(page, 'tracks', 'Призначення', 3).fill('Одеса');
  await cell(page, 'tracks', 'Призначення', 4).fill('Львів');
  await cell(page, 'tracks', 'Відсівна', 6).selectOption('так');
  await goToPage(page, 'directions');
  await cell(page, 'directions', 'Напрямок', 1).fill('Південь');
  await press(page, 'Додати рядок');
  await cell(page, 'directions', 'Напрямок', 2).fill('Захід');
  await goToPage(page, 'blocks');
  await cell(page, 'blocks', 'Призначення', 1).fill('Львів');
  await pasteRows(page, 'blocks', [
    ['Призначення', 'Коди станцій'],
    ['Одеса', '45000-45999'],
  ]);
  await pasteRows(page, 'services', [
    ['Призначення', 'Напрямок'],
    ['Одеса', 'Південь'],
    ['Львів', 'Захід'],
  ]);
  await goToPage(page, 'norms');
  await page.getByLabel('Найменше вагонів у поїзді').fill('4');
  await goToPage(page, 'timetable');
  await pasteRows(page, 'timetable', [
    ['Поїзд', 'Відправлення', 'Напрямок'],
    ['3001', '12:00', 'Південь'],
    ['3002', '13:00', 'Захід'],
    ['3003', '16:00', 'Південь'],
    ['3004', '17:00', 'Захід'],
  ]);
  await finishForms(page);
}

/** Of 10 wagons that no other train has: 6 for Одеса and 4 for Львів, the last of them with flammable goods. */
export function smallTelegram(train) {
  const stations = [45001, 45001, 45102, 37004, 37004, 45203, 45203, 45001, 37105, 37105];
  const wagons = stations.map((station, at) =>
    wagonOf((at === 9 ? 7_000_000 : 6_000_000) + 100 * train + at, {
      station,
      note: '',
      cover: at === 9 ? 6 : 0,
    }),
  );
  return telegramOf(wagons, { train });
}

/** For a train that the yard does not have yet. */
export async function pasteTelegram(page, train, arrival, text = smallTelegram(train)) {
  await openScenarioPanel(page);
  if (!(await page.locator('.telegrams textarea').isVisible())) await page.click('.telegrams summary');
  await page.locator('.telegrams textarea').fill(text);
  await page.locator('.telegrams input').fill(arrival);
  await page.click('.telegrams .primary');
  // The field for its arrival goes once the yard has the train.
  await page.locator('.telegrams input').waitFor({ state: 'detached' });
}

/** The runs of Latin letters that a person can see, or hear from a screen reader. */
export async function latinWords(part) {
  const text = await part.evaluate((element) =>
    [
      element.innerText,
      ...[...element.querySelectorAll('input:not([type=checkbox], [type=radio]), textarea')].map(
        ({ value }) => value,
      ),
      ...['aria-label', 'placeholder', 'title'].flatMap((name) =>
        [...element.querySelectorAll(`[${name}]`)].map((inner) => inner.getAttribute(name)),
      ),
    ].join(' '),
  );
  return [...new Set(text.match(/[a-z]{2,}/gi))];
}
