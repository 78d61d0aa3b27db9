import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { endAfter, type Leg } from '../../../model/layout/journeys.js';
import type { End, TrackLayout } from '../../../model/layout/layout.js';
import { delayed, movesOf, type Gait, type Move } from '../../../model/layout/moves.js';
import { Ways } from '../../../model/layout/ways.js';
import { parkFor } from '../../../model/yard/consist.js';
import type { Asset, Track, Train } from '../../../model/yard/parts.js';
import {
  Bookings,
  holdOn,
  type Booking,
  type Errand,
  type Gap,
  type Itinerary,
  type RouteWait,
} from './bookings.js';
import { entry, JOURNEY_S, RouteAccess, toDepot, type Trip } from './route-access.js';
import type { RoutesView } from './view.js';
import type { Yard } from './yard.js';

/** Behind a humping, whose end is not known, another way is taken if it is at most this much slower. */
const MOST_DETOUR_S = 3 * MINUTE_S;
/** Shorter and older waits explain no delay. */
const WAITS_KEPT = { leastS: MINUTE_S, forS: 6 * HOUR_S };

/** A trip that is to be made. */
export interface Passage extends Trip {
  /** Above 1 on a slow day. */
  readonly pace: number;
  readonly notBeforeS: number;
  /** It starts this long after it is asked for, and keeps its turn on the track meanwhile. */
  readonly afterS: number;
  /** `reach` keeps what it then stands on, for the humping. `leave` gives all that back. */
  readonly crest: 'reach' | 'leave' | undefined;
}

/** A part of a piece of work: a passage, seconds of work at a stand, or a call that gives those once it is reached. */
export type Stage = Passage | number | (() => number);

interface Request {
  readonly passage: Passage;
  /** When it could start, but for other moves. */
  readonly sinceS: number;
  readonly onBooked: ((booking: Booking) => void) | undefined;
  /** The humping that it has been found to wait for. */
  behind: Gap | undefined;
}

interface Draft {
  readonly moves: Move[];
  readonly legs: readonly Leg[];
  readonly lastsS: number;
  readonly readyS: number;
  readonly gap: Gap;
}

const NONE: readonly Itinerary[] = [];

const gaitOf = ({ word }: Errand): Gait =>
  word === 'receive' ? 'arriving' : word === 'depart' ? 'leaving' : 'shunting';

const shares = (one: Errand, other: Errand): boolean =>
  (!!one.engine && one.engine === other.engine) ||
  (!!one.from && (one.from === other.from || one.from === other.to)) ||
  (!!one.to && (one.to === other.from || one.to === other.to));

/**
 * Gives moves their routes. A passage is booked whole before it starts, and ends where it is in nobody's way, so
 * nothing waits while it holds a switch. Only a humping holds on, and that needs no other route to end.
 */
export class Interlocking implements RoutesView {
  readonly access: RouteAccess;
  readonly leaving: (Train | undefined)[];
  readonly hasLocomotive: boolean[];
  readonly restS: number[];
  readonly waits: RouteWait[] = [];
  private readonly bookings: Bookings;
  private waiting: Request[] = [];
  private isForcing = false;
  /** Passages take turns on a track and with an engine. This is when the last booked has done with each. */
  private readonly trackFreeS: number[];
  private readonly engineFreeS: number[];

  constructor(
    private readonly yard: Yard,
    private readonly layout: TrackLayout,
  ) {
    const { tracks, engines } = yard.model;
    this.access = new RouteAccess(yard, layout, (track) => this.isEmpty(track));
    this.bookings = new Bookings(layout.sections.hump + 1);
    this.leaving = tracks.map(() => undefined);
    this.hasLocomotive = tracks.map(() => false);
    this.restS = tracks.map(() => 0);
    this.trackFreeS = tracks.map(() => 0);
    this.engineFreeS = engines.map(() => 0);
  }

  /** Goes through stages one after another. Alerts and strikes hold them up, unless they `need` nothing. */
  follow(stages: readonly Stage[], needs: readonly Asset[] | undefined, done: () => void, at = 0): void {
    const { clock, damage, nowS } = this.yard;
    if (at === stages.length) return done();
    const stage = stages[at];
    const next = (): void => this.follow(stages, needs, done, at + 1);
    const until = (endS: number): unknown =>
      damage && needs ? damage.work.begin(endS, needs, next) : clock.at(endS, next);
    if (typeof stage === 'number') return void until(nowS + stage);
    if (typeof stage === 'object')
      return this.send(stage, ({ moves }) => until(moves[moves.length - 1].endS));
    until(nowS + stage());
  }

