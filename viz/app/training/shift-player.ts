import { signal, type Signal } from '@preact/signals';
import type { YardModel } from '../../../model/scenario/model.js';
import type { FrontPlan } from '../../../sim/planner/conclusion.js';
import { workShift, type Shift } from '../../../sim/training/shift.js';
import { inBackground } from '../worker/background.js';
import { whose, type Stage } from './stage.js';

/** In generations, not seconds, so that a whole class is marked against the same plan. */
const SEARCH_GENERATIONS = 80;

export class ShiftPlayer {
  readonly answers = signal<readonly number[]>([]);
  readonly shift: Signal<Shift>;
  /** The cheapest plan that the planner finds while the trainee works. */
  readonly optimiser = signal<FrontPlan>();
  readonly failure = signal<string>();
  readonly traditional: Shift;
  private readonly search = new AbortController();

  constructor(
    readonly model: YardModel,
    private readonly seed: number,
    private readonly stage: Stage,
  ) {
    this.traditional = workShift(model, []);
    this.shift = signal(this.traditional);
  }

  /** The yard comes first, while the worker that is already warm is free. */
  async start(): Promise<void> {
    await this.takeUp([]);
    const options = { seed: this.seed, generations: SEARCH_GENERATIONS, skipFinalists: true };
    inBackground('plan', { scenario: this.model.scenario, options }, undefined, this.search.signal).then(
      ({ front, landmarks }) => (this.optimiser.value = front[landmarks.cheapest]),
      (error: Error) => (this.failure.value = error.message),
    );
  }

  stop(): void {
    this.search.abort();
  }

  /** Plays from the last of these decisions to the next, or to the end of the shift. */
  takeUp(answers: readonly number[]): Promise<void> {
    const shift = workShift(this.model, answers);
    this.answers.value = answers;
    this.shift.value = shift;
    const { decisions, result } = shift;
    const next = decisions.at(answers.length);
    // A second short of the decision, where the picture does not yet show what the rules would do.
    return this.watch(result, decisions[answers.length - 1]?.atS ?? 0, next && next.atS - 1);
  }

  watch({ plan }: FrontPlan, fromS = 0, toS = this.model.horizonS): Promise<void> {
    return this.stage.show(
      {
        scenario: this.model.scenario,
        plan,
        seed: this.seed,
        hump: 'norms',
        title: whose(plan !== this.optimiser.peek()?.plan),
      },
      { fromS, toS },
    );
  }
}
