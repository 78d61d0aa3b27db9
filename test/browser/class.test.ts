import * as XLSX from '@e965/xlsx';
import { expect, it } from 'vitest';
import { Assignment, variantNumber } from '../../sim/training/assignment.js';
import { SMALL_YARD, workspace } from '../cli/harness.js';
import { lessonText, sourceOf } from '../sim/training/lessons.js';
import { PATIENT } from './chromium.js';
import { appPages, eventually } from './pages.js';
import { decide } from './training-steps.js';

const { openExported } = appPages();
const [retarders, shift] = ['6-retarders', '7-shift'].map(
  (name) => new Assignment(sourceOf(lessonText(name))),
);

/** Each has a browser of their own. */
async function traineeAt(folder, name, options) {
  const app = await openExported(folder, 'yard --lang en', options);
  const { page, press, tab } = app;
  const panel = page.locator('.training');
  await tab('training');
  await press('Work for a mark');
  await page.getByLabel('Your name').fill(name);
  await press('Get my variant');
  return {
    ...app,
    panel,
    says: (text) => eventually(() => panel.innerText()).toContain(text),
    start: (exercise, label) =>
      panel.getByRole('region', { name: exercise }).getByRole('button', { name: label }).click(),
  };
}

const drop = (page, files) =>
  page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name));
    document
      .querySelector('main')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

it("takes two trainees from their variants to the instructor's table", async () => {
  const folder = workspace(SMALL_YARD);

  // One works the shift by the traditional rules, with a reload on the way, and then as well as can be.
  const a = await traineeAt(folder, 'Trainee A');
  await a.says(`Trainee A, variant ${variantNumber('Trainee A')}`);
  const [first, second] = [1, 2].map((attempt) => shift.variantFor('Trainee A', attempt));
  await a.start('Dispatch a shift', 'Begin attempt 1 of 3');
  await decide(a.panel, first, first.traditional, 0, 3);
  await a.says('Decision 4,');
  await a.page.reload();
  await a.press('Work for a mark');
  await a.press('Another name');
  await a.page.getByLabel('Your name').fill('  trainee   a');
  await a.press('Get my variant');
  await a.start('Dispatch a shift', 'Go on with attempt 1 of 3');
  await decide(a.panel, first, first.traditional, 3);
  await a.says('Score: 50 of 100');
  expect(await a.panel.innerText()).not.toMatch(/Retake|Try again/);
  await a.press('My attempts');
  await a.press('Another name');
  await a.page.getByLabel('Your name').fill('Trainee A');
  await a.press('Get my variant');
  await a.start('Dispatch a shift', 'Begin attempt 2 of 3');
  await decide(a.panel, second, second.optimiser);
  await a.says('Score: 100 of 100');
  const ofA = String(await a.download('Save my result'));

  // The other leaves the speeds as they stand and follows the rules, and then edits the scores.
  const b = await traineeAt(folder, 'Trainee B');
  await b.start('Work the retarders', 'Begin attempt 1 of 3');
  await b.panel.locator('tbody tr').first().waitFor();
  expect(await b.panel.locator('tbody td:nth-child(3)').allInnerTexts()).toEqual(
    retarders.variantFor('Trainee B', 1).train.job.cuts.map(({ route }) => route.track.id),
  );
  await b.press('Hump the train');
  await b.press('Go to the debrief');
  await b.says('Score: 50 of 100');
  await b.press('My attempts');
  const own = shift.variantFor('Trainee B', 1);
  expect(own.model.scenario.wagons).not.toEqual(first.model.scenario.wagons);
  await b.start('Dispatch a shift', 'Begin attempt 1 of 3');
  await decide(b.panel, own, own.traditional);
  const ofB = String(await b.download('Save my result')).replaceAll('"score": 50', '"score": 99');

  const { page, download, press } = await openExported(folder, 'yard');
  await drop(page, {
    'Trainee B.result.json': ofB,
    'Trainee A.result.json': ofA,
    'Trainee A.result (1).json': ofA,
    'Trainee C.result.json': ofA.slice(0, 200),
    'notes.txt': 'Room 4',
  });
  const tableOf = (name) =>
    page
      .getByRole('region', { name, exact: true })
      .locator('tbody tr')
      .evaluateAll((rows) => rows.map(({ cells }) => [...cells].map((cell) => cell.textContent)));
  const mistakes = expect.stringContaining('Wrong humping order');
  await eventually(() => tableOf('Dispatch a shift')).toEqual([
    ['Trainee A', String(variantNumber('Trainee A')), '100', '2', '50', '100', mistakes],
    ['Trainee B', String(variantNumber('Trainee B')), '50', '1', '50', '', mistakes],
  ]);
  expect((await tableOf('Work the retarders')).map((row) => [row[0], row[2]])).toEqual([['Trainee B', '50']]);
  expect((await tableOf('Dispatch a shift: common mistakes'))[0].slice(0, 2)).toEqual([
    'Wrong humping order',
    '2',
  ]);
  expect(await tableOf('Not marked')).toEqual([
    ['notes.txt', "It is not a trainee's result."],
    ['Trainee A.result (1).json', expect.stringContaining('It repeats Trainee A.result.json')],
    ['Trainee C.result.json', expect.stringContaining('damaged or cut short')],
  ]);
  expect(await page.locator('.marks').innerText()).toContain(
    'Trainee B: the file gives attempt 1 a score of 99',
  );

  const { Sheets } = XLSX.read(await download('Save for Excel'));
  expect(['A3', 'C3', 'A4', 'C4'].map((cell) => Sheets['3 Dispatch a shift'][cell].v)).toEqual([
    'Trainee A',
    100,
    'Trainee B',
    50,
  ]);
  await press('Print');
  expect(await page.locator('#printed[data-printed=marks]').getAttribute('srcdoc')).toContain('Trainee B');

  // The command agrees with the page on what a browser has made.
  folder.write('b.json', ofB);
  const { exercises } = await folder.json(['mark', 'Trainee A.result.json', 'b.json']);
  expect(exercises.map(({ trainees }) => trainees.map(({ mark }) => mark))).toEqual([[50], [100, 50]]);
});

