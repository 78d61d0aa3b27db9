import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Plan } from '../../../model/plan/schema.js';
import { keyOf, type Decision } from '../../../sim/training/options.js';
import type { ShiftExercise } from '../../../sim/training/shift-exercise.js';
import { answersOf, shiftScore, workShift, type Shift } from '../../../sim/training/shift.js';
import { SPEEDS } from '../store/playback.js';
import type { MarkedAttempt } from './marked-attempt.js';
import { endingAt, whose, type Stage } from './stage.js';

/** The trainee waits for the next question, so the way to it is played in about this long. */
const LEAD_UP = { watchS: 4, leastSpeed: 120 };

export class ShiftPlayer {
  readonly answers: Signal<readonly number[]>;
  readonly shift: ReadonlySignal<Shift> = computed(() => this.worked(this.answers.value));
  /** A question waits until the picture has come to its moment. */
  readonly isOnTheWay = signal(true);
  /** A second press while a choice is being kept is not another choice. */
  private isKeeping = false;

  constructor(
    readonly exercise: ShiftExercise,
    private readonly stage: Stage,
    readonly marked?: MarkedAttempt,
  ) {
    this.answers = signal(exercise.answersFor(marked?.soFar.decisions ?? []).answers);
  }

  start(): Promise<void> {
    return this.takeUp(this.answers.peek());
  }

  async choose(option: number): Promise<void> {
    if (this.isKeeping) return;
    const answers = [...this.answers.peek(), option];
    this.isKeeping = true;
    const isKept = await this.keep(answers).finally(() => (this.isKeeping = false));
    if (isKept) await this.takeUp(answers);
  }

  /** Plays from the last of these decisions to the next, or to the end of the shift. */
  async takeUp(answers: readonly number[]): Promise<void> {
    batch(() => {
      this.answers.value = answers;
      this.isOnTheWay.value = true;
    });
    const { decisions, result } = this.shift.peek();
    // A shift that puts no decision is over as soon as it begins.
    if (decisions.length === 0) await this.keep([]);
    return this.watch(result.plan, true, decisions[answers.length - 1]?.atS, decisions.at(answers.length));
  }

  skipToDecision(): Promise<void> {
    const { decisions, result } = this.shift.peek();
    const next = decisions.at(this.answers.peek().length);
    return this.watch(result.plan, true, next?.atS, next);
  }

  watchOptimiser(): Promise<void> {
    return this.watch(this.worked(answersOf(this.exercise.optimiser)).result.plan, false);
  }

  private worked(answers: readonly number[]): Shift {
    const { model, pricing } = this.exercise.day;
    return workShift(model, answers, pricing);
  }

  private async keep(answers: readonly number[]): Promise<boolean> {
    const { marked, exercise } = this;
    if (!marked) return true;
    const { decisions, result } = this.worked(answers);
    const keys = answers.map((answer, at) => keyOf(decisions[at].options[answer]));
    const isOver = answers.length === decisions.length;
    return marked.keep(
      keys,
      isOver ? shiftScore(result, exercise.traditional, exercise.optimiser) : undefined,
    );
  }

  private watch(plan: Plan, isOwn: boolean, fromS = 0, next?: Decision): Promise<void> {
    const { model } = this.exercise;
    const { scenario, horizonS } = model;
    const shown = { scenario, plan, seed: 1, hump: 'norms', title: whose(isOwn) } as const;
    if (!next) return this.stage.show(shown, { fromS, toS: horizonS });
    const operations = plan.operations.slice(0, next.ordered);
    const { watchS, leastSpeed } = LEAD_UP;
    const speed =
      SPEEDS.find((each) => each >= leastSpeed && each * watchS >= next.atS - fromS) ?? SPEEDS.at(-1);
    const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    return this.stage.show(
      { ...shown, scenario: endingAt(scenario, next.atS), plan: { ...plan, operations } },
      { fromS: isStill ? next.atS : fromS, toS: next.atS, speed },
      () => (this.isOnTheWay.value = false),
    );
  }
}
