import { computed } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import type { News } from '../../../sim/planner/news.js';
import { playback, run, session } from '../store/session.js';
import { changedDay, type Day } from './changes.js';
import { commit } from './state.js';

export const newsLog = computed(() => session.value.news ?? []);

/** The cursor as a whole second within the run, and not before the last fact. */
export const presentS = computed(() =>
  Math.min(
    Math.max(Math.ceil(playback.cursor.value), run.value.model.past?.untilS ?? 0),
    run.value.model.horizonS - 1,
  ),
);

export function presentDay(): Day {
  const { plan, seed, hump } = session.peek();
  return { plan, seed, hump, model: run.peek().model, done: run.peek().result.plan };
}

export async function announce(atS: number, news: News, text: () => string): Promise<void> {
  const { scenario, plan } = changedDay(presentDay(), atS, news);
  const log = [...newsLog.peek(), { atS, text }];
  await commit({
    scenario,
    plan,
    news: log,
    doneUntilS: Math.max(atS, session.peek().doneUntilS ?? 0),
    title: () => t`The plan after a change`,
  });
  playback.seek(atS);
}
