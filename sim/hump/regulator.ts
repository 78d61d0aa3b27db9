import type { Body } from './body.js';
import type { HumpJob, Reading, ReleaseCurve, ReleaseErrors } from './job.js';
import { asRated, CREEP_MPS, Motion, type Grip } from './motion.js';
import type { Runner } from './runner.js';
import { averageRunner, heightOn } from './speed-release.js';

/** Whatever the curve asks for, a cut is not held to a stand. */
const LEAST_MPS = 0.5;
const AHEAD_STEP_S = 0.25;
/** The longest hold that is ever given to the clock. */
const LONGEST_HOLD_S = 120;

/**
 * Keeps retarders closed on one body until its measured speed has come down to a curve. They take time to open, so
 * the order is given early. It allows for the rated force and the mean resistance, since it knows no others.
 */
export class Regulator {
  /** Each lapses unless it is renewed, so none stays closed on a body that has stopped or become part of another. */
  held: Grip[] = [];
  /** The radar's first reading after the retarders let go. */
  freed: Reading | undefined;
  private aim: { curve: ReleaseCurve; errors: ReleaseErrors } | undefined;
  private runner: Runner | undefined;

  constructor(
    private readonly job: HumpJob,
    private readonly body: Body,
  ) {}

  /** The retarders that are already held follow the new curve too. */
  follow(curve: ReleaseCurve, errors: ReleaseErrors, grip?: Grip): void {
    if (!grip && !this.aim) return;
    this.aim = { curve, errors };
    this.freed = undefined;
    if (grip) this.held.push(grip);
  }

  /** Called before each step of the body. */
  watch(nowS: number, stepS: number): void {
    const { aim, body } = this;
    if (!aim) return;
    const isIn = ({ retarder }: Grip): boolean => body.tailM < retarder.atM + retarder.lengthM;
    for (const grip of this.held) if (!isIn(grip)) grip.toS = Math.max(grip.fromS, nowS);
    this.held = this.held.filter(isIn);
    if (this.held.length > 0) return this.decide(nowS, this.job.geometry.data.releaseDelayS + stepS);
    if (body.grips.some((grip) => grip.toS > nowS && isIn(grip))) return;
    const speedMps = Math.max(CREEP_MPS, body.speedMps + aim.errors.freedMps);
    this.freed = { atS: nowS, frontM: body.frontM, speedMps };
    this.aim = undefined;
  }

  /** Fixes now when the retarders will open, for a body that is about to be braked by other means as well. */
  leaveToClock(nowS: number): void {
    if (this.held.length > 0) this.decide(nowS, LONGEST_HOLD_S);
    this.held = [];
  }

  /** Orders the retarders to open if that is due within `aheadS`, and otherwise holds them so long. */
  private decide(nowS: number, aheadS: number): void {
    const { aim, held } = this;
    if (!aim) return;
    for (const grip of held) grip.toS = Math.max(grip.fromS, nowS + aheadS);
    const dueS = this.dueS(aim.curve, aim.errors.speedMps, nowS, aheadS);
    if (dueS === undefined) return;
    const soonestS = nowS + this.job.geometry.data.releaseDelayS;
    for (const grip of held) {
      // One that has yet to close can be given its time beforehand.
      const opensS = grip.fromS >= nowS ? dueS : Math.max(dueS, soonestS);
      grip.toS = Math.max(grip.fromS, nowS, opensS + aim.errors.timingS);
    }
    this.held = [];
  }

  /** When the body should reach the curve, by what the radar shows. Undefined if not within `aheadS`. */
  private dueS(curve: ReleaseCurve, errorMps: number, nowS: number, aheadS: number): number | undefined {
    const { body, job } = this;
    const { wagons } = body.runner;
    if (this.runner?.wagons !== wagons) this.runner = averageRunner(job, { wagons });
    const { runner } = this;
    const motion = new Motion(runner, body.route, body.frontM, Math.max(0, body.speedMps + errorMps));
    motion.grips = asRated(body.grips);
    const leastM = runner.energyHeightM(LEAST_MPS);
    const excess = (): number =>
      runner.energyHeightM(motion.speedMps) - Math.max(leastM, heightOn(curve, motion.frontM));
    let excessM = excess();
    if (excessM <= 0) return nowS;
    // Most of the time it is plainly too early, and that needs no prediction.
    const mostM = 2 * motion.pendingBrakingM(nowS);
    if (excessM > mostM && runner.energyHeightM(motion.speedMps) > leastM + mostM) return undefined;
    for (let pastS = 0; pastS < aheadS; pastS += AHEAD_STEP_S) {
      const stepS = Math.min(AHEAD_STEP_S, aheadS - pastS);
      motion.advance(nowS + pastS, stepS, job.meanWind);
      const leftM = excess();
      if (leftM <= 0) return nowS + pastS + (stepS * excessM) / (excessM - leftM);
      excessM = leftM;
    }
    return undefined;
  }
}
