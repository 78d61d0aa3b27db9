import { SWITCH_SECTION_M } from '../../model/rolling/generated-hump.js';
import type { Track } from '../../model/yard/parts.js';
import type { Body } from './body.js';
import type { Chance, Entry, HumpJob, Sighting } from './job.js';
import { Lane } from './lane.js';
import { CREEP_MPS } from './motion.js';
import type { Incident, IncidentKind } from './outcome.js';

/** Who is where below the crest: which way the switches lie, and what each body can run into. */
export class Field {
  readonly incidents: Incident[] = [];
  readonly lanes = new Map<Track, Lane>();
  /** Every body that has come to the crest, in order. Those that couple become one. */
  readonly bodies: Body[] = [];
  /** The last body over each switch. */
  private readonly lastOver = new Map<number, Body>();
  /** Where the last route is clear of its switches. A short route is still on the descent until then. */
  private readonly switchesClearM: number;

  constructor(
    private readonly job: HumpJob,
    private readonly chance: Chance,
  ) {
    this.switchesClearM = Math.max(...Array.from(job.geometry.routes.values(), ({ clearM }) => clearM));
    for (const [track, ahead] of job.tracks) this.lanes.set(track, new Lane(ahead));
  }

  lane(track: Track): Lane {
    const lane = this.lanes.get(track);
    if (!lane) throw new Error(`No cut is bound for track ${track.id}`);
    return lane;
  }

  add(body: Body): void {
    body.leader = this.nearestAhead(body);
    // The train may have closed on its leader within the last step.
    body.frontM = Math.min(body.frontM, body.leader?.tailM ?? Infinity);
    this.bodies.push(body);
    if (body.route.turns.length === 0) this.lane(body.route.track).bodies.push(body);
  }

  note(kind: IncidentKind, body: Body, atS: number, speedMps: number, limitMps?: number): void {
    this.incidents.push({ kind, cut: body.runs[0].cut, atS, atM: body.frontM, speedMps, limitMps });
  }

  /** Takes a body over the switches that it has reached. One that cannot be thrown sends it after the last. */
  passSwitches(body: Body, nowS: number): void {
    const secondsPerM = 1 / Math.max(body.speedMps, CREEP_MPS);
    while (body.nextTurn < body.route.turns.length && body.frontM >= body.route.turns[body.nextTurn].atM) {
      const at = body.nextTurn++;
      const { index, side, atM } = body.route.turns[at];
      const last = this.lastOver.get(index);
      if (last && last.route.turns[at].side !== side) {
        const clearS = nowS - (body.frontM - atM) * secondsPerM - (last.turnsClearedS.at(at) ?? Infinity);
        if (
          clearS < this.job.geometry.data.switchThrowS ||
          this.chance.switchSticks(body.runs[0].cut, index)
        ) {
          body.divert(last.route);
          this.note('switch-not-thrown', body, nowS, body.speedMps);
        }
      }
      this.lastOver.set(index, body);
      if (body.nextTurn === body.route.turns.length) this.lane(body.route.track).bodies.push(body);
      body.leader = this.nearestAhead(body);
    }
    const { turns } = body.route;
    for (
      let at = body.turnsClearedS.length;
      at < body.nextTurn && body.tailM >= turns[at].atM + SWITCH_SECTION_M;
      at++
    ) {
      body.turnsClearedS.push(nowS - (body.tailM - turns[at].atM - SWITCH_SECTION_M) * secondsPerM);
    }
  }

  /**
   * Couples a body to whatever it has run into since it was at `fromM` with `fromMps`, and gives the body that
   * it is then part of.
   */
  collide(body: Body, nowS: number, fromM: number, fromMps: number): Body | undefined {
    const { leader, frontM: toM, speedMps: toMps } = body;
    const isPastSwitches = body.nextTurn === body.route.turns.length;
    const contactM = leader?.tailM ?? (isPastSwitches ? this.lane(body.route.track).rearM : Infinity);
    if (toM <= contactM) return undefined;

    const share = contactM > fromM ? (contactM - fromM) / (toM - fromM) : 0;
    body.frontM = contactM;
    body.speedMps = Math.sqrt(fromMps ** 2 + share * (toMps ** 2 - fromMps ** 2));
    const closingMps = Math.max(0, body.speedMps - (leader?.speedMps ?? 0));
    const { couplingLimitMps } = leader ?? this.lane(body.route.track).ahead;
    const limitMps = Math.min(body.couplingLimitMps, couplingLimitMps);
    body.runs[0].couplingMps = closingMps;
    if (!isPastSwitches || contactM < this.switchesClearM) this.note('catch-up', body, nowS, closingMps, 0);
    else if (closingMps > limitMps) this.note('hard-coupling', body, nowS, closingMps, limitMps);

    if (leader) this.merge(leader, body);
    else body.stand();
    return leader ?? body;
  }

  /** Where a body's front will meet what is ahead on its track, if the bodies still rolling there close up. */
  target(body: Body): Pick<Entry, 'aimM' | 'couplingLimitMps' | 'rollingAhead'> {
    const rollingAhead: Sighting[] = [];
    const { track } = body.route;
    const lane = this.lane(track);
    let aimM = lane.rearM;
    let { couplingLimitMps } = lane.ahead;
    const ahead = this.bodies.filter((other) => other.route.track === track && other.frontM > body.frontM);
    for (const other of ahead.sort((a, b) => b.frontM - a.frontM)) {
      aimM = other.state === 'standing' ? other.tailM : aimM - other.runner.lengthM;
      couplingLimitMps = other.couplingLimitMps;
      if (other.state === 'standing') rollingAhead.length = 0;
      else rollingAhead.push({ wagons: other.runner.wagons, frontM: other.frontM, speedMps: other.speedMps });
    }
    return { aimM, rollingAhead, couplingLimitMps: Math.min(couplingLimitMps, body.couplingLimitMps) };
  }

  /** An engine takes a body onto its track, and pushes all that is there to the far end. */
  setByEngine(body: Body, nowS: number): void {
    const lane = this.lane(body.route.track);
    lane.closeUpWith(body, this.job.geometry.tracksFromM);
    body.nextTurn = body.route.turns.length;
    for (const { turnsClearedS } of lane.bodies)
      while (turnsClearedS.length < body.nextTurn) turnsClearedS.push(nowS);
    if (!this.bodies.includes(body)) this.bodies.push(body);
    for (const other of this.bodies) if (other.state !== 'standing') other.leader = this.nearestAhead(other);
  }

  private merge(leader: Body, body: Body): void {
    leader.absorb(body);
    this.bodies.splice(this.bodies.indexOf(body), 1);
    for (const { bodies } of this.lanes.values())
      if (bodies.includes(body)) bodies.splice(bodies.indexOf(body), 1);
    for (const [index, last] of this.lastOver) if (last === body) this.lastOver.set(index, leader);
    for (const follower of this.bodies) if (follower.leader === body) follower.leader = leader;
  }

  /** Of the bodies that took the same way out of the last switch that this one has passed. */
  private nearestAhead(body: Body): Body | undefined {
    const at = body.nextTurn - 1;
    const turn = at < 0 ? undefined : body.route.turns[at];
    let nearest: Body | undefined;
    for (const other of this.bodies) {
      if (other === body || other.nextTurn <= at) continue;
      const theirs = other.route.turns[at];
      if (turn && (theirs.index !== turn.index || theirs.side !== turn.side)) continue;
      if (other.tailM > body.tailM && (!nearest || other.tailM < nearest.tailM)) nearest = other;
    }
    return nearest;
  }
}