  /** Books a passage now, or as soon as it can be. */
  send(passage: Passage, onBooked?: Request['onBooked']): void {
    const sinceS = Math.max(this.yard.nowS + passage.afterS, passage.notBeforeS);
    const request = { passage, sinceS, onBooked, behind: undefined };
    if (this.isForcing) this.bookAtOnce(request, 1);
    else if (!this.tryToBook(request, this.waiting)) this.waiting.push(request);
    else if (passage.crest === 'leave') this.retry(true);
  }

  /** How long a passage takes on its usual way. */
  lastsS(passage: Passage): number {
    return this.usualDraft(passage, 1)?.lastsS ?? 0;
  }

  /** Books a passage that is known to have been made, from now and whatever is in its way. Gives its end. */
  force(passage: Passage, scale: number): number {
    this.hurry((errand) => shares(errand, passage.errand));
    return this.bookAtOnce(
      { passage, sinceS: this.yard.nowS, onBooked: undefined, behind: undefined },
      scale,
    );
  }

  /** The same for all that `work` sends. */
  regardless(work: () => void): void {
    this.isForcing = true;
    work();
    this.isForcing = false;
  }

  /** Has such passages made in no time, if they still wait for a route. */
  hurry(matches: (errand: Errand) => boolean): void {
    const hurried = this.waiting.filter(({ passage }) => matches(passage.errand));
    this.waiting = this.waiting.filter((request) => !hurried.includes(request));
    for (const request of hurried) this.bookAtOnce(request, 0);
  }

  withdraw(passage: Passage): void {
    this.waiting = this.waiting.filter((request) => request.passage !== passage);
  }

  /** After any change in the yard. Those behind a humping need only be tried once it is over. */
  retry(isCrestFree = false): void {
    if (this.waiting.length === 0) return;
    const still: Request[] = [];
    let hasLeftCrest = false;
    for (const request of this.waiting) {
      if ((request.behind && !isCrestFree) || !this.tryToBook(request, still)) still.push(request);
      else hasLeftCrest ||= request.passage.crest === 'leave';
    }
    this.waiting = still;
    if (hasLeftCrest) this.retry(true);
  }

  /** At the end of a run, a train that has been let in or out gets the route that it still waits for. */
  finish(): void {
    this.waiting = this.waiting.filter(({ passage }) => !passage.errand.engine);
    this.release();
    this.retry(true);
  }

  /** The locomotive of a train that has come in, or is lost, runs to the depot. */
  dismissLocomotive(train: Train, track: Track): void {
    this.hasLocomotive[track.index] = false;
    const { errand, journey } = toDepot(this.layout, train, track);
    this.send({
      errand,
      journey,
      pace: 1,
      notBeforeS: 0,
      afterS: this.yard.durations.attachS,
      crest: undefined,
    });
  }

  clearS(track: Track): number {
    return this.trackFreeS[track.index];
  }

  private release(): void {
    this.bookings.release(this.yard.nowS);
    this.yard.emit({ type: 'released', atS: this.yard.nowS });
  }

  private isEmpty(track: Track): boolean {
    const { yard } = this;
    const isAwaited = this.waiting.some(
      ({ passage: { errand } }) => errand.from === track || errand.to === track,
    );
    return (
      !yard.stayOn(track) &&
      !this.leaving[track.index] &&
      !isAwaited &&
      yard.isOpen(track, yard.nowS, yard.nowS + JOURNEY_S)
    );
  }

  private usualDraft(passage: Passage, scale: number): Draft | undefined {
    const { errand, pace } = passage;
    const { nowS, model } = this.yard;
    const end = errand.from ? this.access.engineEnds[errand.from.index] : 'head';
    const legs = passage.journey(new Ways(this.layout), end);
    const moves = legs && movesOf(legs, gaitOf(errand), model.scenario.norms, pace * scale);
    return (
      moves && { legs, moves, lastsS: moves[moves.length - 1].endS, readyS: nowS, gap: { startS: nowS } }
    );
  }

  private bookAtOnce(request: Request, scale: number): number {
    const { nowS } = this.yard;
    const draft = this.usualDraft(request.passage, scale);
    const leavesCrest = request.passage.crest === 'leave';
    if (leavesCrest) this.release();
    if (draft) this.book({ ...request, behind: undefined }, draft);
    if (leavesCrest) this.retry(true);
    return nowS + (draft?.lastsS ?? 0);
  }

  private tryToBook(request: Request, earlier: readonly Request[]): boolean {
    const { yard, access } = this;
    const { passage } = request;
    const { errand, crest } = passage;
    const end = errand.from ? access.engineEnds[errand.from.index] : 'head';
    const mustWait =
      (errand.engine && yard.damage?.alert && crest !== 'leave') ||
      earlier.some((other) => shares(other.passage.errand, errand));
    const found = mustWait ? undefined : access.plan(passage, end, yard.nowS + JOURNEY_S);
    if (!found) return false;
    if (crest === 'leave') this.release();
    const draft = this.soonest(request, found, end);
    if (draft.gap.startS === Infinity) request.behind = draft.gap;
    else this.book(request, draft);
    return draft.gap.startS < Infinity;
  }

