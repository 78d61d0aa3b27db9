import { mean, sampleStandardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { airResistance, dragAreas } from '../../../model/rolling/air.js';
import { snowResistance, weightClassOf } from '../../../model/rolling/resistance.js';
import { highestStep } from '../../../model/rolling/retarders.js';
import { windFrom } from '../../../model/weather/wind.js';
import { drawChance, NO_FAULTS } from '../../../sim/hump/chance.js';
import { smallYard } from '../../support/small-yard.js';

describe('air resistance at 7 °C', () => {
  it.each([
    // 17.8 · 1.36 · 8.5 · 10² / (280 · 20)
    ['a headwind', ['gondola'], 20, 5, windFrom(5, 0), 3.6744],
    // −17.8 · 0.59 · 9.8 · 6² / (280 · 25)
    ['a tailwind that outruns the cut', ['tank'], 25, 4, windFrom(10, 180), -0.5293],
    // At 45°, Cx = 1.58 − 0.75 · 0.66 = 1.085: 17.8 · 1.085 · 9.7 · 32 / (280 · 24)
    ['a crosswind', ['covered'], 24, 4, windFrom(4, -90), 0.8921],
    // 17.8 · (1.36 · 8.5 + 0.22 · 9.7) · 5² / (280 · 100)
    ['a sheltered second wagon', ['gondola', 'covered'], 100, 5, windFrom(0, 0), 0.2176],
  ])('with %s', (_, types, massT, speedMps, wind, expected) => {
    expect(airResistance(dragAreas(types), massT, speedMps, wind, 7)).toBeCloseTo(expected, 3);
  });
});

it.each([
  [28, -10, 0.2],
  [28, -25, 0.4],
  [28, -45, 0.5],
  [29, -20, 0.2],
  [50, -15, 0.05],
  [72, -30, 0.2],
  [80, -20, 0],
])('snow holds back %i t at %i °C by %f N/kN', (massT, temperatureC, expected) => {
  expect(snowResistance(weightClassOf({ massT, axles: 4 }), temperatureC)).toBeCloseTo(expected, 9);
});

it('allows a step only if the wheelset outweighs the squeeze', () => {
  // 4 · 2.4 · 1000 · (p − 5) / 3000 is 48, 96, 144 and 192 kN, or 4.89, 9.79, 14.68 and 19.57 t.
  const gear = {
    leverRatio: 2.4,
    pistonAreaCm2: 1000,
    liftPressureNPerCm2: 5,
    pressuresNPerCm2: [20, 35, 50, 65],
  };
  const loadsT = [4.8, 4.9, 9.7, 9.8, 14.6, 14.7, 19.5, 19.6];
  expect(loadsT.map((loadT) => highestStep(gear, loadT))).toEqual([0, 1, 1, 2, 2, 3, 3, 4]);
});

describe('drawn basic resistances', () => {
  const DRAWS = 5000;
  const chance = drawChance(smallYard().geometry, NO_FAULTS, 1, () => windFrom(0, 0));

  /** Kolmogorov's distance from a density that is summed here, so that jstat does not judge itself. */
  function distance(draws, density) {
    const STEP = 0.001;
    let sum = 0;
    const below = Array.from({ length: 12_000 }, (_, at) => (sum += density((at + 0.5) * STEP)));
    const gaps = draws
      .toSorted((a, b) => a - b)
      .map((draw, at) => Math.abs(below[Math.round(draw / STEP) - 1] / sum - (at + 0.5) / DRAWS));
    return Math.max(...gaps) + 0.5 / DRAWS;
  }

  it.each([
    [24, 1.75, 0.67],
    [36, 1.54, 0.59],
    [52, 1.4, 0.5],
    [66, 1.25, 0.38],
    [85, 1.23, 0.35],
  ])('of %i t wagons are gamma, with mean %f and deviation %f', (massT, centre, deviation) => {
    const draws = Array.from({ length: DRAWS }, (_, at) =>
      chance.basicResistance({ id: `${massT}-${at}`, massT, axles: 4 }),
    );
    const gamma = (x) => x ** ((centre / deviation) ** 2 - 1) * Math.exp((-x * centre) / deviation ** 2);
    const normal = (x) => Math.exp(-(((x - centre) / deviation) ** 2) / 2);
    const criticalAtOnePercent = 1.63 / Math.sqrt(DRAWS);
    expect(distance(draws, gamma)).toBeLessThan(criticalAtOnePercent);
    expect(distance(draws, normal)).toBeGreaterThan(criticalAtOnePercent);
    expect(mean(draws)).toBeCloseTo(centre, 1);
    expect(sampleStandardDeviation(draws)).toBeCloseTo(deviation, 1);
  });
});
