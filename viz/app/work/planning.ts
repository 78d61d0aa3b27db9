import { computed, signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import type { ReportInput } from '../../papers/report/input.js';
import { session } from '../store/index.js';
import { background } from '../worker/background.js';
import type { PlanOptions, PlanProgress, PlanResult } from '../worker/plan.js';
import { play } from './playing.js';
import { Task } from './task.js';

export const search = new Task<PlanProgress, PlanResult>(() => session.value.scenario);
export const isEnding = signal(false);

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

export async function startSearch(budget: Pick<PlanOptions, 'seconds' | 'generations'>): Promise<void> {
  const { scenario, seed } = session.peek();
  isEnding.value = false;
  const result = await search.start((report, cancelled) => {
    const onProgress = (progress: PlanProgress): unknown => {
      report(progress);
      return isEnding.peek() && 'enough';
    };
    return background.plan(scenario, { ...budget, seed }, onProgress, cancelled);
  });
  if (result) playPoint(result.landmarks.chosen);
}

/** What the report says of the search, if the run on the screen came from it. */
export function planningForReport(): ReportInput['planning'] {
  const result = search.result.value;
  if (!result || playedPoint.value < 0 || session.value.hump !== 'norms') return undefined;
  const { baseline, front, landmarks } = result;
  return { baseline: baseline.figures, front: front.map(({ figures }) => figures), landmarks, finalists: [] };
}
