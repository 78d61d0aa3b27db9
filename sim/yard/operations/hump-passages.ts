import { MINUTE_S } from '../../../model/base/time.js';
import { drawBack, light, toCrest } from '../../../model/layout/journeys.js';
import type { Track, Train } from '../../../model/yard/parts.js';
import type { Group } from '../state/events.js';
import type { Passage, Stage } from '../state/interlocking.js';
import type { Hump } from '../state/operations.js';
import type { YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { detachingS } from '../work/crest.js';
import { mover, trainLoad, atRestS, fetching, loadOf, passage, type Shunting } from '../work/passages.js';

/** From the end of a humping until its last cut is taken to stand, unless physics shows it to roll for longer. An assumption. */
const ROLL_OUT_S = 3 * MINUTE_S;

/** The engine gets behind a train, and brings it to the crest, or the `group` that it sets off. */
export function pushPassages(
  train: Train,
  track: Track,
  work: Shunting,
  group = train.wagons,
): [Passage, Passage] {
  const load = trainLoad(train);
  const push = train.direction
    ? passage('detach', work, [track], toCrest(track, loadOf(group), load.lengthM))
    : passage('hump', work, [track], toCrest(track, load));
  return [fetching(work, track, 'tail', load.lengthM), { ...push, crest: 'reach' }];
}

/** Up to the crest. Wagons that are humped again must still be on their track. */
export function approachPassages(yard: YardView, operation: Hump, pace?: number): Passage[] {
  const { source, train, engine, wagons } = operation;
  const work = mover(engine, operation, train, pace);
  if (train) return pushPassages(train, source, work, wagons);
  const journey = drawBack(engine, source, yard.sorting.at(source).lengthCm / 100, loadOf(wagons));
  return [
    {
      ...passage('rehump', work, [source], journey),
      crest: 'reach',
      notBeforeS: atRestS(yard, [source], wagons),
    },
  ];
}

export function approachStages(yard: Yard, operation: Hump, pace: number): Stage[] {
  const [first, ...rest] = approachPassages(yard, operation, pace);
  const readyingS = yard.durations.attachS + detachingS(yard, operation.source, operation.wagons);
  const stages: Stage[] = [first];
  for (const push of rest) stages.push(Math.round(pace * readyingS), push);
  return stages;
}

export function offCrest(operation: Hump, afterS = 0): Passage {
  const { engine } = operation;
  return {
    ...passage('light', mover(engine, operation), [], light('crest', engine)),
    crest: 'leave',
    afterS,
  };
}

/** The last cut is over. The engine keeps the hump while it trims, and the throat behind it is free. */
export function endHumping(
  { routes, nowS }: Yard,
  operation: Hump,
  sorted: readonly Group[],
  trimmingS: number,
): void {
  if (!routes) return;
  for (const group of sorted) if ('track' in group) routes.restS[group.track.index] = nowS + ROLL_OUT_S;
  routes.send(offCrest(operation, trimmingS));
}
