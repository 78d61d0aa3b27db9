import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordedRun } from '../../../sim/day/run.js';
import { chartedDays, daySpan, rowWithin } from '../../../viz/plan-chart/days.js';
import { chartRows } from '../../../viz/plan-chart/rows.js';
import { blockChanges, detailOf } from '../../../viz/plan-chart/captions.js';
import { SHEET, sheetsOf, sizedRows, timeScale } from '../../../viz/plan-chart/sheets.js';
import { nameOf } from '../../support/events.js';
import { randomFullYard } from '../../support/random-yard.js';
import * as small from '../../support/small-yard.js';
import { runOf, smallYard } from '../yards.js';

const DAY_S = 86_400;
const CHARTS = fc.sample(randomFullYard, { seed: 5, numRuns: 80 }).map((model) => {
  const { result, events } = recordedRun(model, { hump: 'norms' });
  return { model, result, events, rows: chartRows(model, events, result.violations) };
});

test('a small day is charted as worked by hand', () => {
  const { model, events } = runOf(smallYard());
  const rows = chartRows(model, events, [{ atMin: 70, train: '1', message: 'late' }]);
  const row = (name) => rows.find((each) => each.name === name);
  const story = (name) =>
    row(name)
      .bars.filter(({ work }) => work !== 'light')
      .map(({ work, startS, endS, operation }) => `${work} ${startS / 60}-${endS / 60} #${operation}`);
  expect(story('R1')).toEqual([
    'receiving 60-65 #0',
    'inspection 65-85 #undefined',
    'approach 85-90 #1',
    'humping 90-94 #1',
    'stay 60-94 #0',
  ]);
  expect(story('P1')).toEqual(['pulling 94-109 #2']);
  expect(story('D1').slice(-2)).toEqual(['stay 94-129 #2', 'departure 129-129 #3']);
  expect(row('S1').levels).toEqual([
    { startS: 94 * 60, count: 2, dangerous: 1, blocks: 'A' },
    { startS: 109 * 60, count: 0, dangerous: 0 },
  ]);
  expect(row('R1').marks).toEqual([{ atS: 4200, number: 1, message: 'late' }]);
});

test("every operation of the recorded plan has bars, which start with it and lie on its engine's row", () => {
  const kinds = new Set();
  for (const { model, result, rows } of CHARTS) {
    const bars = rows.flatMap(({ name, bars }) => bars.map((bar) => ({ ...bar, name })));
    const byOperation = result.plan.operations.map(() => []);
    for (const bar of bars) if (bar.operation !== undefined) byOperation[bar.operation].push(bar);
    result.plan.operations.forEach((step, at) => {
      kinds.add(step.do);
      expect(model.calendar.format(Math.min(...byOperation[at].map(({ startS }) => startS)))).toBe(step.at);
      const places = [step.engine, step.track, step.siding, step.direction].filter(Boolean);
      expect(byOperation[at].map(({ name }) => name)).toEqual(expect.arrayContaining(places));
    });
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['finish', 'deliver', 'collect', 'call', 'test']));
});

test('no engine does two things at once, no track holds two trains, and every violation is marked once', () => {
  for (const { result, rows } of CHARTS) {
    for (const { group, bars } of rows) {
      const own = bars.filter(({ work }) => group === 'engines' || work === 'stay');
      expect(own.filter((bar, at) => at > 0 && bar.startS < own[at - 1].endS)).toEqual([]);
    }
    const numbers = rows.flatMap(({ marks }) => marks.map(({ number }) => number));
    expect(numbers.sort((a, b) => a - b)).toEqual(result.violations.map((_, at) => at + 1));
  }
});

test("a sorting track's steps end with what the wagon records leave on it", () => {
  const settled = CHARTS.filter(({ model, events }) => {
    const count = (type) => events.filter((event) => nameOf(event) === type).length;
    return model.sidings.length === 0 && count('began approach') === count('finished humping');
  });
  expect(settled.length).toBeGreaterThan(10);
  for (const { result, rows } of settled) {
    for (const { name, levels } of rows.filter(({ group }) => group === 'sorting')) {
      const left = result.wagons.filter(
        (wagon) => wagon.sortingTrack === name && wagon.pullEndMin === undefined,
      );
      expect(levels.at(-1)?.count ?? 0).toBe(left.length);
    }
  }
});

test('a long run is charted for its first days and those with violations', () => {
  const rows = [{ marks: [{ atS: 11.5 * DAY_S }, { atS: 30 * DAY_S }] }];
  expect(chartedDays(30 * DAY_S, rows)).toEqual([0, 1, 2, 11, 29]);
  expect(chartedDays(4.5 * DAY_S, [])).toEqual([0, 1, 2, 3, 4]);
});

test('work across midnight is on both days, and the second opens with the wagons left by the first', () => {
  const bars = [
    { startS: DAY_S - 60, endS: DAY_S + 60 },
    { startS: 60, endS: DAY_S },
  ];
  const row = { bars, closures: [], marks: [{ atS: DAY_S }], levels: [{ startS: 5, count: 7 }] };
  const [first, second] = [0, 1].map((day) => rowWithin(row, daySpan(2 * DAY_S, day), 2 * DAY_S));
  expect([first.bars.length, first.marks.length]).toEqual([2, 0]);
  expect(second).toMatchObject({ bars: [bars[0]], marks: row.marks, levels: [{ startS: DAY_S, count: 7 }] });
});

test('a large yard goes onto several sheets, each row once and none too tall', () => {
  const { yard } = smallYard();
  const { model, events } = runOf(
    smallYard({ yard: { ...yard, sorting: { tracks: [{ count: 90, capacityWagons: 9 }] } } }),
  );
  const rows = chartRows(model, events, []);
  const sheets = sheetsOf(rows, timeScale(daySpan(model.horizonS, 0)));
  expect(sheets.flat().map(({ row }) => row)).toEqual(rows);
  for (const { top, height } of sheets.flat())
    expect(top + height + SHEET.axis).toBeLessThanOrEqual(SHEET.mostHeight);
});

test('a sorting track is named for the block that is really on it', () => {
  // S1 is kept for C, holds A until it is pulled at 01:29-01:39, and gets B at 03:29.
  const model = small.smallYard({
    yard: { sorting: { tracks: [{ id: 'S1', capacityWagons: 10, block: 'C' }] } },
    trains: [
      ['1', '01:00', 'AAAA'],
      ['2', '03:00', 'BBBB'],
      ['3', '23:59', 'C'],
    ],
  });
  const row = chartRows(model, small.eventsOf(model), []).find(({ name }) => name === 'S1');
  const during = (fromH, toH) => rowWithin(row, { startS: fromH * 3600, endS: toH * 3600 }, model.horizonS);
  expect([during(0, 1), during(0, 6), during(2, 6)].map(detailOf)).toEqual(['C', 'A', 'B']);
  expect(blockChanges(during(0, 6))).toMatchObject([{ startS: 209 * 60, blocks: 'B', count: 4 }]);
});

test('a train that leaves from its sorting track has a line for its name, apart from the counts', () => {
  const x = timeScale({ startS: 0, endS: DAY_S });
  const rowWith = (work) => ({ group: 'sorting', bars: [{ work, train: 'F1', startS: 0, endS: 60 }] });
  const [plain, sending] = sizedRows([rowWith('pulling'), rowWith('stay')], x);
  expect(sending.height - plain.height).toBeGreaterThanOrEqual(9);
});
