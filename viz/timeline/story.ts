import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import {
  idsOf,
  isTrack,
  type Engine,
  type InboundTrain,
  type Track,
  type Train,
  type Wagon,
} from '../../model/yard/parts.js';
import { wagonsHandled, type Group, type Work, type YardEvent } from '../../sim/yard/state/events.js';
import { strikeName } from '../text/damage.js';
import { counted } from '../text/format.js';
import { operationLine } from '../text/operations.js';

/** One line of history, and all whose history it belongs to. */
export interface Entry {
  readonly atS: number;
  /** For one of its wagons, or for all. */
  readonly text: (wagon?: Wagon) => string;
  readonly wagons: readonly Wagon[];
  readonly train?: Train;
  readonly tracks: readonly Pick<Track, 'id'>[];
  readonly engine?: Engine;
  /** Not worth stopping at when stepping through the run. */
  readonly isMinor?: boolean;
}

/** Without `wagons` a line is about those of its train, and without `tracks` about its one `track`. */
type Told = Pick<Entry, 'text'> & Partial<Entry> & { readonly track?: Pick<Track, 'id'> };

/** An operation is told once, with the work that puts its wagons somewhere else or tests them. */
function toldOfWork(work: Work): Told | undefined {
  const { kind, operation, train, assets, handles } = work;
  if (kind === 'inspection')
    return { train, tracks: assets, isMinor: true, text: () => t`Train ${train?.id ?? ''} is inspected` };
  if (!operation || handles.length === 0 || kind === 'approach' || kind === 'coupling') return undefined;
  const others =
    'targets' in operation
      ? [operation.source, ...operation.targets]
      : 'take' in operation
        ? [operation.take.track]
        : [];
  return {
    text: (wagon) => operationLine(operation, wagon),
    train,
    wagons: wagonsHandled(work),
    engine: 'engine' in operation ? operation.engine : undefined,
    tracks: [...new Set([...assets.filter(isTrack), ...others])],
    isMinor: kind === 'finishing' || kind === 'test',
  };
}

function toldOfMove(
  from: Group | undefined,
  to: Group | undefined,
  trains: readonly InboundTrain[],
): Told | undefined {
  if (to?.at === 'siding' && to.siding.repairs)
    return { ...to, isMinor: true, text: () => t`Under repair on siding ${shownName(to.siding.id)}` };
  if (to?.at === 'siding')
    return { ...to, isMinor: true, text: () => t`Ready on siding ${shownName(to.siding.id)}` };
  if (from || to?.at !== 'track') return undefined;
  const train = trains.find(({ wagons }) => wagons === to.wagons);
  return { ...to, train, isMinor: true, text: () => t`On track ${to.track.id} at the start` };
}

function told(event: YardEvent, { trains }: YardModel): Told | undefined {
  switch (event.type) {
    case 'began':
      return toldOfWork(event.work);
    case 'moved':
      return toldOfMove(event.from.at(0), event.to.at(0), trains);
    case 'arrived':
      return { ...event, text: () => t`Train ${event.train.id} comes to the home signal` };
    case 'departed':
      return { ...event, text: () => operationLine({ ...event, kind: 'depart' }) };
    case 'diverted':
      return { ...event, text: () => operationLine({ ...event, kind: 'divert' }) };
    case 'defective': {
      const text = (wagon?: Wagon): string =>
        wagon
          ? t`Found defective on track ${event.track.id}`
          : t`Defective in train ${event.train.id}: ${idsOf(event.wagons).join(', ')}`;
      return { ...event, text };
    }
    case 'lost': {
      const text = (wagon?: Wagon): string =>
        wagon ? t`Lost on track ${event.track.id}` : t`Lost: ${counted(event.wagons.length, 'wagon')}`;
      return { ...event, text, train: event.remainder, isMinor: true };
    }
    case 'damaged':
      return { text: () => t`Out of use: ${strikeName(event.strike)}`, tracks: event.assets, isMinor: true };
    case 'repairing':
      return { text: () => t`Repair begins: ${strikeName(event.strike)}`, track: { id: event.strike.asset } };
    case 'restored':
      return { text: () => t`Back in use: ${strikeName(event.strike)}`, track: { id: event.strike.asset } };
    case 'alert':
      return { text: () => t`An air-raid alert begins` };
    default:
      return undefined;
  }
}

/** A run as lines of history, in time order. */
export function storyOf(model: YardModel, events: readonly YardEvent[]): Entry[] {
  return events.flatMap((event) => {
    const line = told(event, model);
    if (!line) return [];
    const { text, train, engine, isMinor, track } = line;
    const { wagons = train?.wagons ?? [], tracks = track ? [track] : [] } = line;
    return { atS: event.atS, text, train, engine, wagons, tracks, isMinor };
  });
}
