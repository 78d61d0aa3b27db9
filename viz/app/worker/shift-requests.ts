import { lastValueFrom } from 'rxjs';
import { compile } from '../../../model/scenario/compile/compile.js';
import { recordedRun } from '../../../sim/day/run.js';
import type { OpenAnyPool } from '../../../sim/jobs/pool.js';
import { ADVICE_SECONDS, advising } from '../../../sim/shift/advice.js';
import type { News, Seen } from '../../../sim/shift/intake.js';
import type { ShiftState } from '../../../sim/shift/state.js';

/** The slow steps of following a shift, for a page that has no command behind it. */
export const SHIFT_REQUESTS = {
  takeIn: async ({ news, state, seen }: { news: News; state: ShiftState; seen: Seen }) =>
    (await import('../../../sim/shift/intake.js')).takeIn(news, state, seen),
  advise: ({ state, seed }: { state: ShiftState; seed: number }, { openPool }: { openPool: OpenAnyPool }) =>
    lastValueFrom(advising(state, { seconds: ADVICE_SECONDS, seed }, openPool)),
  async nextShift({ scenario, plan }: ShiftState) {
    const model = compile(scenario);
    return (await import('../../../sim/shift/handover.js')).nextShift(
      model,
      recordedRun(model, { plan, hump: 'norms' }),
    );
  },
};