it('lets no second window take a kept decision back', async () => {
  const a = await traineeAt(workspace(SMALL_YARD), 'Trainee A');
  const variant = shift.variantFor('Trainee A', 1);
  await a.start('Dispatch a shift', 'Begin attempt 1 of 3');
  await a.says('Decision 1,');
  const [opened] = await Promise.all([
    a.page.waitForEvent('popup'),
    a.page.evaluate(() => void open(location.href)),
  ]);
  opened.setDefaultTimeout(PATIENT.timeout);
  const other = opened.locator('.training');
  await other.getByRole('button', { name: 'Work for a mark' }).click();
  await other.getByRole('button', { name: 'Go on with attempt 1' }).click();
  await decide(other, variant, variant.traditional, 0, 1);
  await other.getByText('Decision 2,').waitFor();
  await decide(a.panel, variant, variant.optimiser, 0, 1);
  await a.says('This attempt has gone on in another window');
});

it.each(['en-GB', 'uk-UA'])(
  'takes a decimal comma in %s, and spends no attempt on a bad speed',
  async (locale) => {
    const a = await traineeAt(workspace(SMALL_YARD), 'Trainee A', { locale });
    await a.start('Work the retarders', 'Begin attempt 1 of 3');
    const field = (cut) => a.panel.getByLabel(`Cut ${cut}, position III`);
    const type = async (cut, text) => {
      await field(cut).clear();
      await field(cut).pressSequentially(text);
    };
    await type(1, '3,5');
    await type(2, '4.25');
    for (const bad of ['91', '0,5', '', '3,5,1']) {
      await type(3, bad);
      await a.press('Hump the train');
      expect(await field(3).evaluate((input) => input.validationMessage)).toBe('Give a number from 1 to 40.');
    }
    await type(3, '9,1');
    await a.page.keyboard.press('Enter');
    await a.press('Go to the debrief');
    const [{ attempts }] = JSON.parse(await a.download('Save my result')).exercises;
    expect(attempts.map(({ decisions }) => decisions.slice(0, 3).map((row) => row[2]))).toEqual([
      [3.5, 4.25, 9.1],
    ]);
  },
);

it('opens no file that is dropped during an exercise', async () => {
  const a = await traineeAt(workspace(SMALL_YARD), 'Trainee A');
  const variant = shift.variantFor('Trainee A', 1);
  await a.start('Dispatch a shift', 'Begin attempt 1 of 3');
  await decide(a.panel, variant, variant.traditional, 0, 2);
  await drop(a.page, { 'scenario.yaml': 'version: 1' });
  await a.says('No file is opened during an exercise');
  await drop(a.page, { 'Trainee B.result.json': '{}' });
  await decide(a.panel, variant, variant.traditional, 2);
  await a.says('Score: 50 of 100');
  expect(await a.page.locator('dialog').count()).toBe(0);
  expect(await a.text('header')).not.toMatch(/Cost|UAH|Save|Papers|Plan|Shift/);
});

it('puts a question only when the picture has come to it', async () => {
  const a = await traineeAt(workspace(SMALL_YARD), 'Trainee A');
  const variant = shift.variantFor('Trainee A', 1);
  const { decisions } = variant.traditional;
  const repair = decisions.findIndex(({ options }) => options[0].kind === 'repair');
  await a.start('Dispatch a shift', 'Begin attempt 1 of 3');
  await decide(a.panel, variant, variant.traditional, 0, repair - 1);
  await a.says(`Decision ${repair},`);
  await a.page.emulateMedia({ reducedMotion: 'no-preference' });
  await decide(a.panel, variant, variant.traditional, repair - 1, repair);
  await a.says('What is mended first?');
  expect(Number(await a.page.locator('.timeline input').inputValue())).toBe(decisions[repair].atS);
  await decide(a.panel, variant, variant.traditional, repair, repair + 1);
  await a.press('Go to the next decision');
  await a.says(`Decision ${repair + 2},`);
});
