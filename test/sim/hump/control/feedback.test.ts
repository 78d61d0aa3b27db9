import { expect, it } from 'vitest';
import { RELEASED } from '../../../../model/rolling/retarders.js';
import { Belief } from '../../../../sim/hump/control/belief.js';
import { feedbackControl } from '../../../../sim/hump/control/feedback.js';
import { meanResistanceAdvice } from '../../../../sim/hump/control/mean-resistance.js';
import { robustSheet } from '../../../../sim/hump/control/robust.js';
import { roll, wagonFor } from '../../../support/rolling.js';
import { follow, taskOf } from './cases.js';

const CERTAIN = { windMps: 0, timingS: 0 };

function withFeedback(job) {
  const task = { job, setByEngineS: 180 };
  return feedbackControl(task, robustSheet(task, meanResistanceAdvice(task), CERTAIN), CERTAIN);
}

function believedResistance(resistance, hump) {
  const { job, entries } = roll([wagonFor(0, { resistance })], { hump });
  const belief = new Belief(job, CERTAIN, entries[0]);
  for (const [at, entry] of entries.slice(1).entries()) {
    belief.ordered(entries[at].retarder, RELEASED);
    belief.measure(entry);
  }
  return belief.prediction().runner.basicResistance;
}

it.each([0.6, 1.2, 2])('learns a resistance of %f N/kN from the measured speeds', (resistance) => {
  expect(Math.abs(believedResistance(resistance) - resistance)).toBeLessThan(0.1);
});

it.each([0.75, 1.25])(
  'does not take retarders of %f times their force for a runner of another resistance',
  (forceShare) => {
    const options = { runM: 500, control: withFeedback, hump: { releaseDelayS: 0 } };
    const wagons = [wagonFor(0, { resistance: 1.2 })];
    const [rated, { kinds, gapsM }] = [roll(wagons, options), roll(wagons, { ...options, forceShare })];
    expect(kinds).toEqual([]);
    expect(Math.abs(gapsM - rated.gapsM)).toBeLessThan(20);
  },
);

it('trusts a poor radar less', () => {
  expect(believedResistance(2, { radarErrorMps: 1 })).toBeLessThan(believedResistance(2) - 0.2);
});

// Braking of unknown force leaves less to learn the resistance from, so the gap is longer.
it.each([
  [0.6, 0, 40],
  [1.9, 0, 40],
  [0.6, 0.1, 80],
  [1.9, 0.1, 80],
])(
  'brings a runner of %f N/kN near its aim at a scatter of %f, which the mean sheet does not',
  (resistance, retarderForceSpread, mostGapM) => {
    const hump = { retarderForceSpread };
    const wagons = [wagonFor(0, { resistance })];
    const isGood = ({ kinds, gapsM }) => kinds.length === 0 && gapsM < mostGapM;
    expect(isGood(roll(wagons, { hump, runM: 500, control: withFeedback }))).toBe(true);
    expect(
      isGood(follow(meanResistanceAdvice(taskOf(wagons, { runM: 500 })).sheet, wagons, { runM: 500 })),
    ).toBe(false);
  },
);

it('allows for a cut ahead that will stop short', () => {
  const wagons = [wagonFor(0, { massT: 22, resistance: 3 }), wagonFor(1), wagonFor(0, { resistance: 0.8 })];
  const { kinds, gapsM } = roll(wagons, {
    runM: 900,
    pushMps: 1,
    wind: { headMps: 4, crossMps: 0 },
    control: withFeedback,
  });
  expect(gapsM).toBeGreaterThan(200);
  expect(kinds).toEqual([]);
});

it('keeps a runner that is a deviation better than its class gentle, even without feedback', () => {
  const wagons = [wagonFor(0, { resistance: 1.23 - 0.35 })];
  const task = taskOf(wagons, { runM: 250, hump: { retarderForceSpread: 0 } });
  const mean = meanResistanceAdvice(task);
  expect(follow(mean.sheet, wagons, { runM: 250 }).kinds).toEqual(['hard-coupling']);
  expect(follow(robustSheet(task, mean, CERTAIN), wagons, { runM: 250 }).kinds).toEqual([]);
});
