import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { createStudyRunner } from '../../../sim/studies/damage/job.js';
import { createPlanningWorker } from '../../../sim/planner/tasks.js';
import { createReplicator } from '../../../sim/studies/validation/day.js';

/** Each takes the model and a setting once, and gives the function that a helper calls for every item. */
export const TRADES = { search: createPlanningWorker, days: createReplicator, runs: createStudyRunner };

type Trades = typeof TRADES;
export type TradeName = keyof Trades;
type Item<Trade extends TradeName> = Parameters<ReturnType<Trades[Trade]>>[0];
type Answer<Trade extends TradeName> = ReturnType<ReturnType<Trades[Trade]>>;

/** More workers for a job. The page holds them, so that it can end them all. */
export interface Helpers {
  /** Gives their number. */
  hire(trade: TradeName, scenario: Scenario, setting: unknown): Promise<number>;
  work(helper: number, items: unknown[]): Promise<unknown[]>;
}

interface Team<Trade extends TradeName> {
  readonly size: number;
  /** The answers are in the order of the items. With `onItem`, items go out singly and it hears of each. */
  readonly map: (items: readonly Item<Trade>[], onItem?: () => void) => Promise<Answer<Trade>[]>;
}

export async function teamOf<Trade extends TradeName>(
  helpers: Helpers,
  trade: Trade,
  scenario: Scenario,
  setting: Parameters<Trades[Trade]>[1],
): Promise<Team<Trade>> {
  const size = await helpers.hire(trade, scenario, setting);
  const map: Team<Trade>['map'] = async (items, onItem) => {
    const answers: unknown[] = [];
    let next = 0;
    const keepBusy = async (helper: number): Promise<void> => {
      while (next < items.length) {
        const first = next;
        next += onItem ? 1 : Math.ceil((items.length - first) / (2 * size - 1));
        const batch = await helpers.work(helper, items.slice(first, next));
        batch.forEach((answer, at) => (answers[first + at] = answer));
        onItem?.();
      }
    };
    await Promise.all(Array.from({ length: size }, (_, helper) => keepBusy(helper)));
    return answers as Answer<Trade>[];
  };
  return { size, map };
}
