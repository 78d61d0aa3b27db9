import type { PlanProgress, PlanRequest, PlanResult } from '../../../sim/jobs/planning.js';
import { run, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import { handoverOf, joined } from './handover.js';

/** A search from `atS` on, in place of the plan on the screen. Each of its plans has the past as it really was. */
export async function searchFrom(
  atS: number,
  { free, ...asked }: Omit<PlanRequest, 'seed' | 'replan'> & { free?: boolean },
  ...watching: [report: (progress: PlanProgress) => void, cancelled: AbortSignal, enough?: AbortSignal]
): Promise<PlanResult> {
  const [{ scenario, seed, plan }, { model, result }] = [session.peek(), run.peek()];
  if (atS === 0 && !plan) return inBackground('plan', { scenario, options: { ...asked, seed } }, ...watching);
  const { past, fromS } = handoverOf(model, result.plan, atS);
  const replan = { from: model.calendar.exactly(fromS), plan, done: past, free };
  const found = await inBackground('plan', { scenario, options: { ...asked, seed, replan } }, ...watching);
  const front = found.front.map((each) => ({ ...each, plan: joined(model, past, fromS, each.plan) }));
  return { ...found, front, chosen: { ...found.chosen, plan: front[found.landmarks.chosen].plan } };
}
