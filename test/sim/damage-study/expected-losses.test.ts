import fc from 'fast-check';
import { expect, it } from 'vitest';
import { withDamage } from '../../../model/scenario/disturb.js';
import { drawDamage } from '../../../sim/day/damage-day.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { workDay } from '../../../sim/day/work.js';
import { meanOf } from '../../../sim/kernel/interval.js';
import { ExpectedLosses } from '../../../sim/studies/damage/expected-losses.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { standing } from '../../support/small-yard.js';
import { busy, struck, studied } from './studied.js';

const margin = ({ mean, high }) => high - mean;
const holds = ({ low, high }, value) => low <= value && value <= high;

/** Too few for a train, so they stand all day. */
const STRANDED = { wagons: standing('S3', 'BBB') };

it('prices a scripted strike by the wagons that stood there, and the worst runs as they fell', () => {
  const model = struck([{ at: '01:10', asset: 'R1', lostShare: 0.25, restorationCost: 0 }], {
    wagonValue: 1e6,
  });
  const { result, outcomes } = studied(model, 40);
  expect(result.means.irreversible).toEqual({ mean: 1e6, low: 1e6, high: 1e6 });
  for (const { measures } of outcomes.map(({ cases }) => cases[0]))
    expect(measures.drawnIrreversible).toBe(1e6 * measures.wagonsLost);
  expect(result.worstCost).toBeGreaterThan(2e6);
});

it('matches the closed form for wagons that strike after strike thins out', () => {
  const random = [{ asset: 'S3', perDay: 2, lostShare: 0.4, restorationCost: 700 }];
  const { means, byKind } = studied(struck([], { random }, STRANDED), 150).result;
  expect(holds(means.expectedWagonsLost, 3 * (1 - Math.exp(-2 * 0.4)))).toBe(true);
  expect(means.restoration).toEqual({ mean: 1400, low: 1400, high: 1400 });
  expect(byKind).toMatchObject([{ kind: 'track', strikes: { mean: expect.closeTo(2) } }]);
});

it('prices a strike so rare that no run meets it, by the clock and by its share of the targets', () => {
  // All strikes come from 01:00 to 02:00, and the train is on R1 for 29 of those minutes.
  const dayProfile = Array.from({ length: 24 }, (_, hour) => Number(hour === 1));
  const random = [{ asset: ['R1', 'hump'], perDay: 1e-4, dayProfile, lostShare: 0.5 }];
  const model = struck([], { random, wagonValue: 1e9 }, { start: '00:20', horizonHours: 6 });
  const { means, byKind } = studied(model, 10).result;
  expect(means.strikes.mean).toBe(0);
  expect(means.irreversible.mean / ((1e-4 / 2) * (29 / 60) * 4 * 0.5 * 1e9)).toBeCloseTo(1, 1);
  expect(byKind.find(({ kind }) => kind === 'hump').loss.mean).toBeCloseTo((1e-4 / 2) * 3e6);
});

const threat = (asset, perDay) => ({
  asset,
  perDay,
  repairHours: 2,
  lostShare: 0.1,
  dayProfile: [3, 1, 0, 1],
});

it('agrees with the drawn losses of a busy yard, and is far surer', () => {
  const base = busy();
  const traffic = { ...base.scenario.traffic, dangerousShare: 0.5 };
  const model = busy({ traffic, damage: { random: [threat(['reception', 'sorting', 'departure'], 2)] } });
  const all = studied(model, 300).outcomes.map(({ cases }) => cases[0].measures);
  const estimate = (of) => meanOf(all.map(of));
  expect(
    holds(
      estimate((run) => run.drawnCost - run.cost),
      0,
    ),
  ).toBe(true);
  expect(margin(estimate((run) => run.cost))).toBeLessThan(margin(estimate((run) => run.drawnCost)) / 4);
});

it('finds no benefit in a change that only deals the luck anew', () => {
  const random = [threat('sorting', 1), threat('reception', 1)];
  const mitigations = [{ id: 'swapped', set: { 'damage.random': random.toReversed() } }];
  const model = busy({ damage: { random }, study: { trafficSamples: 20, mitigations } });
  const [{ saving }] = studied(model, 60, { mitigations: ['swapped'] }).result.mitigations;
  expect(margin(saving.cost)).toBeGreaterThan(0);
  expect([holds(saving.cost, 0), holds(saving.wagonsLost, 0)]).toEqual([true, true]);
});

it('changes nothing in the run that it looks at', () => {
  const unchanged = (model) => {
    const day = { model: withDamage(model, drawDamage(model, 1)), pricing: pricingOf(model) };
    const onlooker = new ExpectedLosses(model, model.damage, 1);
    onlooker.looks.push({
      atS: 3600,
      see: (seen) => seen.expectedLoss(model.tracks[0], 1, model.damage.data),
    });
    expect(workDay({ ...day, conditions: { onlooker } }, 'traditional')).toEqual(workDay(day, 'traditional'));
  };
  fc.assert(fc.property(randomDamagedYard, unchanged), { seed: 1, numRuns: 10 });
});
