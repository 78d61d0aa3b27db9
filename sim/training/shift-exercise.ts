import { InputError } from '../../model/base/problems.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { pricingOf } from '../day/pricing.js';
import type { Day } from '../day/work.js';
import { randomStream } from '../kernel/random.js';
import { bestShift } from './hindsight.js';
import { keyOf } from './options.js';
import { debriefShift, type DecisionReview } from './shift-debrief.js';
import { answersOf, shiftScore, tryShift, type TriedShift } from './shift.js';
import { otherCounts, otherNames } from './variants.js';

/** By how many wagons a group may change, draw after draw. */
const CHANGES = [2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 0];
/** A variant's stakes, which are the optimiser's lead over the traditional rules, are within this share of the original's. */
const STAKES_TOLERANCE = 0.1;

export interface ShiftAttempt {
  readonly shift: TriedShift;
  readonly score: number;
  readonly reviews: readonly DecisionReview[];
}

const dayOf = (model: YardModel): Day => ({ model, pricing: pricingOf(model) });

const courseOf = ({ decisions }: TriedShift): string =>
  decisions.map(({ options, usual }) => [usual, ...options.map(({ kind }) => kind)]).join(';');

/** A shift to be worked, with the two ends of its scale. */
export class ShiftExercise {
  readonly day: Day;
  readonly traditional: TriedShift;
  readonly optimiser: TriedShift;

  /** `bestAnswers` saves the search. */
  constructor(
    readonly model: YardModel,
    bestAnswers?: readonly number[],
  ) {
    this.day = dayOf(model);
    this.traditional = tryShift(this.day, []);
    this.optimiser = bestAnswers
      ? tryShift(this.day, (options, at) => (bestAnswers[at] < options.length ? bestAnswers[at] : undefined))
      : bestShift(this.day, this.traditional);
  }

  get stakes(): number {
    return this.traditional.figures.cost - this.optimiser.figures.cost;
  }

  /** Other numbers, blocks and wagon counts, which put the same decisions for about the same stakes. */
  variant(seed: number): ShiftExercise {
    // Other names can change a day, as where a transit train has a slot of its own.
    for (const isRenamed of [true, false])
      for (const [draw, most] of CHANGES.entries()) {
        const random = randomStream(seed, 'shift variant', draw);
        const counted = otherCounts(this.model.scenario, most, random);
        const other = this.with(isRenamed ? otherNames(counted, random) : counted);
        if (other && this.isAsHardAs(other)) return other;
      }
    return this;
  }

  /** The answers that these keys stand for, up to the first that fits no option of its decision. */
  answersFor(keys: readonly unknown[]): { answers: number[]; isWhole: boolean } {
    const answers: number[] = [];
    const { decisions } = tryShift(this.day, (options, at) => {
      const place = answers.length === at ? options.findIndex((option) => keyOf(option) === keys[at]) : -1;
      if (place < 0) return undefined;
      answers.push(place);
      return place;
    });
    return { answers, isWhole: answers.length === decisions.length };
  }

  attempt(answers: readonly number[]): ShiftAttempt {
    const { day, traditional, optimiser } = this;
    const shift = tryShift(day, answers);
    return {
      shift,
      score: shiftScore(shift, traditional, optimiser),
      reviews: debriefShift(day, shift, optimiser),
    };
  }

  /** Nothing for a scenario that the changes have spoilt, as by overfilling a track. */
  private with(scenario: Scenario): ShiftExercise | undefined {
    try {
      return new ShiftExercise(compile(scenario), answersOf(this.optimiser));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private isAsHardAs(other: ShiftExercise): boolean {
    return (
      Math.abs(other.stakes - this.stakes) <= STAKES_TOLERANCE * this.stakes &&
      (['traditional', 'optimiser'] as const).every(
        (whose) =>
          courseOf(other[whose]) === courseOf(this[whose]) &&
          other[whose].violations.length === this[whose].violations.length,
      )
    );
  }
}
