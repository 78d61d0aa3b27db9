import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { validated } from '../../../model/base/validate.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { draw, FLOWS, TWO_LINES, yardWith } from './yard.js';

describe('a seed', () => {
  const yard = yardWith({ dangerousShare: 0.25, transit: [{ to: 'East', trainsPerDay: 3 }] }, TWO_LINES);
  const day = generateScenario(yard, { days: 1, seed: 4 });

  it('gives the same day again, whatever traffic the scenario held, and another seed does not', () => {
    const other = generateScenario(yard, { days: 1, seed: 5 });
    expect(other.wagons).not.toEqual(day.wagons);
    expect(generateScenario(other, { days: 1, seed: 4 })).toEqual(day);
  });

  it('gives the same start and first day when more days are drawn', () => {
    const ten = generateScenario(yard, { days: 10, seed: 4 });
    expect(ten.horizonHours).toBe(240);
    expect(ten.trains.slice(0, day.trains.length)).toEqual(day.trains);
    expect(ten.wagons.slice(0, day.wagons.length)).toEqual(day.wagons);
    expect(ten.trains[day.trains.length].arrival).toMatch(/^day 2 /);
  });
});

describe('the timetable', () => {
  const booked = (outbound) => ({
    trains: [{ train: 'old', arrival: '01:00' }],
    wagons: [{ block: 'A', train: 'old', outbound }],
  });

  it('keeps daily and extra slots, drops a booked one, and shares no number with an arrival', () => {
    const daily = { train: '2001', departure: '06:00', daily: true };
    const extra = { train: '2003', departure: '09:00' };
    const timetable = [daily, extra, { train: '77', departure: '12:00' }];
    const drawn = draw(2, {}, { timetable, ...booked('77') });
    expect(drawn.timetable).toEqual([daily, extra]);
    expect(drawn.trains[0].train).toBe('2005');
    expect(drawn.trains.map(({ train }) => train)).toContain('2005/2');
  });

  it('repeats its first 24 hours where it has no daily slot', () => {
    const timetable = [
      { train: '1', departure: '06:00' },
      { train: '3', departure: 'day 2 05:00' },
      { train: '5', departure: 'day 2 06:00' },
    ];
    expect(draw(3, {}, { timetable }).timetable).toEqual([
      { train: '1', departure: '06:00', daily: true },
      { train: '3', departure: '05:00', daily: true },
    ]);
  });

  it('leaves a yard whose every departure was booked to send trains when ready', () => {
    const drawn = draw(1, {}, { timetable: [{ train: '77', departure: '12:00' }], ...booked('77') });
    expect(compile(drawn).directions[0].byTimetable).toBe(false);
  });

  it('may keep a slot for a block that only the old wagons had', () => {
    const timetable = [{ train: '1', departure: '06:00', daily: true, service: 'A' }];
    const drawn = draw(1, { flows: [FLOWS[1]] }, { timetable, ...booked(undefined) });
    expect(compile(drawn).slots[0].service).toBe('A');
  });
});

describe('a description that cannot be met', () => {
  const reserved = [{ train: '1', departure: '06:00', direction: 'East', service: 'A', daily: true }];

  it.each([
    [{ maxWagons: 61 }, /traffic.maxWagons: .* reception track holds 60/],
    [{ minWagons: 50, maxWagons: 40 }, /traffic.minWagons: is more than maxWagons/],
    [{ flows: [FLOWS[0], FLOWS[0]] }, /traffic.flows.1.block: .* already has a flow/],
    [{ flows: [{ block: 'Z', wagonsPerDay: 5 }] }, /traffic.flows.0.block: .* in no service/],
    [{ from: { North: 1 } }, /traffic.from.North: .* East, West/],
    [{ transit: [{ trainsPerDay: 1 }] }, /traffic.transit.0.to: .* East, West/],
    [{ transit: [{ to: 'East', trainsPerDay: 1 }] }, /no slot that a transit train may take/],
    [{ headwayMin: 240, from: { East: 1 } }, /traffic.headwayMin: lets 6 trains .* East, .* needs 20/],
    [{ dayProfile: [0, 0] }, /traffic.dayProfile: needs a number above 0/],
  ])('is refused: %j', (traffic, message) => {
    expect(() => draw(1, traffic, { ...TWO_LINES, timetable: reserved })).toThrow(message);
  });

  it('is refused when it is missing, or asked for too much', () => {
    expect(() => generateScenario(yardWith(undefined), { days: 1, seed: 1 })).toThrow(/traffic: is missing/);
    expect(() => draw(0)).toThrow(/number of days/);
    expect(() => draw(2000)).toThrow(/1,500,000 wagons/);
  });
});

it('gives a scenario that passes the schema unchanged and compiles, for any description and yard', () => {
  const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
  const whole = (min, max) => fc.integer({ min, max });
  const tracks = fc.array(
    fc.oneof(fc.record({ capacityWagons: whole(1, 40) }), fc.record({ lengthM: whole(16, 500) })),
    {
      minLength: 1,
      maxLength: 5,
    },
  );
  const traffic = fc.record({
    flows: fc.tuple(
      ...FLOWS.map(({ block }) => fc.record({ block: fc.constant(block), wagonsPerDay: whole(1, 60) })),
    ),
    transit: fc.array(
      fc.record({ to: fc.constant('West'), trainsPerDay: whole(1, 5), dangerousShare: share }),
      {
        maxLength: 2,
      },
    ),
    meanCutWagons: whole(1, 10),
    dailyVariation: share,
    intervalVariation: share.map((value) => 2 * value),
    dayProfile: fc.array(whole(0, 3), { maxLength: 5 }).map((parts) => [...parts, 1]),
    headwayMin: whole(0, 10),
    dangerousShare: share,
    warmStartDays: whole(0, 3),
  });
  const start = fc.constantFrom('00:00', '20:00:30', '2026-03-01 08:00');
  fc.assert(
    fc.property(
      traffic,
      tracks,
      tracks,
      tracks,
      start,
      fc.nat(),
      (traffic, reception, sorting, departure, start, seed) => {
        const yard = {
          reception: { tracks: reception, crews: 1 },
          hump: { engines: 2 },
          sorting: { tracks: [...sorting, { capacityWagons: 30, overflow: true }], engines: 2 },
          departure: { tracks: departure },
        };
        const timetable = ['03:00', '11:00', '19:00'].map((departure, train) => ({
          train,
          departure,
          direction: 'East',
          service: 'A',
          daily: true,
        }));
        const drawn = generateScenario(yardWith(traffic, { ...TWO_LINES, yard, start, timetable }), {
          days: 2,
          seed,
        });
        expect(validated(scenarioSchema, JSON.parse(JSON.stringify(drawn)))).toEqual(drawn);
        expect(compile(drawn).trains.every((train) => train.arrivalS < 48 * 3600)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
