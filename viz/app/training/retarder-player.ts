import { signal, type Signal } from '@preact/signals';
import type { ExitSpeeds } from '../../../sim/hump/control/exit-speeds.js';
import { flatSpeeds } from '../../../sim/training/exit-speeds.js';
import {
  RetarderExercise,
  type Humped,
  type RetarderAttempt,
} from '../../../sim/training/retarder-exercise.js';
import type { MarkedAttempt } from './marked-attempt.js';
import { endingAt, whose, type Stage } from './stage.js';

const REPLAY = { leadS: 20, afterS: 5, speed: 10 };

export class RetarderPlayer {
  readonly exercise: Signal<RetarderExercise>;
  readonly speeds: Signal<ExitSpeeds>;
  readonly attempt = signal<RetarderAttempt>();
  /** The debrief waits until the cuts have stopped, or the trainee asks for it. */
  readonly isRolling = signal(false);

  constructor(
    exercise: RetarderExercise,
    private readonly stage: Stage,
    readonly marked?: MarkedAttempt,
  ) {
    this.exercise = signal(exercise);
    this.speeds = signal(flatSpeeds(exercise.train.job));
  }

  start(): Promise<void> {
    const { model, seed, train } = this.exercise.peek();
    this.attempt.value = undefined;
    return this.stage.show(
      { scenario: endingAt(model.scenario, train.startS - 1), seed, hump: 'physics', title: whose(true) },
      { fromS: train.startS, view: 'all' },
    );
  }

  /** The same hump list, but the wagons roll otherwise and the gusts differ. */
  drawAgain(): Promise<void> {
    const { model, seed } = this.exercise.peek();
    const exercise = (this.exercise.value = new RetarderExercise(model, seed + 1));
    this.speeds.value = flatSpeeds(exercise.train.job).map((flat, cut) => this.speeds.peek()[cut] ?? flat);
    return this.start();
  }

  order(cut: number, position: number, speedKmh: number): void {
    const speeds = this.speeds.peek();
    this.speeds.value = speeds.with(cut, speeds[cut].with(position, speedKmh));
  }

  async hump(): Promise<void> {
    const attempt = this.exercise.peek().attempt(this.speeds.peek());
    const decisions = attempt.speedsKmh.map((row) => [...row]);
    if (this.marked && !(await this.marked.keep(decisions, attempt.score))) return;
    this.attempt.value = attempt;
    this.isRolling.value = true;
    return this.watch(attempt);
  }

  /** The whole humping, or what led up to one moment of it. */
  watch({ braking, descent }: Humped, atS?: number): Promise<void> {
    const { model, seed, train, optimiser } = this.exercise.peek();
    const lastS = Math.max(...descent.runs.map(({ path }) => path[path.length - 2]));
    const [fromS, toS] =
      atS === undefined ? [0, lastS] : [Math.max(0, atS - REPLAY.leadS), atS + REPLAY.afterS];
    return this.stage.show(
      {
        scenario: model.scenario,
        seed,
        hump: 'physics',
        braking,
        title: whose(descent !== optimiser.descent),
      },
      { fromS: train.startS + fromS, toS: Math.min(model.horizonS, train.startS + toS), speed: REPLAY.speed },
      () => (this.isRolling.value = false),
    );
  }
}
