import { sum } from 'simple-statistics';
import type { Plan } from '../../../model/plan/schema.js';
import { paretoFront } from '../../search/domination.js';
import type { Genome } from '../../search/individual.js';
import { compromiseIndex } from '../../search/marginal-utility.js';
import type { Evaluation } from './evaluation.js';

export interface FoundPlan {
  /** With neither, it is the traditional plan. */
  readonly genome: Genome | undefined;
  readonly plan?: Plan;
  readonly fitness: Evaluation;
}

/**
 * Marginal utility scales each objective by the front's own span, so on a narrow front it would give up a tenth
 * of the exposure to save a hundredth of the cost. So a plan is not recommended if another, a bargain, gains more
 * than this many times as much on one objective as it loses on the other.
 */
const BARGAIN = 2;

/** Whether `to` is a bargain against `from`. Both are in shares of the traditional plan's figures. */
function isBargain(from: readonly number[], to: readonly number[]): boolean {
  const gains = from.map((share, which) => share - to[which]);
  return Math.max(...gains) > -BARGAIN * Math.min(...gains);
}

/** Whether a plan is nowhere worse than another, as planned. */
export function isNoWorse({ fitness }: FoundPlan, other: FoundPlan): boolean {
  return fitness.objectives.every((value, which) => value <= other.fitness.objectives[which]);
}

/** Every plan found that no other beats, the traditional one included. */
export class Archive {
  /** Cheapest first. */
  front: readonly FoundPlan[];
  /** The same for the plans of genomes alone, which are what local search can improve. */
  bred: readonly FoundPlan[];
  /** Plans simulated so far, whole or over one window. */
  evaluations = 0;

  constructor(
    readonly traditional: FoundPlan,
    front = [traditional] as readonly FoundPlan[],
  ) {
    this.front = this.bred = front;
  }

  add(found: readonly FoundPlan[]): void {
    this.front = paretoFront([...this.front, ...found], ({ fitness }) => fitness);
    this.bred = paretoFront([...this.bred, ...found.filter(({ plan }) => !plan)], ({ fitness }) => fitness);
  }

  /** The point of greatest marginal utility among those that are nowhere worse than the traditional plan, and pass up no bargain. */
  compromise(): FoundPlan {
    const { front, traditional } = this;
    const noWorse = [...front.keys()].filter((at) => isNoWorse(front[at], traditional));
    // Keeping the rules comes first: only then may the recommended plan cost more than the traditional one.
    if (noWorse.length === 0 && front[0].fitness.violation >= traditional.fitness.violation)
      return traditional;
    const points = front.map(({ fitness }) => fitness.objectives);
    const shares = points.map((point) =>
      point.map((value, which) => value / (traditional.fitness.objectives[which] || 1)),
    );
    const allowed = noWorse.length > 0 ? noWorse : [...front.keys()];
    const sensible = allowed.filter((at) => !allowed.some((other) => isBargain(shares[at], shares[other])));
    return front[compromiseIndex(points, sensible, (at) => sum(shares[at]))];
  }
}
