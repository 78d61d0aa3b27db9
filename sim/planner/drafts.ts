import { randomStream, type Random } from '../kernel/random.js';
import type { FoundPlan } from './base/archive.js';
import { compareScores, weightedSum, type Score } from './base/evaluation.js';
import type { Contest } from './contest.js';
import { weightsFor, type LocalSearch } from './local-search.js';
import { USUAL_DANGER_SHARE, type Drafting } from './plans/drafting.js';

type Recipe = Pick<Drafting, 'failurePrice'> & Partial<Drafting>;

/** In wagon-hours. Those with a share for danger are for the ends of the front, and the others find out what slack is worth in this yard. */
const OPENING: readonly Recipe[] = [
  { failurePrice: 0, dangerShare: 0 },
  { failurePrice: 900 },
  { failurePrice: 450 },
  { failurePrice: 1200 },
  { failurePrice: 500, dangerShare: 3 },
  { failurePrice: 0, dangerShare: 0 },
];

const STEADY_OPENING: readonly Recipe[] = [
  { failurePrice: 0, changePrice: 30 },
  { failurePrice: 700, changePrice: 30 },
  { failurePrice: 250, changePrice: 15 },
  { failurePrice: 700, changePrice: 80 },
];

/** A draft's tries for each wagon of the scenario: at first, and at most. */
const TRIES_A_WAGON = { first: 3, most: 60 };

/** As many tries as take the time of a generation. */
const TRIES_A_GENERATION = 2000;

/** Makes drafts, a round at a time, at prices that follow the best so far. */
export class Drafter {
  private made = 0;
  private tries: number;
  private readonly random: Random;
  private readonly opening: readonly Recipe[];
  /** The least weighted sum of any draft's objectives as planned. */
  private best: Score = [Infinity, Infinity];

  constructor(
    private readonly search: LocalSearch,
    private readonly contest: Contest,
    /** Of the budget, for one round. */
    private readonly share: number,
  ) {
    const { model, setting } = search.problem;
    const { former, isFree } = setting.history ?? {};
    this.random = randomStream(setting.seed, 'drafts');
    this.opening = !former ? OPENING : isFree ? [...STEADY_OPENING.slice(0, 2), ...OPENING] : STEADY_OPENING;
    const { budget } = search;
    this.tries = this.bounded(
      'generations' in budget
        ? budget.generations * share * TRIES_A_GENERATION
        : TRIES_A_WAGON.first * model.wagons.length,
    );
  }

  /** Whether the drafts are clearly better as planned than all that evolution has found. */
  get leads(): boolean {
    const { archive } = this.search;
    const [violation, value] = this.best;
    const others = archive.bred.map((found) => this.scoreOf(found));
    return others.every((other) => compareScores([violation, 1.005 * value], other) < 0);
  }

  async round(): Promise<void> {
    const { runTasks, budget, archive, spent } = this.search;
    const spentBefore = spent();
    const requests = Array.from({ length: 'workers' in budget ? Math.max(2, budget.workers) : 2 }, () =>
      this.next(),
    );
    const answers = await runTasks(requests.map((request) => ({ draft: request })));
    const drafted = answers.flatMap(({ written }, at) =>
      written ? { found: written, drafting: requests[at] } : [],
    );
    archive.evaluations += drafted.length;
    this.best = [this.best, ...drafted.map(({ found }) => this.scoreOf(found))].sort(compareScores)[0];
    // The first round also pays for starting the threads, so it says little of their speed.
    if ('seconds' in budget)
      this.tries = this.bounded(
        this.tries *
          Math.max(this.made > requests.length ? 0.5 : 2, Math.min(4, this.share / (spent() - spentBefore))),
      );
    await this.contest.enter(drafted);
  }

  private next(): Drafting {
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
      tries: this.tries,
      key: String(this.made++),
    };
  }

  private nearBest(): Recipe {
    const drafts = this.contest
      .ranked()
      .flatMap(({ drafting }) => drafting ?? [])
      .slice(0, 3);
    const { failurePrice, changePrice = 0 } =
      drafts.at(Math.floor(this.random() * drafts.length)) ?? this.opening[0];
    const near = (price: number): number => price * 1.5 ** (2 * this.random() - 1);
    const isFree = this.search.problem.setting.history?.isFree;
    return { failurePrice: near(Math.max(100, failurePrice)), changePrice: isFree ? 0 : near(changePrice) };
  }

  private bounded(tries: number): number {
    return Math.ceil(Math.min(tries, TRIES_A_WAGON.most * this.search.problem.model.wagons.length));
  }

  private scoreOf({ fitness }: FoundPlan): Score {
    return [fitness.violation, weightedSum(fitness.objectives, weightsFor(this.search.archive, 0.5))];
  }
}
