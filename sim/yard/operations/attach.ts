import { t } from '../../../model/base/language/language.js';
import { holds, totalLengthCm } from '../../../model/yard/consist.js';
import type { Train } from '../../../model/yard/parts.js';
import { withWagons } from '../../../model/yard/shapes.js';
import { checkSpecialTrack } from '../checks/breaches.js';
import { inTrain, onTrack } from '../state/events.js';
import { closedObstacle, engineObstacle } from '../state/obstacle.js';
import type { Attach, Take } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import { mayJoin, unreadiness } from '../work/exchange.js';
import { inspect } from '../work/inspection.js';
import { mover, paceOf, pullingS } from '../work/passages.js';
import { settingAsideS, sourcesObstacle, takesClosed, takesObstacle } from '../work/takes.js';
import { wagonsOf, wagonsTaken, withBarriers, writtenTake, type Formation } from '../work/takes.js';
import { withEngine, type Procedure } from './procedure.js';
import { pullPassages } from './pull.js';

/** The train with the group at its tail, and the whole time that it takes to get it there. */
export function madeUp(yard: YardView, train: Train, takes: readonly Take[]): Formation & { normS: number } {
  const group = wagonsTaken(yard, takes);
  const formation = withBarriers(yard, [...train.wagons, ...group], settingAsideS(yard, takes), 0);
  return { ...formation, normS: yard.durations.pullS(takes.length, group.length) + formation.extraS };
}

export const attach: Procedure<'attach'> = {
  obstacle(yard, operation) {
    const { train, track, takes, engine } = operation;
    const stay = yard.stayOn(track);
    if (stay?.train !== train) return { kind: 'trainAbsent', place: 'departure' };
    const early = unreadiness(stay) ?? takesObstacle(yard, takes);
    if (early) return early;
    if (stay.hasLocomotive) return { kind: 'hasLocomotive' };
    const stranger = wagonsTaken(yard, takes).find((wagon) => !mayJoin(train, wagon));
    if (stranger) return { kind: 'notToAttach', wagon: stranger };
    const { wagons, normS } = madeUp(yard, train, takes);
    const [lengthCm, endS] = [totalLengthCm(wagons), yard.nowS + normS];
    if (!holds(track, wagons.length, lengthCm))
      return { kind: 'trackTooShort', track, wagons: wagons.length, lengthCm };
    return (
      takesClosed(yard, takes, endS) ??
      closedObstacle(yard, track, endS) ??
      engineObstacle(yard, engine, 'pull', endS) ??
      yard.routes?.access.obstacleTo(
        () => pullPassages(yard, operation, mover(engine, operation, train), train),
        endS,
      )
    );
  },

  need: (yard, { train, takes }) => ({
    task: 'pull',
    park: 'sorting',
    lastsS: madeUp(yard, train, takes).normS + yard.durations.engineReturnS,
  }),

  start(yard, operation) {
    const { train, track, takes, engine } = operation;
    const { durations, sorting } = yard;
    const stay = yard.stayOn(track);
    if (!stay || !train.exchange) return;
    const exchange = { ...train.exchange, attach: [], isMadeUp: true };
    const handles = takes.map((take) => onTrack(take.track, wagonsOf(yard, take)));
    const group = withWagons(train, wagonsTaken(yard, takes));
    const { wagons, normS, extraS, dangerS } = madeUp(yard, train, takes);
    const dueS = yard.nowS + pullingS(yard, group.wagons, yard.actualS('pull', `to ${train.id}`, normS));
    stay.hasCrew = false;
    yard.advance(stay, 'shunting', dueS + durations.attachInspectionS);
    for (const take of takes) sorting.at(take.track).worked = true;
    yard.busyEngines[engine.index] = true;
    yard.lastProgressS = Math.max(yard.lastProgressS, dueS);
    yard.charge('dangerousShunting', dangerS);
    checkSpecialTrack(yard, group, track);

    const attached = (): void => {
      takes.forEach((take, at) => {
        yard.takeOff(take.track, handles[at].wagons);
        sorting.at(take.track).worked = false;
      });
      yard.moved(handles, [inTrain(track, group)]);
      yard.remake(stay, wagons, exchange);
      inspect(yard, stay);
    };
    const pace = paceOf(dueS - yard.nowS, normS);
    const [fetch, haul, back] = yard.routes
      ? pullPassages(yard, operation, mover(engine, operation, train, pace), train)
      : [];
    const readyingS = durations.attachS + durations.readyingS(group.wagons.length, false) + extraS;
    yard.perform(operation, [
      {
        kind: 'attaching',
        assets: [engine, track, ...takes.map((take) => take.track)],
        train: group,
        handles,
        dueS,
        stages: fetch && [fetch, Math.round(pace * readyingS), haul],
        atEnd: attached,
      },
      {
        kind: 'light',
        assets: [engine],
        dueS: dueS + durations.engineReturnS,
        stages: back && [{ ...back, afterS: durations.attachS }],
        atEnd: () => yard.release(engine),
      },
    ]);
  },

  write: ({ train, engine, takes }) => ({
    do: 'attach',
    train: train.id,
    engine: engine.id,
    from: takes.map(writtenTake),
  }),

  read(yard, step, choose) {
    const stay = yard.departure.find(({ train }) => train.id === step.trainId);
    if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'departure' } };
    const obstacle = unreadiness(stay) ?? sourcesObstacle(yard, step.from);
    if (obstacle) return { obstacle };
    const { train, track } = stay;
    const takes = choose.group(step.from, stay);
    const endS = yard.nowS + madeUp(yard, train, takes).normS;
    return withEngine(step, choose, endS, (engine): Attach => ({
      kind: 'attach',
      train,
      track,
      takes,
      engine,
    }));
  },

  words: ({ trainId }) => ({
    noun: t`attaching ## operation`,
    failure: t`A group can't be attached to train ${trainId}`,
  }),
};
