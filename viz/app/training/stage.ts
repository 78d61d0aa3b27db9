import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { worded, type Wording } from '../../../model/lesson/schema.js';
import { open, playback, run, session, type Session } from '../store/session.js';
import { selection } from '../store/view.js';
import { focusOn } from '../yard/stage.js';

/** A stretch with no speed of its own takes about this long to watch. */
const WATCH_S = 10;
const SPEEDS = [1, 3, 10, 30, 60, 120, 300, 1000];

interface Stretch {
  readonly fromS: number;
  readonly toS?: number;
  readonly speed?: number;
  readonly view?: string;
}

/** Says in the header whose run is played. */
export function whose(isOwn: boolean): Session['title'] {
  return () => (isOwn ? t`Your work` : t`Optimiser`);
}

/** The run stops there, so neither the time bar nor a card can tell what is still to come. */
export function endingAt(scenario: Scenario, atS: number): Scenario {
  return { ...scenario, horizonHours: Math.max(1, atS) / HOUR_S, warmUpHours: 0 };
}

/** The live yard, borrowed for a lesson or an exercise. What was there before comes back afterwards. */
export class Stage {
  private readonly before = { session: session.peek(), atS: playback.cursor.peek() };
  private shown: { readonly data: Session; readonly session: Session } | undefined;
  private stopWatching: (() => void) | undefined;
  private opening: Promise<unknown> | undefined;
  private turn = 0;

  constructor(private readonly title: Wording) {}

  /** Plays the stretch and pauses at its end. A later call takes over, and then `onEnd` is not called. */
  async show(data: Session, stretch: Stretch, onEnd?: () => void): Promise<void> {
    const turn = this.halt();
    if (this.shown?.data !== data || this.shown.session !== session.peek()) {
      const next = { ...data, isBorrowed: true, scenario: { ...data.scenario, name: worded(this.title) } };
      this.shown = { data, session: next };
      await (this.opening = open(next));
      // The yard is drawn anew for a new run, and only then has its camera.
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }
    if (turn !== this.turn) return;
    const { fromS, view } = stretch;
    const toS = Math.min(stretch.toS ?? fromS, run.peek().model.horizonS);
    if (view) focusOn(view);
    playback.seek(fromS);
    if (toS <= fromS) return onEnd?.();
    playback.setSpeed(stretch.speed ?? SPEEDS.find((speed) => speed * WATCH_S >= toS - fromS) ?? 1000);
    playback.play();
    this.stopWatching = playback.cursor.subscribe((atS) => {
      const isOwn = session.peek() === this.shown?.session;
      if (isOwn && atS < toS) return;
      this.stopWatching?.();
      if (!isOwn) return;
      playback.pauseAt(toS);
      onEnd?.();
    });
  }

  async leave(): Promise<void> {
    this.halt();
    selection.value = undefined;
    await this.opening;
    // A scenario that was opened meanwhile stays.
    if (this.shown?.session.scenario.name !== session.peek().scenario.name) return;
    await open(this.before.session);
    playback.seek(this.before.atS);
  }

  private halt(): number {
    this.stopWatching?.();
    playback.pause();
    return ++this.turn;
  }
}
