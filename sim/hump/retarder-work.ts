import type { Body } from './body.js';
import type { Field } from './field.js';
import type { Chance, Control, HumpJob } from './job.js';
import { CREEP_MPS } from './motion.js';

/** Asks the control about each retarder that a body will enter in the coming step, and closes it. */
export function retarderWork(
  { geometry: { retarders } }: HumpJob,
  control: Control,
  chance: Chance,
  field: Field,
): (body: Body, nowS: number, stepS: number) => void {
  return (body, nowS, stepS) => {
    const { frontM, speedMps, runner } = body;
    while (
      body.nextRetarder < retarders.length &&
      frontM + speedMps * stepS >= retarders[body.nextRetarder].atM
    ) {
      const retarder = retarders[body.nextRetarder++];
      const [run] = body.runs;
      if (speedMps > retarder.entryLimitMps) field.note('fast-entry', body, nowS, speedMps);
      const order = control({
        cut: run.cut,
        wagons: runner.wagons,
        retarder,
        atS: nowS,
        frontM,
        speedMps: Math.max(CREEP_MPS, speedMps + chance.radarErrorMps(run.cut, retarder)),
        pendingBrakingM: body.pendingBrakingM(nowS),
        grips: body.grips,
        ...field.target(body),
      });
      const carriedOut = chance.carryOut(run.cut, retarder, order);
      const step = Math.min(carriedOut.step, body.highestStep);
      if (step <= 0 || carriedOut.durationS <= 0) continue;
      const fromS = nowS + Math.max(0, retarder.atM - frontM) / Math.max(speedMps, CREEP_MPS);
      const grip = { retarder, step, fromS, toS: fromS + carriedOut.durationS };
      body.grips = [...body.grips, grip];
      run.grips.push(grip);
    }
  };
}
