import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wagonsCsv } from '../../../model/formats/wagons-csv.js';
import { runYard } from '../../../sim/day/run.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { smallYard } from '../../support/small-yard.js';
import { dwellBoundMin } from './bound.js';
import { competitionDwellMin, untilPulled } from './competition.js';
import { leastDwellMin } from './exhaustive.js';
import { noWaitingMin, problemOf } from './problem.js';

const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 40),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
};
const ROUNDING_MIN = 1e-6;

/** Five wagons, some of the warm-up and some that meet the horizon. Half the yards have times off the bound's clock. */
function tinyProblem(seed) {
  const random = randomStream(seed, 'bound');
  const pick = (...options) => options[Math.floor(random() * options.length)];
  const grainMin = pick(5, 0.7);
  const minutes = (least, most) => least + grainMin * Math.round((random() * (most - least)) / grainMin);
  let arrivalMin = 0;
  return {
    trains: pick([2, 2, 1], [1, 1, 3], [1, 3, 1], [3, 2], [1, 2, 1, 1]).map((wagons, at) => ({
      arrivalMin: (arrivalMin += minutes(0, pick(10, 50))),
      counts: at > 0 || random() < 0.6,
      blocks: Array.from({ length: wagons }, () => pick(0, 0, 1, 2)),
    })),
    combinations: pick(['0', '1', '2'], ['01', '2'], ['01', '12'], ['012']).map((ids) =>
      [...ids].map(Number),
    ),
    horizonMin: arrivalMin + minutes(30, 240),
    arrivalInspectionMin: minutes(0, 10),
    humpWagonsPerMin: pick(0.1, 0.2, 0.45),
    humpIntervalMin: minutes(0, 10),
    engines: pick(1, 2),
    pullMin: minutes(5, 15),
    pullExtraTrackMin: minutes(0, 25),
    engineReturnMin: minutes(0, 15),
    trainMinWagons: pick(1, 2, 2, 3),
    departureInspectionMin: minutes(0, 15),
    departureHeadwayMin: minutes(5, 15),
  };
}

describe('the lower bound on dwell', () => {
  it.each([
    ['any schedule', {}],
    ['one pull a train', { onePull: true }],
    ["the competition's measure", { untilPulled: true }],
  ])('for %s is never above the best of all schedules, and is mostly near it', (_, rules) => {
    let [waitingMin, provenMin] = [0, 0];
    const property = fc.property(fc.noBias(fc.nat()), (seed) => {
      const yard = tinyProblem(seed);
      const problem = rules.untilPulled ? untilPulled(yard) : yard;
      const boundMin = dwellBoundMin(problem, { onePull: rules.onePull ?? rules.untilPulled, rounds: 200 });
      const bestMin = leastDwellMin(yard, rules);
      expect(boundMin).toBeLessThanOrEqual(bestMin + ROUNDING_MIN);
      waitingMin += bestMin - noWaitingMin(problem);
      provenMin += boundMin - noWaitingMin(problem);
    });
    fc.assert(property, { ...RUNS, endOnFailure: true });
    expect(provenMin / waitingMin).toBeGreaterThan(0.6);
  });

  it.each([1, 2, 3])("lies between no waiting and the simulator's run of yard %i", (seed) => {
    const random = randomStream(seed, 'traffic');
    const blocks = () => Array.from({ length: 6 + random() * 12 }, () => 'AABC'[Math.floor(random() * 4)]);
    const tracks = (count) => ({ tracks: [{ count, capacityWagons: 40 }] });
    const model = smallYard({
      start: '00:00',
      horizonHours: 10,
      warmUpHours: 2,
      trains: Array.from({ length: 16 }, (_, at) => [
        `t${at}`,
        `0${at >> 1}:${10 + Math.floor(random() * 50)}`,
        blocks(),
      ]),
      yard: { reception: tracks(6), sorting: { ...tracks(6), engines: 2 }, departure: tracks(6) },
      norms: {
        receptionMin: 0,
        humpApproachMin: 0,
        humpIntervalMin: 5,
        trainMinWagons: 18,
        trainMaxWagons: 40,
      },
      directions: [{ id: 'Out', departures: 'whenReady' }],
      services: [{ blocks: ['B', 'C'] }],
    });
    const problem = problemOf(model);
    const { figures, wagons } = runYard(model, {});
    for (const onePull of [false, true]) {
      const boundMin = dwellBoundMin(problem, { onePull, rounds: 200 });
      expect(boundMin).toBeGreaterThan(noWaitingMin(problem) + 10);
      expect(boundMin).toBeLessThan(figures.meanDwellHours * 60);
    }
    const pulledBoundMin = dwellBoundMin(untilPulled(problem), { onePull: true, rounds: 200 });
    expect(pulledBoundMin).toBeLessThan(competitionDwellMin(problem, wagonsCsv(wagons)));
  });
});

it("stops the competition's clock at the end of the pull or at the horizon, and leaves out the warm-up", () => {
  const trains = [
    { arrivalMin: 5, counts: false },
    { arrivalMin: 20, counts: true },
  ];
  const csv = wagonsCsv([
    { arrivalMin: 5, pullEndMin: 90 },
    { arrivalMin: 20, receivedMin: 30, pullEndMin: 50, departureMin: 95 },
    { arrivalMin: 20 },
  ]);
  expect(competitionDwellMin({ trains, horizonMin: 100 }, csv)).toBe((30 + 80) / 2);
});
