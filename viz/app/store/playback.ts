import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import { animationFrames, map, pairwise, type Observable, type Subscription } from 'rxjs';

/** Yard seconds in a second of the screen. */
export const SPEEDS = [1, 3, 10, 30, 60, 120, 300, 1000, 3600];
const FIRST_SPEED = 60;
/** A hidden tab gets no frames, and the run should be where it was left. */
const LONGEST_FRAME_S = 0.25;

interface PlaybackState {
  readonly atS: number;
  readonly playing: boolean;
  readonly speed: number;
}

const secondsPerFrame = animationFrames().pipe(
  pairwise(),
  map(([before, now]) => (now.elapsed - before.elapsed) / 1000),
);

/** The screen's clock. Whatever reads one of its signals while rendering follows it. */
export class Playback {
  private readonly current = signal<PlaybackState>({ atS: 0, playing: false, speed: FIRST_SPEED });
  private running: Subscription | undefined;

  /** The cursor, in yard seconds. It changes at every frame. */
  readonly cursor: ReadonlySignal<number> = computed(() => this.state.atS);
  readonly playing: ReadonlySignal<boolean> = computed(() => this.state.playing);
  readonly speed: ReadonlySignal<number> = computed(() => this.state.speed);

  constructor(
    private readonly horizonS: () => number,
    private readonly frames: Observable<number> = secondsPerFrame,
  ) {}

  get state(): PlaybackState {
    return this.current.value;
  }

  /** At the end of the run, playing starts it again. */
  play(): void {
    const { atS } = this.current.peek();
    this.change({ playing: true, atS: atS === this.horizonS() ? 0 : atS });
  }

  pause(): void {
    this.change({ playing: false });
  }

  toggle(): void {
    if (this.playing.peek()) this.pause();
    else this.play();
  }

  seek(toS: number): void {
    const atS = Math.max(0, Math.min(toS, this.horizonS()));
    this.change({ atS, playing: this.playing.peek() && atS < this.horizonS() });
  }

  pauseAt(atS: number): void {
    this.pause();
    this.seek(atS);
  }

  skip(byS: number): void {
    this.seek(this.cursor.peek() + byS);
  }

  setSpeed(speed: number): void {
    this.change({ speed });
  }

  /** A lesson may have set a speed that is between the steps. */
  shiftSpeed(steps: 1 | -1): void {
    const now = this.speed.peek();
    const next = steps > 0 ? SPEEDS.find((speed) => speed > now) : SPEEDS.findLast((speed) => speed < now);
    this.setSpeed(next ?? now);
  }

  private change(changes: Partial<PlaybackState>): void {
    const state = { ...this.current.peek(), ...changes };
    batch(() => {
      this.current.value = state;
      if (state.playing) {
        this.running ??= this.frames.subscribe((frameS) =>
          this.skip(Math.min(frameS, LONGEST_FRAME_S) * this.speed.peek()),
        );
      } else {
        this.running?.unsubscribe();
        this.running = undefined;
      }
    });
  }
}
