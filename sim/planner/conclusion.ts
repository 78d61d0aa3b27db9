import { toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { recordedRun, type RecordedRun } from '../day/run.js';
import { UNPRICED, workDay } from '../day/work.js';
import { chanceOf, meanOf, type Estimate } from '../kernel/interval.js';
import type { Figures, RunResult } from '../meters/base/results.js';
import type { FoundPlan } from './base/archive.js';
import type { PlanningProblem } from './base/problem.js';
import { inParts } from './contest.js';
import { changesBetween, type PlanChanges } from './plans/changes.js';
import { departureChances, DepartureMeter, type DepartureChance } from './plans/departures.js';
import { writtenDown } from './plans/drafting.js';
import { explain, explained, type Explanation } from './plans/explanation.js';
import { numbersFrom } from './plans/trials.js';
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

/** How a plan fares to the letter on disturbed days that the search has not seen, with the hump by the norms. */
export interface Finalist {
  /** Its place in the front. Null for the traditional dispatcher, who reacts as the day goes. */
  readonly plan: number | null;
  readonly days: number;
  readonly holds: Estimate;
  readonly cost: Estimate;
  readonly riskExposure: Estimate;
}

/** More of those days. */
export interface UsualDay {
  /** The traditional dispatcher's own plan, followed to the letter like the others. */
  readonly traditionalPlan: Omit<Finalist, 'plan'>;
  /** Of the recommended plan, in planned order. */
  readonly departures: readonly DepartureChance[];
}

export interface Conclusion {
  /** The traditional dispatcher's run. */
  readonly baseline: RunResult;
  /** The recommended compromise between cost and risk exposure. */
  readonly chosen: RunResult;
  /** The recommended plan, and the few that really differ from it and from each other. None beats another on both figures. The cheapest is first. */
  readonly front: readonly FrontPlan[];
  readonly landmarks: Landmarks;
  /** Of the recommended plan's gain over the traditional one. */
  readonly explanation: Explanation;
  /** Only in place of an earlier plan: what differs from that. */
  readonly changes?: PlanChanges;
}

/** Each finalist is tried on as many days as hold about this many wagons, within these limits. */
const FINALS = { wagons: 130_000, leastDays: 3, mostDays: 60 };

function finalDays({ wagons }: YardModel): number {
  return Math.max(FINALS.leastDays, Math.min(FINALS.mostDays, Math.round(FINALS.wagons / wagons.length)));
}

/** The most days that the finalists take together: three plans, the traditional one, and its dispatcher. */
export function daysOfFinals(model: YardModel): number {
  return 5 * finalDays(model);
}

/** A plan is worth offering beside another if it is better by this share on one of the figures. */
const REALLY_BETTER = 0.01;

/** The recommended plan, with the cheapest and the safest of those that trade one figure for the other. */
function offered({ front, tried, chosen }: SearchProgress): FoundPlan[] {
  const own = chosen.fitness;
  const trading = (gain: keyof Point, loss: keyof Point): FoundPlan[] =>
    [...front, ...tried]
      .filter(
        ({ fitness: { figures, violation } }) =>
          violation <= own.violation &&
          figures[gain] < (1 - REALLY_BETTER) * own.figures[gain] &&
          figures[loss] > own.figures[loss],
      )
      .sort((a, b) => a.fitness.figures[gain] - b.fitness.figures[gain])
      .slice(0, 1);
  return [...trading('cost', 'riskExposure'), chosen, ...trading('riskExposure', 'cost')];
}

/** Turns what a search ended with into plans. With no progress at all, the traditional plan stands. */
export function concludeSearch(problem: PlanningProblem, progress: SearchProgress | undefined): Conclusion {
  const { model, day, setting, fromS } = problem;
  const decode = (found: FoundPlan | undefined): RecordedRun => {
    const isNamed = found?.plan !== undefined || !setting.history?.former;
    const own = found?.plan ?? problem.dispatcher(found?.genome);
    return recordedRun(model, {
      dispatcher: isNamed ? own : writtenDown(problem, own).plan,
      hump: 'norms',
      pricing: day.pricing,
    });
  };
  const baseline = decode(undefined);
  const found = progress ? offered(progress) : [];
  const runs = progress ? found.map(decode) : [baseline];
  const front = runs.map(({ result: { figures, violations, plan } }) => ({ figures, violations, plan }));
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
  const chosen = runs[landmarks.chosen];
  const former = setting.history?.former;
  return {
    baseline: baseline.result,
    chosen: chosen.result,
    front,
    landmarks,
    explanation: explain(explained(day, chosen), explained(day, baseline)),
    ...(former && { changes: changesBetween(model, former, chosen.result.plan, fromS) }),
  };
}

/** Follows each plan of the front and the traditional one on the same days, beside the traditional dispatcher. */
export async function tryFinalists(
  { model, day, fromS }: PlanningProblem,
  { front, landmarks, baseline, chosen }: Conclusion,
  runTasks: RunTasks,
): Promise<{ finalists: Finalist[]; usualDay: UsualDay }> {
  const days = finalDays(model);
  const places = [null, ...new Set([landmarks.chosen, landmarks.cheapest, landmarks.safest])];
  const followed = [
    ...places.map((place) => (place === null ? ('traditional' as const) : front[place].plan)),
    baseline.plan,
  ];
  const tasks = followed.flatMap((follow) =>
    inParts(numbersFrom(0, days)).map((numbers) => ({ follow, days: numbers, unseen: true })),
  );
  const all = (await runTasks(tasks)).flatMap(({ outcomes }) => outcomes ?? []);
  const outcomes = followed.map((_, at) => all.slice(at * days, (at + 1) * days));
  const estimates = outcomes.map((own) => ({
    days,
    holds: chanceOf(own.filter(({ holds }) => holds).length, days),
    cost: meanOf(
      own.map(({ cost }) => cost),
      0,
    ),
    riskExposure: meanOf(
      own.map(({ riskExposure }) => riskExposure),
      0,
    ),
  }));
  const asPlanned = new DepartureMeter();
  workDay({ ...day, pricing: UNPRICED }, chosen.plan, asPlanned);
  const departures = departureChances(
    model,
    chosen.plan,
    asPlanned.read(),
    outcomes[1].map((each) => each.departures ?? []),
  );
  return {
    finalists: places.map((plan, at) => ({ plan, ...estimates[at] })),
    usualDay: {
      traditionalPlan: estimates[places.length],
      departures: departures.filter(({ plannedMin }) => toSeconds(plannedMin) >= fromS),
    },
  };
}
