import { runYard } from '../day/run.js';
import { chanceOf, meanOf, type Estimate } from '../kernel/interval.js';
import type { Figures, RunResult } from '../meters/base/results.js';
import type { FoundPlan } from './archive.js';
import type { PlanningProblem } from './problem.js';
import type { SearchProgress } from './search.js';
import type { RunTasks } from './tasks.js';

export type FrontPlan = Pick<RunResult, 'figures' | 'violations' | 'plan'>;

export type Point = Pick<Figures, 'cost' | 'riskExposure'>;

/** The landmarks of a front. A plan is given by its place in the front, from 0. */
export interface Landmarks {
  /** The least cost and the least exposure, which no one plan need have together. */
  readonly ideal: Point;
  /** The greatest of each on the front. */
  readonly nadir: Point;
  readonly cheapest: number;
  readonly safest: number;
  readonly chosen: number;
}

/** How a plan fares on disturbed days, with rolling cuts where the scenario has a hump profile. */
export interface Finalist {
  /** Its place in the front. Null for the traditional dispatcher, who reacts as the day goes. */
  readonly plan: number | null;
  readonly days: number;
  readonly holds: Estimate;
  readonly cost: Estimate;
  readonly riskExposure: Estimate;
}

export interface Conclusion {
  /** The traditional dispatcher's run. */
  readonly baseline: RunResult;
  /** The recommended compromise between cost and risk exposure. */
  readonly chosen: RunResult;
  /** The plans that no other plan found beats on both, the cheapest first. */
  readonly front: readonly FrontPlan[];
  readonly landmarks: Landmarks;
}

/** Each finalist is tried on as many days as hold about this many wagons, within these limits. */
const FINALS = { wagons: 24_000, leastDays: 3, mostDays: 12 };

/** The front as the user gets it. It always holds the recommended plan. */
function offered({ front, chosen }: SearchProgress): FoundPlan[] {
  return (front.includes(chosen) ? [...front] : [...front, chosen]).sort(
    (a, b) => a.fitness.figures.cost - b.fitness.figures.cost,
  );
}

/** Turns the genomes that a search ended with into plans. With no progress at all, the traditional plan stands. */
export function concludeSearch(problem: PlanningProblem, progress: SearchProgress | undefined): Conclusion {
  const { model, pricing } = problem.day;
  const decode = (genome: FoundPlan['genome']): RunResult =>
    runYard(model, { dispatcher: problem.dispatcher(genome), hump: 'norms', pricing });
  const baseline = decode(undefined);
  const found = progress ? offered(progress) : [];
  const brief = ({ figures, violations, plan }: RunResult): FrontPlan => ({ figures, violations, plan });
  const front = progress ? found.map(({ genome }) => brief(decode(genome))) : [brief(baseline)];
  const costs = front.map(({ figures }) => figures.cost);
  const exposures = front.map(({ figures }) => figures.riskExposure);
  const ideal = { cost: Math.min(...costs), riskExposure: Math.min(...exposures) };
  const landmarks = {
    ideal,
    nadir: { cost: Math.max(...costs), riskExposure: Math.max(...exposures) },
    cheapest: costs.indexOf(ideal.cost),
    safest: exposures.indexOf(ideal.riskExposure),
    chosen: progress ? found.indexOf(progress.chosen) : 0,
  };
  return { baseline, chosen: progress ? decode(progress.chosen.genome) : baseline, front, landmarks };
}

/** Replays the compromise and the two ends of the front, beside the traditional dispatcher, on the same days. */
export async function tryFinalists(
  { model }: PlanningProblem,
  progress: SearchProgress,
  landmarks: Landmarks,
  runTasks: RunTasks,
): Promise<Finalist[]> {
  const found = offered(progress);
  const days = Math.max(
    FINALS.leastDays,
    Math.min(FINALS.mostDays, Math.round(FINALS.wagons / model.wagons.length)),
  );
  const plans = [null, ...new Set([landmarks.chosen, landmarks.cheapest, landmarks.safest])];
  const tasks = plans.flatMap((plan) =>
    Array.from({ length: days }, (_, day) => ({
      day,
      replay: plan === null ? ('live' as const) : found[plan].genome,
    })),
  );
  const outcomes = (await runTasks(tasks)).flatMap(({ outcome }) => outcome ?? []);
  return plans.map((plan, at) => {
    const own = outcomes.slice(at * days, (at + 1) * days);
    const costs = own.map(({ cost }) => cost);
    const exposures = own.map(({ riskExposure }) => riskExposure);
    const holds = chanceOf(own.filter((outcome) => outcome.holds).length, days);
    return { plan, days, holds, cost: meanOf(costs, 0), riskExposure: meanOf(exposures, 0) };
  });
}
