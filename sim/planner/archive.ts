import { sum } from 'simple-statistics';
import { paretoFront } from '../search/domination.js';
import type { Genome } from '../search/individual.js';
import { compromiseIndex } from '../search/marginal-utility.js';
import type { Evaluation } from './evaluation.js';

export interface FoundPlan {
  /** Undefined for the traditional plan. */
  readonly genome: Genome | undefined;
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

/** Every plan found that no other beats, the traditional one included. */
export class Archive {
  /** Cheapest first. */
  front: readonly FoundPlan[];
  /** Plans simulated so far, whole or over one window. */
  evaluations = 0;

  constructor(readonly traditional: FoundPlan) {
    this.front = [traditional];
  }

  add(found: readonly FoundPlan[]): void {
    this.front = paretoFront([...this.front, ...found], ({ fitness }) => fitness);
  }

  /** The point of greatest marginal utility among those that are nowhere worse than the traditional plan, and pass up no bargain. */
  compromise(): FoundPlan {
    const { front, traditional } = this;
    const { cost, riskExposure } = traditional.fitness.figures;
    const noWorse = [...front.keys()].filter((at) => {
      const { figures, objectives } = front[at].fitness;
      return (
        figures.cost <= cost &&
        figures.riskExposure <= riskExposure &&
        objectives.every((value, which) => value <= traditional.fitness.objectives[which])
      );
    });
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
