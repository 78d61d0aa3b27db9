import { assetsOf } from '../../model/scenario/model.js';
import { parkFor } from '../../model/yard/consist.js';
import type { InboundTrain, SidingWagon } from '../../model/yard/parts.js';
import { timed } from '../kernel/timed.js';
import { checkReceivable } from './checks/breaches.js';
import { atSignal, inTrain, onTrack } from './state/events.js';
import type { Yard } from './state/yard.js';
import { inspect, inspectionS } from './work/inspection.js';
import { countLocomotives } from './work/locomotives.js';
import { callUntestedLocomotive } from './work/passages.js';
import { load } from './work/sidings.js';
import { connectDamage } from './work/strikes.js';

/** Puts the yard in the state in which the scenario finds it. */
export function openYard(yard: Yard): void {
  const { model } = yard;
  for (const [track, wagons] of model.standing) {
    yard.sorting.stock(track, wagons);
    yard.moved([], [onTrack(track, wagons)]);
  }
  placeTrains(yard);
  for (const [siding, wagons] of model.onSidings) {
    for (const readyS of [...new Set(wagons.map((entry) => entry.readyS))].sort((a, b) => a - b)) {
      const isInBatch = (entry: SidingWagon): boolean => entry.readyS === readyS;
      load(
        yard,
        siding,
        wagons.filter(isInBatch).map(({ wagon }) => wagon),
        readyS,
        [],
      );
    }
  }
  for (const direction of model.directions)
    if (direction.locomotives !== undefined) countLocomotives(yard, direction, 0);
}

function placeTrains(yard: Yard): void {
  const stays = yard.model.trains.flatMap((train) => {
    const { startTrack: track, startReadyS } = train;
    if (!track) return [];
    yard.moved([], [inTrain(track, train)]);
    return { stay: yard.occupy(track, train, startReadyS ?? inspectionS(yard, { train })), startReadyS };
  });
  for (const { stay } of stays) callUntestedLocomotive(yard, stay);
  // Inspections that are under way keep their crews.
  for (const { stay, startReadyS } of stays) {
    if (startReadyS === 0) yard.advance(stay, 'ready');
    else if (startReadyS !== undefined) inspect(yard, stay, startReadyS);
  }
  for (const { stay, startReadyS } of stays) if (startReadyS === undefined) inspect(yard, stay);
}

/** Feeds in what the yard does not control: arrivals, slots, the ends of closures, and damage. */
export function connectSurroundings(yard: Yard): void {
  const { model, clock } = yard;
  const coming = model.trains.filter((train) => !train.startTrack);
  timed(coming, (train) => train.arrivalS, clock).subscribe((train) => arrive(yard, train));
  for (const { knownS } of yard.arrivals.reports) yard.wakeAt(knownS);
  timed(model.slots, (slot) => slot.atS, clock).subscribe(() => yard.wakeAt(yard.nowS));
  for (const asset of assetsOf(model)) for (const closure of asset.closures) yard.wakeAt(closure.endS);
  timed(model.suddenClosures, ({ startS }) => startS, clock).subscribe((closure) => {
    yard.closedSuddenly.push(closure);
    yard.wakeAt(closure.endS);
  });
  for (const { fromS, byS } of model.engineStops) for (const atS of [fromS, byS]) yard.wakeAt(atS);
  for (const { spells } of model.staff?.shifts ?? []) for (const { startS } of spells) yard.wakeAt(startS);
  if (yard.damage) connectDamage(yard, yard.damage);
  yard.wakeAt(0);
}

function arrive(yard: Yard, train: InboundTrain): void {
  yard.signal.push(train);
  yard.emit({ type: 'arrived', atS: yard.nowS, train });
  yard.moved([], [atSignal(train)]);
  checkReceivable(yard, train, parkFor(train));
  yard.wakeAt(yard.nowS);
}
