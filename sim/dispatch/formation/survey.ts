import { sum } from 'simple-statistics';
import { DAY_S, HOUR_S } from '../../../model/base/time.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import { fitsSome } from '../../../model/yard/consist.js';
import type { InboundTrain, Service, Train, Wagon } from '../../../model/yard/parts.js';
import { needsSpecialTrack } from '../../yard/checks/breaches.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Stay, YardView } from '../../yard/state/view.js';
import { inspectionS } from '../../yard/work/inspection.js';
import { dangerScaleOf, type DangerScale } from '../rules/keeping-apart.js';
import type { Former, Trip } from './choices.js';
import { EngineTimes } from './engine-times.js';
import { Line } from './line.js';
import { SidingTrips } from './siding-trips.js';
import { requestS, type Aims, type Passing, type Situation } from './situation.js';
import { slackFor, type Slack } from './slack.js';
import { SortingTimes } from './sorting-times.js';
import { Spread } from './spread.js';
import { Stream } from './stream.js';

const LOOK_AHEAD_S = DAY_S;

/** Wagons whose stay norm has run out count this many times over. */
const OVERSTAYED = 10;

/** A train that was formed here has had some time in hand already, which leaves this share of the chance of delay. */
const LEFT_OF_CHANCE = 0.4;

/** No rough model knows booked trains, a second sorting, finishing in the bowl or when people are on duty. */
export function modelledServices({ services, scenario, staff }: KnownYard): Service[] {
  if (scenario.norms.finishingMin !== undefined || staff) return [];
  return services.filter(({ bookedSlot, order, sharesTrack }) => !bookedSlot && !(order && sharesTrack));
}

/** A formation plan covers those of them that have their lots to themselves. The rules form the other trains. */
export function plannedServices(model: KnownYard, timetable: readonly Train[]): Service[] {
  const attached = new Set(timetable.flatMap(({ exchange }) => exchange?.attach ?? []));
  return modelledServices(model).filter(({ lots }) =>
    lots.every((lot) => lot.services.length === 1 && !attached.has(lot)),
  );
}

/** Reads the situation off the yard. */
export class Survey {
  readonly services: readonly Service[];
  private readonly spread: Spread;
  readonly sortingTimes: SortingTimes;
  private readonly sidingTrips: SidingTrips;
  readonly slack: Slack;
  private readonly engines: EngineTimes;
  readonly danger: DangerScale;

  constructor(
    private readonly yard: YardView,
    private readonly aims: Aims,
    former: Former | undefined,
  ) {
    this.engines = new EngineTimes(yard);
    this.slack = slackFor(yard, aims);
    this.sidingTrips = new SidingTrips(yard, this.slack, former?.keeps === 'start' ? undefined : former);
    this.services = plannedServices(yard.model, yard.timetable);
    const { disturbances } = yard.model.scenario;
    // A live dispatcher hears of a late train in time, but not of work that overruns.
    this.spread = new Spread(aims.isLive ? { ...disturbances, lateTrainShare: 0 } : disturbances);
    this.sortingTimes = new SortingTimes(
      yard,
      this.spread,
      this.slack,
      (id) => (former?.keeps === 'times' && former.timeS('hump', id)) || 0,
    );
    const standing = yard.sorting.tracks.flatMap(({ wagons }) => wagons);
    this.danger = dangerScaleOf(yard.model.lots, [
      ...standing,
      ...yard.timetable.flatMap(({ wagons }) => wagons),
    ]);
  }

  note(operation: Operation): void {
    this.engines.note(operation);
    if (operation.kind === 'deliver' || operation.kind === 'collect') this.sidingTrips.note(operation);
  }

  /** `pending` are the trips of the last plan that have not begun. */
  now(pending: readonly Trip[]): Situation {
    const { yard, aims, spread } = this;
    const { nowS, model } = yard;
    const endS = Math.min(model.horizonS, nowS + LOOK_AHEAD_S);
    const coming = yard.coming.filter(({ arrivalS }) => arrivalS <= endS);
    const streams = this.services.map((service) => new Stream(yard, service, this.weightOf));
    const byService = new Map(streams.map((stream) => [stream.service, stream]));
    const { trips, returning } = this.trips(coming, endS, pending);
    const { pull, siding } = model.enginesFor;
    for (const batch of this.sortingTimes.batches(coming, returning, endS))
      for (const wagon of batch.wagons) byService.get(wagon.lot.services[0])?.add(wagon, batch);
    return {
      yard,
      aims,
      spread,
      endS,
      streams,
      passing: this.passing(coming),
      lines: model.directions.map((direction) => new Line(yard, direction, coming, endS)),
      enginesFreeS: pull.map(this.engines.freeS),
      trips,
      sharesEngine: pull.length === 1 && siding.length === 1 && pull[0] === siding[0],
    };
  }

