import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { UNLIMITED, type Duty, type Goods, type Service, type Track } from '../../../model/yard/parts.js';
import { sortFew } from '../../kernel/sort-few.js';
import { bookedCount, isLongEnough } from '../../yard/checks/breaches.js';
import type { Take } from '../../yard/state/operations.js';
import type { SortingTrackView } from '../../yard/state/sorting-park.js';
import { mayHaveAccumulated, sourcesFor, type Source } from '../../yard/work/sources.js';
import { formationOf, inServiceOrder } from '../../yard/work/takes.js';
import type { YardView } from '../../yard/state/view.js';
import { DraftTrain, type Room } from './draft-train.js';
import { alsoKeeping, periodOf, type Claims, type Policy } from './policy.js';

/** A train that could be formed now. */
export interface Composition {
  readonly takes: readonly Take[];
  readonly wagons: number;
  readonly lengthCm: number;
  readonly goods: Goods;
  readonly pullS: number;
  /** The value of its wagons less that of the engine's time. */
  readonly gain: number;
  /** It could take no more, so nothing is won by waiting. */
  readonly full: boolean;
}

const SHORTER_BY_CM = 3000;

/** Wagons this near to the end of their allowed stay go first, and count this many times over. */
const URGENCY = { withinS: 18 * HOUR_S, factor: 10 };

/** What a train needs next, and the train. */
export interface Composed {
  readonly work: Extract<Duty, 'finish' | 'pull'>;
  readonly composition: Composition;
}

interface Remembered {
  readonly composed: Composed | undefined;
  readonly revision: number;
  readonly usable: number;
  readonly room: Room;
  readonly period: number;
}

/** Works out each service's best train, and again only when its tracks have changed. */
export class Composer {
  private readonly remembered: (Remembered | undefined)[];

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
  ) {
    this.remembered = yard.model.services.map(() => undefined);
  }

  best(service: Service, room: Room): Composed | undefined {
    const { yard } = this;
    if (!mayHaveAccumulated(yard, service)) return undefined;
    let revision = 0;
    let usable = yard.damage?.revision ?? 0;
    for (let at = 0; at <= service.lots.length; at++) {
      for (const state of at < service.lots.length
        ? yard.sorting.holding(service.lots[at])
        : yard.sorting.mixed) {
        if (state.revision > revision) revision = state.revision;
        usable = (31 * usable + (isUsable(yard, state, this.claims) ? 2 + state.finished : 1)) | 0;
      }
    }
    const period = periodOf(yard.nowS);
    const known = this.remembered[service.index];
    if (
      known?.revision === revision &&
      known.usable === usable &&
      known.room === room &&
      known.period === period
    )
      return known.composed;
    const composed = this.work(service, room);
    this.remembered[service.index] = { composed, revision, usable, room, period };
    return composed;
  }

  /** A shorter train than `best` gives, or one from a single track, for a layout on which that cannot be pulled. */
  lesser(
    service: Service,
    { lengthCm }: Composition,
    canBePulled: (train: Composition) => boolean,
  ): Composition | undefined {
    const { yard, policy, claims } = this;
    const finishesFirst = yard.durations.finishingS !== undefined;
    for (let mostCm = lengthCm; mostCm > 0; mostCm -= SHORTER_BY_CM) {
      for (const mostTracks of [Infinity, 1]) {
        const room = { capacityWagons: UNLIMITED, lengthCm: mostCm };
        const train = compose(yard, service, room, policy, claims, finishesFirst, mostTracks);
        if (train && canBePulled(train)) return train;
      }
    }
    return undefined;
  }

  /** The train that one track's wagons would make. */
  alone(service: Service, track: Track): Composition | undefined {
    const { yard, policy } = this;
    const claims = alsoKeeping(this.claims, (other) => other !== track);
    return compose(yard, service, track, policy, claims, yard.durations.finishingS !== undefined);
  }

  private work(service: Service, room: Room): Composed | undefined {
    const { yard, policy, claims } = this;
    const finishesFirst = yard.durations.finishingS !== undefined;
    const toPull = compose(yard, service, room, policy, claims, finishesFirst);
    if (toPull) return { work: 'pull', composition: toPull };
    const toFinish = finishesFirst && compose(yard, service, room, policy, claims, false);
    const isUnfinished = ({ track, count, leave = [] }: Take): boolean =>
      yard.sorting.at(track).finished < count + leave.length;
    return toFinish && toFinish.takes.some(isUnfinished)
      ? { work: 'finish', composition: toFinish }
      : undefined;
  }
}

