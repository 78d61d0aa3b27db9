import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { captionOf, prepareLesson } from '../../../sim/training/lesson.js';
import { lessonText, sourceOf } from './lessons.js';

const lessonOf = (text) => prepareLesson(sourceOf(text));
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe.each([
  ['1-wagons-way', (f) => f.sorting > f.reception + f.humping + f.departure],
  ['2-runners', (f) => f.emptyRun - f.emptyWindRun > 3 * Math.abs(f.loadedRun - f.loadedWindRun)],
  ['3-dangerous-goods', (f) => f.after < f.before && f.explosives > f.gas],
  ['4-humping-order', (f) => f.late - f.early === 360 && f.saving === 38 * 6 * 40],
  ['5-damage', (f) => f.costFlat < f.costHumpFirst && f.costHumpFirst < f.costTrackFirst],
])('lesson %s', (name, claim) => {
  const { steps, figures } = lessonOf(lessonText(name));

  it('is borne out by its run', () => {
    expect(claim(Object.fromEntries([...figures].map(([id, { value }]) => [id, value])))).toBe(true);
    expect(steps.flatMap(({ staging }) => staging.result.violations)).toEqual([]);
  });

  it('plays a stretch of the run at every step that has an until', () => {
    const moving = sourceOf(lessonText(name)).data.steps.map(({ until }) => until !== undefined);
    expect(steps.map(({ fromS, toS }) => toS > fromS)).toEqual(moving);
  });

  it('has a reason of its own for each answer', () => {
    const questions = steps.filter(({ choices }) => choices);
    expect(questions).not.toEqual([]);
    for (const { choices, why } of questions)
      expect(new Set(why.map(({ en }) => en)).size).toBe(choices.length);
  });

  it('tells the same figures in both languages', () => {
    for (const { en, uk } of steps.flatMap(({ caption, choices = [], why = [] }) => [
      caption,
      ...choices,
      ...why,
    ])) {
      expect(uk).toMatch(/[а-яі]/);
      expect(placeholders(uk)).toEqual(placeholders(en));
    }
  });
});

describe("the manual's lesson", () => {
  const text = /```yaml\n([^]*?)```/.exec(readFileSync('docs/reference/lessons.md', 'utf8'))?.[1] ?? '';

  it('finds its anchors and figures where the norms put them', () => {
    // 4 min to come in, 20 of inspection and 7 to reach the crest.
    const { steps, figures } = lessonOf(text);
    expect([steps[0].fromS, steps[0].toS]).toEqual([600, 600 + 31 * 60]);
    expect(captionOf(steps[0].caption, figures, ({ value }) => String(value))).toContain('waits 31 min');
    expect(steps[1]).toMatchObject({ fromS: steps[0].toS, camera: 'hump' });
  });

  it.each([
    ['', undefined],
    [', why: Because.', [{ en: 'Because.' }]],
    [', why: { uk: Бо так. }', [{ uk: 'Бо так.' }]],
    [', why: [No., Yes.]', [{ en: 'No.' }, { en: 'Yes.' }]],
  ])('takes a question with "%s"', (more, why) => {
    const { steps } = lessonOf(`${text}  - { caption: Which?, choices: [a, b], right: 2${more} }`);
    expect(steps[2].why).toEqual(why);
  });

  it('follows a change of the scenario', () => {
    const slower = lessonOf(text.replace('arrivalInspectionMin: 20', 'arrivalInspectionMin: 35'));
    expect(slower.figures.get('wait')?.value).toBe(46);
  });

  it.each([
    ['version: 1', 'version: 2', /line 1.*newer format/],
    ['camera: hump', 'camra: hump', /did you mean camera/],
    ['camera: hump', 'camera: moon', /\(camera\): must be a track or one of all/],
    ['until: { when: humped, train: 2107', 'until: { when: humped, train: 9', /\(until\): "humped" never/],
    ['until: { when: humped,', 'until: { when: humped, nth: 2,', /has only 1/],
    ['until: { when: humped,', 'until: { when: arrival,', /before the step begins/],
    ['until: { when: humped,', 'until: { when: lunch,', /\(when\): must be arrival/],
    ['until: { when: humped,', 'until: { plusMin: 900, when: humped,', /outside the run/],
    ['waits {wait}', 'waits {wiat}', /\(caption\): "wiat" is not defined/],
    ['wait > 20', 'wait > 40', /"wait > 40" is not true of the run, which gives 31 and 40/],
    ['block: B, count: 2', 'block: B, count: 2, type: boat', /line 18.*\(type\): must be gondola/],
    ['camera: hump', 'variant: wet', /"wet" is not listed/],
    ['camera: hump', 'select: { wagon: 5 }', /5 is not in the scenario/],
    ['camera: hump', 'choices: [a, b]', /\(right\): must be the number/],
    ['camera: hump', 'why: Because.', /\(why\): must be a text, or a list/],
    [
      'camera: hump',
      'choices: [a, b]\n    right: 1\n    why: [c, d, e]',
      /\(why\): must be a text, or a list/,
    ],
    [
      'camera: hump',
      'choices: [a, b]\n    right: 1\n    why: In {wiat} min',
      /\(why\): "wiat" is not defined/,
    ],
    ['claims:', "operations: [{ at: '08:00', do: hump, train: 7 }]\nclaims:", /\(train\)/],
  ])('with "%s" as "%s" is refused, with the place', (good, bad, complaint) => {
    const attempt = () => lessonOf(text.replace(good, bad));
    expect(attempt).toThrow(complaint);
    expect(attempt).toThrow(/^mine\.yaml, line \d+/);
  });
});
