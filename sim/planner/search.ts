import { lastValueFrom, map, Observable, takeWhile, tap, type Subscriber } from 'rxjs';
import {
  crossGenomes,
  mutateGenome,
  neutralGenome,
  sampleGenome,
  shiftPreferences,
} from '../dispatch/genome/variation.js';
import { periodStartS } from '../dispatch/rules/policy.js';
import { randomStream } from '../kernel/random.js';
import type { Figures } from '../meters/base/results.js';
import { nextTurn } from '../search/next-turn.js';
import { nsga2 } from '../search/nsga2.js';
import { Archive, type FoundPlan } from './base/archive.js';
import { createEvaluator, type Evaluation } from './base/evaluation.js';
import type { PlanningProblem } from './base/problem.js';
import { Contest } from './contest.js';
import { Drafter, methodsFor } from './drafts.js';
import { polishing, rollingHorizon, type LocalSearch, type Round } from './local-search.js';
import { race } from './race.js';
import type { RunTasks } from './tasks.js';

const POPULATION_SIZE = 32;

/** The share of the budget by which each stage ends. Where drafts lead, evolution only has to show that it does not. */
const UNTIL = {
  behind: 0.05,
  evolution: 0.45,
  longEvolution: 0.2,
  drafts: 0.7,
  shortDrafts: 0.85,
  polishing: 0.8,
};

/**
 * A draft gets this share of the budget. Under a time limit it gets at least so many seconds, and the first gets more
 * since its thread is still slow, but none gets more than the most share.
 */
const DRAFT = { share: 0.09, leastS: 0.6, leastFirstS: 1.2, mostShare: 0.5 };

/** A timed search is short if its budget is less than so many generations. It then evolves genomes only if its drafts fail. */
const SHORT_SIZE = 60;

/** What the time of a generation pays for: in wagons times services for a draft, and in wagons times runs for the first days. */
const A_GENERATION = { draft: 25_000, firstDays: 400 };

/** So small a yard gets drafts however short the search. */
const LEAST_DRAFT_SIZE = 2;

/** The disturbed days on which every plan is tried. */
const FIRST_DAYS = { least: 2, most: 16 };

/**
 * The finalists are tried after the search. If that will take longer than `freeS`, a search that is not short ends
 * sooner by the difference, but by no more than this share of its time.
 */
const AFTERWARDS = { freeS: 0.5, mostShare: 0.15 };

/** `daysAfter` are the disturbed days that the workers will have to work once the search is over. */
export type Budget =
  | { readonly seconds: number; readonly workers: number; readonly daysAfter?: number }
  | { readonly generations: number };

export interface SearchProgress {
  /** Finished so far. A round of local search counts as one. */
  readonly generations: number;
  readonly evaluations: number;
  readonly baseline: Figures;
  readonly chosen: FoundPlan;
  readonly front: readonly FoundPlan[];
  /** Those that have met disturbed days. A sturdy plan is seldom on the front of the day as planned. */
  readonly tried: readonly FoundPlan[];
}

/** Searches until the budget is spent, and reports after each generation. */
export function searchPlans(
  problem: PlanningProblem,
  budget: Budget,
  runTasks: RunTasks,
): Observable<SearchProgress> {
  return new Observable((subscriber) => {
    new Search(problem, budget, runTasks, subscriber).run().then(
      () => subscriber.complete(),
      (error: unknown) => subscriber.error(error),
    );
  });
}

/** Drafts and NSGA-II both get a turn, and whichever is ahead gets the rest. The best plans then meet on disturbed days. */
class Search implements LocalSearch {
  readonly archive: Archive;
  private readonly startMs = performance.now();
  private readonly contest: Contest;
  /** The budget in generations. A time limit counts as five a second on each worker. */
  private readonly size: number;
  private readonly isShort: boolean;
  private generations = 0;

  constructor(
    readonly problem: PlanningProblem,
    readonly budget: Budget,
    readonly runTasks: RunTasks,
    private readonly subscriber: Subscriber<SearchProgress>,
  ) {
    this.archive = new Archive({ genome: undefined, fitness: createEvaluator(problem)(undefined) });
    this.size = 'generations' in budget ? budget.generations : 5 * budget.seconds * budget.workers;
    this.isShort = 'seconds' in budget && this.size < SHORT_SIZE;
    const days = Math.round((this.size * A_GENERATION.firstDays) / (problem.model.wagons.length + 1));
    const firstDays = Math.max(FIRST_DAYS.least, Math.min(FIRST_DAYS.most, days));
    this.contest = new Contest(problem, this.archive, runTasks, firstDays);
  }

  readonly spent = (): number => {
    const { budget } = this;
    if ('generations' in budget) return this.generations / budget.generations;
    const { seconds, workers, daysAfter = 0 } = budget;
    const afterS = (daysAfter * (this.contest.secondsADay ?? 0)) / workers;
    const keptS = Math.max(
      0,
      Math.min(this.isShort ? 0 : AFTERWARDS.mostShare * seconds, afterS - AFTERWARDS.freeS),
    );
    return (performance.now() - this.startMs) / 1000 / (seconds - keptS);
  };

