import { sum } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { prepareReplanning } from '../../../sim/planner/replanning.js';
import { changedShare } from '../../support/changed-share.js';
import { planned } from '../../support/planning.js';
import { ROUGH, validationOf } from '../../support/validating.js';

// The benchmark's claims in small. Its searches are ten times as long, so these bounds are lower.
describe('at station S, on days that the planner has not seen', async () => {
  const { scenario, model } = await readScenario('station-s');
  const rough = compile({ ...scenario, disturbances: { ...scenario.disturbances, ...ROUGH } });
  let searched;
  const search = () => (searched ??= planned(model, 16));
  const tried = async (yard, follow, runs) =>
    validationOf(yard, {
      plan: (await search()).chosen.plan,
      against: 'traditional',
      follow,
      runs,
      hump: 'norms',
    });
  const saved = (own, other, key) => 1 - own.reliability[key].mean / other.reliability[key].mean;

  it('the plan beats the live dispatcher on calm days, even to the letter, and holds far more often than its plan', async () => {
    const letter = await tried(model, 'letter', 30);
    const live = await validationOf(model, { plan: 'traditional', runs: 30, hump: 'norms' });
    expect(saved(letter, live, 'cost')).toBeGreaterThan(0.02);
    expect(saved(letter, live, 'riskExposure')).toBeGreaterThan(0.06);
    expect(letter.difference.holds.mean).toBeGreaterThan(0.25);
  });

  it('it beats that dispatcher on rough days, flexibly', async () => {
    const own = await tried(rough, 'flexibly', 6);
    expect(saved(own, own.against, 'cost')).toBeGreaterThan(0.01);
    expect(saved(own, own.against, 'riskExposure')).toBeGreaterThan(0.03);
  });

  it('its gain is told by term and by decision, and the plans on offer really differ', async () => {
    const { baseline, chosen, explanation, front } = await search();
    expect(sum(Object.values(explanation.savingByTerm))).toBeCloseTo(
      baseline.figures.cost - chosen.figures.cost,
      1,
    );
    expect(explanation.decisions).toHaveLength(3);
    expect(front.length).toBeGreaterThan(1);
    for (const [at, { figures }] of front.slice(1).entries()) {
      expect(figures.cost).toBeGreaterThan(front[at].figures.cost);
      expect(figures.riskExposure).toBeLessThan(front[at].figures.riskExposure);
      expect(changedShare(model, front[at].plan, front[at + 1].plan, 0)).toBeGreaterThan(0.2);
    }
  });

  it('a late train changes little of it, and no name passes to another service', async () => {
    const { plan } = (await search()).chosen;
    const { model: amended, history } = prepareReplanning(model, { from: '13:00', plan, late: { 2021: 90 } });
    const { chosen, changes } = await planned(amended, 6, { history });
    const share = changedShare(model, plan, chosen.plan, history.untilS);
    expect(share).toBeGreaterThan(0);
    expect(share).toBeLessThanOrEqual(0.2);
    expect(changes.changedOnTrains / changes.onTrains).toBeCloseTo(share);
    expect(changes.changes).toContainEqual({
      was: expect.objectContaining({ do: 'receive', train: '2021', at: '14:33' }),
      is: expect.objectContaining({ do: 'receive', train: '2021', at: '16:03' }),
    });
    const services = new Map(
      plan.operations.flatMap(({ train, service }) => (service ? [[train, service]] : [])),
    );
    for (const { train, service } of chosen.plan.operations)
      if (service && services.has(train)) expect(service).toBe(services.get(train));
    expect(runYard(amended, { plan: chosen.plan, hump: 'norms' }).violations).toEqual([]);
  });

  it('a short search with no news keeps the morning, and gives nothing worse', async () => {
    const { plan, figures } = (await search()).chosen;
    const { history } = prepareReplanning(model, { from: '20:00', plan, free: true });
    const { chosen } = await planned(model, 2, { history });
    expect(chosen.plan.operations.slice(0, history.done.operations.length)).toEqual(
      plan.operations.slice(0, history.done.operations.length),
    );
    expect(chosen.figures.cost).toBeLessThanOrEqual(figures.cost);
    expect(chosen.figures.riskExposure).toBeLessThanOrEqual(figures.riskExposure);
  });
});
