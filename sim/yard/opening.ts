import type { SidingWagon } from '../../model/yard/parts.js';
import { inspect, inspectionS } from './inspection.js';
import { countLocomotives } from './locomotives.js';
import { load } from './sidings.js';
import type { Yard } from './yard.js';

/** Puts the yard in the state in which the scenario finds it. */
export function openYard(yard: Yard): void {
  const { model } = yard;
  for (const [track, wagons] of model.standing) {
    yard.sorting.stock(track, wagons);
    yard.emit({ type: 'placed', atS: 0, track, wagons, train: undefined });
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
    const { startTrack: track, startReadyS, wagons } = train;
    if (!track) return [];
    yard.emit({ type: 'placed', atS: 0, track, wagons, train });
    return { stay: yard.occupy(track, train, startReadyS ?? inspectionS(yard, { train })), startReadyS };
  });
  // Inspections that are under way keep their crews.
  for (const { stay, startReadyS } of stays) {
    if (startReadyS === 0) stay.phase = 'ready';
    else if (startReadyS !== undefined) inspect(yard, stay, startReadyS);
  }
  for (const { stay, startReadyS } of stays) if (startReadyS === undefined) inspect(yard, stay);
}
