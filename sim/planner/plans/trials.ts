import { mean } from 'simple-statistics';
import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { drawDay } from '../../day/disturbed-day.js';
import { workDay, type Day, type WorkedDay } from '../../day/work.js';
import { seedFor } from '../../kernel/random.js';
import type { Figures } from '../../meters/base/results.js';

/** How a plan went on one disturbed day. */
export interface Outcome extends Pick<Figures, 'cost' | 'riskExposure'> {
  readonly holds: boolean;
}

export function outcomeOf({ figures: { cost, riskExposure }, violations }: WorkedDay): Outcome {
  return { cost, riskExposure, holds: violations.length === 0 };
}

export function isEverDisturbed({ scenario, damage }: YardModel): boolean {
  const { lateTrainShare, earlyTrainShare, changedWagonShare, workSpread } = scenario.disturbances;
  return (
    lateTrainShare + earlyTrainShare + changedWagonShare + workSpread > 0 || (damage?.hazards.length ?? 0) > 0
  );
}

/**
 * The disturbed days on which plans are compared while they are made. A seed of their own keeps them apart from those
 * on which a plan is validated. For speed they time the hump by the norms, and rate exposure in the planned weather.
 */
export class TrialDays {
  private readonly drawn = new Map<number, Day>();

  constructor(
    private readonly planned: Day,
    private readonly seed: number,
    private readonly fromS = 0,
  ) {}

  day(number: number): Day {
    const day = this.drawn.get(number) ?? {
      ...drawDay(this.planned, seedFor(this.seed, 'days to plan for'), number, 'norms', this.fromS),
      pricing: this.planned.pricing,
    };
    this.drawn.set(number, day);
    return day;
  }

  /** To the letter. */
  follow(plan: Plan, numbers: readonly number[]): WorkedDay[] {
    return numbers.map((number) => workDay(this.day(number), plan));
  }
}

/** What it takes to be the better plan, in shares of the traditional plan's cost. */
const WORTH = { exposure: 0.5, holding: 0.16, holdingIfRobust: 0.4 };

/** One figure for how a plan goes on some days. Less is better. */
export function meritOf(
  outcomes: readonly Outcome[],
  unit: Pick<Figures, 'cost' | 'riskExposure'>,
  isRobust = false,
): number {
  const holding = isRobust ? WORTH.holdingIfRobust : WORTH.holding;
  return mean(
    outcomes.map(
      ({ cost, riskExposure, holds }) =>
        cost / (unit.cost || 1) +
        (WORTH.exposure * riskExposure) / (unit.riskExposure || 1) -
        (holds ? holding : 0),
    ),
  );
}

export function numbersFrom(first: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at);
}
