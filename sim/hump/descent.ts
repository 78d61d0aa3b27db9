import { MINUTE_S } from '../../model/base/time.js';
import type { Wind } from '../../model/weather/wind.js';
import type { Track } from '../../model/yard/parts.js';
import { Body, TRACK_STEP_S } from './body.js';
import { cutResistance } from './cut.js';
import { Field } from './field.js';
import type { Chance, Control, HumpJob } from './job.js';
import { CREEP_MPS } from './motion.js';
import type { CutRun, Descent } from './outcome.js';
import { Pusher } from './pusher.js';
import { RetarderWork } from './retarder-work.js';

/** At 7 m/s this is an eighth of a retarder, which keeps speeds within about 0.01 m/s. */
const DESCENT_STEP_S = 0.25;
/** An engine takes a cut that may not roll along its track at this, about 11 km/h. An assumption. */
const SETTING_MPS = 3;
const TRACE_S = { descent: 2, track: 12 };

export interface DescentOptions {
  /** How long the hump stands for each cut that an engine has to set. */
  readonly setByEngineS: number;
  /** Keep each cut's path, for drawing. */
  readonly trace?: boolean;
}

/** Pushes a train over the crest, and follows all its cuts together until they stand. */
export function descend(job: HumpJob, control: Control, chance: Chance, options: DescentOptions): Descent {
  return new Humping(job, control, chance, options).run();
}

class Humping {
  private readonly field: Field;
  private readonly pusher: Pusher;
  private readonly retarders: RetarderWork;
  private readonly runs: CutRun[];
  private readonly closings: { track: Track; atS: number }[] = [];
  /** Bodies that an engine is moving. The train stands from `fromS` until the last is done. */
  private readonly engineWork: { body: Body; fromS: number; doneS: number }[] = [];
  private moving: Body[] = [];
  private nowS = 0;
  private durationS = 0;

  constructor(
    private readonly job: HumpJob,
    control: Control,
    private readonly chance: Chance,
    private readonly options: DescentOptions,
  ) {
    this.field = new Field(job, chance);
    this.pusher = new Pusher(job);
    this.retarders = new RetarderWork(job, control, chance, this.field);
    this.runs = job.cuts.map((cut) => ({
      cut,
      track: cut.route.track,
      releasedS: 0,
      restS: 0,
      couplingMps: undefined,
      grips: [],
      path: [],
    }));
  }

  run(): Descent {
    const { job, engineWork, pusher } = this;
    while (!pusher.isDone || this.moving.length > 0 || engineWork.length > 0) {
      const isWorking = !pusher.isDone || engineWork.length > 0;
      const pushMps = this.mayPush() ? job.pushMps : 0;
      const stepS = this.stepS(pushMps);
      const wind = this.chance.windAt(this.nowS + stepS / 2);
      if (pushMps > 0) this.feedCrest(wind);
      pusher.push(pushMps * stepS);
      let settled = false;
      for (const body of this.moving) settled = this.move(body, stepS, pushMps, wind) || settled;
      this.nowS += stepS;
      if (isWorking) this.durationS = this.nowS;
      while (engineWork.length > 0 && engineWork[0].doneS <= this.nowS) {
        this.finishEngineWork();
        settled = true;
      }
      if (settled) this.moving = this.field.bodies.filter(({ state }) => state !== 'standing');
    }
    return this.outcome();
  }

  /** Not once the operator has stopped the train, nor into wagons that stand at the crest. */
  private mayPush(): boolean {
    const { pusher, nowS } = this;
    const reachM = Math.max(0, pusher.frontM) + this.job.pushMps * DESCENT_STEP_S;
    return !pusher.isDone && !this.engineWork.some(({ body, fromS }) => fromS <= nowS || body.tailM < reachM);
  }

  private stepS(pushMps: number): number {
    if (pushMps > 0 || this.moving.some((body) => body.tailM <= this.job.geometry.tracksFromM))
      return DESCENT_STEP_S;
    const untilDoneS = (this.engineWork.at(0)?.doneS ?? Infinity) - this.nowS;
    return Math.max(DESCENT_STEP_S, Math.min(TRACK_STEP_S, untilDoneS));
  }

