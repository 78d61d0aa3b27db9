import { computed, signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import { messageOf } from '../../../model/base/problems.js';
import { presentS } from '../../../model/scenario/model.js';
import type { News } from '../../../sim/shift/intake.js';
import type { ShiftState } from '../../../sim/shift/state.js';
import { withNotices, type Notices, type ShiftView } from '../../base/shift-link.js';
import { playback, run, session, type Session } from '../store/session.js';
import type { Run } from '../store/run.js';

/** The page is served by `follow`, which holds the shift. Otherwise the page holds it. */
export const isFollowing = signal(false);
export const isOffline = signal(false);
export const advice = signal<NonNullable<ShiftView['advice']>>('none');
export const notices = signal<readonly Notices[]>([]);

const unanswered = signal(0);
const unshown = signal(0);

/** The list on the screen is about to change, so a click on it could mean another line. */
export const isBusy = computed(() => unanswered.value + unshown.value > 0);

let deliver: (news: News) => Promise<void> = () => Promise.resolve();

export function deliverBy(way: typeof deliver): void {
  deliver = way;
}

export function report(news: News): void {
  unanswered.value++;
  void deliver(news).finally(() => unanswered.value--);
}

export function tell(source: string, lines: readonly string[]): void {
  notices.value = withNotices(notices.peek(), source, lines);
}

let shown: Pick<ShiftState, 'scenario' | 'plan'> | undefined;

/** The forecast is by the norms, as the advice is, so that the two can be compared. */
export async function showState(state: ShiftState, put: (next: Session) => Promise<Run>): Promise<void> {
  unshown.value++;
  const title = state.plan && ((): string => t`The plan of the shift`);
  try {
    await put({
      ...state,
      plan: state.plan,
      seed: session.peek().seed,
      hump: 'norms',
      title,
      news: undefined,
      doneUntilS: undefined,
    });
    playback.pauseAt(presentS(run.peek().model));
  } catch (error) {
    tell('', [messageOf(error)]);
  } finally {
    shown = session.peek();
    unshown.value--;
  }
}

/** Calls back when another part of the page changes the scenario or the plan, and with what they were. */
export function onOtherChange(
  react: (now: Session, before: Pick<ShiftState, 'scenario' | 'plan'>) => void,
): void {
  shown = session.peek();
  session.subscribe((now) => {
    const before = shown ?? now;
    if (
      unshown.peek() > 0 ||
      now.isBorrowed ||
      (now.scenario === before.scenario && now.plan === before.plan)
    )
      return;
    shown = now;
    react(now, before);
  });
}
