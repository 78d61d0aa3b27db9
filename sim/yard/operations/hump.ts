import { t } from '../../../model/base/language/language.js';
import { toSetOff } from '../../../model/yard/consist.js';
import type { Asset, Engine, Track, Train, Wagon } from '../../../model/yard/parts.js';
import { withWagons } from '../../../model/yard/shapes.js';
import { inTrain, onTrack, type Group, type Work } from '../state/events.js';
import type { HumpOutcome } from '../state/hump-model.js';
import { closedObstacle, engineObstacle, trainOn, type Obstacle } from '../state/obstacle.js';
import type { Hump } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import { workOf, type Stretch } from '../state/stretches.js';
import type { Yard } from '../state/yard.js';
import { approachS, humpWorkEndS, impairedHumpingS, isHumpFree } from '../work/crest.js';
import { leaveBehind, unreadiness } from '../work/exchange.js';
import { takesObstacle } from '../work/takes.js';
import { paceOf, rollingWaitS } from '../work/passages.js';
import { approachPassages, approachStages, endHumping, offCrest } from './hump-passages.js';
import { plannedTargets, writtenRoutes } from './hump-routes.js';
import { withEngine, type Procedure, type Reading } from './procedure.js';

export const hump: Procedure<'hump' | 'rehump' | 'detach'> = {
  obstacle(yard, operation) {
    const { source, engine, wagons } = operation;
    const endS = humpWorkEndS(yard, source, wagons);
    return (
      sourceObstacle(yard, operation) ??
      (isHumpFree(yard, source.park) ? undefined : { kind: 'humpBusy' }) ??
      humpEngineObstacle(yard, source, engine, endS) ??
      targetObstacle(yard, operation, endS) ??
      yard.routes?.access.obstacleTo(() => [...approachPassages(yard, operation), offCrest(operation)], endS)
    );
  },

  need(yard, { source, wagons }) {
    const waitS = Math.max(0, yard.crestFreeS - yard.nowS - approachS(yard, source, wagons));
    return {
      task: 'hump',
      park: 'reception',
      lastsS: humpWorkEndS(yard, source, wagons) + waitS - yard.nowS,
    };
  },

  start(yard, operation) {
    const { source, train, engine, wagons, targets } = operation;
    const stay = yard.stayOn(source);
    const group: Group = train ? inTrain(source, train, wagons) : { at: 'lead', track: source, wagons };
    const normS = approachS(yard, source, wagons);
    const actualS = yard.actualS('approach', wagons[0].id, normS);
    const stages = yard.routes && approachStages(yard, operation, paceOf(actualS, normS));
    if (stay) {
      yard.advance(stay, 'humping');
    } else {
      yard.takeOff(source, wagons);
      yard.sorting.at(source).worked = true;
      yard.underWay.add(wagons);
      yard.moved([onTrack(source, wagons)], [group]);
    }
    for (let at = 0; at < wagons.length; at++) yard.sorting.expect(targets[at], wagons[at]);
    yard.busyEngines[engine.index] = true;
    yard.approaching = operation;
    const { replaying } = yard;
    const reportedS = replaying?.endOf({ kind: 'approach', operation, train });
    const dueS = reportedS ?? Math.max(yard.crestFreeS, yard.nowS + rollingWaitS(yard, wagons) + actualS);
    yard.atCrestS = dueS;
    const assets = train ? [engine, source] : [engine, source, yard.model.hump];
    const approach = workOf(operation, {
      kind: 'approach',
      assets,
      train: pushed(operation),
      handles: [group],
      dueS,
      team: yard.crews?.teamOn(operation),
    });
    const needs = yard.damage ? [yard.model.hump, engine, source, ...targets] : assets;
    // The approach lasts until the crest is free, which is not known yet if the humping before it is held up.
    const reachCrest = (): void => {
      if (reportedS !== undefined) replaying?.clearCrest();
      if (yard.crestInUse) yard.whenCrestIsFree = reachCrest;
      else if (yard.nowS >= yard.crestFreeS) pushOver(yard, operation, approach, needs);
      else if (replaying)
        replaying.begin(approach, [yard.crestFreeS - yard.nowS], needs, () => yard.changeNow(reachCrest));
      else yard.outdoors(yard.crestFreeS, needs, reachCrest);
    };
    yard.emit({ type: 'began', atS: yard.nowS, work: approach });
    // Standing at a crest that is not free yet is no news for the dispatcher.
    const arrive = (): void => (yard.nowS < yard.crestFreeS ? reachCrest() : yard.changeNow(reachCrest));
    if (replaying)
      replaying.begin(approach, stages ?? [dueS - yard.nowS], needs, () => yard.changeNow(reachCrest));
    else if (stages) yard.routes?.follow(stages, needs, arrive);
    else yard.outdoors(dueS, needs, reachCrest);
  },

  write(operation) {
    const { train, source, wagons } = operation;
    const work = { engine: operation.engine.id, to: writtenRoutes(operation) };
    if (train?.direction) {
      const isAll = wagons.length === toSetOff(train).length;
      return { do: 'detach', train: train.id, ...(!isAll && { wagons: wagons.length }), ...work };
    }
    return train
      ? { do: 'hump', train: train.id, ...work }
      : { do: 'rehump', track: source.id, wagons: wagons.length, ...work };
  },

  read(yard, step, choose) {
    const from = (source: Track, wagons: readonly Wagon[], train?: Train): Reading => {
      const endS = humpWorkEndS(yard, source, wagons);
      return withEngine(step, choose, endS, (engine) => {
        const routing = choose.router.route(source, wagons, endS, plannedTargets(wagons, step.routes));
        if (routing.homeless) return { obstacle: { kind: 'noRoute', lot: routing.homeless } };
        return { kind: 'hump', source, train, engine, wagons, targets: routing.targets };
      });
    };
    if (step.do === 'rehump') {
      const { wagons } = yard.sorting.at(step.track);
      const count = step.wagons ?? Math.max(1, wagons.length);
      const obstacle = takesObstacle(yard, [{ track: step.track, count }]);
      return obstacle ? { obstacle } : from(step.track, wagons.slice(0, count));
    }
    if (step.do === 'detach') {
      const stay = yard.departure.find(({ train }) => train.id === step.trainId);
      if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'departure' } };
      const obstacle = unreadiness(stay) ?? { kind: 'nothingToSetOff' };
      if (obstacle.kind !== 'notSetOff') return { obstacle };
      return from(stay.track, obstacle.wagons.slice(-(step.wagons ?? 0)), stay.train);
    }
    const stay = yard.reception.find(({ train }) => train.id === step.trainId);
    if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'reception' } };
    if (stay.phase !== 'ready') return { obstacle: { kind: 'notInspected' } };
    return from(stay.track, stay.train.wagons, stay.train);
  },

  words(step) {
    if (step.do === 'rehump')
      return { noun: t`re-humping ## operation`, failure: t`Track ${step.track.id} can't be humped again` };
    return step.do === 'hump'
      ? { noun: t`humping ## operation`, failure: t`Train ${step.trainId} can't be humped` }
      : { noun: t`setting off ## operation`, failure: t`Wagons can't be set off train ${step.trainId}` };
  },
};

