import { defer, EMPTY, mergeMap, of, type Observable } from 'rxjs';
import type { Plan } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { presentS } from '../../model/scenario/model.js';
import { runYard } from '../day/run.js';
import type { WorkedDay } from '../day/work.js';
import { planning, type PlanRequest } from '../jobs/planning.js';
import type { OpenPool } from '../jobs/pool.js';
import { badness } from '../planner/base/evaluation.js';
import { changesBetween, type PlanChanges } from '../planner/plans/changes.js';
import type { ShiftState } from './state.js';

/** With the reading of a file and the start of the workers, advice then comes within 10 s of the news. */
export const ADVICE_SECONDS = 4;

/** A smaller gain is not worth telling the crews of a new plan. An assumption. */
const LEAST_GAIN = 0.005;

type Outcome = Pick<WorkedDay, 'figures'> & { readonly violations: number };

/** A better plan from the present on, or none if the one that is followed stands. */
export interface Advice {
  readonly better?: {
    readonly plan: Plan;
    readonly changes: PlanChanges;
    readonly was: Outcome;
    readonly is: Outcome;
  };
}

type Run = Pick<ReturnType<typeof runYard>, 'figures' | 'violations'>;

function pays(was: Run, is: Run): boolean {
  const [before, after] = [was, is].map(({ violations }) => Math.floor(badness(violations)));
  const total = ({ figures }: Run): number => figures.cost + figures.riskExposure;
  return after < before || (after === before && total(is) < (1 - LEAST_GAIN) * total(was));
}

/** Searches from the present on. Unsubscribing stops the search. */
export function advising(
  { scenario, plan }: ShiftState,
  request: Pick<PlanRequest, 'seconds' | 'generations' | 'seed'>,
  openPool: OpenPool<'plan'>,
): Observable<Advice> {
  return defer(() => {
    const model = compile(scenario);
    if (presentS(model) >= model.horizonS) return of({});
    const forecast = runYard(model, { plan, hump: 'norms' });
    const replan = {
      from: model.calendar.exactly(presentS(model)),
      plan: plan ?? forecast.plan,
      done: forecast.plan,
      free: !plan,
    };
    // Where the plan only runs late, the least change is to write down the times that it will really have.
    const written = runYard(model, { plan: forecast.plan, hump: 'norms' });
    const outcome = ({ figures, violations }: Run): Outcome => ({ figures, violations: violations.length });
    return planning(model, { ...request, replan, skipFinalists: true }, openPool).pipe(
      mergeMap((update) => {
        if (!('result' in update)) return EMPTY;
        const best = [written, update.result.chosen].reduce(
          (was, is) => (pays(was, is) ? is : was),
          forecast,
        );
        const changes = changesBetween(model, replan.plan, best.plan, presentS(model));
        const isNew = best !== forecast && changes.changes.length > 0;
        return of(
          isNew ? { better: { plan: best.plan, changes, was: outcome(forecast), is: outcome(best) } } : {},
        );
      }),
    );
  });
}
