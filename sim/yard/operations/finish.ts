import { t } from '../../../model/base/language/language.js';
import { onTrack } from '../state/events.js';
import { engineObstacle } from '../state/obstacle.js';
import { sourcesObstacle, takesClosed, takesObstacle, wagonsOf, writtenTake } from '../work/takes.js';
import { withEngine, type Procedure } from './procedure.js';

export const finish: Procedure<'finish'> = {
  obstacle(yard, { takes, engine }) {
    const { finishingS = 0, couplingS } = yard.durations;
    const endS = yard.nowS + finishingS;
    return (
      takesObstacle(yard, takes) ??
      takesClosed(yard, takes, endS + couplingS) ??
      engineObstacle(yard, engine, 'finish', endS)
    );
  },

  start(yard, operation) {
    const { takes, engine } = operation;
    const { finishingS = 0, couplingS } = yard.durations;
    const tracks = takes.map(({ track }) => track);
    const handles = takes.map((take) => onTrack(take.track, wagonsOf(yard, take)));
    const { id } = handles[0].wagons[0];
    const dueS = yard.nowS + yard.actualS('finishing', id, finishingS);
    for (const track of tracks) yard.sorting.at(track).worked = true;
    yard.busyEngines[engine.index] = true;
    const coupled = (): void => {
      for (const { track, count } of takes) {
        const state = yard.sorting.at(track);
        state.finished = Math.max(state.finished, count);
        state.worked = false;
      }
    };
    yard.perform(operation, [
      { kind: 'finishing', assets: [engine, ...tracks], handles, dueS, atEnd: () => yard.release(engine) },
      {
        kind: 'coupling',
        assets: tracks,
        handles,
        dueS: dueS + yard.actualS('finishing', id, couplingS),
        atEnd: coupled,
      },
    ]);
  },

  write: ({ engine, takes }) => ({ do: 'finish', engine: engine.id, from: takes.map(writtenTake) }),

  read(yard, step, choose) {
    const obstacle = sourcesObstacle(yard, step.from);
    if (obstacle) return { obstacle };
    const takes = step.from.map(({ track, wagons }) => ({
      track,
      count: wagons ?? yard.sorting.at(track).wagons.length,
    }));
    const endS = yard.nowS + (yard.durations.finishingS ?? 0);
    return withEngine(step, choose, endS, (engine) => ({ kind: 'finish', takes, engine }));
  },

  words({ from }) {
    const tracks = from.map(({ track }) => track.id).reduce((some, other) => t`${some} and ${other}`);
    return { noun: t`finishing ## operation`, failure: t`Track ${tracks} can't be finished` };
  },
};
