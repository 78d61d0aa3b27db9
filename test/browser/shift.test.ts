import { expect, onTestFinished, test } from 'vitest';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import { enterSmallYard, latinWords, pasteTelegram, press, reload, smallTelegram } from './own-yard-steps.js';
import { appPages, browserOfFile, eventually } from './pages.js';

const { openExported } = appPages();
const browser = browserOfFile({ webgl: false });

const task = (page, fact) => page.locator(`[data-task="${fact}"]`);
const timeOf = (page, fact) => task(page, fact).locator('b').innerText();

/** The button that switches the language, the retarder positions' numerals, and a name. */
const NOT_TRANSLATED = ['English', 'II', 'III', 'OpenStreetMap'];

const englishIn = async (part) => (await latinWords(part)).filter((word) => !NOT_TRANSLATED.includes(word));

test('a dispatcher goes from an empty yard to a printed sorting list, and meets no English', async () => {
  const { page, tab } = await openExported(workspace(), 'dibrovna', { locale: 'uk-UA' });
  const met = new Set();
  const look = async (part = page.locator('body')) =>
    (await englishIn(part)).forEach((word) => met.add(word));

  await enterSmallYard(page);
  await pasteTelegram(page, 2101, '09:00');
  await pasteTelegram(page, 2103, '10:00');
  await look();

  await tab('plan');
  await page.locator('#panel-plan input[type=number]').first().fill('1');
  await page.locator('#panel-plan .primary').first().click();
  await page.locator('#panel-plan .finalists').waitFor();
  await look();

  await tab('shift');
  await task(page, 'received 2101').locator('[data-say=done]').click();
  await page.getByRole('heading', { name: 'Станом на 09:00' }).waitFor();
  await task(page, 'received 2103').locator('[data-say=late]').click();
  await look();
  await task(page, 'received 2103').locator('input').fill('12:40');
  await task(page, 'received 2103').getByRole('button', { name: 'Записати' }).click();
  await eventually(() => timeOf(page, 'received 2103')).toBe('12:40');
  await page.locator('.forecast .alarm').waitFor();
  await page.click('.advice summary');
  await look();
  await press(page, 'Прийняти зміни');
  await page.locator('.forecast.clear').waitFor();
  const listed = await page.locator('.tasks').innerText();

  await reload(page);
  expect(await page.locator('.tasks').innerText()).toBe(listed);
  await page.locator('.forecast.clear').waitFor();
  for (const part of ['.other-news', '.fact-log', '.shift-papers']) await page.click(`${part} > summary`);
  await page.locator('.pasting').waitFor();
  await look();
  await page.click('#panel-shift [data-print=sorting-lists]');
  await page.locator('#printed[data-printed=sorting-lists]').waitFor({ state: 'attached' });
  const paper = page.frameLocator('#printed').locator('body');
  expect(await paper.textContent()).toMatch(/Сортувальний листок.*2101.*Сортувальний листок.*2103/s);
  await look(paper);
  expect([...met]).toEqual([]);
});

test('the served page reports to the journal, hears of the inbox, and outlives a restart', async () => {
  const space = workspace({
    ...SMALL_YARD,
    'day.yaml': 'extends: yard\nblocks: [{ id: A, stations: other }]',
  });
  const follow = async (port) => {
    const follower = space.launch(
      `follow day.yaml --inbox in --out out --seconds 0.1 --workers 1 --no-open --port ${port}`,
    );
    return { ...follower, url: new URL(await follower.printed(/http:\/\/127\.0\.0\.1:\d+/)) };
  };
  const first = await follow(0);
  const page = await (await browser()).newPage({ locale: 'en-GB' });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(90_000);
  await page.goto(first.url.href);

  await page.locator('[data-task^=received] [data-say=done]').click();
  await page.locator('.fact-log').waitFor();
  expect(space.read('out/journal.txt')).toContain('"fact":"received"');
  space.write('in/2101.txt', smallTelegram(2101));
  await page.locator('[data-waiting="2101"] input').fill('02:15');
  await page.locator('[data-waiting="2101"] button').click();
  await page.click('[data-say=accept]');
  await eventually(() => timeOf(page, 'received 2101')).toBe('02:15');

  first.child.kill('SIGKILL');
  await page.getByText('humpyard is not answering').waitFor();
  await follow(first.url.port);
  await page.getByText('humpyard is not answering').waitFor({ state: 'detached' });
  await press(page, 'Hand the shift over…');
  await page.locator('.shift-end .sure button').first().click();
  await page.locator('.fact-log').waitFor({ state: 'detached' });
  expect(await timeOf(page, 'received 2101')).toBe('02:15');
  expect(space.read('out/ended/001/facts.csv')).toContain('02:15,expected,2101');
});
