import { sum } from 'simple-statistics';
import { DAY_S, HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type { Direction, InboundTrain, Service, Slot } from '../../../model/yard/parts.js';
import { suits } from '../../yard/work/slots.js';
import { AT_ONCE, type Choice, type Choices, type FormationPlan } from './choices.js';
import { locomotiveS } from './locomotive-time.js';
import type { Line, Passing, Situation } from './situation.js';
import { openFromS } from './sorting-times.js';
import { copyInto, earliestOf, surely, type Moment } from './spread.js';
import type { TrainsFrom } from './stream.js';

/** A broken rule outweighs any saving: it counts as this long for a train of so many wagons. */
const USUAL_WAGONS = 50;
const BREACH_S = 24 * HOUR_S;

/** A trip that is held up also holds up its siding's next wagons, and misses its gap at the hump. */
const WAGONS_BEHIND_TRIP = 10;

/** The cost does not count the hours after the end. A share of them does here, so that no train is left to stand for nothing. */
const SHARE_AFTER_END = 0.05;

const MARGIN_S = 10 * MINUTE_S;

/** A planned time that moves by no more than this has not changed. */
export const SAME_TIME_S = 10 * MINUTE_S;

/** Where a train of the last schedule stands in its stream, for the search to vary. */
export interface Placed {
  stream: number;
  /** Its turn in the stream or, without one, its place among the passing trains. */
  turn: number;
  start: number;
  pullS: number;
  leavesS: number;
}

/** A stream's next train. */
interface Head {
  start: number;
  turn: number;
  range: TrainsFrom | null;
  choice: Choice;
  waitsFor: number;
  wantedS: number;
  /** Its wagons stand on one track more, since the first was full before the last train left it. */
  isSplit: boolean;
}

const sure = (): Moment => surely(0);

/**
 * A rough and fast stand-in for the yard's departure side: engines, tracks, crews, slots and locomotives, each first
 * come, first served. It only proposes. Every figure that a user sees comes from the simulator.
 */
export class Schedule {
  private placed: Placed[] = [];
  private count = 0;
  private trip = 0;
  private readonly heads: Head[];
  private readonly engines: Moment[];
  private readonly crews: Moment[];
  private readonly tracksFreeS: Float64Array;
  private readonly linesFreeS: Float64Array;
  private readonly slotsTaken: Uint8Array[];
  private readonly leavingS: Float64Array[];
  private readonly leaving: Int32Array;
  private readonly waitingS: Float64Array;
  private readonly moment = sure();
  private readonly before = { request: sure(), inHandS: 0 };
  private readonly sortingS: number;
  private readonly departureS: number;
  private cost = 0;

  /** Trains that stay as they are in `former` earn the price of a change. */
  constructor(
    private readonly situation: Situation,
    private readonly former?: FormationPlan,
  ) {
    const { yard, streams, passing, lines, enginesFreeS, aims, endS } = situation;
    const { parks, scenario } = yard.model;
    const most = passing.length + sum(streams.map(({ wagons }) => wagons.length));
    this.heads = streams.map(() => ({
      start: 0,
      turn: 0,
      range: null,
      choice: AT_ONCE,
      waitsFor: 0,
      wantedS: 0,
      isSplit: false,
    }));
    this.engines = enginesFreeS.map(sure);
    this.crews = Array.from({ length: scenario.yard.departure.crews ?? parks.departure.length }, sure);
    this.tracksFreeS = new Float64Array(parks.departure.length);
    this.linesFreeS = new Float64Array(lines.length);
    this.slotsTaken = lines.map(({ slots }) => new Uint8Array(slots.length));
    this.leavingS = lines.map(() => new Float64Array(most));
    this.leaving = new Int32Array(lines.length);
    this.waitingS = new Float64Array(sum(lines.map(({ locomotivesS }) => locomotivesS.length)));
    this.sortingS = endS + aims.clearing.sorting * HOUR_S;
    this.departureS = endS + aims.clearing.departure * HOUR_S;
    this.openS = parks.departure.map((track) =>
      yard.stayOn(track) ? Infinity : openFromS(yard, track, yard.nowS, 0),
    );
  }

  private readonly openS: readonly number[];

  /** What the choices cost, less a constant. `plan` is filled with the trains that they give. */
  price(choices: Choices, plan?: FormationPlan): number {
    const { heads, situation } = this;
    const { passing, streams, endS, yard, lines } = situation;
    this.reset(choices);
    for (let next = 0; ;) {
      let first = -1;
      let wantedS = Infinity;
      for (let at = 0; at < heads.length; at++)
        if (heads[at].wantedS < wantedS) wantedS = heads[(first = at)].wantedS;
      const other = next < passing.length ? passing[next] : undefined;
      if (first < 0 && !other) break;
      if (first >= 0 && this.form(first, other, choices, plan)) continue;
      if (other) this.pass(next, choices.leavesFromS[next++], plan);
    }
    if (situation.sharesEngine) this.makeTrips(Infinity, true, plan);
    else plan?.trips.push(...situation.trips);
    for (let at = 0; at < heads.length; at++)
      if (streams[at].deadlineFromS(heads[at].start) < endS) this.cost += this.breach();
    let locomotivesS = 0;
    for (let at = 0; at < lines.length; at++)
      if (lines[at].direction.locomotives !== undefined)
        locomotivesS += locomotiveS(situation, lines[at], this.leavingS[at], this.leaving[at], this.waitingS);
    return this.cost + (locomotivesS * yard.model.scenario.costs.locomotiveHour) / HOUR_S;
  }

  /** The trains of the last choices that were priced. `spare` is an earlier list, which is written over from now on. */
  takePlaced(spare: Placed[]): Placed[] {
    const { placed } = this;
    placed.length = this.count;
    this.placed = spare;
    return placed;
  }

  private reset(choices: Choices): void {
    const { yard, enginesFreeS, lines } = this.situation;
    this.cost = this.count = this.trip = this.before.inHandS = 0;
    for (let at = 0; at < enginesFreeS.length; at++) {
      const engine = this.engines[at];
      engine.atS = enginesFreeS[at];
      engine.late = engine.slow = 0;
    }
    for (const crew of this.crews) crew.atS = crew.late = crew.slow = 0;
    for (let at = 0; at < this.openS.length; at++) this.tracksFreeS[at] = this.openS[at];
    for (let at = 0; at < lines.length; at++) {
      this.slotsTaken[at].fill(0);
      this.leaving[at] = 0;
      this.linesFreeS[at] = yard.lineFreeS(lines[at].direction);
    }
    for (let at = 0; at < this.heads.length; at++) this.advance(at, 0, 0, choices);
  }

  private advance(at: number, start: number, turn: number, { formed }: Choices): void {
    const head = this.heads[at];
    const stream = this.situation.streams[at];
    const range = stream.from(start);
    head.start = start;
    head.turn = turn;
    head.range = range;
    head.isSplit = false;
    head.wantedS = Infinity;
    if (!range) return;
    const choice = (head.choice = turn < formed[at].length ? formed[at][turn] : AT_ONCE);
    head.waitsFor = Math.max(range.least, Math.min(range.most, choice.waitsFor, choice.takesUpTo));
    head.wantedS = Math.max(stream.down[head.waitsFor - 1].atS + choice.inHandS, choice.pullFromS);
  }

  /** Forms a stream's next train. False, with nothing changed, if the passing train gets to the crews first. */
  private form(
    at: number,
    rival: Passing | undefined,
    choices: Choices,
    plan: FormationPlan | undefined,
  ): boolean {
    const { moment, situation } = this;
    const { spread, yard, endS, aims } = situation;
    const { durations } = yard;
    const head = this.heads[at];
    const { range, choice, start, turn } = head;
    if (!range || (rival && (rival.needs !== 'track' || rival.at.atS <= head.wantedS))) return false;
    const stream = situation.streams[at];
    const { down, service } = stream;
    const engine = earliestOf(this.engines);
    let end = head.waitsFor;
    if (situation.sharesEngine) this.makeTrips(head.wantedS, choice.letsTripGo, plan);
    let pullS = Math.max(head.wantedS, engine.atS);
    const track = this.trackFor(range.consists[end - range.least].needsSpecialTrack, pullS);
    pullS = Math.max(pullS, this.tracksFreeS[track]);
    const most = Math.min(range.most, choice.takesUpTo);
    while (end < most && down[end].atS + choice.inHandS <= pullS) end++;
    const consist = range.consists[end - range.least];
    const lastsS = consist.pullS + (head.isSplit ? stream.extraTrackS : 0);
    if (rival) {
      const inS = rival.at.atS + durations.receptionS;
      if (inS <= pullS + lastsS || (rival.train.priority && inS <= earliestOf(this.crews).atS)) return false;
    }
    if (pullS + lastsS > endS) {
      head.wantedS = Infinity;
      return true;
    }

    moment.atS = pullS;
    moment.late = moment.slow = 0;
    spread.wait(moment, down[end - 1]);
    spread.wait(moment, engine);
    const latePull = spread.chance(moment, durations.lateToleranceS);
    spread.work(moment, lastsS);
    copyInto(engine, moment);
    engine.atS += durations.engineReturnS;
    const leavesS = this.inspectAndLeave(
      service.direction,
      service,
      undefined,
      durations.departureInspectionS,
      choice.leavesFromS,
      false,
    );
    this.tracksFreeS[track] = leavesS;
    this.cost +=
      consist.weight * (this.chargedUntilS(leavesS) - this.sortingS) + aims.failurePrice * latePull;
    if (consist.deadlineS < Math.min(endS, leavesS))
      this.cost += this.breach() * (1 + (Math.min(endS, leavesS) - consist.deadlineS) / BREACH_S);
    if (this.former) this.cost += aims.changePrice * this.changesTo(service, pullS, leavesS);
    plan?.formed.push({
      service: service.index,
      direction: service.direction.index,
      wagons: consist.wagons,
      pullS,
      backS: engine.atS,
      leavesS,
    });
    this.place(at, turn, start, pullS, leavesS);
    this.advance(at, end, turn + 1, choices);
    head.isSplit = stream.overflowsBy(start, pullS + lastsS);
    return true;
  }

  /** Those that are back before the engine's next pull or, if they `goFirst`, all that are due by then. */
  private makeTrips(pullS: number, goFirst: boolean, plan: FormationPlan | undefined): void {
    const { trips, spread, yard, endS } = this.situation;
    const engine = this.engines[0];
    for (; this.trip < trips.length; this.trip++) {
      const trip = trips[this.trip];
      const startS = Math.max(trip.startS, engine.atS);
      const lastsS = trip.endS - trip.startS;
      if (goFirst ? trip.startS > Math.max(pullS, engine.atS) + lastsS : startS + lastsS > pullS) return;
      spread.waitUntil(engine, startS);
      spread.work(engine, lastsS);
      const heldS = Math.min(startS, endS) - trip.startS + (startS > endS ? HOUR_S : 0);
      this.cost +=
        (WAGONS_BEHIND_TRIP + trip.wagons) * heldS * (yard.model.scenario.costs.wagonHour / HOUR_S);
      plan?.trips.push({ ...trip, startS, endS: engine.atS });
    }
  }

  private pass(at: number, leavesFromS: number, plan: FormationPlan | undefined): void {
    const { moment, situation } = this;
    const { yard, endS, aims, passing } = situation;
    const { nowS, durations, model } = yard;
    const own = passing[at];
    const { train, direction, needs, hasLocomotive } = own;
    copyInto(moment, own.at);
    const track = own.track
      ? own.track.index - model.parks.departure[0].index
      : this.trackFor(own.needsSpecialTrack, moment.atS);
    if (needs === 'track') {
      const inS = Math.min(endS, Math.max(moment.atS, this.tracksFreeS[track]));
      this.cost += (model.scenario.costs.homeSignalTrainHour * (inS - moment.atS)) / HOUR_S;
      situation.spread.waitUntil(moment, inS);
      moment.atS += durations.receptionS;
    }
    let leavesS: number;
    if (needs === 'track' || needs === 'crew') {
      leavesS = this.inspectAndLeave(
        direction,
        train.service,
        train.bookedSlot,
        own.inspectionS,
        leavesFromS,
        false,
      );
    } else {
      if (moment.atS > nowS && needs === 'test') copyInto(earliestOf(this.crews), moment);
      const soonestS = Math.max(nowS, moment.atS) + (needs === 'test' ? durations.testS(direction) : 0);
      leavesS = this.leave(
        direction,
        train.service,
        train.bookedSlot,
        needs === 'test' ? Math.max(soonestS, leavesFromS) : soonestS,
        hasLocomotive,
      );
    }
    if (needs === 'test') this.cost += this.risk(direction, train.bookedSlot, leavesS);
    this.tracksFreeS[track] = leavesS;
    this.cost += own.weight * this.chargedUntilS(leavesS);
    if (train.bookedSlot) this.cost += this.lateness(own, train.bookedSlot, leavesS);
    if (
      this.former?.passing.some(
        (was) => was.id === train.id && Math.abs(was.leavesS - leavesS) <= SAME_TIME_S,
      )
    )
      this.cost -= 2 * aims.changePrice;
    plan?.passing.push({ id: train.id, direction: direction.index, leavesS });
    this.place(-1, at, 0, 0, leavesS);
  }

  /** It grows from a little before the deadline, so that a small slip does not turn a good plan into a bad one. */
  private lateness({ train, direction, needs, inspectionS }: Passing, slot: Slot, leavesS: number): number {
    const { yard, endS } = this.situation;
    const { receptionS, lateToleranceS, priorityToleranceS } = yard.durations;
    const testS = yard.durations.testS(direction);
    const soonestS =
      'arrivalS' in train
        ? (train as InboundTrain).arrivalS + receptionS + inspectionS + testS + lateToleranceS
        : 0;
    const deadlineS = Math.max(soonestS, slot.atS + (train.priority ? priorityToleranceS : lateToleranceS));
    const readyS = leavesS > slot.atS ? leavesS : this.moment.atS + (needs === 'slot' ? -MARGIN_S : testS);
    const overS = readyS + MARGIN_S - deadlineS;
    return overS > 0 && slot.atS < endS
      ? this.breach() * Math.min((overS / (2 * MARGIN_S)) ** 2, 1 + overS / BREACH_S)
      : 0;
  }

  /** For the train that asks for a crew at `this.moment`. */
  private inspectAndLeave(
    direction: Direction,
    service: Service | undefined,
    booked: Slot | undefined,
    inspectionS: number,
    leavesFromS: number,
    hasLocomotive: boolean,
  ): number {
    const { moment, before, situation } = this;
    const { spread, aims, endS } = situation;
    const { testS } = situation.lines[direction.index];
    const crew = earliestOf(this.crews);
    const requestS = moment.atS;
    if (aims.failurePrice > 0) {
      // The train before it has less in hand than it seems, if a delay would let this one get to the crew first.
      const gapS = requestS - before.request.atS;
      if (gapS < before.inHandS && before.inHandS < gapS + inspectionS / this.crews.length)
        this.cost +=
          aims.failurePrice *
          (spread.chance(before.request, gapS) - spread.chance(before.request, before.inHandS));
      copyInto(before.request, moment);
    }
    spread.wait(moment, crew);
    spread.work(moment, inspectionS);
    copyInto(crew, moment);
    const leavesS = this.leave(
      direction,
      service,
      booked,
      Math.max(moment.atS + testS, leavesFromS),
      hasLocomotive,
    );
    if (aims.failurePrice === 0) return leavesS;
    before.inHandS =
      leavesS > endS ? 0 : this.lastReadyS(direction, booked, leavesS) - inspectionS - requestS;
    this.cost += this.risk(direction, booked, leavesS);
    return leavesS;
  }

  /** The price of the chance that the train whose inspection ends at `this.moment` is too late to leave then. */
  private risk(direction: Direction, booked: Slot | undefined, leavesS: number): number {
    const { aims, spread, endS } = this.situation;
    if (leavesS > endS) return 0;
    return (
      aims.failurePrice *
      Math.min(1, spread.chance(this.moment, this.lastReadyS(direction, booked, leavesS) - this.moment.atS))
    );
  }

  private lastReadyS(direction: Direction, booked: Slot | undefined, leavesS: number): number {
    const { yard, lines } = this.situation;
    return (
      leavesS -
      lines[direction.index].testS +
      (direction.byTimetable || booked ? 0 : yard.durations.lateToleranceS)
    );
  }

  private leave(
    direction: Direction,
    service: Service | undefined,
    booked: Slot | undefined,
    fromS: number,
    hasLocomotive: boolean,
  ): number {
    const { yard, endS, lines } = this.situation;
    const { index } = direction;
    const { slots, firstSlots } = lines[index];
    const needsOne = direction.locomotives !== undefined && !hasLocomotive;
    let count = this.leaving[index];
    let leavesS = fromS;
    if (needsOne) leavesS = this.withLocomotiveS(lines[index], Math.max(leavesS, booked?.atS ?? 0));
    if (booked) {
      leavesS = Math.max(leavesS, booked.atS);
    } else if (direction.byTimetable) {
      const taken = this.slotsTaken[index];
      let at = firstSlots[Math.min(firstSlots.length - 1, ((leavesS - yard.nowS) / HOUR_S) | 0)];
      while (at < slots.length && (slots[at].atS < leavesS || taken[at] === 1 || !suits(slots[at], service)))
        at++;
      if (at === slots.length) return Infinity;
      taken[at] = 1;
      leavesS = slots[at].atS;
    } else {
      leavesS = openFromS(yard, direction, Math.max(leavesS, this.linesFreeS[index]), 0);
      this.linesFreeS[index] = leavesS + yard.durations.headwayS;
    }
    if (!needsOne || leavesS > endS) return leavesS;
    const leavingS = this.leavingS[index];
    this.leaving[index]++;
    for (; count > 0 && leavingS[count - 1] > leavesS; count--) leavingS[count] = leavingS[count - 1];
    return (leavingS[count] = leavesS);
  }

  /** Until a call could bring one, a train leaves only with a locomotive that no train before it counts on. */
  private withLocomotiveS({ direction, locomotivesS, testS }: Line, fromS: number): number {
    const { nowS, durations } = this.situation.yard;
    const calledS = nowS + durations.lightRunS + testS;
    if (fromS >= calledS) return fromS;
    const leavingS = this.leavingS[direction.index];
    const readyS = (turn: number): number => Math.min(calledS, (locomotivesS.at(turn) ?? Infinity) + testS);
    let turn = 0;
    while (turn < this.leaving[direction.index] && leavingS[turn] < calledS) turn++;
    while (turn > 0 && leavingS[turn - 1] > fromS && readyS(turn) <= leavingS[turn - 1]) turn--;
    return Math.max(fromS, readyS(turn));
  }

  /** The place in the park of an ordinary track that is free by `atS`, or else of the first to come free. */
  private trackFor(mustBeSpecial: boolean, atS: number): number {
    const { tracksFreeS } = this;
    const tracks = this.situation.yard.model.parks.departure;
    let best = -1;
    for (let at = 0; at < tracks.length; at++) {
      const { special } = tracks[at];
      if (mustBeSpecial && !special) continue;
      if (special === mustBeSpecial && tracksFreeS[at] <= atS) return at;
      if (best < 0 || tracksFreeS[at] < tracksFreeS[best]) best = at;
    }
    return best;
  }

  /** One for a new train, and below zero for each of its pull, test and departure that stays as it was. */
  private changesTo(service: Service, pullS: number, leavesS: number): number {
    const was = this.former?.formed.find(
      (other) => other.service === service.index && Math.abs(other.leavesS - leavesS) <= SAME_TIME_S,
    );
    return was ? (Math.abs(was.pullS - pullS) <= SAME_TIME_S ? -3 : -2) : 1;
  }

  private chargedUntilS(leavesS: number): number {
    const { endS } = this.situation;
    return leavesS <= endS
      ? leavesS
      : this.departureS + SHARE_AFTER_END * Math.min(3 * DAY_S, leavesS - endS);
  }

  private breach(): number {
    return (USUAL_WAGONS * this.situation.yard.model.scenario.costs.wagonHour * BREACH_S) / HOUR_S;
  }

  private place(stream: number, turn: number, start: number, pullS: number, leavesS: number): void {
    const placed = (this.placed[this.count++] ??= { stream, turn, start, pullS, leavesS });
    placed.stream = stream;
    placed.turn = turn;
    placed.start = start;
    placed.pullS = pullS;
    placed.leavesS = leavesS;
  }
}
