import { shownName } from '../../model/base/language/shown-name.js';
import { t, translated } from '../../model/base/language/language.js';
import type { Wagon } from '../../model/yard/parts.js';
import type { Hump, Operation, Take, WorkKind } from '../../sim/yard/state/operations.js';
import { counted } from './format.js';

/** What is being done to a train on its track, or what it waits for. */
export type TrainActivity = WorkKind | 'settingOff' | 'waiting' | 'ready' | 'tested' | 'leaving';

type WithoutTrain =
  | 'trimming'
  | 'finishing'
  | 'coupling'
  | 'light'
  | 'delivering'
  | 'loading'
  | 'relief'
  | 'fuelling'
  | 'repair';

const ACTIVITY_NAMES = translated((): Record<Exclude<TrainActivity, WithoutTrain>, string> => ({
  receiving: t`entering ## train`,
  waiting: t`waiting ## train`,
  inspection: t`inspection ## train`,
  ready: t`ready ## train`,
  approach: t`humping ## train`,
  humping: t`humping ## train`,
  pulling: t`forming ## train`,
  attaching: t`attaching ## train`,
  settingOff: t`setting off ## train`,
  mending: t`repair ## train`,
  collecting: t`collecting ## train`,
  test: t`brake test ## train`,
  tested: t`tested ## train`,
  leaving: t`leaving ## train`,
}));

export function activityName(activity: TrainActivity): string {
  return ACTIVITY_NAMES[activity as keyof typeof ACTIVITY_NAMES];
}

function humpingLine({ train, source, wagons, targets }: Hump, wagon: Wagon | undefined): string {
  if (!wagon && train?.direction) return t`Train ${train.id} sets off ${counted(wagons.length, 'wagon')}`;
  if (!wagon && !train && wagons.every(({ lot }) => lot === wagons[0].lot && lot.services[0]?.sharesTrack))
    return t`Wagons from track ${source.id} are sorted into groups over the hump`;
  if (!wagon)
    return train ? t`Train ${train.id} is humped` : t`Wagons from track ${source.id} are humped again`;
  const at = wagons.findIndex(({ id }) => id === wagon.id);
  const track = targets[at].id;
  return wagons[at].humping === 'barred'
    ? t`Set on track ${track} by an engine`
    : t`Humped to track ${track}`;
}

/** The line of history for an operation: of one of its wagons, or of all. */
export function operationLine(operation: Operation, wagon?: Wagon): string {
  const tracks = (takes: readonly Take[]): string => takes.map(({ track }) => track.id).join(', ');
  switch (operation.kind) {
    case 'receive':
      return t`Train ${operation.train.id} is received on track ${operation.track.id}`;
    case 'hump':
      return humpingLine(operation, wagon);
    case 'finish':
      return t`Finishing on track ${tracks(operation.takes)}`;
    case 'pull':
      if (operation.track.park === 'sorting')
        return t`Train ${operation.trainId} is formed on track ${operation.track.id}, and leaves from there`;
      return t`Train ${operation.trainId} is pulled from ${tracks(operation.takes)} to ${operation.track.id}`;
    case 'attach':
      return t`A group from ${tracks(operation.takes)} is attached to train ${operation.train.id}`;
    case 'deliver':
      if (operation.train)
        return t`Train ${operation.train.id} goes straight to siding ${shownName(operation.siding.id)}`;
      return t`Delivery to siding ${shownName(operation.siding.id)}`;
    case 'collect':
      return t`Collection from siding ${shownName(operation.siding.id)}`;
    case 'call':
      return t`Call a locomotive for ${shownName(operation.direction.id)}`;
    case 'send':
      return t`Send away a locomotive of ${shownName(operation.direction.id)}`;
    case 'test':
      return t`Train ${operation.train.id} has its brake test`;
    case 'depart':
      return t`Train ${operation.train.id} departs`;
    case 'stop':
      return t`Stop engine ${operation.engine.id} for crew or fuel`;
    case 'repair':
      return t`Repair begins: ${operation.strike}`;
    case 'divert':
      return t`Train ${operation.train.id} is diverted`;
  }
}
