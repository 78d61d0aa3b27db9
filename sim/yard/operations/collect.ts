import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { totalLengthCm } from '../../../model/yard/consist.js';
import type { Train, Wagon } from '../../../model/yard/parts.js';
import { trainOf } from '../../../model/yard/shapes.js';
import { checkSpecialTrack } from '../checks/breaches.js';
import { checkParkLimits } from '../checks/park-limits.js';
import { onTrack, type Group } from '../state/events.js';
import { inspect } from '../work/inspection.js';
import { trackObstacle } from '../state/obstacle.js';
import { toSeconds } from '../../../model/base/time.js';
import { inward, light } from '../../../model/layout/journeys.js';
import type { TrackLayout } from '../../../model/layout/layout.js';
import type { Passage, Stage } from '../state/interlocking.js';
import type { Collect } from '../state/operations.js';
import type { Stretch } from '../state/stretches.js';
import type { Yard } from '../state/yard.js';
import { mover, loadOf, paceOf, passage, returning, type Shunting } from '../work/passages.js';
import {
  beyondS,
  collectable,
  loadedCount,
  sidingObstacle,
  tripEndS,
  wagonsOnSiding,
} from '../work/sidings.js';
import { withEngine, type Procedure } from './procedure.js';

/** Out alone, in with the wagons, and back to its stand. */
export function collectPassages(
  layout: TrackLayout,
  { siding, track }: Pick<Collect, 'siding' | 'track'>,
  wagons: readonly Wagon[],
  work: Shunting,
): Passage[] {
  const [beyond, load] = [layout.sidings[siding.index], loadOf(wagons)];
  return [
    passage('light', work, [], light(work.engine, beyond)),
    passage('collect', work, [undefined, track], inward(beyond, track, load)),
    returning(work, track, load.lengthM),
  ];
}

/** The stages of each of those. */
function stagesOf(yard: Yard, operation: Collect, train: Train, pace: number): Stage[][] {
  const { layout, scenario } = yard.model;
  if (!layout) return [];
  const { siding, engine, count } = operation;
  const { sidingCouplingMin, sidingUncouplingMin } = scenario.norms;
  const [out, back, home] = collectPassages(
    layout,
    operation,
    train.wagons,
    mover(engine, operation, train, pace),
  );
  const farS = toSeconds(sidingCouplingMin) + beyondS(yard, siding, back, count);
  return [
    [out, beyondS(yard, siding, out, 0)],
    [Math.round(pace * farS), back, Math.round(pace * toSeconds(sidingUncouplingMin))],
    [home],
  ];
}

export const collect: Procedure<'collect'> = {
  obstacle(yard, operation) {
    const { siding, count, track } = operation;
    if (track.park !== 'reception') return { kind: 'wrongPark', track };
    const loaded = loadedCount(yard, siding);
    if (count < 1 || loaded < count) return { kind: 'notLoaded', siding, loaded, needed: count };
    const endS = tripEndS(yard, siding, count);
    const wagons = wagonsOnSiding(yard, siding).slice(0, count);
    const [access, work] = [yard.routes?.access, mover(operation.engine, operation)];
    return (
      trackObstacle(yard, track, count, totalLengthCm(wagons), endS) ??
      sidingObstacle(yard, operation, endS) ??
      access?.obstacleTo(() => collectPassages(access.layout, operation, wagons, work), endS)
    );
  },

  need: (yard, { siding, count }) => ({
    task: 'siding',
    park: 'sorting',
    lastsS: tripEndS(yard, siding, count) + yard.durations.collectorReturnS - yard.nowS,
  }),

  start(yard, operation) {
    const { trainId, siding, count, engine, track } = operation;
    const { durations } = yard;
    const state = yard.sidings[siding.index];
    const wagons = state.wagons.splice(0, count).map(({ wagon }) => wagon);
    const train = trainOf(
      { id: trainId, priority: false, direction: undefined, service: undefined, bookedSlot: undefined },
      wagons,
    );
    const startS = yard.nowS + durations.tripS(siding, 0);
    const dueS = startS + yard.actualS('trip', `back ${wagons[0].id}`, durations.tripS(siding, count));
    const handles: Group[] = [{ at: 'homeward', siding, wagons, trip: { startS, endS: dueS } }];
    checkParkLimits(yard, train, track);
    const stay = yard.occupy(track, train, dueS + durations.arrivalInspectionS, operation);
    state.worked = yard.busyEngines[engine.index] = true;
    if (!siding.repairs) for (const wagon of wagons) yard.returnedS.set(wagon, dueS);
    yard.moved([{ at: 'siding', siding, wagons }], handles);
    yard.charge('collections', dueS + durations.collectorReturnS - yard.nowS);
    checkSpecialTrack(yard, train, track);

    const collected = (): void => {
      state.worked = false;
      if (!yard.routes) yard.release(engine);
      yard.moved(handles, [onTrack(track, wagons)]);
      inspect(yard, stay);
    };
    const [out, back, home] = stagesOf(
      yard,
      operation,
      train,
      paceOf(dueS - startS, durations.tripS(siding, count)),
    );
    const assets = [engine, siding, track];
    const stretches: Stretch[] = [
      { kind: 'light', assets: [engine], dueS: startS, stages: out },
      { kind: 'collecting', assets, train, handles, dueS, stages: back, atEnd: collected },
    ];
    const [homeS, atEnd] = [dueS + durations.collectorReturnS, (): void => yard.release(engine)];
    if (yard.routes) stretches.push({ kind: 'light', assets: [engine], dueS: homeS, stages: home, atEnd });
    yard.perform(operation, stretches);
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
    failure: t`Wagons can't be collected from siding ${shownName(siding.id)}`,
  }),
};
