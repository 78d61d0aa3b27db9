import { sum } from 'simple-statistics';
import type { Plan } from '../../model/plan/schema.js';
import { isNoWorse, type Archive, type FoundPlan } from './base/archive.js';
import type { PlanningProblem } from './base/problem.js';
import { changesBetween, type PlanChanges } from './plans/changes.js';
import type { Drafting } from './plans/drafting.js';
import { isEverDisturbed, meritOf, numbersFrom, type Outcome } from './plans/trials.js';
import type { RunTasks } from './tasks.js';

export interface Entry {
  readonly found: FoundPlan;
  readonly plan: Plan;
  /** Of the draft that it came from. */
  readonly drafting: Drafting | undefined;
  /** Operations on trains that differ from the plan before. */
  readonly changed: number;
  outcomes: Outcome[];
}

/** What a change to an operation on a train has to earn, in wagon-hours. */
const CHANGE_PRICE = 15;

const DAYS_A_TASK = 8;

/** Compares written plans by how they go on the same disturbed days, to the letter, and by how much they change. */
export class Contest {
  readonly entries: Entry[] = [];
  /** The plan that was being followed, if it still keeps every rule. No plan takes its place that is worse, unless a sturdier one is asked for. */
  private incumbent: FoundPlan | undefined;
  readonly hasTrials: boolean;
  /** How long a worker took for one disturbed day, when that was last seen. */
  secondsADay: number | undefined;

  constructor(
    private readonly problem: PlanningProblem,
    private readonly archive: Archive,
    private readonly runTasks: RunTasks,
    /** The disturbed days on which every plan is tried. */
    readonly firstDays: number,
  ) {
    this.hasTrials = isEverDisturbed(problem.model) && !problem.isLong;
  }

  /** Enters the plan that was being followed, as it goes with the news. */
  async open(): Promise<void> {
    const former = this.problem.setting.history?.former;
    if (!former) return;
    const [{ written }] = await this.runTasks([{ write: { genome: undefined, plan: former } }]);
    if (!written?.plan || !this.problem.keepsHistory(written.plan)) return;
    if (written.fitness.violation === 0 && !this.problem.setting.robust) this.incumbent = written;
    await this.enter([{ found: written }]);
  }

  async enter(newcomers: readonly { found: FoundPlan; drafting?: Drafting }[]): Promise<void> {
    const { problem, archive, runTasks } = this;
    const { former, isFree } = problem.setting.history ?? {};
    const unwritten = newcomers.filter(({ found }) => !found.plan);
    const written =
      unwritten.length > 0
        ? await runTasks(unwritten.map(({ found }) => ({ write: { genome: found.genome } })))
        : [];
    const entries = newcomers.flatMap((newcomer): Entry | [] => {
      const { found, drafting } = newcomer;
      const plan = found.plan ?? written[unwritten.indexOf(newcomer)].written?.plan;
      if (!plan) return [];
      const changed =
        former && !isFree ? changesOnTrains(changesBetween(problem.model, former, plan, problem.fromS)) : 0;
      return { found, plan, drafting, changed, outcomes: [] };
    });
    archive.add(entries.map(({ found }) => found));
    // Others may enter meanwhile, so a plan is ranked only once it has met its days.
    const eligible = this.eligible([...this.entries, ...entries]);
    await this.tryOn(
      entries.filter((entry) => eligible.includes(entry)),
      this.firstDays,
    );
    this.entries.push(...entries);
  }

  /** The best first. Each two are compared on the days that both have met. */
  ranked(): Entry[] {
    const days = (entry: Entry): number => entry.outcomes.length;
    return this.eligible().sort((a, b) => {
      const shared = Math.min(days(a), days(b));
      return this.merit(a, shared) - this.merit(b, shared);
    });
  }

  get mostDays(): number {
    return Math.max(0, ...this.eligible().map(({ outcomes }) => outcomes.length));
  }

  /** Gives the best few more days. */
  async race(count: number, days: number): Promise<void> {
    await this.tryOn(this.ranked().slice(0, count), days);
  }

  /** Undefined until there is one, and where the front's own compromise decides. */
  leader(): Entry | undefined {
    if (!this.hasTrials && !this.problem.setting.history?.former) return undefined;
    const { mostDays } = this;
    return this.ranked().find(({ outcomes }) => outcomes.length === mostDays);
  }

  /** Keeping the rules comes first: only for that may a plan be worse as planned than the one that it would replace. */
  private eligible(entries: readonly Entry[] = this.entries): Entry[] {
    const { archive, incumbent } = this;
    const least = Math.min(...entries.map(({ found }) => found.fitness.violation));
    const best = entries.filter(({ found }) => found.fitness.violation === least);
    const bars = [incumbent, archive.traditional].filter((bar) => bar && bar.fitness.violation <= least);
    for (let count = bars.length; count > 0; count--) {
      const passing = best.filter(({ found }) =>
        bars.slice(0, count).every((bar) => bar && isNoWorse(found, bar)),
      );
      if (passing.length > 0) return passing;
    }
    return bars.length > 0 ? [] : best;
  }

  private merit({ found: { fitness }, outcomes, changed }: Entry, days: number): number {
    const { model, setting } = this.problem;
    const unit = this.archive.traditional.fitness.figures;
    const met = days > 0 ? outcomes.slice(0, days) : [{ ...fitness.figures, holds: true }];
    return (
      meritOf(met, unit, setting.robust) +
      (changed * CHANGE_PRICE * model.scenario.costs.wagonHour) / (unit.cost || 1)
    );
  }

  private async tryOn(entries: readonly Entry[], days: number): Promise<void> {
    if (!this.hasTrials) return;
    const parts = entries.flatMap((entry) =>
      inParts(numbersFrom(entry.outcomes.length, days)).map((numbers) => ({ entry, numbers })),
    );
    if (parts.length === 0) return;
    const answers = await this.runTasks(
      parts.map(({ entry, numbers }) => ({ follow: entry.plan, days: numbers })),
    );
    parts.forEach(({ entry }, at) => entry.outcomes.push(...(answers[at].outcomes ?? [])));
    const worked = sum(parts.map(({ numbers }) => numbers.length));
    this.archive.evaluations += worked;
    this.secondsADay = sum(answers.map(({ seconds = 0 }) => seconds)) / worked;
  }
}

function changesOnTrains({ changes }: PlanChanges): number {
  return changes.filter(({ was, is, isMinor }) => !isMinor && 'train' in (was ?? is ?? {})).length;
}

/** Small enough for the threads to finish together. */
export function inParts(days: readonly number[]): number[][] {
  return Array.from({ length: Math.ceil(days.length / DAYS_A_TASK) }, (_, at) =>
    days.slice(at * DAYS_A_TASK, (at + 1) * DAYS_A_TASK),
  );
}
