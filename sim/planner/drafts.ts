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

const CHEAPEST: Recipe = { failurePrice: 0, dangerShare: 0 };

/** In wagon-hours. The likeliest to be recommended come first. Those with a share for danger are for the ends of the front. */
const OPENING: readonly Recipe[] = [
  { failurePrice: 900 },
  { failurePrice: 0 },
  { failurePrice: 450 },
  { failurePrice: 1200 },
  { failurePrice: 500, dangerShare: 3 },
  CHEAPEST,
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

/** The least price of a failure in a later draft. In a large yard the usual one makes every draft dearer than the traditional plan, which bars it. */
const LEAST_PRICE = { usual: 100, ifBarred: 25 };

/** The fewest tries that make a fair draft, and as many as still improve one. A formation plan counts the wagons of a day. */
const TRIES_A_WAGON = { least: 0.3, most: { formation: 10, sequence: 100 } };

/** However small the yard, a draft may have so many. */
const TRIES_ALLOWED = 20_000;

/** As many tries of a formation plan as take the time of a generation. */
const TRIES_A_GENERATION = 2000;

type Method = NonNullable<Drafting['method']>;

/** The ways of drafting that suit a problem. Over many days a draft pays only if it plans most of the services. */
export function methodsFor({ model, isLong, setting }: PlanningProblem): Method[] {
  const isMost = ({ length }: readonly unknown[]): boolean => length > model.services.length / 2;
  const formed = plannedServices(model, model.trains);
  const methods: Method[] = [];
  if (isLong ? isMost(formed) : formed.length > 0) methods.push('formation');
  // A sequence cannot keep to an earlier plan.
  if (isMost(sequencedServices(model)) && !setting.history?.former) methods.push('sequence');
  return methods;
}

/** Makes drafts, at prices that follow the best so far. */
export class Drafter {
  /** The fewest drafts that show whether drafting pays. */
  readonly firstCount: number;
  private made = 0;
  private readonly random: Random;
  private readonly opening: readonly Recipe[];
  /** The least weighted sum of any draft's objectives as planned. */
  private best: Score = [Infinity, Infinity];

  constructor(
    private readonly search: LocalSearch,
    private readonly contest: Contest,
    methods: readonly Method[],
    isShort: boolean,
  ) {
    const { setting, isLong } = search.problem;
    const { former, isFree } = setting.history ?? {};
    const isHurried = isShort && contest.hasTrials;
    const fresh = isHurried ? SHORT_OPENING : OPENING;
    this.random = randomStream(setting.seed, 'drafts');
    this.firstCount = isShort ? 1 : 2;
    if (former) this.opening = isFree ? [...STEADY_OPENING.slice(0, 2), ...fresh] : STEADY_OPENING;
    else if (!methods.includes('formation')) this.opening = [IN_SEQUENCE];
    else if (!methods.includes('sequence') || isHurried) this.opening = fresh;
    else {
      // Either method may be far the better, so each has a draft in the first round.
      this.opening = isLong ? [CHEAPEST, IN_SEQUENCE] : fresh.toSpliced(2, 0, IN_SEQUENCE);
      this.firstCount = isLong ? 2 : 3;
    }
  }

  /** Whether the drafts are clearly better as planned than all that evolution has found. */
  get leads(): boolean {
    const { archive } = this.search;
    const [violation, value] = this.best;
    const others = archive.bred.map((found) => this.scoreOf(found));
    return others.every((other) => compareScores([violation, 1.005 * value], other) < 0);
  }

  /** Whether the best plan so far came from a sequence. */
  get isSequencing(): boolean {
    return this.contest.ranked().at(0)?.drafting?.method === 'sequence';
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
    // A sequence keeps no time in hand, so on disturbed days its figures as planned are no reason to stop evolving.
    const telling = drafted.filter(
      ({ drafting }) => drafting.method !== 'sequence' || !this.contest.hasTrials,
    );
    this.best = [this.best, ...telling.map(({ found }) => this.scoreOf(found))].sort(compareScores)[0];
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

  private effort(share: number, method: Method = 'formation'): Pick<Drafting, 'tries' | 'limit'> {
    const { budget, problem } = this.search;
    const { wagons, horizonS } = problem.model;
    const inView = wagons.length / (method === 'sequence' ? 1 : Math.max(1, horizonS / DAY_S));
    const tries = Math.max(TRIES_ALLOWED, Math.ceil(TRIES_A_WAGON.most[method] * inView));
    if ('generations' in budget)
      return { tries: Math.min(tries, Math.ceil(budget.generations * share * TRIES_A_GENERATION)) };
    const leastTries = Math.ceil(TRIES_A_WAGON.least * inView);
    return { tries, limit: { seconds: share * budget.seconds, leastTries } };
  }

  private nearBest(): Recipe {
    const eligible = this.contest.ranked().flatMap(({ drafting }) => drafting ?? []);
    // A long search has time for few drafts, so they all go by the best.
    const drafts = eligible.slice(0, this.search.problem.isLong ? 1 : 3);
    const {
      failurePrice,
      changePrice = 0,
      method,
    } = drafts.at(Math.floor(this.random() * drafts.length)) ?? { ...this.opening[0], failurePrice: 0 };
    const isBarred = eligible.every((draft) => draft.failurePrice < LEAST_PRICE.usual);
    const near = (price: number): number => price * 1.5 ** (2 * this.random() - 1);
    const isFree = this.search.problem.setting.history?.isFree;
    return {
      failurePrice: near(Math.max(LEAST_PRICE[isBarred ? 'ifBarred' : 'usual'], failurePrice)),
      changePrice: isFree ? 0 : near(changePrice),
      method,
    };
  }

  private scoreOf({ fitness }: FoundPlan): Score {
    return [fitness.violation, weightedSum(fitness.objectives, weightsFor(this.search.archive, 0.5))];
  }
}
