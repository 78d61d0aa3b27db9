import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Day } from '../day/work.js';
import type { RunResult } from '../meters/base/results.js';
import { hindsight } from './hindsight.js';
import type { Decision, Form, Option } from './options.js';
import { answersOf, workShift, type TriedShift } from './shift.js';

export type ShiftMistake =
  'reception' | 'humping' | 'formed-early' | 'formed-late' | 'forming-order' | 'repair';

/** A difference below this share of the shift's cost is no mistake, and no gain. */
const SLIGHT_SHARE = 0.001;

/** The largest group of one block's wagons that left later than it could have. */
export interface Delay {
  readonly block: string;
  readonly wagons: number;
  readonly couldLeaveS: number;
  /** Undefined if they were still there at the end. */
  readonly leftS: number | undefined;
}

/** One decision in hindsight. */
export interface DecisionReview {
  readonly decision: Decision;
  /** The place of the best option. */
  readonly best: number;
  /** What the choice cost against the best option, and what it saved against the traditional one. */
  readonly loss: number;
  readonly gain: number;
  readonly mistake: ShiftMistake | undefined;
  /** The best shifts that follow the chosen option and the best one. */
  readonly ends: readonly [chosen: TriedShift, best: TriedShift];
}

function worstDelay(model: YardModel, own: RunResult, better: RunResult): Delay | undefined {
  const delays = new Map<string, Delay>();
  own.wagons.forEach(({ block, departureMin }, index) => {
    const couldLeaveMin = better.wagons[index].departureMin;
    if (couldLeaveMin === undefined || couldLeaveMin >= (departureMin ?? Infinity)) return;
    const key = [block, couldLeaveMin, departureMin].join();
    delays.set(key, {
      block,
      wagons: (delays.get(key)?.wagons ?? 0) + 1,
      couldLeaveS: couldLeaveMin * MINUTE_S,
      leftS: departureMin === undefined ? undefined : departureMin * MINUTE_S,
    });
  });
  const lostS = ({ wagons, couldLeaveS, leftS = model.horizonS }: Delay): number =>
    wagons * (leftS - couldLeaveS);
  return [...delays.values()].sort((a, b) => lostS(b) - lostS(a))[0];
}

/** What a mistake did to the wagons. */
export function delayOf({ model, pricing }: Day, { ends }: DecisionReview): Delay | undefined {
  const [own, better] = ends.map((end) => workShift(model, answersOf(end), pricing).result);
  return worstDelay(model, own, better);
}

const leavesS = ({ slot, readyS }: Form): number => slot?.atS ?? readyS;

function mistakeOf({ options, chosen }: Decision, best: Option): ShiftMistake {
  const option = options[chosen];
  switch (option.kind) {
    case 'receive':
      return 'reception';
    case 'hump':
    case 'await':
      return 'humping';
    case 'repair':
      return 'repair';
    case 'accumulate':
      return 'formed-late';
    case 'pull':
      // Ahead of a train that leaves sooner, or else of wagons that it could have taken.
      return best.kind === 'pull' && leavesS(best) < leavesS(option) ? 'forming-order' : 'formed-early';
  }
}

/** Takes each decision again in every way. `guide` is the best shift that is known. */
export function debriefShift(day: Day, own: TriedShift, guide: TriedShift): DecisionReview[] {
  return hindsight(day, own, guide).map((ends, at) => {
    const decision = own.decisions[at];
    const { options, chosen, usual } = decision;
    const costs = ends.map(({ figures }) => figures.cost);
    const least = Math.min(...costs);
    const loss = costs[chosen] - least < SLIGHT_SHARE * least ? 0 : costs[chosen] - least;
    const best = loss > 0 ? costs.indexOf(least) : chosen;
    return {
      decision,
      best,
      loss,
      gain: costs[usual] - costs[chosen] < SLIGHT_SHARE * least ? 0 : costs[usual] - costs[chosen],
      mistake: loss > 0 ? mistakeOf(decision, options[best]) : undefined,
      ends: [ends[chosen], ends[best]],
    };
  });
}
