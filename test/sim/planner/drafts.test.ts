import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { PlanningProblem } from '../../../sim/planner/base/problem.js';
import { draft } from '../../../sim/planner/plans/drafting.js';
import { audit } from '../../support/audit.js';
import { planned } from '../../support/planning.js';
import { randomDamagedYard, randomFullYard } from '../../support/random-yard.js';
import { eventsOf, smallYard, standing, story } from '../../support/small-yard.js';
import { UNDISTURBED, validationOf } from '../../support/validating.js';

const drafted = (model, failurePrice = 0) =>
  draft(new PlanningProblem(model, { seed: 1 }), {
    failurePrice,
    dangerShare: 0.3,
    changePrice: 0,
    tries: 600,
    key: '',
  });

const slots = (...times) =>
  times.map((departure, at) => ({ train: `300${at}`, departure, direction: 'east' }));
const EAST = { directions: [{ id: 'east' }], services: [{ blocks: ['A'], direction: 'east' }] };
const doing = (kind, model, plan) => story(model, { plan }).filter((line) => line.includes(kind));

describe('a draft', () => {
  it('leaves wagons behind where they let the next train go', () => {
    const model = smallYard({
      ...EAST,
      horizonHours: 12,
      wagons: standing('S1', 'AAAAAA'),
      trains: [['1', '02:00', 'AA']],
      timetable: slots('01:00', '04:00'),
    });
    const { plan, fitness } = drafted(model);
    expect(plan.operations.flatMap(({ from }) => from?.[0].wagons ?? [])).toEqual([4, 4]);
    expect([runYard(model).figures.wagonsLeft, fitness.figures.wagonsLeft]).toEqual([2, 0]);
    // Four wagons stand for an hour, two for four hours and two for two.
    expect(fitness.figures.cost).toBeCloseTo(40 * (4 + 8 + 4));
  });

  it('gives up a slot that it would often miss, but only if a failure has a price', async () => {
    // The train is ready at 02:09.
    const model = smallYard({
      ...EAST,
      horizonHours: 6,
      trains: [['1', '01:00', 'AAAA']],
      timetable: slots('02:10', '02:50'),
    });
    const [tight, sturdy] = [0, 100].map((price) => drafted(model, price).plan);
    expect([tight, sturdy].map((plan) => doing('depart', model, plan))).toEqual([
      ['02:10 depart F1 3000'],
      ['02:50 depart F1 3001'],
    ]);
    const holds = async (plan) => (await validationOf(model, { plan, runs: 200 })).holdsProbability;
    expect(await holds(tight)).toBeLessThan(0.6);
    expect(await holds(sturdy)).toBeGreaterThan(0.9);
    expect(doing('depart', model, (await planned(model, 30, { robust: true })).chosen.plan)).toHaveLength(1);
  });

  it('keeps two dangerous trains a track apart', () => {
    const gas = (train) => Array.from({ length: 4 }, () => ({ train, block: 'A', hazardClass: '3' }));
    const model = smallYard({
      ...EAST,
      horizonHours: 8,
      yard: { departure: { tracks: [{ count: 3, capacityWagons: 20 }] } },
      trains: ['1', '2'].map((id) => [id, '01:00', '', { kind: 'transit', to: 'east' }]),
      wagons: [...gas('1'), ...gas('2')],
      timetable: slots('05:00', '06:00'),
      disturbances: UNDISTURBED,
    });
    const tracks = ({ operations }) => operations.flatMap(({ track }) => track ?? []).sort();
    expect([runYard(model).plan, drafted(model).plan].map(tracks)).toEqual([
      ['D1', 'D2'],
      ['D1', 'D3'],
    ]);
  });

  it.each([
    ['yard', randomFullYard],
    ['damaged yard', randomDamagedYard],
  ])('is a plan that any %s can work, with the figures that it claims', (_name, yards) => {
    let trains = 0;
    fc.assert(
      fc.property(yards, fc.constantFrom(0, 500), (model, price) => {
        const { plan, fitness } = drafted(model, price);
        audit(model, eventsOf(model, { plan }));
        expect(runYard(model, { plan }).figures).toEqual(fitness.figures);
        trains += fitness.figures.trainsOut;
      }),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
    );
    expect(trains).toBeGreaterThan(25);
  });
});
