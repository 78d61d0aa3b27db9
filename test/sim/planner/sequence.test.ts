import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { sequencedServices } from '../../../sim/dispatch/sequence/backlog.js';
import { PlanningProblem } from '../../../sim/planner/base/problem.js';
import { methodsFor } from '../../../sim/planner/drafts.js';
import { draft } from '../../../sim/planner/plans/drafting.js';
import { audit } from '../../support/audit.js';
import { planned } from '../../support/planning.js';
import { randomLaidOutYard } from '../../support/random-layout.js';
import { randomDamagedYard, randomWorkingYard, randomYard } from '../../support/random-yard.js';
import { eventsOf, smallYard, standing, story } from '../../support/small-yard.js';
import { UNDISTURBED } from '../../support/validating.js';

const problemOf = (model) => new PlanningProblem(model, { seed: 1 });
const sequenced = (model, tries = 300) =>
  draft(problemOf(model), {
    method: 'sequence',
    failurePrice: 0,
    dangerShare: 0,
    changePrice: 0,
    tries,
    key: '',
  });

const yardOf = (description) =>
  smallYard({
    horizonHours: 8,
    costs: { chargeLeftovers: false },
    disturbances: UNDISTURBED,
    ...description,
  });
const doing = (kind, model, plan) => story(model, { plan }).filter((line) => line.split(' ')[1] === kind);

describe('a sequence', () => {
  it('humps first the train that can go on at once', () => {
    // Both are ready at 01:20. The wagons of the first make no train, so they lose nothing by waiting.
    const model = yardOf({
      trains: [
        ['1', '01:00', 'BBBCCC'],
        ['2', '01:00', 'AAAA'],
      ],
    });
    const { plan, fitness } = sequenced(model);
    expect(doing('hump', model, plan).map((line) => line.slice(0, 12))).toEqual([
      '01:20 hump 2',
      '01:29 hump 1',
    ]);
    // Four wagons leave the 11 min sooner that the other train takes the hump for.
    expect(runYard(model).figures.cost - fitness.figures.cost).toBeCloseTo((40 * 4 * 11) / 60, 1);
  });

  it('has the engine wait for wagons that would otherwise be stranded', () => {
    const model = yardOf({ wagons: standing('S1', 'AAAA'), trains: [['1', '00:00', 'AAA']] });
    const { plan, fitness } = sequenced(model);
    expect(doing('pull', model, plan)).toEqual(['00:28 pull F1 S1×7 D1']);
    expect([runYard(model).figures.wagonsLeft, fitness.figures.wagonsLeft]).toEqual([3, 0]);
  });

  it('gives a block that two services share to the one that needs it', () => {
    const model = yardOf({
      services: [{ blocks: ['A', 'B'] }, { blocks: ['B', 'C'] }],
      wagons: [...standing('S1', 'AAAAA'), ...standing('S2', 'BBB'), ...standing('S3', 'C')],
    });
    const { plan, fitness } = sequenced(model);
    expect(doing('pull', model, plan).map((line) => line.split(' ')[3])).toEqual(['S1×5', 'S2×3+S3×1']);
    expect([runYard(model).figures.wagonsLeft, fitness.figures.wagonsLeft]).toEqual([1, 0]);
  });

  it('is what a search of many days recommends where trains leave when they are ready', async () => {
    const trains = Array.from({ length: 60 }, (_, at) => [
      String(at + 1),
      `day ${1 + Math.floor(at / 20)} ${String(at % 20).padStart(2, '0')}:00`,
      ['AAB', 'BCCA', 'CAB', 'ABBBC', 'CCA'][((at * at + at / 3) % 5) | 0],
    ]);
    const model = yardOf({
      horizonHours: 72,
      trains,
      services: [{ blocks: ['A', 'B'] }, { blocks: ['B', 'C'] }],
    });
    expect(methodsFor(problemOf(model))).toEqual(['sequence']);
    const { chosen, baseline } = await planned(model, 6);
    expect(chosen.violations).toEqual([]);
    expect(chosen.figures.cost).toBeLessThan(baseline.figures.cost);
    expect(chosen.figures.cost).toBeLessThanOrEqual(1.005 * sequenced(model, 3000).fitness.figures.cost);
  });

  it('leaves a long search to the formation plan where that is the better', async () => {
    // A sequence does not see that every train needs a locomotive.
    const trains = Array.from({ length: 36 }, (_, at) => [
      String(at + 1),
      `day ${1 + Math.floor(at / 12)} ${String(2 * (at % 12)).padStart(2, '0')}:00`,
      ['AAAAB', 'BBBBA', 'AABB'][at % 3],
    ]);
    const model = yardOf({ horizonHours: 72, trains, directions: [{ id: 'east', locomotives: 1 }] });
    expect(methodsFor(problemOf(model))).toEqual(['formation', 'sequence']);
    const formed = draft(problemOf(model), {
      failurePrice: 0,
      dangerShare: 0,
      changePrice: 0,
      tries: 500,
      key: '',
    });
    const [formedCost, sequencedCost] = [formed, sequenced(model)].map(({ fitness }) => fitness.figures.cost);
    expect(formedCost).toBeLessThan(0.98 * sequencedCost);
    expect((await planned(model, 6)).chosen.figures.cost).toBeLessThan(1.01 * formedCost);
  });

  it.each([
    ['plain yard', randomYard],
    ['working yard', randomWorkingYard],
    ['damaged yard', randomDamagedYard],
    ['yard with a layout', randomLaidOutYard],
  ])('is a plan that any %s can work, with the figures that it claims', (_name, yards) => {
    let trains = 0;
    fc.assert(
      fc.property(yards, (model) => {
        fc.pre(sequencedServices(model).length > 0);
        const { plan, fitness } = sequenced(model, 30);
        audit(model, eventsOf(model, { plan, hump: 'norms' }));
        expect(runYard(model, { plan, hump: 'norms' }).figures).toEqual(fitness.figures);
        trains += fitness.figures.trainsOut;
      }),
      { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 20) },
    );
    expect(trains).toBeGreaterThan(20);
  });
});
