import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { Calendar } from '../../../model/base/time.js';
import { YARD } from '../formats/files.js';
import { modelOf } from '../formats/saved-forms.js';

const AUTUMN = 'start: 2023-10-28 20:00\ntimeZone: Europe/Kyiv\n';
const SPRING = 'start: 2023-03-25 20:00\ntimeZone: Europe/Kyiv\n';

const read = (heading, time, daily = 'yes') =>
  modelOf({
    'scenario.yaml': `${YARD}${heading}timetable: t.csv`,
    't.csv': `train,departure,daily\n1,${time},${daily}`,
  });

test.each([
  [AUTUMN, '06:00', [11, 35]],
  [SPRING, '06:00', [9, 33]],
  [AUTUMN, '03:30', [7.5, 32.5]],
  [SPRING, '03:30', [7.5, 30.5]],
  [SPRING, '26.03.2023 03:00', [7, 30]],
  [AUTUMN, '21:00', [1, 26]],
  [SPRING, '21:00', [1, 24]],
  [AUTUMN, '2023-10-29 03:30+03:00', [7.5, 32.5]],
  [AUTUMN, 'day 2 03:30+02:00', [8.5, 32.5]],
  ['start: 2023-03-25 03:00\ntimeZone: Europe/Kyiv\n', '03:30', [0.5, 24.5]],
  ['start: 2023-10-28T17:00Z\ntimeZone: Europe/Kyiv\n', '06:00', [11, 35]],
  ['start: 2023-10-28T20:00+03:00\n', '2023-10-29T06:00+02:00', [11, 35]],
  ['start: 2023-10-28 20:00\n', '06:00', [10, 34]],
])('after %j a daily slot at %s comes at hours %j', async (heading, time, hours) => {
  expect((await read(heading, time)).slots.slice(0, 2).map(({ atS }) => atS / 3600)).toEqual(hours);
});

test.each([
  [
    AUTUMN,
    '03:30',
    /^t.csv, row 2, column departure: 03:30 comes twice.*"day 2 03:30\+03:00".*"day 2 03:30\+02:00"/,
  ],
  [SPRING, '03:30', 'row 2, column departure: 03:30 does not exist'],
  [`${SPRING}closures: [{ asset: hump, from: '02:00', to: '03:30' }]\n`, '06:00', '03:30 does not exist'],
  ['start: 2023-10-29 03:30\ntimeZone: Europe/Kyiv\n', '06:00', '(start): 2023-10-29 03:30 comes twice'],
  ['start: 2023-10-28 20:00\n', '2023-10-29T06:00Z', 'needs a timeZone'],
  ['timeZone: Europe/Kyiv\n', '06:00', 'needs a date in start'],
  ['timeZone: Kyiv\n', '06:00', 'must be a time zone'],
])('after %j the time %s is refused', (heading, time, message) =>
  expect(read(heading, time, 'no')).rejects.toThrow(message),
);

test.each([AUTUMN, SPRING])(
  'after %j days are drawn around a slot and a priority train at 03:30',
  async (heading) => {
    const traffic =
      "traffic: { flows: [{ block: A, wagonsPerDay: 40 }], priority: [{ train: 9, arrival: '03:30' }] }\n";
    const { scenario } = await read(heading + traffic, '03:30');
    const { slots, calendar } = compile(generateScenario(scenario, { days: 2, seed: 1 }));
    expect(calendar.clock(slots.find(({ id }) => id === '1/3').atS)).toBe('03:30');
  },
);

test('a weekly closure keeps its clock times', async () => {
  const { hump } = await read(
    `${AUTUMN}closures: [{ asset: hump, every: Sunday, from: '02:00', to: '05:00' }]\n`,
    '06:00',
  );
  expect(hump.closures).toEqual([{ startS: 6 * 3600, endS: 10 * 3600 }]);
});

test('any time shows as the clocks of the zone do, and reads back from a file', () => {
  const wall = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/Kyiv', timeStyle: 'short' });
  const starts = fc.constantFrom(
    '2023-10-28T17:00Z',
    '2023-03-25T18:00Z',
    '2023-10-28T21:00Z',
    '2023-10-29T00:40Z',
  );
  fc.assert(
    fc.property(starts, fc.integer({ min: -7200, max: 40_000 }), (start, atS) => {
      const calendar = new Calendar(start, 'Europe/Kyiv');
      expect(calendar.clock(atS)).toBe(wall.format(Date.parse(start) + atS * 1000));
      expect(calendar.read(calendar.format(atS))).toBe(atS);
    }),
    { seed: 1, numRuns: 500 },
  );
});