/** What goes over the hump, under its train's name. */
function pushed({ train, wagons }: Hump): Train | undefined {
  return train?.direction ? withWagons(train, wagons) : train;
}

/** What keeps an engine from working between a track and the crest, wherever the wagons are to go. */
export function humpEngineObstacle(
  yard: YardView,
  source: Track,
  engine: Engine,
  endS: number,
): Obstacle | undefined {
  return (
    closedObstacle(yard, yard.model.hump, endS) ??
    engineObstacle(yard, engine, 'hump', endS) ??
    closedObstacle(yard, source, endS)
  );
}

function sourceObstacle(yard: YardView, { source, train, wagons, targets }: Hump): Obstacle | undefined {
  if (wagons.length === 0 || targets.length !== wagons.length) return { kind: 'wrongWagons' };
  if (source.park === 'sorting') {
    const state = yard.sorting.at(source);
    if (state.worked) return { kind: 'trackWorked', track: source };
    return !train && wagons.every((wagon, at) => state.wagons[at] === wagon)
      ? undefined
      : { kind: 'wrongWagons' };
  }
  const stay = yard.stayOn(source);
  if (stay?.train.direction && stay.train === train) {
    const obstacle = unreadiness(stay) ?? { kind: 'nothingToSetOff' };
    if (obstacle.kind !== 'notSetOff') return obstacle;
    return wagons.every((wagon) => obstacle.wagons.includes(wagon)) ? undefined : { kind: 'wrongWagons' };
  }
  if (!stay || stay.train !== train || stay.phase === 'humping' || stay.phase === 'shunting')
    return { kind: 'trainAbsent', place: 'reception' };
  if (wagons !== train.wagons) return { kind: 'wrongWagons' };
  return stay.phase === 'ready' ? undefined : { kind: 'notInspected' };
}

/** The first track that cannot take its wagons, passing over those that are `known` not to. */
function targetObstacle(
  yard: YardView,
  { source, wagons, targets }: Hump,
  endS: number | undefined,
  known?: readonly Track[],
): Obstacle | undefined {
  const { placement } = yard;
  placement.begin(source, wagons, endS);
  for (let at = 0; at < wagons.length; at++) {
    const track = targets[at];
    const wagon = wagons[at];
    if (known?.includes(track)) continue;
    if (track.park !== 'sorting') return { kind: 'wrongPark', track };
    if (!known && !placement.suitsSpecialisation(track, wagon)) return { kind: 'specialised', track, wagon };
    if (!placement.suitsContents(track, wagon))
      return { kind: 'otherLot', track, holds: placement.lotOn(track), wagon };
    if (!placement.hasRoom(track, wagon)) {
      const by = endS === undefined ? undefined : trainOn(yard, track);
      if (by) return { kind: 'trackOccupied', track, by };
      const sentThere = (list: readonly Track[]): number => list.filter((target) => target === track).length;
      const closed =
        endS === undefined
          ? undefined
          : (closedObstacle(yard, track, endS) ?? yard.routes?.access.fanObstacle(track, endS));
      return (
        closed ?? { kind: 'noRoom', track, room: sentThere(targets.slice(0, at)), needed: sentThere(targets) }
      );
    }
    placement.add(track, wagon);
  }
  return undefined;
}

