import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { setLanguage } from '../../../model/base/language/language.js';
import { recordedRun } from '../../../sim/day/run.js';
import { paperHtml, shiftPapers } from '../../../viz/papers/shift/papers.js';
import { chooseShift, shiftName, shiftsOf } from '../../../viz/papers/shift/shifts.js';
import { randomDamagedWorkingYard, randomWorkingYard } from '../../support/random-yard.js';
import { smallYard } from '../../support/small-yard.js';
import { papersIn, workedDay } from './worked-day.js';

const day = workedDay();
const printed = (kind, options = {}, run = day) => papersIn(paperHtml(kind, run, options));
const FLAMMABLE = 'DANGEROUS GOODS: 1 wagon, class 3';
const BOTH = `EXPLOSIVES: 1 wagon, class 1.1 ${FLAMMABLE}`;

describe('shifts', () => {
  const namesOf = (description) => {
    const model = smallYard(description);
    return shiftsOf(model).map(
      (shift) => `${shiftName(model, shift)} ${(shift.endS - shift.startS) / 3600} h`,
    );
  };

  test('turn at 08:00 and 20:00, wherever the run begins and ends', () => {
    expect(namesOf({ start: '05:00', horizonHours: 16 })).toEqual([
      'Night shift, day 1, 05:00–08:00 3 h',
      'Day shift, day 1, 08:00–20:00 12 h',
      'Night shift, day 1, 20:00–21:00 1 h',
    ]);
  });

  test('follow the clock when it is put forward', () => {
    expect(namesOf({ start: '2026-03-28 20:00', timeZone: 'Europe/Kyiv', horizonHours: 23 })).toEqual([
      'Night shift, 28.03.2026, 20:00–08:00 11 h',
      'Day shift, 29.03.2026, 08:00–20:00 12 h',
    ]);
  });

  test('are chosen by number or by a time, and one that the run lacks is refused', () => {
    const numberOf = (asked) => chooseShift(day.model, asked).number;
    expect([undefined, '2', '19:59', '20:00', 'day 2 03:00', '04.03.2026 07:59'].map(numberOf)).toEqual([
      1, 2, 1, 2, 2, 2,
    ]);
    for (const asked of ['0', '3', 'day 2 08:00', 'night', ''])
      expect(() => numberOf(asked)).toThrow(
        'give a number from 1 to 2, or a time from 08:00 and before day 2 08:00',
      );
  });
});

