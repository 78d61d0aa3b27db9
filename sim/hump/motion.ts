import type { Retarder } from '../../model/rolling/retarders.js';
import type { Route } from '../../model/rolling/routes.js';
import type { Wind } from '../../model/weather/wind.js';
import type { Runner } from './runner.js';

/** Slower than this, with nothing to speed it up, a cut has stopped. */
export const CREEP_MPS = 0.05;

/** A retarder that is closed on a cut for a time. */
export interface Grip {
  readonly retarder: Retarder;
  readonly step: number;
  readonly fromS: number;
  toS: number;
}

/** A grip as chance made it. No control is shown one. */
export interface ActualGrip extends Grip {
  /** Of the rated force. Default: 1. */
  readonly forceShare?: number;
}

/** What can be seen of grips: their steps and times, and not their force. */
export function asRated(grips: readonly Grip[]): Grip[] {
  return grips.map(({ retarder, step, fromS, toS }) => ({ retarder, step, fromS, toS }));
}

/** A runner on its way down. */
export class Motion {
  grips: readonly ActualGrip[] = [];

  constructor(
    public runner: Runner,
    public route: Route,
    public frontM: number,
    public speedMps: number,
  ) {}

  get tailM(): number {
    return this.frontM - this.runner.lengthM;
  }

  /**
   * Moves on from `nowS` by the midpoint rule. Time steps, unlike distance steps, let a cut that a retarder
   * has stopped roll on again. It never rolls backwards.
   */
  advance(nowS: number, stepS: number, wind: Wind): void {
    const { runner, route, frontM, speedMps } = this;
    const scale = runner.gravity / 1000;
    const first =
      scale * (runner.freeForce(route, frontM, speedMps, wind) - this.brakingForce(frontM, nowS, stepS));
    const midwayM = frontM + (speedMps * stepS) / 2;
    const midwayMps = Math.max(0, speedMps + (first * stepS) / 2);
    const force = runner.freeForce(route, midwayM, midwayMps, wind) - this.brakingForce(midwayM, nowS, stepS);
    this.coast(stepS, scale * force);
  }

  /** Moves on at a constant acceleration, or to a stand. */
  coast(stepS: number, accelerationMps2: number): void {
    const endMps = this.speedMps + accelerationMps2 * stepS;
    const movingS = endMps >= 0 ? stepS : -this.speedMps / accelerationMps2;
    this.frontM += ((this.speedMps + Math.max(0, endMps)) * movingS) / 2;
    this.speedMps = Math.max(0, endMps);
  }

  isGripped(nowS: number): boolean {
    return this.grips.some(({ toS }) => toS > nowS);
  }

  /** The energy height that the retarders already closed will still take at their rated force, if the speed stays as it is. */
  pendingBrakingM(nowS: number, untilM = Infinity): number {
    const { runner, frontM } = this;
    let heightM = 0;
    for (const { retarder, step, toS } of this.grips) {
      if (toS <= nowS) continue;
      const share =
        runner.brakedShare(retarder, Math.min(untilM, frontM + this.speedMps * (toS - nowS))) -
        runner.brakedShare(retarder, frontM);
      heightM += share * runner.brakingHeightM(retarder, step);
    }
    return heightM;
  }

  private brakingForce(frontM: number, nowS: number, stepS: number): number {
    let force = 0;
    for (const { retarder, step, fromS, toS, forceShare = 1 } of this.grips) {
      if (toS <= nowS) continue;
      const closedShare = Math.max(0, Math.min(toS, nowS + stepS) - Math.max(fromS, nowS)) / stepS;
      force +=
        1000 *
        closedShare *
        forceShare *
        this.runner.brakingHeightM(retarder, step) *
        this.runner.brakedSharePerM(retarder, frontM);
    }
    return force;
  }
}
