import fc from 'fast-check';
import { compile } from '../../model/scenario/compile/compile.js';
import { scenarioSchema } from '../../model/scenario/schema/scenario.js';
import { yardEvents } from '../../sim/day/run.js';
import { runFrom } from '../../viz/app/store/run.js';
import { simulation } from '../../viz/app/worker/simulation.js';
import { atOnce } from '../../viz/base/sliced-work.js';

const tracks = (count, capacityWagons) => ({ tracks: [{ count, capacityWagons }] });

/**
 * Train 1 comes at 01:00 with blocks A, A, B, B. It is in at 01:05, inspected by 01:25 and humped from
 * 01:30 to 01:34. One pull takes both tracks by 01:49, and the train leaves at 02:09.
 */
export function smallYard(changes = {}) {
  return scenarioSchema.parse({
    version: 1,
    name: 'Small',
    horizonHours: 4,
    yard: { reception: tracks(1, 10), sorting: tracks(2, 10), departure: tracks(1, 10) },
    norms: {
      receptionMin: 5,
      arrivalInspectionMin: 20,
      humpApproachMin: 5,
      humpWagonsPerMin: 1,
      trimmingMinPerWagon: 0,
      pullMin: 11,
      pullExtraTrackMin: 4,
      pullMinPerWagon: 0,
      departureInspectionMin: 20,
    },
    services: [{ blocks: ['A', 'B'], minWagons: 4, maxWagons: 4 }],
    trains: [{ train: '1', arrival: '01:00' }],
    wagons: [...'AABB'].map((block, i) => ({
      wagon: `w${i + 1}`,
      block,
      train: '1',
      hazardClass: i === 0 ? '3' : undefined,
    })),
    ...changes,
  });
}

export const runOf = (scenario, hump = 'norms') => atOnce(runFrom(simulation({ scenario, seed: 1, hump })));

export function eventsOf(scenario, hump = 'norms') {
  const events = [];
  yardEvents(compile(scenario), { seed: 1, hump, trace: true }).subscribe((event) => events.push(event));
  return events;
}

const upTo = (max, min = 1) => fc.integer({ min, max });
const minutes = fc.constantFrom(0, 0, 3, 12);
const wagons = fc.array(
  fc.record({
    block: fc.constantFrom(...'ABCD'),
    lengthM: upTo(20, 10),
    massT: fc.constantFrom(22, 85),
    humping: upTo(20).map((n) => (n === 10 ? 'barred' : 'normal')),
  }),
  {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  },
);
/** So low that a bad runner stops among the switches. */
const LOW_HUMP = [
  { lengthM: 30, gradientPermille: 35 },
  { lengthM: 500, gradientPermille: 0.6 },
];
const clock = (min) => `${Math.floor(min / 60)}:${String(min % 60).padStart(2, '0')}`;

/** Tight yards with queues, transit, a warm start, re-humping, pulls of several tracks and work of no length. */
export const anyYard = fc
  .record({
    parks: fc.tuple(upTo(3), upTo(10, 2), upTo(3)),
    engines: fc.tuple(upTo(2), upTo(2)),
    capacity: fc.constantFrom({ capacityWagons: 12 }, { lengthM: 250 }),
    norms: fc.record({
      receptionMin: minutes,
      arrivalInspectionMin: minutes,
      humpApproachMin: minutes,
      humpIntervalMin: minutes,
      rehumpDrawMin: minutes,
      pullMin: minutes,
      engineReturnMin: minutes,
      departureInspectionMin: minutes,
      humpWagonsPerMin: fc.constantFrom(2, 1000),
    }),
    hump: fc.record({
      pushMps: fc.constantFrom(1.2, 2.5),
      strayMin: minutes,
      foulingMin: minutes,
      profile: fc.constantFrom('generated', LOW_HUMP),
    }),
    standing: wagons,
    trains: fc.array(fc.record({ atMin: upTo(200, 0), transit: upTo(5).map((n) => n === 5), wagons }), {
      minLength: 2,
      maxLength: 10,
    }),
  })
  .map(({ parks, engines, capacity, norms, hump, standing, trains }) =>
    smallYard({
      horizonHours: 6,
      norms,
      yard: {
        reception: tracks(parks[0], 12),
        hump: { engines: engines[0], ...hump },
        sorting: {
          engines: engines[1],
          tracks: [
            { count: parks[1], ...capacity },
            { id: 'X', overflow: true, ...capacity },
          ],
        },
        departure: tracks(parks[2], 12),
      },
      directions: [{ id: 'East' }],
      services: [['A', 'B'], ['C'], ['D']].map((blocks) => ({ blocks, minWagons: 5, maxWagons: 9 })),
      trains: [
        { train: 'in', track: 'R1' },
        ...trains.map(({ atMin, transit }, i) => ({
          train: `T${i}`,
          arrival: clock(atMin),
          ...(transit && { kind: 'transit', to: 'East' }),
        })),
      ],
      wagons: [
        ...[...'ABCD'].map((block) => ({ block, train: 'in' })),
        ...standing.map((wagon) => ({ ...wagon, track: 'X' })),
        ...trains.flatMap((train, i) => train.wagons.map((wagon) => ({ ...wagon, train: `T${i}` }))),
      ],
    }),
  );