  /** On the best way, unless that is taken or about to be closed and another gets it there sooner. */
  private soonest(request: Request, { legs, ways }: { legs: readonly Leg[]; ways: Ways }, end: End): Draft {
    const { passage } = request;
    const draft = this.draft(request, legs);
    const { gap, readyS, lastsS } = draft;
    if (gap.startS === readyS || passage.crest === 'leave') return draft;
    const round = gap.behind
      ? passage.journey(new Ways(this.layout, ways.restrictions, true), end)
      : this.access.plan(passage, end, gap.startS)?.legs;
    if (!round?.some(({ way }, at) => way !== legs[at].way)) return draft;
    const other = this.draft(request, round);
    const isSooner = other.gap.startS + other.lastsS < gap.startS + lastsS;
    return isSooner && (gap.startS < Infinity || other.lastsS <= lastsS + MOST_DETOUR_S) ? other : draft;
  }

  private draft({ passage, sinceS }: Request, legs: readonly Leg[]): Draft {
    const { errand, pace, crest } = passage;
    const { engine } = errand;
    const moves = movesOf(legs, gaitOf(errand), this.yard.model.scenario.norms, pace);
    const lastsS = moves[moves.length - 1].endS;
    let readyS = Math.max(this.yard.nowS, sinceS, engine ? this.engineFreeS[engine.index] : 0);
    for (const { run } of moves)
      for (const { index } of run.tracks) readyS = Math.max(readyS, this.trackFreeS[index]);
    const standsUntilS = crest === 'reach' ? Infinity : lastsS;
    const expected = engine && !crest ? this.priorityEntries(readyS + lastsS) : NONE;
    const gap = this.bookings.firstGap(
      { errand, moves, standsFromS: undefined, standsUntilS },
      readyS,
      expected,
    );
    return { legs, moves, lastsS, readyS, gap };
  }

  /** Shunting keeps off the route of a priority train that is about to come, on to the first free track. */
  private priorityEntries(untilS: number): readonly Itinerary[] {
    const { yard, layout } = this;
    let entries = NONE;
    for (const train of yard.announced) {
      if (train.arrivalS > untilS + JOURNEY_S) break;
      const track = train.priority && yard.model.parks[parkFor(train)].find((each) => !yard.stayOn(each));
      const trip = track && entry(layout, train, track);
      const legs = trip && this.access.plan(trip, 'head', train.arrivalS)?.legs;
      if (!trip || !legs) continue;
      const moves = delayed(movesOf(legs, 'arriving', yard.model.scenario.norms), train.arrivalS);
      const standsUntilS = moves[moves.length - 1].endS;
      entries = [...entries, { errand: trip.errand, moves, standsFromS: undefined, standsUntilS }];
    }
    return entries;
  }

  private book(request: Request, { legs, moves, readyS, gap, lastsS }: Draft): void {
    const { yard, layout } = this;
    const { engineEnds } = this.access;
    const { errand, crest } = request.passage;
    const { startS } = gap;
    const endS = startS + lastsS;
    delayed(moves, startS);
    const from = errand.from ? engineEnds[errand.from.index] : 'head';
    const to = errand.to ? endAfter(layout.tracks[errand.to.index], legs) : 'head';
    const { behind, at } = request.behind ?? gap;
    const sinceS = request.behind ? request.sinceS : readyS;
    const wait =
      behind && at && startS > sinceS ? { errand, behind, at, startS: sinceS, endS: startS } : undefined;
    const [standsFromS, standsUntilS] = [
      crest === 'leave' ? yard.nowS : undefined,
      crest === 'reach' ? Infinity : endS,
    ];
    const booking = { errand, moves, standsFromS, standsUntilS, ends: { from, to }, wait };
    if (errand.to) engineEnds[errand.to.index] = to;
    if (errand.engine) this.engineFreeS[errand.engine.index] = endS;
    for (let move = 0; move < moves.length; move++)
      for (const { index, passed } of moves[move].run.tracks)
        this.trackFreeS[index] = Math.min(
          endS,
          holdOn(booking, move, passed)?.endS ?? this.trackFreeS[index],
        );
    this.bookings.add(booking, yard.nowS);
    if (wait && wait.endS - wait.startS >= WAITS_KEPT.leastS) this.remember(wait);
    yard.emit({ type: 'routed', atS: yard.nowS, booking });
    request.onBooked?.(booking);
  }

  private remember(wait: RouteWait): void {
    const { waits } = this;
    while (waits.length > 0 && waits[0].endS < this.yard.nowS - WAITS_KEPT.forS) waits.shift();
    waits.push(wait);
  }
}
