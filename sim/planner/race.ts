import type { Contest } from './contest.js';
import type { LocalSearch } from './local-search.js';

/** The plans that are left, on how many times the first days they are tried, and by what share of the race's time. */
const HEATS = [
  { plans: 6, days: 3, until: 0.25, mends: false },
  { plans: 4, days: 6, until: 0.85, mends: true },
  { plans: 2, days: 10, until: 1, mends: false },
];

/** More days than this no longer tell two plans apart, and each is kept in memory. */
const MOST_DAYS = 400;

/** Under a time limit the workers meet after each step, which takes about this share of it. */
const STEP_SHARE = 0.015;

/** Mending starts only with this much time left, and takes about this share of it. */
const MENDING = { leastS: 0.8, share: 0.5 };

/** What mending gets for each generation of the budget. */
const WAGON_RUNS_A_GENERATION = 3000;

/** Tries the best plans on more and more disturbed days, until few are left. It calls `report` after each heat. */
export async function race(
  search: LocalSearch,
  contest: Contest,
  isOver: () => boolean,
  report: () => void,
): Promise<void> {
  const { budget, spent } = search;
  const spentBefore = spent();
  for (const { plans, days, until, mends } of HEATS) {
    if (isOver()) return;
    if ('generations' in budget) {
      if (mends) await mend(search, contest, budget.generations * WAGON_RUNS_A_GENERATION);
      await contest.race(plans, days * contest.firstDays);
      continue;
    }
    const leftS = (1 - spent()) * budget.seconds;
    const daysASecond = 1 / (contest.secondsADay ?? Infinity);
    const wagonRuns = MENDING.share * leftS * daysASecond * search.problem.model.wagons.length;
    if (mends && leftS >= MENDING.leastS)
      await mend(search, contest, wagonRuns / Math.ceil(2 / budget.workers));
    const stepDays = (STEP_SHARE * budget.seconds * budget.workers * daysASecond) / plans;
    const step = 1 + Math.floor(Math.min(stepDays, MOST_DAYS / 10));
    const [endShare, mostDays] = [spentBefore + until * (1 - spentBefore), MOST_DAYS * until];
    // The first step brings a mended plan level with the others. With days enough, the time goes to further plans.
    let [count, met] = [plans, contest.mostDays + (mends ? 0 : step)];
    do {
      await contest.race(count, Math.min(met, MOST_DAYS));
      if (met < mostDays) met += step;
      else count++;
    } while (!isOver() && spent() < endShare && count <= Math.max(plans, contest.ranked().length));
    report();
  }
}

async function mend({ runTasks }: LocalSearch, contest: Contest, wagonRuns: number): Promise<void> {
  const best = contest.ranked().slice(0, 2);
  const answers = await runTasks(best.map(({ plan }) => ({ sturdier: plan, wagonRuns })));
  await contest.enter(answers.flatMap(({ written }) => (written ? { found: written } : [])));
}