  async run(): Promise<void> {
    const { problem, contest, budget, isShort } = this;
    const { model, isLong, setting } = problem;
    const { former, isFree } = setting.history ?? {};
    const draftSize = (model.wagons.length * model.services.length) / A_GENERATION.draft;
    const isAffordable = draftSize <= Math.max(DRAFT.share * this.size, LEAST_DRAFT_SIZE);
    const methods = methodsFor(problem).filter((method) => method === 'sequence' || isAffordable);
    const canDraft = methods.length > 0;
    const drafter = new Drafter(this, contest, methods, isShort);

    await contest.open();
    if (canDraft || former) {
      const share = this.draftShare(DRAFT.leastFirstS);
      const count = Math.max(drafter.firstCount, 'workers' in budget ? budget.workers : 2);
      await this.count(drafter.draft(count, share), share);
    }
    const isSteady = canDraft && former !== undefined && !isFree && contest.ranked().length > 0;
    const draftsLead = (): boolean => isSteady || (canDraft && drafter.leads);
    const behind = this.spent() + UNTIL.behind;
    if (!isSteady && !(isShort && draftsLead() && contest.ranked().length > 0))
      await this.evolve(() => (draftsLead() ? behind : isLong ? UNTIL.longEvolution : UNTIL.evolution));
    const isDrafting = draftsLead();
    if (isDrafting)
      await this.draftOn(drafter, !contest.hasTrials ? 1 : isShort ? UNTIL.shortDrafts : UNTIL.drafts);
    else
      await this.repeat((isLong ? rollingHorizon : polishing)(this), contest.hasTrials ? UNTIL.polishing : 1);
    if (!this.subscriber.closed) await this.finish(isDrafting);
    do this.report();
    while ('generations' in budget && this.generations < budget.generations && !this.subscriber.closed);
  }

  /** The last generation is kept for the race. */
  private isShortOf(share: number): boolean {
    const { budget } = this;
    return (
      !this.subscriber.closed &&
      this.spent() < share &&
      !('generations' in budget && this.generations + 1 >= budget.generations)
    );
  }

  private report(): void {
    const { archive } = this;
    this.subscriber.next({
      generations: ++this.generations,
      evaluations: archive.evaluations,
      baseline: archive.traditional.fitness.figures,
      chosen: this.contest.leader()?.found ?? archive.compromise(),
      front: archive.front,
      tried: this.contest.entries.map(({ found }) => found),
    });
  }

  /** Under a count of generations, a round that takes a `share` of the budget counts as that many. */
  private async count(round: Promise<void>, share = 0): Promise<void> {
    await round;
    const counts =
      'generations' in this.budget ? Math.max(1, Math.round(share * this.budget.generations)) : 1;
    for (let count = 0; count < counts; count++)
      if ('seconds' in this.budget || this.isShortOf(1)) this.report();
    await nextTurn();
  }

  private async repeat(round: Round, until: number): Promise<void> {
    while (this.isShortOf(until)) await this.count(round());
  }

  private draftShare(leastS: number): number {
    const { budget } = this;
    return 'seconds' in budget
      ? Math.max(DRAFT.share, Math.min(DRAFT.mostShare, leastS / budget.seconds))
      : DRAFT.share;
  }

  /** Under a time limit no worker waits for another. A draft of many days may have all the time that it can use. */
  private async draftOn(drafter: Drafter, until: number): Promise<void> {
    const { budget, problem } = this;
    const usual = this.draftShare(DRAFT.leastS);
    const lane = async (count: number): Promise<void> => {
      while (this.isShortOf(until - usual / 2)) {
        const isThorough = problem.isLong && ('seconds' in budget || drafter.isSequencing);
        const share = isThorough ? until - this.spent() : usual;
        await this.count(drafter.draft(count, share), share);
      }
    };
    await Promise.all(
      'workers' in budget ? Array.from({ length: budget.workers }, () => lane(1)) : [lane(2)],
    );
  }

  private async evolve(until: () => number): Promise<void> {
    const { problem, archive, runTasks } = this;
    const generations = evolution(problem, archive, runTasks, problem.isLong).pipe(
      tap(() => this.isShortOf(1) && this.report()),
      takeWhile(() => this.isShortOf(until())),
    );
    if (!this.subscriber.closed) await lastValueFrom(generations, { defaultValue: undefined });
  }

  private async finish(isDrafting: boolean): Promise<void> {
    const { contest, archive, budget, subscriber } = this;
    const { traditional, bred } = archive;
    const ends = isDrafting ? [] : [bred[0], bred[bred.length - 1]];
    await contest.enter(
      [...new Set([new Archive(traditional, bred).compromise(), ...ends, traditional])].map((found) => ({
        found,
      })),
    );
    const isOver = (): boolean => subscriber.closed || ('seconds' in budget && this.spent() >= 1);
    if (contest.hasTrials) await race(this, contest, isOver, () => this.report());
  }
}

function evolution(
  problem: PlanningProblem,
  archive: Archive,
  runTasks: RunTasks,
  preferencesOnly: boolean,
): Observable<void> {
  const { layout, model, setting } = problem;
  const fromS = periodStartS(problem.fromS);
  const before = archive.evaluations;
  return nsga2<Evaluation>({
    geneCount: layout.geneCount,
    populationSize: POPULATION_SIZE,
    random: randomStream(setting.seed, 'search'),
    seeds: [neutralGenome(layout)],
    sample: (random) => sampleGenome(layout, random),
    cross: (mother, father, random) => crossGenomes(layout, mother, father, random),
    mutate: (genome, random) =>
      preferencesOnly
        ? shiftPreferences(layout, genome, random)
        : mutateGenome(layout, genome, random, fromS, model.horizonS),
    evaluate: async (genomes) =>
      (await runTasks(genomes.map((evaluate) => ({ evaluate })))).flatMap(
        ({ evaluation }) => evaluation ?? [],
      ),
  }).pipe(
    map(({ evaluations, front }) => {
      archive.evaluations = before + evaluations;
      archive.add(front);
    }),
  );
}
