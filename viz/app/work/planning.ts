import { computed } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import type { PlanProgress, PlanRequest, PlanResult } from '../../../sim/jobs/planning.js';
import { searchFigures, type SearchFigures } from '../../text/planning.js';
import { doneUntilS, session } from '../store/session.js';
import { play } from './playing.js';
import { searchFrom } from './search-from.js';
import { Task } from './task.js';

export const search = new Task<PlanProgress, PlanResult>(() => session.value.scenario);
let enough = new AbortController();

/** The place in the front of the plan that is played, or -1. */
export const playedPoint = computed(
  () => search.result.value?.front.findIndex(({ plan }) => plan === session.value.plan) ?? -1,
);

/** By the norms, as the search was, so that the page shows the figures of the point. */
export function playPoint(at: number): void {
  const plan = search.result.peek()?.front[at].plan;
  if (plan) play({ plan, hump: 'norms', title: () => t`Plan ${at + 1}` });
}

export function playTraditional(): void {
  play({ plan: undefined, title: undefined });
}

export async function startSearch(asked: Omit<PlanRequest, 'seed' | 'replan'>): Promise<void> {
  enough = new AbortController();
  const result = await search.start((report, cancelled) =>
    searchFrom(doneUntilS.peek(), { ...asked, free: true }, report, cancelled, enough.signal),
  );
  if (result) playPoint(result.landmarks.chosen);
}

export function keepBestSoFar(): void {
  enough.abort();
}

/** What the report says of the search, if the run on the screen came from it. */
export function planningForReport(): SearchFigures | undefined {
  const result = search.result.value;
  return result && playedPoint.value >= 0 && session.value.hump === 'norms'
    ? { ...searchFigures(result), changes: undefined }
    : undefined;
}