describe('a day worked by hand', () => {
  test('breaks no rule', () => expect(day.result.violations).toEqual([]));

  test('the formation plan has the train by its slot, and the slot that stays free', () => {
    const [{ lists, text }] = printed('formation-plan');
    // 200.2 t and 60 m, which is 4.3 conventional wagons, are rounded up.
    expect(lists).toEqual([
      [
        [
          '3001 in the plan: F1',
          '13:00',
          'East',
          'A',
          'D1',
          '4',
          '201',
          '5 60 m',
          '11:40',
          '13:00',
          '',
          FLAMMABLE,
        ],
      ],
    ]);
    expect(text).toContain('Slots with no train: East: 3003 (15:00).');
  });

  test('the sorting list has each cut with its marks, and totals by track', () => {
    const [{ title, text, lists }, ...others] = printed('sorting-lists');
    expect([title, others]).toEqual(['Sorting list: train 7', []]);
    expect(text).toContain(`At the crest at 09:35. 6 wagons, 273 t, 4 cuts. ${BOTH}`);
    expect(lists).toEqual([
      [
        ['1', 'S1', '2', '151', 'w2', 'A', 'Dangerous, class 3: w2'],
        ['2', 'S2', '1', '50', 'w3', 'B', 'DO NOT HUMP: set by engine COVER: 3 wagons EXPLOSIVES, class 1.1'],
        ['3', 'S2', '1', '22', 'w4', 'B', 'Rolls up to EXPLOSIVES'],
        ['4', 'S1', '2', '50', 'w6', 'A', 'WITH CARE'],
      ],
      [
        ['S1', 'A', '2', '4', '1', '201', '0', '4'],
        ['S2', 'B', '2', '2', '1', '72', '0', '2'],
      ],
    ]);
  });

  test('braking advice comes on request, even for a run by the norms, and not for a cut that is set', () => {
    const [{ lists, text }] = printed('sorting-lists', { braking: { seed: 1 } });
    const settings = lists[0].map((row) => row.slice(7).join(' ').trim());
    expect(settings[0]).toMatch(/^\d+\.[05] \d+\.[05] \d+\.[05]$/);
    expect(text).toContain('Set speeds against the rule, in 60 simulated humpings');
    expect(settings[1]).toBe('');
    expect(text).toContain('generated, not surveyed');
  });

  test('each engine and crew has its jobs', () => {
    const sheets = Object.fromEntries(printed('job-sheets').map(({ title, lists }) => [title, lists[0]]));
    expect(sheets).toEqual({
      'Job sheet: engine H1': [['09:30', expect.any(String), `Hump train 7 from track R1 ${BOTH}`, '6', '']],
      'Job sheet: engine P1': [
        ['11:00', '11:15', `Pull train 3001 from track S1 to track D1 ${FLAMMABLE}`, '4', ''],
      ],
      'Job sheet: arrival inspection': [
        ['09:05', '09:20', `Inspect train 7 on track R1 on arrival ${BOTH}`, '6', ''],
      ],
      'Job sheet: departure inspection': [
        ['11:10', '11:40', `Inspect train 3001 on track D1 before it leaves ${FLAMMABLE}`, '4', ''],
      ],
    });
  });

  test('people who work together share a sheet, which has their breaks', () => {
    const rosters = [
      { id: 'Men', shifts: ['08:00-20:00'], people: 3, tasks: ['inspection'], breaks: ['12:00-12:30'] },
    ];
    const run = workedDay({ rosters, norms: { people: { inspection: 2 } } });
    const sheets = printed('job-sheets', {}, run).slice(2);
    expect(sheets.map(({ title, lists }) => [title, ...lists[0].map(([from]) => from)])).toEqual([
      ['Job sheet: Men 1, Men 2', '09:05', '11:10', '12:00'],
      ['Job sheet: Men 3', '12:00'],
    ]);
  });

  test('the dwell report parts the four hours of the wagons that left, and counts those that stay', () => {
    const [{ lists }] = printed('dwell-report');
    const sorted = Object.fromEntries(lists[0].map(([name, value]) => [name, value]));
    expect(sorted).toMatchObject({
      'Wagons that left': '4',
      Reception: '0:36',
      Forming: '0:10',
      Departure: '1:50',
    });
    expect(sorted).toMatchObject({ 'Mean dwell, h:min': '4:00', 'Wagon-hours': '16' });
    expect(lists[2].map((row) => row[1])).toEqual(['2', '11:00', '11:00']);
  });

  test('the night shift has every paper too, and none of the day', () => {
    const files = Object.values(shiftPapers(day, { shift: chooseShift(day.model, '2') }));
    const texts = files.flatMap(papersIn).map(({ text }) => text);
    expect(files).toHaveLength(4);
    expect(texts.filter((text) => !text.includes('Night shift') || /3001|train 7/.test(text))).toEqual([]);
  });

  test('in Ukrainian no English is left', () => {
    setLanguage('uk');
    onTestFinished(() => setLanguage('en'));
    const texts = Object.values(shiftPapers(workedDay(), { braking: { seed: 1 } })).flatMap(papersIn);
    expect(new Set(texts.flatMap(({ text }) => text.match(/(?!III)[a-z]{3,}/gi)))).toEqual(
      new Set(['Small']),
    );
  });
});

test('a plan that breaks a rule says so on every paper, and names are never markup', () => {
  const run = workedDay({ name: '<i>S', closures: [{ asset: 'R1', from: '09:00', to: '10:00' }] });
  for (const html of Object.values(shiftPapers(run))) {
    expect(html).not.toContain('<i>S');
    for (const { text } of papersIn(html))
      expect(text).toMatch(/The plan has \d+ violations?, \d+ in this shift/);
  }
});

test('over all shifts the papers have each departure once, each humping whole, its warning, and no seconds', () => {
  let warned = 0;
  fc.assert(
    fc.property(fc.oneof(randomWorkingYard, randomDamagedWorkingYard), (model) => {
      const run = { model, ...recordedRun(model) };
      const shifts = shiftsOf(model).map((shift) => Object.values(shiftPapers(run, { shift })).map(papersIn));
      const leaving = shifts.flatMap(([[{ text, lists }]]) =>
        text.includes('No train leaves') ? [] : lists[0],
      );
      const departed = run.events.filter(({ type }) => type === 'departed').map(({ train }) => train.wagons);
      expect(leaving.map((row) => [Number(row[5]), row[11] !== ''])).toEqual(
        expect.arrayContaining(
          departed.map((wagons) => [wagons.length, wagons.some(({ hazardClass }) => hazardClass)]),
        ),
      );
      expect(leaving).toHaveLength(departed.length);
      const lists = shifts.flatMap(([, sorting]) => sorting.filter(({ lists: own }) => own.length > 0));
      for (const { operation } of run.events.filter(({ type }) => type === 'ordered')) {
        if (operation.kind !== 'hump') continue;
        const own = lists.filter(({ lists: [cuts] }) => cuts.at(-1)[4] === operation.wagons.at(-1).id);
        const list = own.find(
          ({ lists: [cuts] }) =>
            cuts.reduce((sum, cut) => sum + Number(cut[2]), 0) === operation.wagons.length,
        );
        expect(list).toBeDefined();
        if (!operation.wagons.some(({ explosive }) => explosive)) continue;
        expect(list.text).toContain('EXPLOSIVES: ');
        warned++;
      }
      for (const { text } of shifts.flat(2))
        expect(text).not.toMatch(/\d:\d\d:\d\d|undefined|NaN|Other work/);
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(warned).toBeGreaterThan(0);
});
