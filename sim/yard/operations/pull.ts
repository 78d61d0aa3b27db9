import { t } from '../../../model/base/language/language.js';
import { totalLengthCm, totalMassKg } from '../../../model/yard/consist.js';
import type { Track, Train } from '../../../model/yard/parts.js';
import { trainOf } from '../../../model/yard/shapes.js';
import { bookedCount, checkFormation, isLongEnough } from '../checks/breaches.js';
import { workId } from '../state/conditions.js';
import { checkParkLimits } from '../checks/park-limits.js';
import { inTrain, onTrack } from '../state/events.js';
import { inspect } from '../work/inspection.js';
import { engineObstacle, trackObstacle, type Obstacle } from '../state/obstacle.js';
import {
  formationOf,
  inServiceOrder,
  leastTake,
  sourcesObstacle,
  takesClosed,
  takesObstacle,
  wagonsOf,
  wagonsTaken,
  writtenTake,
} from '../work/takes.js';
import { gathering } from '../../../model/layout/journeys.js';
import type { Passage } from '../state/interlocking.js';
import type { Pull } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import {
  mover,
  atRestS,
  callUntestedLocomotive,
  fetching,
  paceOf,
  passage,
  pullingS,
  returning,
  type Shunting,
} from '../work/passages.js';
import { withEngine, type Procedure } from './procedure.js';

/**
 * The engine comes to the first track, gathers the train and sets it on its track, and goes back to its stand. A train
 * that leaves from its sorting track is not moved. A group is pushed up to the train that it has `joined`.
 */
export function pullPassages(
  yard: YardView,
  { takes, track }: Pick<Pull, 'takes' | 'track'>,
  work: Shunting,
  joined?: Train,
): Passage[] {
  const loads = takes.map((take) => ({
    track: take.track,
    wagons: take.count,
    lengthM: totalLengthCm(wagonsOf(yard, take)) / 100,
  }));
  const sources = takes.map((take) => take.track);
  const fetch = fetching(work, sources[0], 'head');
  const trainM = joined && joined.lengthCm / 100;
  const back = returning(work, track, totalM(loads) + (trainM ?? 0));
  const notBeforeS = atRestS(yard, sources, yard.rollingUntilS.size > 0 ? wagonsTaken(yard, takes) : []);
  return track.park === 'sorting'
    ? [{ ...fetch, notBeforeS }, back]
    : [
        fetch,
        {
          ...passage(joined ? 'attach' : 'pull', work, [sources[0], track], gathering(loads, track, trainM)),
          notBeforeS,
        },
        back,
      ];
}

const totalM = (loads: readonly { lengthM: number }[]): number =>
  loads.reduce((sum, { lengthM }) => sum + lengthM, 0);

/** By the norms, without any extra shunting. */
function formingS({ durations }: YardView, tracks: number, wagons: number, track?: Track): number {
  return track?.park === 'sorting' ? durations.inPlaceS(wagons) : durations.pullS(tracks, wagons);
}

function placeObstacle(yard: YardView, { takes, track }: Pull): Obstacle | undefined {
  if (!track.sends) return { kind: 'wrongPark', track };
  if (track.park !== 'sorting') return undefined;
  if (takes.some((take) => take.track !== track)) return { kind: 'notItsTrack', track };
  return yard.sorting.at(track).expected > 0 ? { kind: 'humpBusy' } : undefined;
}