/** The yard stops at the first track that is full. A plan's author needs to hear of the others too. */
export function otherFullTracks(yard: YardView, operation: Hump, ...known: Track[]): Obstacle[] {
  const next = targetObstacle(yard, operation, undefined, known);
  return next && 'track' in next ? [next, ...otherFullTracks(yard, operation, ...known, next.track)] : [];
}

function pushOver(yard: Yard, operation: Hump, approach: Work, needs: readonly Asset[]): void {
  const { source, train, engine, wagons } = operation;
  const { durations, sorting, nowS } = yard;
  const reportedEndS = yard.pastWork?.endOf({ kind: 'humping', operation, train });
  // Cuts are not rolled where something else decides how long they take.
  const givenS =
    reportedEndS === undefined ? impairedHumpingS(yard, wagons, operation.targets) : reportedEndS - nowS;
  const { humpingS, trimmingS, order, rollOutS, rollings }: HumpOutcome =
    givenS === undefined
      ? yard.humpModel.hump(operation)
      : { humpingS: givenS, trimmingS: durations.trimmingS(wagons.length) };
  const dueS = nowS + humpingS;
  if (!train) sorting.at(source).worked = false;
  yard.approaching = undefined;
  yard.crestInUse = true;
  yard.crestFreeS = dueS + trimmingS + durations.humpIntervalS;
  yard.lastProgressS = dueS;
  yard.emit({ type: 'finished', atS: nowS, work: approach });
  yard.charge('dangerousShunting', durations.settingS(wagons));

  const atCrest = [engine, yard.model.hump];
  const keepsTrack = train && !train.direction;
  const handles: readonly Group[] = keepsTrack ? approach.handles : [{ at: 'lead', track: source, wagons }];
  const leaving = train?.direction && yard.stayOn(source);
  if (leaving) {
    yard.underWay.add(wagons);
    yard.moved(approach.handles, handles);
    leaveBehind(yard, leaving, wagons);
    yard.wakeAt(nowS);
  }
  const assets = keepsTrack ? [...atCrest, source] : atCrest;
  const settle = (): void => {
    const sorted = placeWagons(yard, operation, order);
    if (rollOutS) noteRolling(yard, rollOutS);
    if (keepsTrack) yard.vacate(source);
    else yard.underWay.delete(wagons);
    yard.moved(handles, sorted);
    endHumping(yard, operation, sorted, trimmingS);
  };
  const stretches: Stretch[] = [
    { kind: 'humping', assets, train: approach.train, handles, dueS, rollings, atEnd: settle },
    { kind: 'trimming', assets: atCrest, dueS: dueS + trimmingS, atEnd: () => leaveCrest(yard, engine) },
  ];
  yard.perform(operation, stretches, needs);
  yard.wakeAt(yard.crestFreeS - durations.humpApproachS);
}

/** Gives what has come to each track, in the order of the tracks. */
function placeWagons(
  { sorting, model }: Yard,
  { wagons, targets }: Hump,
  order: HumpOutcome['order'],
): Group[] {
  const byTrack = new Array<Wagon[] | undefined>(model.tracks.length);
  for (let next = 0; next < wagons.length; next++) {
    const at = order ? order[next] : next;
    sorting.place(targets[at], wagons[at]);
    (byTrack[targets[at].index] ??= []).push(wagons[at]);
  }
  const groups: Group[] = [];
  for (const track of model.parks.sorting) {
    const come = byTrack[track.index];
    if (come) groups.push(onTrack(track, come));
  }
  return groups;
}

function noteRolling({ rollingUntilS, nowS }: Yard, rollOutS: ReadonlyMap<Wagon, number>): void {
  for (const [wagon, untilS] of rollingUntilS) if (untilS <= nowS) rollingUntilS.delete(wagon);
  for (const [wagon, leftS] of rollOutS) rollingUntilS.set(wagon, nowS + leftS);
}

function leaveCrest(yard: Yard, engine: Engine): void {
  const { whenCrestIsFree: next, durations } = yard;
  yard.busyEngines[engine.index] = yard.crestInUse = false;
  yard.crestFreeS = yard.nowS + durations.humpIntervalS;
  yard.whenCrestIsFree = undefined;
  yard.wakeAt(yard.crestFreeS - durations.humpApproachS);
  yard.wakeAt(yard.crestFreeS);
  next?.();
}
