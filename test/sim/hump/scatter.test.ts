import fc from 'fast-check';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { drawChance, NO_FAULTS } from '../../../sim/hump/chance.js';
import { ruleControl } from '../../../sim/hump/rule-control.js';
import { Runner } from '../../../sim/hump/runner.js';
import { orderToKeep } from '../../../sim/hump/setting.js';
import { auditDescent, humpWith, roll, wagonFor } from '../../support/rolling.js';
import { RELEASED } from '../../../model/rolling/retarders.js';

describe('the force', () => {
  function forces(hump, seed, count, track = 0) {
    const { geometry, parks } = humpWith(hump);
    const route = geometry.routes.get(parks.sorting[track]);
    const chance = drawChance(geometry, NO_FAULTS, seed, undefined);
    return Array.from({ length: count }, (_, id) =>
      chance.forceShare({ wagons: [{ id }], route }, route.brakes.at(-1)),
    );
  }

  it('scatters from passage to passage by the share given, about a mean that lasts', () => {
    const shares = forces({ retarderForceSpread: 0.15, retarderBiasSpread: 0.3 }, 1, 4000);
    const [lasting] = forces({ retarderForceSpread: 0, retarderBiasSpread: 0.3 }, 1, 1);
    expect(Math.abs(lasting - 1)).toBeGreaterThan(0.03);
    expect(mean(shares)).toBeCloseTo(lasting, 1.7);
    expect(sampleStandardDeviation(shares) / mean(shares)).toBeCloseTo(0.15, 2);
  });

  it('has a bias for each retarder, of half the scatter unless that is given', () => {
    const means = Array.from({ length: 60 }, (_, seed) => mean(forces({}, seed, 100)));
    expect(sampleStandardDeviation(means)).toBeCloseTo(0.05, 1.7);
    const hump = { retarderForceSpread: 0, retarderBiasSpread: 0.1 };
    expect(forces(hump, 1, 1, 0)).not.toEqual(forces(hump, 1, 1, 1));
    expect(forces({ retarderForceSpread: 0 }, 1, 3)).toEqual([1, 1, 1]);
  });

  it('is shown to no control', () => {
    const { entries } = roll([wagonFor(0), wagonFor(0), wagonFor(0)], {
      control: ruleControl,
      forceShare: 0.875,
    });
    const grips = entries.flatMap(({ grips, held }) => [...grips, ...held]);
    expect(grips.length).toBeGreaterThan(0);
    for (const grip of grips) expect(Object.keys(grip)).toEqual(['retarder', 'step', 'fromS', 'toS']);
  });
});

describe('a cut that should lose 0.8 m of energy height at the second position', () => {
  /** What it has lost by the third. */
  function lostM(options) {
    const wagons = [wagonFor(0, { resistance: 1.23 })];
    const atThird = ({ entries }) => entries.find(({ retarder }) => retarder.position === 2).speedMps;
    const free = roll(wagons, options);
    const runner = new Runner(free.job.geometry, free.job.cuts[0].wagons, 1.23, free.job.climate);
    const control = (job) => {
      return (entry) => {
        if (entry.retarder.position !== 1) return RELEASED;
        const { speedMps } = free.entries.find(({ retarder }) => retarder.index === entry.retarder.index);
        return orderToKeep(job, runner, entry, runner.energyHeightM(speedMps) - 0.8);
      };
    };
    return (
      runner.energyHeightM(atThird(free)) -
      runner.energyHeightM(atThird(roll(wagons, { ...options, control })))
    );
  }

  it('loses it whatever the force if it is released on its speed, but not by the clock', () => {
    const spreadM = (hump) => lostM({ hump, forceShare: 1.2 }) - lostM({ hump, forceShare: 0.8 });
    // A slower cut loses less to air and curves on the way, which gives a little of it back.
    expect(lostM({})).toBeGreaterThan(0.7);
    expect(lostM({})).toBeLessThan(0.8);
    // Left over is 40 % of what is taken while the retarders open: about 0.06 m a metre, for 0.6 s at 5 m/s.
    expect(spreadM({})).toBeCloseTo(0.4 * 0.06 * 0.6 * 5, 1.5);
    expect(spreadM({ retarderRelease: 'clock' })).toBeGreaterThan(0.15);
  });

  it('misses by more if the retarder is slow to open, since its force then acts unseen', () => {
    const missM = (releaseDelayS) =>
      lostM({ hump: { releaseDelayS }, forceShare: 1.3 }) - lostM({ hump: { releaseDelayS } });
    expect(missM(2)).toBeGreaterThan(missM(0) + 0.04);
  });

  it('loses more if the radar reads high, or the operator lets go late', () => {
    // At about 5 m/s, 0.2 m/s is 0.1 m of energy height.
    expect(lostM({ releaseErrors: { speedMps: 0.2 } }) - lostM({})).toBeCloseTo(0.1, 1.3);
    expect(lostM({ releaseErrors: { timingS: 0.5 } })).toBeGreaterThan(lostM({}) + 0.02);
  });
});

it('lets every retarder go, and brings every cut to rest, whatever the force and the errors', () => {
  const wagon = fc.record({
    track: fc.nat(1),
    massT: fc.integer({ min: 22, max: 90 }),
    resistance: fc.integer({ min: 0, max: 5 }),
  });
  const off = (most) => fc.integer({ min: -10, max: 10 }).map((tenths) => (most * tenths) / 10);
  const property = fc.property(
    fc.array(wagon, { minLength: 1, maxLength: 12 }),
    off(1),
    off(1),
    off(3),
    fc.nat(3),
    (wagons, force, speedMps, timingS, releaseDelayS) => {
      const descent = roll(
        wagons.map(({ track, ...more }) => wagonFor(track, more)),
        {
          hump: { releaseDelayS },
          control: ruleControl,
          forceShare: 1 + force,
          releaseErrors: { speedMps, timingS },
        },
      );
      auditDescent(descent.job, descent);
      for (const { fromS, toS } of descent.runs.flatMap(({ grips }) => grips))
        expect(toS >= fromS && toS < fromS + 600).toBe(true);
    },
  );
  fc.assert(property, { numRuns: 150, seed: 1 });
});
