import { copyInto, earliestOf, makeSure, overrunChance, surely, type Moment, type Spread } from './spread.js';

/** A train's turn with a crew. */
interface Turn {
  readonly request: Moment;
  /** When its crew was free. */
  readonly free: Moment;
  readonly start: Moment;
  crew: Moment | undefined;
  isPriority: boolean;
  inspectionS: number;
  /** When its inspection must be over, and its chance of missing that in its own turn. */
  deadlineS: number;
  risk: number;
}

/** The departure park's crews in the rough model: first come, first served, and priority trains first. */
export class Crews {
  private readonly crews: Moment[];
  private readonly last: Turn = {
    request: surely(0),
    free: surely(0),
    start: surely(0),
    crew: undefined,
    isPriority: false,
    inspectionS: 0,
    deadlineS: Infinity,
    risk: 0,
  };

  constructor(
    count: number,
    private readonly spread: Spread,
  ) {
    this.crews = Array.from({ length: count }, () => surely(0));
  }

  get freeS(): number {
    return earliestOf(this.crews).atS;
  }

  reset(): void {
    for (const crew of this.crews) makeSure(crew, 0);
    this.last.deadlineS = Infinity;
  }

  /** For an inspection that is under way. */
  occupyUntil(end: Moment): void {
    copyInto(earliestOf(this.crews), end);
  }

  /**
   * Moves `moment` from a train's request to the end of its inspection. Gives the chance that it gets to the crew ahead
   * of the train before it, and so makes that one late. `ownVariance` is that of the work which could bring it sooner.
   */
  inspect(moment: Moment, inspectionS: number, isPriority: boolean, ownVariance: number): number {
    const { last, spread } = this;
    const crew = earliestOf(this.crews);
    const harm = this.overtakingHarm(moment.atS, inspectionS, crew);
    const risk =
      harm > 0
        ? harm * Math.max(0, this.overtakingChance(moment.atS, isPriority, ownVariance) - last.risk)
        : 0;
    copyInto(last.request, moment);
    copyInto(last.free, crew);
    spread.wait(moment, crew);
    copyInto(last.start, moment);
    spread.work(moment, inspectionS);
    copyInto(crew, moment);
    last.crew = crew;
    last.isPriority = isPriority;
    last.inspectionS = inspectionS;
    last.deadlineS = Infinity;
    return risk;
  }

  /** For the train that was inspected last. */
  setDeadline(deadlineS: number, risk: number): void {
    this.last.deadlineS = deadlineS;
    this.last.risk = risk;
  }

  /** The chance that the last train misses its deadline if the next one goes first. */
  private overtakingHarm(requestS: number, inspectionS: number, crew: Moment): number {
    const { last, spread } = this;
    if (last.deadlineS === Infinity) return 0;
    const startS = Math.max(
      requestS,
      crew === last.crew ? Math.max(requestS, last.free.atS) + inspectionS : crew.atS,
    );
    const inHandS = last.deadlineS - startS - last.inspectionS;
    if (inHandS <= 0) return 1;
    return overrunChance(
      last.start.variance + spread.varianceOf(inspectionS) + spread.varianceOf(last.inspectionS),
      inHandS,
    );
  }

  private overtakingChance(requestS: number, isPriority: boolean, ownVariance: number): number {
    const { last, spread } = this;
    if (isPriority && !last.isPriority) return spread.chance(last.start, requestS - last.start.atS);
    // A priority train keeps its place for as long as the crew is busy.
    return last.isPriority && !isPriority && last.free.atS > requestS
      ? spread.chance(last.request, last.free.atS - last.request.atS, last.free.variance)
      : spread.chance(last.request, requestS - last.request.atS, ownVariance);
  }
}
