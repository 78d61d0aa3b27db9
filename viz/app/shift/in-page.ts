import {
  BehaviorSubject,
  filter,
  firstValueFrom,
  merge,
  Observable,
  share,
  skip,
  Subject,
  switchMap,
} from 'rxjs';
import type { Advice } from '../../../sim/shift/advice.js';
import { followShift, type Beginning, type Desk, type ShiftUpdate } from '../../../sim/shift/following.js';
import type { News } from '../../../sim/shift/intake.js';
import { wordsOf } from '../../../sim/shift/telegrams.js';
import { change, session, type Session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import { advice, deliverBy, onOtherChange, showState, tell } from './state.js';

const desk: Desk = {
  takeIn: (news, state, seen) => inBackground('takeIn', { news, state, seen }),
  // The session is kept by the browser as soon as it is shown.
  keep: () => Promise.resolve(),
  advise: (state) =>
    new Observable<Advice>((subscriber) => {
      const cancel = new AbortController();
      inBackground('advise', { state, seed: session.peek().seed }, undefined, cancel.signal).then(
        (found) => subscriber.next(found),
        (error) => cancel.signal.aborted || subscriber.error(error),
      );
      return () => cancel.abort();
    }),
};

function beginningOf({ scenario, plan, announced }: Session): Beginning {
  const telegrams = [...(announced?.taken ?? []), ...(announced?.waiting ?? [])].map(wordsOf);
  return {
    state: { scenario, plan, announced },
    seen: { facts: scenario.facts ?? [], telegrams },
    wantsAdvice: false,
  };
}

function show(update: ShiftUpdate): void {
  if (update.type === 'receipt')
    return tell('file' in update.news ? update.news.file.name : '', update.notices);
  if (update.type === 'failure') tell('', [update.message]);
  if (update.type === 'state') void showState(update.state, change);
  advice.value =
    update.type === 'advice'
      ? update.advice
      : update.type === 'state' && update.isSearching
        ? 'searching'
        : 'none';
}

/** Follows the shift in the page itself. The pipeline starts anew from whatever another panel puts on the screen. */
export function followInPage(): void {
  const news = new Subject<News>();
  const beginnings = new BehaviorSubject(session.peek());
  const updates = beginnings.pipe(
    // Its first update is the state that is on the screen already.
    switchMap((now) => followShift(beginningOf(now), news, desk).pipe(skip(1))),
    share(),
  );
  updates.subscribe(show);
  onOtherChange((now) => {
    advice.value = 'none';
    beginnings.next(now);
  });
  deliverBy(async (sent) => {
    const receipts = updates.pipe(filter((update) => update.type === 'receipt' && update.news === sent));
    const over = firstValueFrom(merge(receipts, beginnings.pipe(skip(1))));
    news.next(sent);
    await over;
  });
}
