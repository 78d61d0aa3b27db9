import type { Retarder } from '../../model/rolling/retarders.js';
import { highestStepAt } from '../../model/rolling/shoes.js';
import type { Body } from './body.js';
import type { Field } from './field.js';
import type { Chance, Control, Entry, HumpJob } from './job.js';
import { asRated, CREEP_MPS, Motion, type ActualGrip } from './motion.js';
import { Regulator } from './regulator.js';

/** Asks the control about each retarder that a body enters, closes it, and opens it again. */
export class RetarderWork {
  private readonly regulators = new Map<Body, Regulator>();

  constructor(
    private readonly job: HumpJob,
    private readonly control: Control,
    private readonly chance: Chance,
    private readonly field: Field,
  ) {}

  /** Called before each step of a body. */
  work(body: Body, nowS: number, stepS: number): void {
    const { brakes } = body.route;
    const reachM = body.frontM + body.speedMps * stepS;
    let regulator = this.regulators.get(body);
    if (!regulator) this.regulators.set(body, (regulator = new Regulator(this.job, body)));
    while (body.nextRetarder < brakes.length && reachM >= brakes[body.nextRetarder].atM)
      this.enter(body, regulator, brakes[body.nextRetarder++], nowS);
    regulator.watch(nowS, stepS);
  }

  private enter(body: Body, regulator: Regulator, retarder: Retarder, nowS: number): void {
    const { chance } = this;
    const { frontM, speedMps } = body;
    const [run] = body.runs;
    if (speedMps > retarder.entryLimitMps)
      this.field.note('fast-entry', body, nowS, speedMps, retarder.entryLimitMps);
    if (retarder.isShoe) regulator.leaveToClock(nowS);
    const entry = this.shown(body, regulator, retarder, nowS);
    const order = this.control(entry);
    const done = chance.carryOut(run.cut, retarder, order);
    const step = Math.min(done.step, highestStepAt(retarder, body.highestStep));
    let grip: ActualGrip | undefined;
    if (step > 0 && (order.curve || done.durationS > 0)) {
      const enteredS = nowS + Math.max(0, retarder.atM - frontM) / Math.max(speedMps, CREEP_MPS);
      const fromS = enteredS + (order.curve ? done.lateS : 0);
      const forceShare = chance.forceShare(entry.cut, retarder);
      grip = { retarder, step, fromS, toS: fromS + done.durationS, forceShare };
      body.grips = [...body.grips, grip];
      run.grips.push(grip);
    }
    if (order.curve) regulator.follow(order.curve, chance.releaseErrors(run.cut, retarder), grip);
  }

  private shown(body: Body, { held, freed }: Regulator, retarder: Retarder, nowS: number): Entry {
    const { frontM, speedMps, runner, route } = body;
    const [{ cut }] = body.runs;
    const timed = new Motion(runner, route, frontM, speedMps);
    timed.grips = asRated(body.grips.filter((grip) => !held.includes(grip)));
    return {
      // A stray shows itself by entering a retarder that is not on its own route.
      cut: cut.route.brakes.includes(retarder) ? cut : { ...cut, route },
      wagons: runner.wagons,
      retarder,
      atS: nowS,
      frontM,
      speedMps: Math.max(CREEP_MPS, speedMps + this.chance.radarErrorMps(cut, retarder)),
      pendingBrakingM: timed.pendingBrakingM(nowS),
      grips: timed.grips,
      held: asRated(held),
      freed,
      ...this.field.target(body),
    };
  }
}
