import type { Queued } from './hump.js';
import type { ByWait } from './waits.js';

/** The wagons of one block in one train that counts. */
export interface Group {
  readonly index: number;
  readonly block: number;
  readonly wagons: number;
  readonly queued: Queued;
  readonly firstPeriod: number;
  /** Where its knots begin among the rates. */
  readonly offset: number;
  /** The rates added up, so they never fall with a longer wait. */
  readonly credits: ByWait;
  /** The share of it that engines take. */
  readonly taken: ByWait;
  /** The group of this block that can be sorted last before it. */
  readonly before: Group | undefined;
  deadlineMin: number;
  /** A train that leaves later than this gains nothing from it, nor from any group before it. */
  wantedUntilMin: number;
}

interface Shortlist {
  newest: Group | undefined;
  round: number;
  /** It has every group that would pay a train which leaves then, or later. */
  fromMin: number;
  readonly groups: Group[];
  length: number;
}

const SPAN_PERIODS = 12;
const MARGIN_MIN = 20;

/** For each block and span of time, the few groups that may be worth taking. This saves time and changes no result. */
export class Shortlists {
  private readonly lists: Shortlist[][];
  private round = 0;

  /** The groups come in order of their first periods. */
  constructor(groups: readonly Group[], blocks: number, lastPeriod: number) {
    const spans = Math.floor(lastPeriod / SPAN_PERIODS) + 1;
    const empty = (): Shortlist => ({ newest: undefined, round: -1, fromMin: 0, groups: [], length: 0 });
    this.lists = Array.from({ length: blocks }, () => Array.from({ length: spans }, empty));
    for (const group of groups)
      for (const list of this.lists[group.block].slice(Math.floor(group.firstPeriod / SPAN_PERIODS)))
        list.newest = group;
  }

  /** For when prices have changed. */
  forget(): void {
    this.round++;
  }

  of(block: number, period: number, leavesMin: number): Shortlist {
    const span = (period / SPAN_PERIODS) | 0;
    const list = this.lists[block][span];
    if (list.round !== this.round || leavesMin < list.fromMin) this.draw(list, span, leavesMin - MARGIN_MIN);
    return list;
  }

  private draw(list: Shortlist, span: number, fromMin: number): void {
    const lastPeriod = (span + 1) * SPAN_PERIODS - 1;
    list.round = this.round;
    list.fromMin = fromMin;
    list.length = 0;
    for (let group = list.newest; group && group.wantedUntilMin > fromMin; group = group.before)
      if (group.deadlineMin + group.credits.at(lastPeriod - group.firstPeriod) > fromMin)
        list.groups[list.length++] = group;
  }
}
