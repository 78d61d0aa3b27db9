import {
  catchError,
  concat,
  connect,
  defer,
  distinctUntilKeyChanged,
  EMPTY,
  filter,
  map,
  merge,
  mergeScan,
  of,
  startWith,
  switchMap,
  timer,
} from 'rxjs';
import type { Observable } from 'rxjs';
import { messageOf } from '../../model/base/problems.js';
import type { Advice } from './advice.js';
import { seenIn, type Intake, type News, type Seen } from './intake.js';
import type { Entry, ShiftState } from './state.js';

/** News comes in bursts, and a search that is started for the first would only be stopped by the next. */
const QUIET_MS = 300;

/** What following needs from the command or the page. */
export interface Desk {
  takeIn(news: News, state: ShiftState, seen: Seen): Promise<Intake>;
  /** Makes an entry last. Nothing is done with it before that. */
  keep(entry: Entry, before: ShiftState): Promise<void>;
  advise(state: ShiftState): Observable<Advice>;
}

export type ShiftUpdate =
  | {
      readonly type: 'receipt';
      readonly news: News;
      readonly entry?: Entry;
      readonly notices: readonly string[];
    }
  /** With `isSearching`, advice for this state follows, unless news comes first. */
  | { readonly type: 'state'; readonly state: ShiftState; readonly isSearching: boolean }
  | { readonly type: 'advice'; readonly advice: Advice }
  | { readonly type: 'failure'; readonly message: string };

export interface Beginning {
  readonly state: ShiftState;
  readonly seen: Seen;
  readonly wantsAdvice: boolean;
}

interface Step extends Beginning {
  readonly receipt?: ShiftUpdate;
}

async function stepAfter(last: Step, news: News, desk: Desk): Promise<Step> {
  try {
    const { entry, state, notices } = await desk.takeIn(news, last.state, last.seen);
    if (entry) await desk.keep(entry, last.state);
    const receipt = { type: 'receipt', news, entry, notices } as const;
    if (!entry || !state) return { ...last, receipt };
    // A plan that the dispatcher has just chosen needs no second opinion.
    const wantsAdvice = !!(entry.facts?.length || entry.telegrams?.length || entry.handsOver);
    return { state, seen: seenIn([entry], last.seen), wantsAdvice, receipt };
  } catch (error) {
    return { ...last, receipt: { type: 'receipt', news, notices: [messageOf(error)] } };
  }
}

function renewal({ state, wantsAdvice }: Step, desk: Desk): Observable<ShiftUpdate> {
  const advice = timer(QUIET_MS).pipe(
    switchMap(() => desk.advise(state)),
    map((found): ShiftUpdate => ({ type: 'advice', advice: found })),
    catchError((error) => of<ShiftUpdate>({ type: 'failure', message: messageOf(error) })),
  );
  return concat(
    of<ShiftUpdate>({ type: 'state', state, isSearching: wantsAdvice }),
    wantsAdvice ? advice : EMPTY,
  );
}

/** Takes news in one piece at a time, keeps it, and renews the state and the advice. Newer news cancels a search. */
export function followShift(
  beginning: Beginning,
  news: Observable<News>,
  desk: Desk,
): Observable<ShiftUpdate> {
  return news.pipe(
    mergeScan((last: Step, next) => defer(() => stepAfter(last, next, desk)), beginning, 1),
    startWith<Step>(beginning),
    connect((steps) =>
      merge(
        steps.pipe(
          distinctUntilKeyChanged('state'),
          switchMap((step) => renewal(step, desk)),
        ),
        steps.pipe(
          map(({ receipt }) => receipt),
          filter((receipt) => receipt !== undefined),
        ),
      ),
    ),
  );
}
