import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { pricingOf } from '../day/pricing.js';
import type { RunResult } from '../meters/base/results.js';
import type { Pricing } from '../meters/figures.js';
import { workShift } from './shift.js';
import type { Decision } from './trainee.js';

/** The largest group of one block's wagons that left later than it could have. */
interface Delay {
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
  readonly delay: Delay | undefined;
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

/** Bounds the look ahead in a long shift. */
const MOST_TRIES = 40;

/** The cheapest end that follows these answers: each later decision in turn takes its best option. */
function bestAfter(model: YardModel, answers: readonly number[], pricing: Pricing): RunResult {
  let best = workShift(model, answers, pricing);
  let tries = 0;
  for (let at = answers.length; at < best.decisions.length && tries < MOST_TRIES; at++) {
    const before = best.decisions.slice(0, at).map(({ chosen }) => chosen);
    const { options, chosen } = best.decisions[at];
    for (const option of options.keys()) {
      if (option === chosen) continue;
      const shift = workShift(model, [...before, option], pricing);
      tries++;
      if (shift.result.figures.cost < best.result.figures.cost) best = shift;
    }
  }
  return best.result;
}

/** Takes each decision again in every way, so that a later mistake is not blamed on an earlier choice. */
export function debriefShift(model: YardModel, answers: readonly number[]): DecisionReview[] {
  const pricing = pricingOf(model);
  return workShift(model, answers, pricing).decisions.map((decision, at) => {
    const results = decision.options.map((_, option) =>
      bestAfter(model, [...answers.slice(0, at), option], pricing),
    );
    const costs = results.map(({ figures }) => figures.cost);
    const { chosen, usual } = decision;
    const loss = costs[chosen] - Math.min(...costs);
    const best = loss > 0 ? costs.indexOf(Math.min(...costs)) : chosen;
    const delay = worstDelay(model, results[chosen], results[best]);
    return { decision, best, loss, gain: costs[usual] - costs[chosen], delay };
  });
}
