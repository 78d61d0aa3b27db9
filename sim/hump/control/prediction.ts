import type { HumpGeometry } from '../../../model/rolling/geometry.js';
import { brakingS, type Retarder, type Setting } from '../../../model/rolling/retarders.js';
import type { Route } from '../../../model/rolling/routes.js';
import type { Wind } from '../../../model/weather/wind.js';
import { Motion } from '../motion.js';
import type { Runner } from '../runner.js';
import { Path } from './path.js';

/** Longer than the descent's own steps, since advice takes tens of thousands of predictions. */
const STEP_S = { gripped: 0.5, descent: 0.75, track: 12 };
const STANDING_MPS = 0.05;
const NEAR_M = 0.02;

export interface Place {
  readonly atS: number;
  readonly frontM: number;
  readonly speedMps: number;
}

/** One cut rolled ahead of time, alone and in a steady wind, by the forces that the descent uses. */
export class Prediction extends Motion {
  nowS: number;
  fastEntries = 0;
  /** Its fastest entry so far, as a share of that retarder's limit. */
  entryShare = 0;
  /** Kept only where it will be needed. */
  path: Path | undefined;
  private stands = false;

  constructor(
    readonly geometry: HumpGeometry,
    runner: Runner,
    route: Route,
    readonly wind: Wind,
    { atS, frontM, speedMps }: Place,
  ) {
    super(runner, route, frontM, speedMps);
    this.nowS = atS;
  }

  get heightM(): number {
    return this.runner.energyHeightM(this.speedMps);
  }

  /** Keeps the path from here on. */
  traced(path = new Path()): this {
    this.path = path;
    path.add(this.nowS, this.frontM, this.speedMps);
    return this;
  }

  /** A copy without the path, to try something on. */
  copy(): Prediction {
    const { nowS: atS, frontM, speedMps } = this;
    const copy = new Prediction(this.geometry, this.runner, this.route, this.wind, { atS, frontM, speedMps });
    copy.grips = this.grips;
    copy.fastEntries = this.fastEntries;
    copy.entryShare = this.entryShare;
    copy.stands = this.stands;
    return copy;
  }

  copyWithPath(): Prediction {
    const copy = this.copy();
    copy.path = this.path?.copy();
    return copy;
  }

  /** Rolls to a retarder and has it closed. The operator holds it for `errorS` too long, and it has this share of its force. */
  brake(retarder: Retarder, setting: Setting, errorS = 0, forceShare = 1): this {
    if (!this.rollTo(retarder.atM).stands) {
      if (this.speedMps > retarder.entryLimitMps) this.fastEntries++;
      this.entryShare = Math.max(this.entryShare, this.speedMps / retarder.entryLimitMps);
      const fromS = this.nowS + (retarder.atM - this.frontM) / Math.max(STANDING_MPS, this.speedMps);
      const grip = {
        retarder,
        step: setting.step,
        fromS,
        toS: fromS + brakingS(setting) + errorS,
        forceShare,
      };
      if (setting.step > 0) this.grips = [...this.grips, grip];
    }
    return this;
  }

  /** Rolls until the front is at `toM`, or to a stand. */
  rollTo(toM: number): this {
    while (!this.stands && this.frontM < toM - NEAR_M) this.step((toM - this.frontM) / this.speedMps);
    return this;
  }

  rollFor(durationS: number): this {
    const endS = this.nowS + durationS;
    while (!this.stands && this.nowS < endS - 1e-6) this.step(endS - this.nowS);
    return this;
  }

  /** The whole path, to a stand or past `toM`. */
  finish(toM: number): Path {
    const { path = new Path() } = this;
    if (!this.path) this.traced(path);
    this.rollTo(toM + 1);
    return path;
  }

  private step(longestS: number): void {
    const { nowS, frontM, speedMps, tailM } = this;
    if (this.grips.length > 0 && !this.grips.some((grip) => this.holds(grip.toS, grip.retarder)))
      this.grips = [];
    const isGripped = this.grips.length > 0;
    const usualS = isGripped
      ? STEP_S.gripped
      : tailM > this.geometry.tracksFromM
        ? STEP_S.track
        : STEP_S.descent;
    const stepS = Math.min(longestS, usualS);
    this.advance(nowS, stepS, this.wind);
    this.stands = !isGripped && this.speedMps < STANDING_MPS && this.speedMps <= speedMps;
    const stoppedEarly = this.stands && speedMps > STANDING_MPS;
    this.nowS += stoppedEarly ? (2 * (this.frontM - frontM)) / (speedMps + this.speedMps) : stepS;
    this.path?.add(this.nowS, this.frontM, this.speedMps);
  }

  private holds(untilS: number, { atM, lengthM }: Retarder): boolean {
    return untilS > this.nowS && this.tailM < atM + lengthM;
  }
}
