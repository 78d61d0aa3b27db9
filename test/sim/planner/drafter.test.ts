import { describe, expect, it } from 'vitest';
import { Archive } from '../../../sim/planner/base/archive.js';
import { PlanningProblem } from '../../../sim/planner/base/problem.js';
import { Contest } from '../../../sim/planner/contest.js';
import { Drafter } from '../../../sim/planner/drafts.js';
import { writtenDown } from '../../../sim/planner/plans/drafting.js';
import { onThisThread } from '../../support/this-thread.js';
import { tinyYard } from '../../support/tiny-yards.js';

/** The prices of twelve drafts, each of which has `shareOf(price)` of the traditional plan's figures. */
async function pricesTried(shareOf) {
  const model = tinyYard(1);
  const problem = new PlanningProblem(model, { seed: 1 });
  const traditional = writtenDown(problem, problem.dispatcher(undefined));
  const prices = [];
  const drafted = ({ draft: { failurePrice } }) => {
    prices.push(failurePrice);
    const objectives = traditional.fitness.objectives.map((value) => value * shareOf(failurePrice));
    return { written: { ...traditional, fitness: { ...traditional.fitness, objectives } } };
  };
  const archive = new Archive(traditional);
  const contest = new Contest(problem, archive, onThisThread(model, { seed: 1 }), 2);
  const runTasks = (tasks) => Promise.resolve(tasks.map(drafted));
  const search = { problem, archive, runTasks, budget: { generations: 100 }, spent: () => 0 };
  const drafter = new Drafter(search, contest, ['formation'], false);
  for (let round = 0; round < 6; round++) await drafter.draft(2, 0.1);
  return prices;
}

describe('the prices of later drafts', () => {
  it('keep slack where it leaves a plan no worse than the traditional one', async () => {
    const prices = await pricesTried(() => 0.95);
    expect(Math.min(...prices.slice(-6))).toBeGreaterThan(60);
  });

  it.each([
    ['every draft with slack', (price) => (price < 60 ? 0.98 : 1.05)],
    ['every draft', () => 1.05],
  ])('fall where %s is worse than the traditional plan', async (_which, shareOf) => {
    const later = (await pricesTried(shareOf)).slice(-6);
    expect(later.filter((price) => price > 0 && price < 60).length).toBeGreaterThanOrEqual(5);
  });
});
