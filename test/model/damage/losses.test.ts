import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Standing } from '../../../model/damage/losses.js';
import { spreadChance } from '../../../model/risk/spread.js';
import { exchange, PART } from '../../../sim/meters/exposure/neighbours.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { smallYard } from '../../support/small-yard.js';

/** Rows of 14 m wagons on S1 to S3, in which D is a dangerous one. */
function yardOf(rows, risk = {}) {
  const { tracks, parks, scenario, damage } = smallYard({ trains: [['1', '01:00', 'A']], risk, damage: {} });
  const wagons = rows.map((row, on) =>
    [...row].map((letter, at) => ({
      id: `${on}/${at}`,
      lengthCm: 1400,
      hazardClass: letter === 'D' ? '3' : undefined,
    })),
  );
  const standing = new Standing(tracks, scenario.risk, (track) => wagons[parks.sorting.indexOf(track)] ?? []);
  const [track] = parks.sorting;
  return { standing, track, expected: (share) => standing.expectedLoss(track, share, damage.data).wagons };
}

it('sets off a neighbour less often the further it stands, and never beyond the reach or the next track', () => {
  const lostFor = (...rows) => yardOf(rows).expected(1);
  expect(lostFor('D', 'D')).toBeCloseTo(1 + 0.3 * (1 - 5.3 / 50), 9);
  expect(lostFor('D', '..D')).toBeCloseTo(1 + 0.3 * (1 - Math.hypot(28, 5.3) / 50), 9);
  expect([lostFor('D', '....D'), lostFor('D', '', 'D'), lostFor('.', 'D'), lostFor('D', '.')]).toEqual([
    1, 1, 1, 1,
  ]);
});

it('spreads along the struck track too, unless the risk model has no neighbours', () => {
  expect(yardOf(['DD']).expected(0.5)).toBeCloseTo(2 * (0.5 + 0.25 * 0.3 * (1 - 14 / 50)), 9);
  expect(yardOf(['DD', 'D'], { constant: true }).expected(0.5)).toBe(1);
});

it('has the chance by which exposure passes between neighbours', () => {
  const neighbours = { chance: 0.3, reachM: 50, trackSpacingM: 5.3 };
  const agrees = (alongM, acrossM) => {
    const other = { atM: alongM, dose: 0, received: 0 };
    exchange([{ atM: 0, dose: 1, received: 0 }], [other], acrossM, PART, neighbours);
    expect(spreadChance(neighbours, alongM, acrossM)).toBeCloseTo(other.received, 9);
  };
  fc.assert(fc.property(fc.integer({ min: -70, max: 70 }), fc.nat(12), agrees), { seed: 1 });
});

it('expects what the draws give on average', () => {
  const DRAWS = 2000;
  const row = fc.string({ unit: fc.constantFrom('D', 'D', '.'), maxLength: 8 });
  const agrees = (rows, share) => {
    const { standing, track, expected } = yardOf(rows, { neighbours: { chance: 0.8 } });
    const random = randomStream(1, ...rows);
    const lost = Array.from({ length: DRAWS }, () => standing.drawnLoss(track, share, random).length);
    const mean = lost.reduce((sum, count) => sum + count) / DRAWS;
    const error = Math.sqrt(lost.reduce((sum, count) => sum + (count - mean) ** 2, 0)) / DRAWS;
    expect(Math.abs(mean - expected(share))).toBeLessThanOrEqual(4 * error + 1e-9);
  };
  fc.assert(fc.property(fc.tuple(row, row, row), fc.constantFrom(0.05, 0.3, 1), agrees), {
    seed: 1,
    numRuns: 20,
  });
});