function isUsable(yard: YardView, { track, worked }: SortingTrackView, claims: Claims): boolean {
  const { nowS } = yard;
  return (
    !worked && !claims.track(track) && yard.isOpen(track, nowS, nowS) && !yard.routes?.access.isCutOff(track)
  );
}

interface ValuedSource extends Source {
  readonly wagonValue: number;
  readonly urgentFromS: number;
}

/** The most urgent first, and then the most valuable. */
const inTurn = (a: ValuedSource, b: ValuedSource): number =>
  a.urgentFromS - b.urgentFromS || b.wagonValue * b.available - a.wagonValue * a.available;

function valuedSources(
  yard: YardView,
  service: Service,
  policy: Policy,
  claims: Claims,
  finishedOnly: boolean,
): ValuedSource[] {
  const soonS = yard.nowS + URGENCY.withinS;
  const sources: ValuedSource[] = [];
  for (const { state, available } of sourcesFor(yard, service)) {
    if (!isUsable(yard, state, claims)) continue;
    sources.push({
      state,
      available: finishedOnly ? Math.min(available, state.finished) : available,
      wagonValue: state.stayEndS < soonS ? URGENCY.factor : policy.wagonValue(state),
      urgentFromS: Math.min(state.stayEndS, soonS),
    });
  }
  return sortFew(sources, inTurn);
}

/**
 * Takes the most valuable tracks first, and further ones while they are needed or worth the engine's time.
 * With `finishedOnly` it keeps to wagons that have been finished and coupled.
 */
function compose(
  yard: YardView,
  service: Service,
  room: Room,
  policy: Policy,
  claims: Claims,
  finishedOnly: boolean,
  mostTracks = Infinity,
): Composition | undefined {
  const { durations, model } = yard;
  const sources = valuedSources(yard, service, policy, claims, finishedOnly);
  if (sources.length === 0) return undefined;
  const engineMinuteValue = policy.engineMinuteValue();

  const train = new DraftTrain(model.rules, service, room);
  const isEnough = (): boolean =>
    service.bookedSlot
      ? train.wagons >= bookedCount(yard, service)
      : isLongEnough(service, train.wagons, train.lengthCm, train.massKg);
  const timeValue = (seconds: number): number =>
    ((engineMinuteValue + policy.wagonMinuteValue * train.wagons) * seconds) / MINUTE_S;
  let value = 0;
  let pullS = 0;
  let full = false;
  for (const source of sources) {
    if (train.takes.length === mostTracks) break;
    const offer = train.offer(source);
    const { count } = offer.take;
    full ||= offer.cutShort;
    const longerS = durations.pullS(train.takes.length + 1, train.wagons + count);
    // A pick-up train is there for its small groups.
    const isWorthIt = service.sharesTrack || count * source.wagonValue > timeValue(longerS - pullS);
    if (count === 0 || (train.wagons > 0 && isEnough() && !isWorthIt)) continue;
    train.add(offer);
    value += count * source.wagonValue;
    pullS = longerS;
  }
  const { wagons, lengthCm, goods } = train;
  if (wagons === 0 || !isEnough()) return undefined;
  const takes = inServiceOrder(yard, train.takes, service);
  if (service.order || model.rules.needsBarriers(goods) || takes.some(({ leave }) => leave)) {
    const { extraS, unmet } = formationOf(yard, takes, service);
    if (unmet.length > 0 && !service.bookedSlot) return undefined;
    pullS += extraS;
  }
  const gain = value - timeValue(pullS + durations.engineReturnS);
  return { takes, wagons, lengthCm, goods, pullS, gain, full: full || wagons === train.maxWagons };
}
