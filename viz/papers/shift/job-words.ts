import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { idsOf } from '../../../model/yard/parts.js';
import type { Work } from '../../../sim/yard/state/events.js';
import type { Operation, Take } from '../../../sim/yard/state/operations.js';
import { counted } from '../../text/format.js';
import { operationLine } from '../../text/operations.js';
import type { RunRecord } from './run-record.js';

function tracksOf(takes: readonly Take[]): string {
  if (takes.length === 1) return takes[0].track.id;
  return takes.map(({ track, count }) => `${track.id}\u00a0(${counted(count, 'wagon')})`).join(' + ');
}

function leftBehind(takes: readonly Take[]): string {
  const left = idsOf(takes.flatMap(({ leave = [] }) => leave));
  return left.length > 0 ? '. ' + t`Leave these wagons behind: ${left.join(', ')}` : '';
}

function orderedJob(operation: Operation, train: string): string {
  switch (operation.kind) {
    case 'receive':
      return t`Receive train ${train} on track ${operation.track.id}`;
    case 'hump': {
      const track = operation.source.id;
      if (!operation.train) return t`Draw wagons back from track ${track} and hump them again`;
      if (operation.train.direction) return t`Set wagons off train ${train} on track ${track}, and hump them`;
      return t`Hump train ${train} from track ${track}`;
    }
    case 'finish':
      return t`Close up the wagons on track ${tracksOf(operation.takes)}`;
    case 'pull': {
      const { takes, track } = operation;
      const job =
        track.park === 'sorting'
          ? t`Form train ${train} on track ${track.id}, where it leaves from`
          : t`Pull train ${train} from track ${tracksOf(takes)} to track ${track.id}`;
      return job + leftBehind(takes);
    }
    case 'attach': {
      const { takes, track } = operation;
      return (
        t`Attach wagons from track ${tracksOf(takes)} to train ${train} on track ${track.id}` +
        leftBehind(takes)
      );
    }
    case 'deliver': {
      const [track, siding] = [operation.take.track.id, shownName(operation.siding.id)];
      return operation.train
        ? t`Take train ${train} from track ${track} to siding ${siding}`
        : t`Deliver wagons from track ${track} to siding ${siding}`;
    }
    case 'collect':
      return t`Collect wagons from siding ${shownName(operation.siding.id)} to track ${operation.track.id}, as train ${operation.trainId}`;
    case 'test':
      return t`Test the brakes of train ${train} on track ${operation.track.id}`;
    default:
      return operationLine(operation);
  }
}

/** The order for a job that begins with this work. */
export function jobWords(record: RunRecord, { kind, operation, assets, train: handled }: Work): string {
  const own = (operation && 'train' in operation && operation.train) || handled;
  const train = own ? record.nameOf(own) : '';
  const places = idsOf(assets).join(', ');
  if (kind === 'relief') return t`Stop for a change of crew`;
  if (kind === 'fuelling') return t`Stop for fuel`;
  if (kind === 'coupling') return t`Couple the wagons on track ${places}`;
  if (kind === 'inspection')
    return own?.direction
      ? t`Inspect train ${train} on track ${places} before it leaves`
      : t`Inspect train ${train} on track ${places} on arrival`;
  if (operation?.kind === 'repair') return t`Repair ${operation.strike}`;
  return operation ? orderedJob(operation, train) : t`Other work on ${places}`;
}
