import { DAY_S } from '../../model/base/time.js';
import { plannedServices } from '../dispatch/formation/survey.js';
import { sequencedServices } from '../dispatch/sequence/backlog.js';
import { randomStream, type Random } from '../kernel/random.js';
import type { FoundPlan } from './base/archive.js';
import { compareScores, weightedSum, type Score } from './base/evaluation.js';
import type { PlanningProblem } from './base/problem.js';
import type { Contest } from './contest.js';
import { weightsFor, type LocalSearch } from './local-search.js';
import { USUAL_DANGER_SHARE, type Drafting } from './plans/drafting.js';

type Recipe = Pick<Drafting, 'failurePrice'> & Partial<Drafting>;

/** In wagon-hours. The likeliest to be recommended come first. Those with a share for danger are for the ends of the front. */
const OPENING: readonly Recipe[] = [
  { failurePrice: 900 },
  { failurePrice: 0, dangerShare: 0 },
  { failurePrice: 450 },
  { failurePrice: 1200 },
  { failurePrice: 500, dangerShare: 3 },
  { failurePrice: 0, dangerShare: 0 },
];

/** A short search cannot spare drafts for the ends of the front. */
const SHORT_OPENING: readonly Recipe[] = [{ failurePrice: 900 }, { failurePrice: 550 }];

const STEADY_OPENING: readonly Recipe[] = [
  { failurePrice: 0, changePrice: 30 },
  { failurePrice: 700, changePrice: 30 },
  { failurePrice: 250, changePrice: 15 },
  { failurePrice: 700, changePrice: 80 },
];

const IN_SEQUENCE: Recipe = { failurePrice: 0, method: 'sequence' };

/** The fewest tries that make a fair draft, and as many as still improve one. A formation plan counts the wagons of a day. */
const TRIES_A_WAGON = { least: 0.3, most: { formation: 10, sequence: 100 } };

/** As many tries of a formation plan as take the time of a generation. */
const TRIES_A_GENERATION = 2000;

/** The ways of drafting that suit a problem, the better first. Over many days a draft pays only if it plans most of the trains. */
export function methodsFor({ model, isLong, setting }: PlanningProblem): Drafting['method'][] {
  const isMost = ({ length }: readonly unknown[]): boolean => length > model.services.length / 2;
  const formed = plannedServices(model, model.trains);
  const formation = (isLong ? isMost(formed) : formed.length > 0) ? (['formation'] as const) : [];
  // A sequence keeps neither to an earlier plan nor any time in hand.
  if (!isMost(sequencedServices(model)) || setting.history?.former) return [...formation];
  return isLong ? ['sequence'] : [...formation, 'sequence'];
}

/** Makes drafts, at prices that follow the best so far. */
export class Drafter {
  private made = 0;
  private readonly random: Random;
  private readonly opening: readonly Recipe[];
  /** The least weighted sum of any draft's objectives as planned. */
  private best: Score = [Infinity, Infinity];

  constructor(
    private readonly search: LocalSearch,
    private readonly contest: Contest,
    isShort: boolean,
  ) {
    const { problem } = search;
    const { former, isFree } = problem.setting.history ?? {};
    const methods = methodsFor(problem);
    const fresh = isShort && contest.hasTrials ? SHORT_OPENING : OPENING;
    this.random = randomStream(problem.setting.seed, 'drafts');
    if (former) this.opening = isFree ? [...STEADY_OPENING.slice(0, 2), ...fresh] : STEADY_OPENING;
    else if (methods[0] === 'sequence') this.opening = [IN_SEQUENCE];
    else this.opening = methods.includes('sequence') ? fresh.toSpliced(1, 0, IN_SEQUENCE) : fresh;
  }

  /** Whether the drafts are clearly better as planned than all that evolution has found. */
  get leads(): boolean {
    const { archive } = this.search;
    const [violation, value] = this.best;
    const others = archive.bred.map((found) => this.scoreOf(found));
    return others.every((other) => compareScores([violation, 1.005 * value], other) < 0);
  }

  /** Makes some drafts side by side, each in about that `share` of the budget. */
  async draft(count: number, share: number): Promise<void> {
    const { runTasks, archive } = this.search;
    const requests = Array.from({ length: count }, () => this.next(share));
    const answers = await runTasks(requests.map((request) => ({ draft: request })));
    const drafted = answers.flatMap(({ written }, at) =>
      written ? { found: written, drafting: requests[at] } : [],
    );
    archive.evaluations += drafted.length;
    this.best = [this.best, ...drafted.map(({ found }) => this.scoreOf(found))].sort(compareScores)[0];
    await this.contest.enter(drafted);
  }

  private next(share: number): Drafting {
    const { problem } = this.search;
    const { robust, history } = problem.setting;
    const opening = this.opening.at(this.made);
    const recipe = opening
      ? { ...opening, failurePrice: opening.failurePrice * (robust ? 2 : 1) }
      : this.nearBest();
    const from =
      recipe.changePrice && history?.former ? ({ plan: history.former, keeps: 'times' } as const) : undefined;
    const failurePrice = problem.isLong ? Math.min(100, recipe.failurePrice) : recipe.failurePrice;
    return {
      dangerShare: USUAL_DANGER_SHARE,
      changePrice: 0,
      from,
      ...recipe,
      failurePrice,
      ...this.effort(share, recipe.method),
      key: String(this.made++),
    };
  }

  private effort(share: number, method: Drafting['method'] = 'formation'): Pick<Drafting, 'tries' | 'limit'> {
    const { budget, problem } = this.search;
    const { wagons, horizonS } = problem.model;
    const inView = wagons.length / (method === 'sequence' ? 1 : Math.max(1, horizonS / DAY_S));
    const tries = Math.ceil(TRIES_A_WAGON.most[method] * inView);
    if ('generations' in budget)
      return { tries: Math.min(tries, Math.ceil(budget.generations * share * TRIES_A_GENERATION)) };
    const leastTries = Math.ceil(TRIES_A_WAGON.least * inView);
    return { tries, limit: { seconds: share * budget.seconds, leastTries } };
  }

  private nearBest(): Recipe {
    const drafts = this.contest
      .ranked()
      .flatMap(({ drafting }) => drafting ?? [])
      .slice(0, 3);
    const {
      failurePrice,
      changePrice = 0,
      method,
    } = drafts.at(Math.floor(this.random() * drafts.length)) ?? this.opening[0];
    const near = (price: number): number => price * 1.5 ** (2 * this.random() - 1);
    const isFree = this.search.problem.setting.history?.isFree;
    return {
      failurePrice: near(Math.max(100, failurePrice)),
      changePrice: isFree ? 0 : near(changePrice),
      method,
    };
  }

  private scoreOf({ fitness }: FoundPlan): Score {
    return [fitness.violation, weightedSum(fitness.objectives, weightsFor(this.search.archive, 0.5))];
  }
}