  private feedCrest(wind: Wind): void {
    const { pusher, nowS } = this;
    pusher.uncouple(nowS, wind);
    const next = pusher.takeCut();
    if (!next) return;
    const run = this.runs[this.job.cuts.indexOf(next.cut)];
    const body = new Body(this.job, run, cutResistance(run.cut, this.chance.basicResistance));
    body.frontM = next.frontM;
    if (run.cut.byEngine) {
      run.releasedS = nowS;
      this.engineWork.push({ body, fromS: nowS, doneS: this.engineFreeS() + this.options.setByEngineS });
    } else {
      this.field.add(body);
      this.moving.push(body);
      pusher.hold(body);
    }
    this.trace(body);
  }

  private engineFreeS(): number {
    return this.engineWork.at(-1)?.doneS ?? this.nowS;
  }

  /** True if the body has stopped or become part of another. */
  private move(body: Body, stepS: number, pushMps: number, wind: Wind): boolean {
    const { field, nowS, pusher } = this;
    const { frontM: fromM, speedMps: fromMps } = body;
    const endS = nowS + stepS;
    const isOnTrack = body.tailM > this.job.geometry.tracksFromM;
    if (body.state === 'pushed') {
      body.speedMps = pushMps;
      body.coast(stepS, 0);
    } else if (isOnTrack) {
      body.glide(nowS, stepS, wind);
    } else {
      this.retarders.work(body, nowS, stepS);
      body.advance(nowS, stepS, wind);
      pusher.keepAhead(body, pushMps);
    }
    if (!isOnTrack) field.passSwitches(body, endS);

    const joined = field.collide(body, endS, fromM, fromMps);
    const hasStopped =
      body.state === 'rolling' &&
      body.speedMps < CREEP_MPS &&
      body.speedMps <= fromMps &&
      !body.isGripped(nowS);
    if (!joined && !hasStopped) {
      if (endS - body.tracedS >= (isOnTrack ? TRACE_S.track : TRACE_S.descent)) this.trace(body, endS);
      return false;
    }
    pusher.release(body, nowS);
    if (!joined) body.stand();
    const whole = joined ?? body;
    for (const run of body.runs) run.restS = endS;
    this.trace(whole, endS);
    if (whole.state === 'standing' && whole.tailM < whole.route.clearM) this.foul(whole);
    return true;
  }

  private foul(body: Body): void {
    if (this.engineWork.some((work) => work.body === body)) return;
    this.field.note('fouling', body, this.nowS, 0);
    const fromS = this.nowS + this.chance.reactionS(body.runs[0].cut);
    const doneS = Math.max(fromS, this.engineFreeS()) + this.job.geometry.data.foulingMin * MINUTE_S;
    this.engineWork.push({ body, fromS, doneS });
  }

  private finishEngineWork(): void {
    const [{ body, fromS }] = this.engineWork.splice(0, 1);
    const { field, nowS } = this;
    const { track } = body.route;
    const { bodies } = field.lane(track);
    const startS = (Math.min(fromS, nowS) + nowS) / 2;
    for (const other of bodies)
      if (other.state === 'standing' && other.tracedS < startS) this.trace(other, startS);
    const fromM = body.frontM;
    field.setByEngine(body, nowS);
    // The hump goes on after the norm's time, though the engine may have farther to go.
    const [first] = body.runs;
    if (first.cut.byEngine) first.restS = first.releasedS + (body.frontM - fromM) / SETTING_MPS;
    for (const moved of bodies) {
      for (const run of moved.runs) run.restS = Math.max(run.restS, nowS);
      this.trace(moved);
      this.pusher.release(moved, nowS);
    }
    this.closings.push({ track, atS: nowS });
  }

  private trace(body: Body, atS = this.nowS): void {
    if (this.options.trace) body.trace(atS);
  }

  private outcome(): Descent {
    const { field, runs, durationS, closings } = this;
    const slackM = new Map<Track, number>();
    let gapsM = 0;
    for (const [track, lane] of field.lanes) {
      if (lane.bodies.length === 0) continue;
      gapsM += lane.gapsM;
      slackM.set(track, lane.slackM);
      for (const body of lane.bodies) for (const run of body.runs) run.track = track;
    }
    return { runs, incidents: field.incidents, durationS, gapsM, slackM, closings };
  }
}
