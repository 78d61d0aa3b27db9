import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import { smallYard } from '../viz/yards.js';
import { appPages, eventually } from './pages.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const { openExported: open } = appPages();

const drop = (page, files) =>
  page.evaluate(
    (entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of entries) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]),
  );

test("a bundled scenario opens, with the command's figures for each seed and hump", async () => {
  const space = workspace(SMALL_YARD);
  const { page, tab, press, expectFigures } = await open(space, 'yard --seed 7');
  await tab('scenario');
  await page.getByLabel('Bundled scenario').selectOption('station-s');
  await press('Open');
  const seven = (await space.json('run station-s --seed 7')).figures;
  await expectFigures(seven);

  await page.getByLabel('Seed').fill('8');
  await press('Apply');
  const eight = (await space.json('run station-s --seed 8')).figures;
  expect(eight).not.toEqual(seven);
  await expectFigures(eight);
  await page.keyboard.press('Control+z');
  await expectFigures(seven);

  await page.getByLabel('The hump works').selectOption('norms');
  await expectFigures((await space.json('run station-s --hump norms')).figures);
});

test('own files are picked or dropped, and their faults are told as text', async () => {
  const space = workspace({ ...SMALL_YARD, 'first.yaml': JSON.stringify(smallYard()) });
  const { page, text, expectFigures } = await open(space, 'first.yaml');
  const first = (await space.json('run first.yaml')).figures;
  await drop(page, { 'scenario.yaml': `${SMALL_YARD['yard/scenario.yaml']}"${MARKUP}": 1\n` });
  expect(await text('.drawer [role=alert]')).toMatch(
    /scenario\.yaml, line \d+.*\.csv is not among the files/,
  );
  expect(await text('.drawer [role=alert]')).toContain(MARKUP);
  expect(await page.locator('img').count()).toBe(0);
  await expectFigures(first);

  space.write('yard/notes.txt', 'Ring the depot');
  await page.locator('.drop input[webkitdirectory]').setInputFiles(space.path('yard'));
  const { figures } = await space.json('run yard --out out');
  expect(figures.cost).not.toBe(first.cost);
  await expectFigures(figures);
  await eventually(() => text('.drawer')).toContain('These files were not used: yard/notes.txt.');

  await page.locator('.drop input').first().setInputFiles(space.path('out/work-order.xlsx'));
  await eventually(() => text('.played')).toBe('work-order.xlsx');
  await expectFigures(figures);
});

test('the workbook that init writes is dropped, and a doubtful cell gets the warnings of check', async () => {
  const space = workspace(SMALL_YARD);
  const { page, text, expectFigures } = await open(space, 'yard');
  const { files } = await space.json('init mine --excel --yes');
  await drop(page, Object.fromEntries(files.map((name) => [name, readFileSync(space.path(`mine/${name}`))])));
  await expectFigures((await space.json('run mine')).figures);
  await eventually(() => text('.drawer')).not.toContain('Reading');
  const notices = () => page.locator('.drawer .message').allInnerTexts();
  expect(await notices()).toEqual([]);

  space.write('yard/wagons.csv', 'wagon,block,train,mass_t\n1,A,007,800\n');
  const { warnings } = await space.json('check yard');
  expect(warnings).toEqual([
    expect.stringContaining('cannot fill a train'),
    expect.stringContaining('800 t'),
  ]);
  await page.locator('.drop input[webkitdirectory]').setInputFiles(space.path('yard'));
  await eventually(notices).toEqual(warnings.map((warning) => `ⓘ ${warning}`));
});

test('what is saved gives the same day on the command line, and opens again', async () => {
  const space = workspace(SMALL_YARD);
  const { page, press, download, expectFigures } = await open(space, 'yard');
  const before = (await space.json('run yard')).figures;
  const wagons = SMALL_YARD['yard/wagons.csv'].trim().split('\n').slice(0, -1).join('\n');
  await drop(page, { 'wagons.csv': wagons });
  space.write('yard/wagons.csv', wagons);
  const { figures } = await space.json('run yard --out out');
  expect(figures.wagonsIn).toBe(before.wagonsIn - 1);
  await expectFigures(figures);

  const save = (label) => press('Save ▾').then(() => download(label));
  expect(String(await save('The plan (YAML)'))).toBe(space.read('out/plan.yaml'));
  expect(String(await save('The report (HTML)'))).toBe(space.read('out/report.html'));
  await save('The work order (Excel)');
  const zipped = unzipSync(await save('The scenario with your changes (zip)'));
  for (const [name, bytes] of Object.entries(zipped)) space.write(`saved/${name}`, strFromU8(bytes));
  expect((await space.json('validate saved work-order.xlsx')).figures).toEqual(figures);

  await drop(page, { 'wagons.csv': SMALL_YARD['yard/wagons.csv'] });
  await expectFigures(before);
  await page.locator('.drop input').first().setInputFiles(['scenario.zip', 'plan.yaml'].map(space.path));
  await expectFigures(figures);
});

test("a violation leads to its moment, and is worded in the browser's language or the chosen one", async () => {
  const scenario = smallYard({
    name: MARKUP,
    timetable: [{ train: '3001', departure: '01:30' }],
    services: [],
    wagons: [{ block: 'A', train: '1', outbound: '3001' }],
  });
  const space = workspace({ 'yard.yaml': JSON.stringify(scenario) });
  const { page, press, text } = await open(space, 'yard.yaml', { locale: 'uk-UA' });
  const firstOf = async (words) => (await space.json(words)).violations[0];
  const [english, ukrainian] = await Promise.all(['run yard.yaml', 'run yard.yaml --lang uk'].map(firstOf));
  expect(await text('h1')).toBe(MARKUP);
  expect(await page.getAttribute('html', 'lang')).toBe('uk');
  await page.locator('header .verdict').press('Enter');
  const violation = page.locator('.violation').first();
  expect(await violation.innerText()).toContain(ukrainian.message);

  await press('English');
  expect(await page.getAttribute('html', 'lang')).toBe('en');
  await eventually(() => violation.innerText()).toContain(english.message);
  expect(await violation.innerText()).toContain(english.mend);
  await violation.getByRole('button').first().press('Enter');
  expect(Number(await page.getByLabel('Time', { exact: true }).inputValue())).toBe(60 * english.atMin);
  await page.keyboard.press('Escape');
  await eventually(() => page.locator('.drawer').count()).toBe(0);
});
