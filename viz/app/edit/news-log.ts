import { computed } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import type { News } from '../../../sim/planner/news.js';
import { playback, run, session } from '../store/index.js';
import { changedDay, type Day } from './changes.js';
import { commit } from './state.js';

interface Entry {
  readonly atS: number;
  readonly text: () => string;
}

/** Kept by the scenario that they led to, so that undo and redo keep the list true. */
const logs = new WeakMap<Scenario, readonly Entry[]>();

export const newsLog = computed(() => logs.get(session.value.scenario) ?? []);

/** The cursor as a whole second within the run. */
export const presentS = computed(() =>
  Math.min(Math.ceil(playback.cursor.value), run.value.model.horizonS - 1),
);

export function presentDay(): Day {
  const { plan, seed, hump } = session.peek();
  return { plan, seed, hump, model: run.peek().model, done: run.peek().result.plan };
}

export async function announce(atS: number, news: News, text: () => string): Promise<void> {
  const { scenario, plan } = changedDay(presentDay(), atS, news);
  logs.set(scenario, [...newsLog.peek(), { atS, text }]);
  await commit({ scenario, plan, title: () => t`The plan after a change` });
  playback.seek(atS);
}
