import { t } from '../../../model/base/language/language.js';
import { consistOf, totalLengthCm } from '../../../model/yard/consist.js';
import type { Train } from '../../../model/yard/parts.js';
import { checkSpecialTrack } from '../checks/breaches.js';
import { checkParkLimits } from '../checks/park-limits.js';
import { onTrack, type Group } from '../state/events.js';
import { inspect } from '../work/inspection.js';
import { trackObstacle } from '../state/obstacle.js';
import { collectable, loadedCount, sidingObstacle, tripEndS, wagonsOnSiding } from '../work/sidings.js';
import { withEngine, type Procedure } from './procedure.js';

export const collect: Procedure<'collect'> = {
  obstacle(yard, operation) {
    const { siding, count, track } = operation;
    if (track.park !== 'reception') return { kind: 'wrongPark', track };
    const loaded = loadedCount(yard, siding);
    if (count < 1 || loaded < count) return { kind: 'notLoaded', siding, loaded, needed: count };
    const endS = tripEndS(yard, siding, count);
    const lengthCm = totalLengthCm(wagonsOnSiding(yard, siding).slice(0, count));
    return trackObstacle(yard, track, count, lengthCm, endS) ?? sidingObstacle(yard, operation, endS);
  },

  start(yard, operation) {
    const { trainId, siding, count, engine, track } = operation;
    const { durations } = yard;
    const state = yard.sidings[siding.index];
    const wagons = state.wagons.splice(0, count).map(({ wagon }) => wagon);
    const train: Train = {
      id: trainId,
      ...consistOf(wagons),
      priority: false,
      direction: undefined,
      service: undefined,
      bookedSlot: undefined,
    };
    const startS = yard.nowS + durations.tripS(siding, 0);
    const dueS = startS + yard.actualS('trip', `back ${wagons[0].id}`, durations.tripS(siding, count));
    const handles: Group[] = [{ at: 'homeward', siding, wagons, trip: { startS, endS: dueS } }];
    checkParkLimits(yard, train, track);
    const stay = yard.occupy(track, train, dueS + durations.arrivalInspectionS, operation);
    state.worked = yard.busyEngines[engine.index] = true;
    for (const wagon of wagons) yard.returnedS.set(wagon, dueS);
    yard.moved([{ at: 'siding', siding, wagons }], handles);
    yard.charge('collections', dueS - yard.nowS);
    checkSpecialTrack(yard, train, track);

    const collected = (): void => {
      state.worked = yard.busyEngines[engine.index] = false;
      yard.moved(handles, [onTrack(track, wagons)]);
      inspect(yard, stay);
    };
    yard.perform(operation, [
      { kind: 'light', assets: [engine], dueS: startS },
      { kind: 'collecting', assets: [engine, siding, track], train, handles, dueS, atEnd: collected },
    ]);
  },

  write: ({ trainId, siding, count, engine, track }) => ({
    do: 'collect',
    train: trainId,
    siding: siding.id,
    wagons: count,
    engine: engine.id,
    track: track.id,
  }),

  read(yard, step, choose) {
    const { siding, trainId } = step;
    const destinations = step.track ? [step.track] : yard.model.parks.reception;
    const count = step.wagons ?? Math.max(1, collectable(yard, siding, destinations).length);
    const endS = tripEndS(yard, siding, count);
    const track = step.track ?? choose.track('reception', wagonsOnSiding(yard, siding).slice(0, count), endS);
    if (!track) return { obstacle: { kind: 'noTrack', park: 'reception' } };
    return withEngine(step, choose, endS, (engine) => ({
      kind: 'collect',
      trainId,
      siding,
      count,
      engine,
      track,
    }));
  },

  words: ({ siding }) => ({
    noun: t`collection ## operation`,
    failure: t`Wagons can't be collected from siding ${siding.id}`,
  }),
};
