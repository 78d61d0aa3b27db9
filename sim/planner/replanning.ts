import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { DAY_S, toSeconds } from '../../model/base/time.js';
import type { Plan } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { presentS, type YardModel } from '../../model/scenario/model.js';
import { runYard } from '../day/run.js';
import { UNPRICED } from '../day/work.js';
import type { History } from './base/problem.js';
import { withNews, type News } from './news.js';
import { planBefore } from './plans/changes.js';
import { spelledOut } from './plans/drafting.js';

/** The moment from which a day is planned anew, and what has become known by then. */
export interface Replanning extends News {
  /** A time as a scenario writes it, such as `14:20`. */
  readonly from: string;
  /** What was followed until then. Default: the traditional dispatcher decided. */
  readonly plan?: Plan;
  /** What was really done until then, where that is not what `plan` gives by the norms. */
  readonly done?: Plan;
  /** Change the rest of `plan` for any gain. Default: only where a change pays. */
  readonly free?: boolean;
}

/** Where a train runs daily, its bare number means the first day's. Delaying that one would rewrite a finished day. */
function refuseWrongDay({ trains, calendar }: YardModel, untilS: number, late: News['late'] = {}): void {
  for (const train of trains) {
    if (!Object.hasOwn(late, train.id) || train.arrivalS + toSeconds(late[train.id]) >= untilS) continue;
    const meant = trains.findLast(
      ({ id, arrivalS }) => id.startsWith(`${train.id}/`) && Math.abs(arrivalS - untilS) <= DAY_S / 2,
    );
    if (meant)
      throw new InputError(
        t`Train ${train.id} came at ${calendar.label(train.arrivalS)}, and even late it was here before ${calendar.label(untilS)}. Did you mean train ${meant.id}?`,
      );
  }
}

export function momentToPlanFrom({ calendar, horizonS }: YardModel, from: string): number {
  const atS = calendar.resolve(from);
  if (atS !== undefined && atS >= 0 && atS < horizonS) return atS;
  throw new InputError(
    t`Cannot plan from "${from}": give a time from ${calendar.label(0)} to before ${calendar.label(horizonS)}`,
  );
}

/** The scenario with the new facts in it, and the operations that had started before they were known. */
export function prepareReplanning(
  model: YardModel,
  { from, plan, done = plan, free, ...news }: Replanning,
): { model: YardModel; history: History } {
  const untilS = Math.max(presentS(model), momentToPlanFrom(model, from));
  refuseWrongDay(model, untilS, news.late);
  const amended = compile(withNews(model, untilS, news));

  // A late train that was due before now was absent in the past too. No other news changes what has been done.
  const overdue = Object.entries(news.late ?? {}).filter(([id]) =>
    model.trains.some((train) => train.id === id && train.arrivalS < untilS),
  );
  const known =
    overdue.length > 0 ? compile(withNews(model, untilS, { late: Object.fromEntries(overdue) })) : model;
  const past = runYard(known, { plan: done, hump: 'norms', pricing: UNPRICED }).plan;
  const former = plan && spelledOut(model, plan);
  return { model: amended, history: { untilS, done: planBefore(model, past, untilS), former, isFree: free } };
}
