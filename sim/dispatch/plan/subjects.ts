import type { Step } from '../../../model/plan/steps.js';
import type { Asset } from '../../../model/yard/parts.js';
import type { Obstacle } from '../../yard/obstacle.js';
import type { Operation } from '../../yard/operations.js';

/** Something through which one operation can hold up another: an asset, or a name for a train or a group of assets. */
export type Subject = Asset | string;

const train = (id: string): Subject => `train ${id}`;

/** What a step names, or an operation uses. */
export function subjectsOf(work: Step | Operation): Subject[] {
  const subjects: (Subject | undefined)[] = [];
  if ('trainId' in work) subjects.push(train(work.trainId));
  if ('train' in work && work.train) subjects.push(train(work.train.id), work.train.direction);
  if ('train' in work && work.train && 'locomotiveFor' in work.train) subjects.push(work.train.locomotiveFor);
  if ('track' in work) subjects.push(work.track, work.track?.park);
  if ('siding' in work) subjects.push(work.siding);
  if ('direction' in work) subjects.push(work.direction);
  if ('kind' in work && 'engine' in work) subjects.push(work.engine, 'engines');
  if ('targets' in work) subjects.push('hump', work.source, work.source.park, ...new Set(work.targets));
  if ('routes' in work) subjects.push(...[...work.routes.values()].flat().map(({ track }) => track));
  const takes = 'from' in work ? work.from : 'takes' in work ? work.takes : 'take' in work ? [work.take] : [];
  for (const { track } of takes) subjects.push(track, track.park);
  return subjects.filter((subject) => subject !== undefined);
}

/** Empty where the step would be wrong however the rest of the plan went. */
export function subjectsWaitedFor(step: Step, obstacle: Obstacle): Subject[] {
  switch (obstacle.kind) {
    case 'trainAbsent':
    case 'notInspected':
    case 'notTested':
    case 'notSlotTime':
      return 'trainId' in step ? [train(step.trainId)] : [];
    case 'trackOccupied':
      return [obstacle.track, train(obstacle.by.id)];
    case 'trackWorked':
    case 'noRoom':
    case 'otherLot':
    case 'tooFewWagons':
    case 'notFinished':
      return [obstacle.track];
    case 'noTrack':
      return [obstacle.park];
    case 'noRoute':
      return ['sorting'];
    case 'engineBusy':
      return [obstacle.engine ?? 'engines'];
    case 'humpBusy':
      return ['hump'];
    case 'sidingWorked':
    case 'frontTaken':
    case 'notLoaded':
      return [obstacle.siding];
    case 'noLocomotive':
    case 'noSlot':
      return [obstacle.direction];
    case 'headway':
      return ['departure'];
    case 'earlierStep':
    case 'trainSize':
    case 'notInService':
    case 'notForSiding':
      return subjectsOf(step).filter((subject) => typeof subject !== 'string' || subject.startsWith('train'));
    default:
      return [];
  }
}
