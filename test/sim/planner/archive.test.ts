import { expect, test } from 'vitest';
import { Archive } from '../../../sim/planner/base/archive.js';

const candidate = ([cost, riskExposure]) => ({
  genome: undefined,
  fitness: { figures: { cost, riskExposure }, objectives: [cost, riskExposure], violation: 0 },
});

function recommended(...points) {
  const archive = new Archive(candidate([100, 100]));
  archive.add(points.map(candidate));
  return archive.compromise().fitness.objectives;
}

test('the knee of the front is recommended', () => {
  expect(recommended([80, 90], [82, 82], [90, 80])).toEqual([82, 82]);
});

test('a lone end that saves 1 % of cost for 15 % of exposure is passed over, though its utility is greatest', () => {
  expect(recommended([83, 88], [84, 73], [84.1, 72.9])[1]).toBeLessThan(74);
  expect(recommended([88, 83], [73, 84], [72.9, 84.1])[0]).toBeLessThan(74);
});

test('a bargain that is worse than the traditional plan on one objective does not count', () => {
  expect(recommended([99, 99], [101, 50])).toEqual([99, 99]);
});
