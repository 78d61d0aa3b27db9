import { mean } from 'simple-statistics';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type { Span } from '../../../model/yard/parts.js';
import type { Meter } from '../../meters/base/meter.js';
import { StageMeter, STAGES, type ClearingHours } from '../../meters/base/stages.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { Course, Recovery, RunOutcome } from './outcome.js';

const STEP_S = 10 * MINUTE_S;
const STEPS_AN_HOUR = HOUR_S / STEP_S;
const MOST_POINTS = 84;

/** A stoppage shows in the backlog only when departures are missed, some hours later. */
const SETTLING_STEPS = 6 * STEPS_AN_HOUR;

/** Time at a loading front is not the yard's. */
const YARD_STAGES = STAGES.filter((stage) => stage !== 'loading');

export interface FineCourse extends Course {
  readonly horizonS: number;
  /** From each strike to its repair, and each alert, in the order of their beginnings. */
  readonly troubles: readonly Span[];
  /** Including the hours that the wagons left at the end still need. */
  readonly wagonHours: number;
  readonly wagonsArrived: number;
  readonly alertHours: number;
}

/** Samples a run every ten minutes. */
export class CourseMeter implements Meter<FineCourse> {
  private readonly stages = new StageMeter();
  private readonly backlog: number[] = [];
  private readonly departed: number[] = [];
  private readonly troubles = new Map<object, Span>();
  private wagonsOut = 0;
  private wagonsArrived = 0;
  private alertS = 0;

  constructor(
    private readonly horizonS: number,
    private readonly clearing: ClearingHours,
  ) {}

  record(event: YardEvent): void {
    const { atS } = event;
    while (this.backlog.length * STEP_S < atS) this.sample();
    this.stages.record(event);
    switch (event.type) {
      case 'arrived':
        if (atS > 0) this.wagonsArrived += event.train.wagons.length;
        break;
      case 'departed':
        this.wagonsOut += event.train.wagons.length;
        break;
      case 'damaged':
        this.troubles.set(event.strike, { startS: atS, endS: Infinity });
        break;
      case 'restored':
        this.troubles.set(event.strike, { startS: event.strike.atS, endS: atS });
        break;
      case 'alert':
        this.troubles.set(event, { startS: atS, endS: event.endS });
        this.alertS += Math.min(event.endS, this.horizonS) - atS;
        break;
      case 'ended':
        this.sample();
    }
  }

  read(): FineCourse {
    const { horizonS, backlog, departed, wagonsArrived, clearing } = this;
    const stages = this.stages.read();
    const stoodS = YARD_STAGES.reduce((sum, stage) => sum + stages[stage].wagonSeconds, 0);
    const wagonHours = STAGES.reduce(
      (sum, stage) => sum + stages[stage].wagons * clearing[stage],
      stoodS / HOUR_S,
    );
    const troubles = [...this.troubles.values()];
    return {
      horizonS,
      backlog,
      departed,
      troubles,
      wagonHours,
      wagonsArrived,
      alertHours: this.alertS / HOUR_S,
    };
  }

  private sample(): void {
    const stages = this.stages.read();
    this.backlog.push(YARD_STAGES.reduce((sum, stage) => sum + stages[stage].wagons, 0));
    this.departed.push(this.wagonsOut);
  }
}

/**
 * A disruption begins with a strike or an alert. It ends when nothing is damaged, no alert is on, and the backlog
 * is within the margin of the undamaged day's, both then and on average over the next six hours of the run.
 */
export function longestDisruption(day: FineCourse, twin: Course, margin: number): Recovery | undefined {
  const { troubles, backlog, horizonS } = day;
  const allowed = margin * mean(twin.backlog);
  const extra = backlog.map((wagons, step) => wagons - twin.backlog[step]);
  const isSettled = (step: number): boolean =>
    extra[step] <= allowed && mean(extra.slice(step, step + SETTLING_STEPS + 1)) <= allowed;
  let longest: Recovery | undefined;
  for (let next = 0; next < troubles.length;) {
    const { startS } = troubles[next];
    let endS = troubles[next++].endS;
    while (endS <= horizonS) {
      const step = Math.ceil(endS / STEP_S);
      if (next < troubles.length && troubles[next].startS <= endS)
        endS = Math.max(endS, troubles[next++].endS);
      else if (isSettled(step)) break;
      else endS = (step + 1) * STEP_S;
    }
    const hours = (Math.min(endS, horizonS) - startS) / HOUR_S;
    if (!longest || hours > longest.hours) longest = { hours, recovered: endS <= horizonS };
    if (endS > horizonS) break;
  }
  return longest;
}

/** Keeps whole hours, and no more of them than a chart can show. */
export function thinned(damaged: FineCourse, undamaged: FineCourse): RunOutcome['course'] {
  const { horizonS, backlog } = damaged;
  const stride = STEPS_AN_HOUR * Math.ceil(horizonS / HOUR_S / MOST_POINTS);
  const steps = [...backlog.keys()].filter((step) => step % stride === 0 || step === backlog.length - 1);
  const thin = (course: Course): Course => ({
    backlog: steps.map((step) => course.backlog[step]),
    departed: steps.map((step) => course.departed[step]),
  });
  return {
    atHours: steps.map((step) => Math.min(step * STEP_S, horizonS) / HOUR_S),
    damaged: thin(damaged),
    undamaged: thin(undamaged),
  };
}
