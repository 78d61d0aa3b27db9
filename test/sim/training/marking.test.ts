import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isResultFileName, resultFileName } from '../../../model/lesson/result-file.js';
import { Assignment, variantNumber } from '../../../sim/training/assignment.js';
import { markClass } from '../../../sim/training/marking.js';
import { workShift } from '../../../sim/training/shift.js';
import { describeOption, optionDetails } from '../../../viz/text/shift-exercise.js';
import { lessonText, sourceOf } from './lessons.js';
import { resultOf, SHIFT } from './results.js';

const filesOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
const lessons = filesOf({ 'retarders.yaml': lessonText('6-retarders'), 'shift.yaml': lessonText('7-shift') });
const known = new Map();
const marked = (texts) => markClass({ release: '1.0.0', lessons, files: filesOf(texts), known });
const marksOf = ({ exercises }) =>
  exercises.flatMap(({ trainees }) => trainees.map(({ trainee, mark }) => [trainee, mark]));
const edited = (text, edit) => {
  const data = JSON.parse(text);
  edit(data.exercises[0].attempts, data);
  return JSON.stringify(data);
};

const A = resultOf('Trainee A', ['traditional', 'optimiser']);
const B = resultOf('Trainee B', ['traditional']);

describe("a trainee's name", () => {
  it('gives one variant in any letter case and spacing', () => {
    const letters = fc.array(fc.constantFrom(...'abtyzгґїйєщ'), { minLength: 1 });
    const styles = fc.infiniteStream(fc.tuple(fc.boolean(), fc.constantFrom('', ' ', '\u00a0', '\t ')));
    fc.assert(
      fc.property(letters, styles, (name, stream) => {
        const typed = name.map((letter) => {
          const [isCapital, space] = stream.next().value;
          return space + (isCapital ? letter.toUpperCase() : letter);
        });
        expect(variantNumber(typed.join('').normalize('NFD'))).toBe(variantNumber(name.join('')));
      }),
      { seed: 1 },
    );
  });

  it('gives twenty trainees twenty variants', () => {
    expect(
      new Set([...'ABCDEFGHIJKLMNOPQRST'].map((letter) => variantNumber(`Trainee ${letter}`))).size,
    ).toBe(20);
  });

  it('makes a file name that Windows takes, and that is known again as a second copy', () => {
    expect(resultFileName('Trainee A/2?')).toBe('Trainee A_2_.result.json');
    expect(['A.result (1).json', 'A.result(2).JSON', 'yard.json'].map(isResultFileName)).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('marking a class', () => {
  it('gives each the best of their attempts, and counts the mistakes', () => {
    const marks = marked({ b: B, a: A });
    expect(marksOf(marks)).toEqual([
      ['Trainee A', 100],
      ['Trainee B', 50],
    ]);
    // The rules hump in the wrong order three times, and once form a train without the wagons that are at hand.
    expect(marks.exercises[0].commonMistakes).toEqual([
      { mistake: 'humping', trainees: 2, times: 6 },
      { mistake: 'formed-early', trainees: 2, times: 2 },
    ]);
    expect(marks.refused).toEqual([]);
  });

  it('takes no notice of an edited score, but tells of it', () => {
    const [trainee] = marked({ b: edited(B, ([first]) => (first.score = 100)) }).exercises[0].trainees;
    expect(trainee).toMatchObject({ mark: 50, attempts: [{ score: 50, claimed: 100 }] });
  });

  it('counts an unfinished attempt, and gives it no score', () => {
    const [trainee] = marked({ a: edited(A, ([, second]) => second.decisions.pop()) }).exercises[0].trainees;
    expect([trainee.mark, trainee.attempts.map(({ score }) => score)]).toEqual([50, [50, undefined]]);
  });

  it('reads a file that Notepad has saved again', () => {
    const again = Buffer.from(`\uFEFF${B.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(marksOf(marked({ b: again }))).toEqual([['Trainee B', 50]]);
  });

  it.each([
    ['cut short', B.slice(0, 150), 'damaged', /cut short/],
    ['a picture', Buffer.from([0x89, 0x50, 0, 0, 0, 0x0d]), 'foreign', /not a trainee's result/],
    ['other JSON', '{ "version": 1 }', 'foreign', /not a trainee's result/],
    [
      'newer',
      B.replace('"version": 1', '"version": 2').replace('exercises', 'work'),
      'newer',
      /newer format/,
    ],
    [
      'of another release',
      B.replace('1.0.0', '0.9.0'),
      'other-release',
      /release 0\.9\.0, and this is 1\.0\.0/,
    ],
    ['nameless', B.replace('Trainee B', ' '), 'damaged', /at trainee: must be a name/],
    ['undated', B.replace('2026', 'x'), 'damaged', /at exercises\.1\.attempts\.1\.begun/],
    ['renamed', B.replace('Trainee B', 'Trainee C'), 'other-variant', /Attempt 1 is not of the variant/],
    [
      'without its bad attempt',
      edited(resultOf('Trainee C', ['traditional', 'optimiser']), (all) => all.shift()),
      'other-variant',
      /Attempt 1/,
    ],
    ['of an impossible choice', B.replace(/"receive \d+"/, '"receive 1"'), 'damaged', /attempt 1 do not fit/],
    ['of a choice too many', edited(B, ([first]) => first.decisions.push('hump 1')), 'damaged', /do not fit/],
    [
      'of too many attempts',
      edited(B, (all) => all.push(all[0], all[0], all[0])),
      'damaged',
      /than the 3 allowed/,
    ],
  ])('names a file that is %s, and marks the others', (_what, text, reason, message) => {
    const marks = marked({ bad: text, a: A });
    expect(marks.refused).toEqual([{ file: 'bad', reason, message: expect.stringMatching(message) }]);
    expect(marksOf(marks)).toEqual([['Trainee A', 100]]);
  });

  it("keeps the fullest of a trainee's first files, in whatever order they come", () => {
    const files = Object.entries({
      'a (1)': A,
      a: A,
      early: edited(A, (all) => all.pop()),
      afresh: resultOf('TRAINEE  a', ['optimiser', 'optimiser', 'optimiser'], { day: 6 }),
    });
    fc.assert(
      fc.property(fc.shuffledSubarray(files, { minLength: files.length }), (order) => {
        const { exercises, refused } = marked(Object.fromEntries(order));
        expect(exercises[0].trainees.map(({ file }) => file)).toEqual(['a']);
        expect(Object.fromEntries(refused.map(({ file, reason }) => [file, reason]))).toEqual({
          'a (1)': 'repeated',
          early: 'superseded',
          afresh: 'conflicting',
        });
      }),
      { seed: 1, numRuns: 3 },
    );
  });

  it('tells an edit from a repeat or a fresh start, and counts the file whose scores are true', () => {
    const scored = (way, score) => edited(resultOf('Trainee B', [way]), ([first]) => (first.score = score));
    const original = scored('traditional', 50);
    const begun = edited(B, ([first]) => first.decisions.splice(2));
    const marks = marked({ a: scored('traditional', 100), begun, original });
    expect(marks.exercises[0].trainees).toMatchObject([{ file: 'original', mark: 50 }]);
    expect(marks.refused).toMatchObject([
      { file: 'a', reason: 'edited', message: expect.stringContaining('score of attempt 1 was edited') },
      { file: 'begun', reason: 'superseded' },
    ]);

    const assignment = new Assignment(sourceOf(lessonText('6-retarders')));
    const speeds = resultOf('Trainee B', ['optimiser'], { assignment });
    const changed = edited(speeds, ([first]) => (first.decisions[0][2] += 1));
    expect(marked({ speeds, 'speeds (1)': changed }).refused).toMatchObject([
      { reason: 'edited', message: expect.stringMatching(/^Attempt 1 .* speeds, but has other decisions/) },
    ]);
  });

  it("marks an instructor's own exercise only beside its lesson file", () => {
    const lesson = lessonText('6-retarders').replace('windMps: 3', 'windMps: 1');
    const own = resultOf('Trainee A', ['optimiser'], { assignment: new Assignment(sourceOf(lesson)) });
    expect(marked({ own }).refused).toMatchObject([{ reason: 'other-yard' }]);
    expect(marksOf(marked({ own, 'mine.yml': lesson }))).toEqual([['Trainee A', 100]]);
    const tooFast = edited(own, ([first]) => (first.decisions[0][0] = 1e9));
    expect(marked({ tooFast, 'mine.yml': lesson }).refused).toMatchObject([{ reason: 'damaged' }]);
    expect(marked({ 'mine.yml': 'version: 1' }).refused[0].message).toMatch(/nor a sound lesson: mine\.yml/);
  });
});

it('does not offer to keep the hump until the minute that it is already', () => {
  const variant = SHIFT.variantFor("Мар'яна Коваль", 1);
  const { model } = variant;
  const { answers } = variant.answersFor(['hump 2111', 'receive 2103', 'hold A 2103', 'hump 2115']);
  const { atS, options } = workShift(model, answers).decisions[4];
  const wait = options.find(({ kind }) => kind === 'await');
  expect([atS, wait.untilS].map((each) => model.calendar.label(each))).toEqual(['08:44', '08:44']);
  expect(describeOption(model, wait)).toBe('Hump train 2103');
  expect(optionDetails(model, wait)).toContain('Its inspection ends within a minute');
  expect(describeOption(model, { ...wait, untilS: atS + 120, waitS: 120 })).toMatch(/^Keep the hump.*08:46$/);
});
