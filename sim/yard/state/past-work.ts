import type { Asset, Train } from '../../../model/yard/parts.js';
import type { Work } from './events.js';
import type { Passage, Stage } from './interlocking.js';
import type { Operation } from './operations.js';
import type { Yard } from './yard.js';

/** The times that facts give an operation, beyond that of its order. */
export interface ReportedTimes {
  /** When a humping's first wagon was at the crest. */
  readonly crestS?: number;
  readonly endS?: number;
}

interface Job {
  readonly work: Work;
  readonly stages: readonly Stage[];
  readonly needs: readonly Asset[] | undefined;
  readonly end: () => void;
  readonly endS: number | undefined;
  /** Its stages take this share of their usual times. Undefined for work that nobody has reported. */
  readonly scale: number | undefined;
  next: number;
  /** The passage that it has asked a route for, and not got yet. */
  awaited: Passage | undefined;
}

/**
 * The work that begins before the present, in a run with facts. What was reported ends when it really did. The rest
 * takes its norms, and is cut short if a fact needs what it holds.
 */
export class PastWork {
  readonly reported = new Map<Operation | undefined, ReportedTimes>();
  private readonly jobs = new Set<Job>();

  constructor(
    private readonly yard: Yard,
    /** One may have to wait until after the present. */
    readonly factsToCome: readonly unknown[],
    private readonly inspectedS: (train: Train) => number | undefined,
  ) {}

  /** When this stretch of work is reported to have ended, if it is. */
  endOf({ kind, operation, train }: Pick<Work, 'kind' | 'operation' | 'train'>): number | undefined {
    const times = this.reported.get(operation);
    const endS =
      kind === 'inspection'
        ? train && this.inspectedS(train)
        : kind === 'approach'
          ? times?.crestS
          : kind === 'humping' || kind === 'pulling'
            ? times?.endS
            : undefined;
    return endS !== undefined && endS >= this.yard.nowS ? endS : undefined;
  }

  begin(work: Work, stages: readonly Stage[], needs: readonly Asset[] | undefined, end: () => void): void {
    const { clock, nowS } = this.yard;
    const endS = this.endOf(work);
    const isReported = this.reported.has(work.operation) && work.kind !== 'light';
    const scale =
      endS === undefined ? (isReported ? 1 : undefined) : (endS - nowS) / Math.max(1, this.lastsS(stages));
    const job = { work, stages, needs, end, endS, scale, next: 0, awaited: undefined };
    this.jobs.add(job);
    if (endS !== undefined) clock.at(endS, () => this.finish(job));
    this.advance(job);
  }

  /** The work under way that matches. */
  find(matches: (work: Work) => boolean): { readonly work: Work; readonly endS: number | undefined }[] {
    return [...this.jobs].filter(({ work }) => matches(work));
  }

  /** Ends such work now, and all such work that follows from it. */
  cutShort(matches: (work: Work) => boolean): void {
    // A set is walked through what is added meanwhile too.
    for (const job of this.jobs) if (matches(job.work)) this.finish(job);
  }

  clearCrest(): void {
    this.cutShort(({ kind }) => kind === 'humping' || kind === 'trimming');
    this.yard.crestFreeS = this.yard.nowS;
  }

  private lastsS(stages: readonly Stage[]): number {
    const { routes } = this.yard;
    const each = stages.map((stage) =>
      typeof stage === 'object' ? (routes?.lastsS(stage) ?? 0) : typeof stage === 'number' ? stage : 0,
    );
    return each.reduce((sum, seconds) => sum + seconds, 0);
  }

  private advance(job: Job): void {
    const { clock, damage, routes, nowS } = this.yard;
    const { stages, needs, scale } = job;
    if (!this.jobs.has(job)) return;
    if (job.next === stages.length) return job.endS === undefined ? this.finish(job) : undefined;
    const stage = stages[job.next++];
    const next = (): void => this.advance(job);
    const until = (endS: number): void => {
      job.awaited = undefined;
      if (damage && needs && scale === undefined) damage.work.begin(endS, needs, next);
      else clock.at(endS, next);
    };
    if (typeof stage !== 'object')
      return until(nowS + Math.floor((scale ?? 1) * (typeof stage === 'number' ? stage : stage())));
    if (scale !== undefined) return until(routes?.force(stage, scale) ?? nowS);
    job.awaited = stage;
    routes?.send(stage, ({ moves }) => until(moves[moves.length - 1].endS));
  }

  private finish(job: Job): void {
    const { routes } = this.yard;
    if (!this.jobs.delete(job)) return;
    if (job.awaited) routes?.withdraw(job.awaited);
    for (const stage of job.stages.slice(job.next - (job.awaited ? 1 : 0))) {
      if (typeof stage === 'object') routes?.force(stage, 0);
      else if (typeof stage === 'function') stage();
    }
    job.end();
  }
}
