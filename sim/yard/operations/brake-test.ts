import { t } from '../../../model/base/language/language.js';
import { workId } from '../state/conditions.js';
import { inTrain } from '../state/events.js';
import { unreadiness } from '../work/exchange.js';
import { lacksLocomotive } from '../work/locomotives.js';
import { callLocomotive, leaving, loadOf } from '../work/passages.js';
import type { Procedure } from './procedure.js';

export const brakeTest: Procedure<'test'> = {
  obstacle(yard, { train, track }) {
    const stay = yard.stayOn(track);
    const { direction } = train;
    if (stay?.train !== train || !direction) return { kind: 'trainAbsent', place: 'departure' };
    if (!direction.hasBrakeTest || stay.phase === 'testing') return { kind: 'alreadyTested' };
    const unready = unreadiness(stay);
    if (unready) return unready;
    if (yard.damage?.alert) return { kind: 'alert' };
    if (lacksLocomotive(yard, stay, direction)) return { kind: 'noLocomotive', direction };
    const access = yard.routes?.hasLocomotive[track.index] ? undefined : yard.routes?.access;
    return access?.obstacleTo(
      () => leaving(access.layout, direction, track, loadOf(train.wagons), train),
      yard.nowS + yard.durations.brakeTestS,
    );
  },

  need: ({ durations }) => ({ task: 'test', park: 'departure', lastsS: durations.brakeTestS }),

  start(yard, operation) {
    const { train, track } = operation;
    const { durations } = yard;
    const stay = yard.stayOn(track);
    if (!stay || !train.direction) return;
    if (train.direction.locomotives !== undefined && !stay.hasLocomotive)
      yard.locomotives[train.direction.index].free--;
    const dueS = yard.nowS + yard.actualS('brakeTest', workId(train), durations.brakeTestS);
    stay.hasLocomotive = true;
    yard.advance(stay, 'testing', stay.readyS, dueS);
    const atEnd = (): void => {
      const testedS = yard.nowS;
      yard.advance(stay, 'tested', stay.readyS, testedS);
      yard.at(testedS + durations.brakeTestValidS + 1, () => {
        if (yard.stayOn(track) !== stay || stay.testedS !== testedS) return;
        yard.advance(stay, 'ready');
        stay.lapsedTestS ??= testedS;
      });
    };
    const handles = [inTrain(track, train)];
    // The norm covers the locomotive's run, so the test is late only if that has hardly ended by then.
    const { routes } = yard;
    const coming = callLocomotive(yard, train, track);
    const restS = (): number => Math.max(durations.attachS, dueS - (routes?.clearS(track) ?? 0));
    const stages = coming.length > 0 ? [...coming, restS] : undefined;
    yard.perform(operation, [{ kind: 'test', assets: [track], train, handles, dueS, stages, atEnd }]);
  },

  write: ({ train }) => ({ do: 'test', train: train.id }),

  read(yard, { trainId }) {
    const stay = yard.departure.find(({ train }) => train.id === trainId);
    if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'departure' } };
    return { operation: { kind: 'test', train: stay.train, track: stay.track } };
  },

  words: ({ trainId }) => ({
    noun: t`brake test ## operation`,
    failure: t`Train ${trainId} can't have its brake test`,
  }),
};