export const pull: Procedure<'pull'> = {
  obstacle(yard, operation) {
    const { service, takes, engine, track } = operation;
    const atTracks = takesObstacle(yard, takes) ?? placeObstacle(yard, operation);
    if (atTracks) return atTracks;
    const { wagons, extraS } = formationOf(yard, takes, service);
    for (const wagon of wagons)
      if (!service.lots.includes(wagon.lot)) return { kind: 'notInService', service, wagon };
    // Wagons that a booked train left behind would have no other train to go in.
    if (service.bookedSlot && wagons.length < bookedCount(yard, service))
      return { kind: 'trainSize', service, wagons: wagons.length };
    if (yard.durations.finishingS !== undefined) {
      const unfinished = takes.find((take) => yard.sorting.at(take.track).finished < take.count);
      if (unfinished) return { kind: 'notFinished', track: unfinished.track };
    }
    const endS = yard.nowS + formingS(yard, takes.length, wagons.length, track) + extraS;
    return (
      takesClosed(yard, takes, endS) ??
      trackObstacle(yard, track, wagons.length, totalLengthCm(wagons), endS) ??
      engineObstacle(yard, engine, 'pull', endS) ??
      yard.routes?.access.obstacleTo(() => pullPassages(yard, operation, mover(engine, operation)), endS)
    );
  },

  need(yard, { takes, service, track }) {
    const { wagons, extraS } = formationOf(yard, takes, service);
    const lastsS = formingS(yard, takes.length, wagons.length, track) + extraS + yard.durations.engineReturnS;
    return { task: 'pull', park: 'sorting', lastsS };
  },

  start(yard, operation) {
    const { trainId, service, takes, engine, track } = operation;
    const { durations, sorting } = yard;
    const handles = takes.map((take) => onTrack(take.track, wagonsOf(yard, take)));
    const { wagons, extraS, dangerS, unmet } = formationOf(yard, takes, service);
    const { direction, bookedSlot } = service;
    const priority = wagons.some(({ special }) => special);
    const train = trainOf({ id: trainId, priority, direction, service, bookedSlot }, wagons);
    const normS = formingS(yard, takes.length, wagons.length, track) + extraS;
    const dueS =
      yard.pastWork?.endOf({ kind: 'pulling', operation, train }) ??
      yard.nowS + pullingS(yard, wagons, yard.actualS('pull', workId(train), normS));
    checkParkLimits(yard, train, track);
    const stay = yard.occupy(track, train, dueS + durations.departureInspectionS, operation);
    for (const take of takes) sorting.at(take.track).worked = true;
    yard.busyEngines[engine.index] = true;
    yard.lastProgressS = Math.max(yard.lastProgressS, dueS);
    yard.charge('dangerousShunting', dangerS);
    checkFormation(yard, train, service, track, unmet);

    const pulled = (): void => {
      takes.forEach((take, at) => {
        yard.takeOff(take.track, handles[at].wagons);
        sorting.at(take.track).worked = take.track === track;
      });
      yard.moved(handles, [inTrain(track, train)]);
      inspect(yard, stay);
    };
    const assets = [...new Set([engine, track, ...takes.map((take) => take.track)])];
    const pace = paceOf(dueS - yard.nowS, normS);
    const [fetch, ...haul] = yard.routes
      ? pullPassages(yard, operation, mover(engine, operation, train, pace))
      : [];
    const back = haul.pop();
    const readyingS = durations.attachS + durations.readyingS(wagons.length, haul.length === 0) + extraS;
    const isBack = (): void => {
      yard.release(engine);
      callUntestedLocomotive(yard, stay);
    };
    const stages = fetch && [fetch, Math.round(pace * readyingS), ...haul];
    yard.perform(operation, [
      { kind: 'pulling', assets, train, handles, dueS, stages, atEnd: pulled },
      {
        kind: 'light',
        assets: [engine],
        dueS: dueS + durations.engineReturnS,
        stages: back && [{ ...back, afterS: durations.attachS }],
        atEnd: isBack,
      },
    ]);
  },

  write: ({ trainId, service, engine, takes, track }) => ({
    do: 'pull',
    train: trainId,
    service: service.id,
    engine: engine.id,
    from: takes.map(writtenTake),
    track: track.id,
  }),

  read(yard, step, choose) {
    const { from, trainId } = step;
    const obstacle = sourcesObstacle(yard, from);
    if (obstacle) return { obstacle };
    const first = wagonsTaken(
      yard,
      from.map((portion) => leastTake(yard, portion)),
    );
    const service =
      step.service ?? first[0].lot.services.find(({ lots }) => first.every(({ lot }) => lots.includes(lot)));
    if (!service) {
      const wagon = first.find(({ lot }) => lot !== first[0].lot) ?? first[0];
      return { obstacle: { kind: 'notInService', service, wagon } };
    }
    const destinations = step.track ? [step.track] : yard.model.parks.departure;
    const takes = inServiceOrder(yard, choose.takes(from, service, destinations), service);
    const { wagons, extraS } = formationOf(yard, takes, service);
    const takesWhatComes = from.some((portion) => portion.wagons === undefined);
    if (takesWhatComes && !isLongEnough(service, wagons.length, totalLengthCm(wagons), totalMassKg(wagons)))
      return { obstacle: { kind: 'trainSize', service, wagons: wagons.length } };
    const endS = yard.nowS + formingS(yard, takes.length, wagons.length, step.track) + extraS;
    const track = step.track ?? choose.track('departure', wagons, endS);
    if (!track) return { obstacle: { kind: 'noTrack', park: 'departure' } };
    return withEngine(step, choose, endS, (engine) => ({
      kind: 'pull',
      trainId,
      service,
      takes,
      engine,
      track,
    }));
  },

  words: ({ trainId }) => ({ noun: t`pull ## operation`, failure: t`Train ${trainId} can't be formed` }),
};
