import { median } from 'simple-statistics';
import { HOUR_S } from '../../../model/base/time.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import { fitsSome, nominalCapacity } from '../../../model/yard/consist.js';
import type { Engine, Service, Train } from '../../../model/yard/parts.js';
import { CONVENTIONAL_WAGON_CM } from '../../../model/yard/wagon-defaults.js';
import type { YardView } from '../../yard/state/view.js';
import { impairedHumpingS } from '../../yard/work/crest.js';
import type { Aims } from '../formation/situation.js';
import { oldestFirst, openFromS } from '../formation/sorting-times.js';
import { roomFor } from '../formation/stream.js';
import { modelledServices } from '../formation/survey.js';

/** Far enough for the end of the view to have no bearing on what is done now. */
export const LOOK_AHEAD_S = 16 * HOUR_S;

/** A sequence covers the services whose trains leave when they are ready, and need no second sorting. */
export function sequencedServices(model: KnownYard): Service[] {
  return modelledServices(model).filter(({ direction }) => !direction.byTimetable);
}

/** A train that is still to be humped. */
export interface Inbound {
  readonly id: string;
  /** If it finds a track. */
  readonly readyS: number;
  readonly hasTrack: boolean;
  readonly size: number;
  readonly humpingS: number;
  /** From the end of its humping until the next can begin. */
  readonly gapS: number;
  /** By the index of the lot. */
  readonly wagons: Int32Array;
}

/** What is the same all through a run. */
export interface Limits {
  readonly services: readonly Service[];
  /** By the index of the service. */
  readonly mostWagons: readonly number[];
  readonly trackWagons: number;
  /** What a wagon that is left on a sorting track still needs. */
  readonly leftS: number;
}

/** The work that the hump and the pull-back engines have ahead of them. */
export interface Backlog extends Limits {
  readonly yard: YardView;
  readonly endS: number;
  /** A wagon that no pull takes is charged until then. */
  readonly leftUntilS: number;
  readonly inbound: readonly Inbound[];
  /** Reception tracks that are free, or will be when the humping under way ends. */
  readonly vacant: number;
  /** By lot: the wagons on the sorting tracks, those on the first of several tracks, and those that are on the hump. */
  readonly standing: Int32Array;
  readonly onFirstTrack: Int32Array;
  readonly rolling: Int32Array;
  /** When the last of those are down. */
  readonly downS: number;
  readonly crestFreeS: number;
  readonly enginesFreeS: readonly number[];
}

export function limitsOf(model: KnownYard, clearing: Aims['clearing']): Limits {
  const room = nominalCapacity(roomFor(model));
  return {
    services: sequencedServices(model),
    mostWagons: model.services.map(({ maxWagons, direction }) =>
      Math.min(maxWagons, room, Math.floor(direction.maxLengthCm / CONVENTIONAL_WAGON_CM)),
    ),
    trackWagons: Math.round(median(model.parks.sorting.map(nominalCapacity))),
    leftS: clearing.sorting * HOUR_S,
  };
}

export function backlogOf(yard: YardView, limits: Limits, freeS: (engine: Engine) => number): Backlog {
  const { nowS, model, durations, sorting, approaching } = yard;
  const endS = Math.min(model.horizonS, nowS + LOOK_AHEAD_S);
  const byLot = (): Int32Array => new Int32Array(model.lots.length);
  const [standing, onFirstTrack, rolling] = [byLot(), byLot(), byLot()];
  for (const lot of model.lots) {
    const free = sorting.holding(lot).filter(({ worked, wagons }) => !worked && wagons.length > 0);
    for (const { wagons } of sorting.holding(lot)) standing[lot.index] += wagons.length;
    if (free.length > 1) onFirstTrack[lot.index] = free.sort(oldestFirst)[0].wagons.length;
    for (const { expected } of sorting.holding(lot)) rolling[lot.index] += expected;
  }
  for (const { phase, train } of yard.departure)
    if (phase === 'coming' && train.service)
      for (const { lot } of train.wagons) standing[lot.index] = Math.max(0, standing[lot.index] - 1);

  const { humpApproachS, humpIntervalS } = durations;
  const pauseS = model.enginesFor.hump.length > 1 ? humpIntervalS : Math.max(humpIntervalS, humpApproachS);
  const inboundOf = ({ id, wagons }: Train, readyS: number, hasTrack: boolean): Inbound => {
    const counts = byLot();
    for (const { lot } of wagons) counts[lot.index]++;
    const humpingS = impairedHumpingS(yard, wagons) ?? durations.humpingS(wagons);
    return {
      id,
      readyS,
      hasTrack,
      size: wagons.length,
      humpingS,
      gapS: durations.trimmingS(wagons.length) + pauseS,
      wagons: counts,
    };
  };
  const inbound = yard.reception.flatMap(({ train, phase, readyS }) =>
    phase === 'humping' || phase === 'shunting' ? [] : inboundOf(train, Math.max(nowS, readyS), true),
  );
  const vacant = model.parks.reception.length - inbound.length;
  for (const train of [...yard.signal, ...yard.coming]) {
    if (train.arrivalS > endS) break;
    const readyS = Math.max(nowS, train.arrivalS) + durations.receptionS + durations.arrivalInspectionS;
    if (!train.direction && fitsSome(model.parks.reception, train))
      inbound.push(inboundOf(train, readyS, false));
  }

  const next =
    approaching && Math.max(yard.crestFreeS, yard.atCrestS) + durations.humpingS(approaching.wagons);
  const crestFreeS = next ? next + durations.trimmingS(approaching.wagons.length) + pauseS : yard.crestFreeS;
  return {
    yard,
    ...limits,
    endS,
    leftUntilS: endS + (endS < model.horizonS || model.scenario.costs.chargeLeftovers ? limits.leftS : 0),
    inbound,
    vacant,
    standing,
    onFirstTrack,
    rolling,
    downS: Math.max(
      nowS,
      next ??
        yard.crestFreeS - humpIntervalS - durations.trimmingS(rolling.reduce((sum, count) => sum + count, 0)),
    ),
    crestFreeS: openFromS(yard, model.hump, Math.max(nowS, crestFreeS), 0),
    enginesFreeS: model.enginesFor.pull.map(freeS),
  };
}