  private trips(
    coming: readonly InboundTrain[],
    endS: number,
    pending: readonly Trip[],
  ): ReturnType<SidingTrips['plan']> {
    const { yard, aims } = this;
    const { model, durations } = yard;
    if (model.sidings.length === 0) return { trips: [], returning: [] };
    return this.sidingTrips.plan(
      {
        batches: this.sortingTimes.batches(coming, [], endS),
        requestsS: [
          ...yard.reception.map(({ readyS }) => readyS - durations.arrivalInspectionS),
          ...coming.flatMap(({ direction, arrivalS }) => (direction ? [] : arrivalS + durations.receptionS)),
        ],
        engineFreeS: Math.min(...model.enginesFor.siding.map(this.engines.freeS)),
        endS,
        leftS: (aims.clearing.sorting - aims.clearing.departure) * HOUR_S,
      },
      pending,
    );
  }

  private readonly weightOf = ({ riskPerHour, arrivalS, stayNormS }: Wagon): number => {
    const { nowS, model } = this.yard;
    const weight =
      (model.scenario.costs.wagonHour / HOUR_S) *
      (1 + (this.aims.dangerShare * riskPerHour) / this.danger.riskPerWagon);
    return arrivalS + stayNormS <= nowS ? OVERSTAYED * weight : weight;
  };

  private passing(coming: readonly InboundTrain[]): Passing[] {
    const { yard } = this;
    const entry = (
      train: Train,
      atS: number,
      needs: Passing['needs'],
      stay?: Readonly<Stay>,
    ): Passing | [] =>
      train.direction
        ? {
            train,
            direction: train.direction,
            weight: sum(train.wagons.map(this.weightOf)),
            at: {
              atS,
              late: this.lateChance(train),
              variance: stay && atS > 0 ? this.spread.varianceOf(inspectionS(yard, stay)) : 0,
            },
            needs,
            inspectionS: inspectionS(yard, { train }),
            track: stay?.track,
            closing:
              stay && !yard.isOpen(stay.track, yard.nowS, yard.nowS + LOOK_AHEAD_S) ? stay.track : undefined,
            hasLocomotive: stay?.hasLocomotive ?? false,
            needsSpecialTrack: needsSpecialTrack(yard.model, 'departure', train.goods),
          }
        : [];
    const inPark = yard.departure.flatMap((stay) => {
      const { train, phase, readyS } = stay;
      if (phase === 'testing' || phase === 'tested') return entry(train, stay.testedS, 'slot', stay);
      if (phase === 'ready' || stay.hasCrew) return entry(train, readyS, 'test', stay);
      return entry(train, readyS - inspectionS(yard, stay), 'crew', stay);
    });
    const outside = [...yard.signal, ...coming].flatMap((train) =>
      fitsSome(yard.model.parks.departure, train)
        ? entry(train, Math.max(yard.nowS, train.arrivalS), 'track')
        : [],
    );
    outside.sort((a, b) => a.at.atS - b.at.atS);
    // A train that finds a track free may get to the crew before one that is still being pulled.
    const findsTrack = new Set(outside.slice(0, yard.vacant.departure));
    const turnOf = (each: Passing): number =>
      ['slot', 'test', 'crew', 'track'].indexOf(findsTrack.has(each) ? 'crew' : each.needs);
    const askS = (each: Passing): number => requestS(yard, each);
    return [...inPark, ...outside].sort((a, b) => turnOf(a) - turnOf(b) || askS(a) - askS(b));
  }

  private lateChance(train: Train): number {
    if ('startTrack' in train && train.startTrack) return 0;
    return this.spread.lateShare * (train.service ? LEFT_OF_CHANCE : 1);
  }
}
