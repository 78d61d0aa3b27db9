import { t } from '../../model/base/language/language.js';
import type { Engine, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../../sim/yard/events.js';
import type { Take } from '../../sim/yard/operations.js';
import { strikeName } from '../text/damage.js';
import { counted } from '../text/format.js';

/** One line of history, and all whose history it belongs to. */
export interface Entry {
  readonly atS: number;
  /** For one of its wagons, or for all. */
  readonly text: (wagon?: Wagon) => string;
  readonly wagons: readonly Wagon[];
  readonly train?: Train;
  readonly tracks: readonly Pick<Track, 'id'>[];
  readonly engine?: Engine;
}

type Told = Pick<Entry, 'text'> & Partial<Entry> & { readonly track?: Track };

const tracksOf = (takes: readonly Take[]): Track[] => takes.map(({ track }) => track);
const names = (tracks: readonly Track[]): string => tracks.map(({ id }) => id).join(', ');

function humping({ operation }: Extract<YardEvent, { type: 'humping' }>): Told {
  const { train, source, wagons, targets, engine } = operation;
  const text = (wagon?: Wagon): string => {
    if (wagon) {
      const at = wagons.findIndex(({ id }) => id === wagon.id);
      const track = targets[at].id;
      return wagons[at].humping === 'barred'
        ? t`Set on track ${track} by an engine`
        : t`Humped to track ${track}`;
    }
    return train ? t`Train ${train.id} is humped` : t`Wagons from track ${source.id} are humped again`;
  };
  return { text, train, wagons, engine, tracks: [source, ...new Set(targets)] };
}

function toldOfDamage(event: YardEvent): Told | undefined {
  switch (event.type) {
    case 'lost':
      return {
        text: (wagon) =>
          wagon ? t`Lost on track ${event.track.id}` : t`Lost: ${counted(event.wagons.length, 'wagon')}`,
        track: event.track,
        wagons: event.wagons,
        train: event.remainder,
      };
    case 'diverted':
      return { ...event.operation, text: () => t`Train ${event.operation.train.id} is diverted` };
    case 'damaged':
      return { text: () => t`Out of use: ${strikeName(event.strike)}`, tracks: event.assets };
    case 'repairing':
      return { text: () => t`Repair begins`, tracks: [{ id: event.strike.asset }] };
    case 'restored':
      return {
        text: () => t`Back in use: ${strikeName(event.strike)}`,
        tracks: [{ id: event.strike.asset }],
      };
    default:
      return undefined;
  }
}

function told(event: YardEvent): Told | undefined {
  switch (event.type) {
    case 'placed':
      return { ...event, text: () => t`On track ${event.track.id} at the start` };
    case 'arrived':
      return { ...event, text: () => t`Train ${event.train.id} comes to the home signal` };
    case 'receiving': {
      const { train, track } = event.operation;
      return { train, track, text: () => t`Train ${train.id} is received on track ${track.id}` };
    }
    case 'inspecting':
      return { ...event, text: () => t`Train ${event.train.id} is inspected` };
    case 'humping':
      return humping(event);
    case 'finishing': {
      const tracks = tracksOf(event.operation.takes);
      return { engine: event.operation.engine, tracks, text: () => t`Finishing on track ${names(tracks)}` };
    }
    case 'pulling': {
      const { train, operation } = event;
      const { track, engine, takes } = operation;
      const text = (): string => t`Train ${train.id} is pulled from ${names(tracksOf(takes))} to ${track.id}`;
      return { text, train, engine, tracks: [track, ...tracksOf(takes)] };
    }
    case 'delivering': {
      const { siding, take, engine } = event.operation;
      return {
        wagons: event.wagons,
        engine,
        track: take.track,
        text: () => t`Delivery to siding ${siding.id}`,
      };
    }
    case 'loaded':
      return { ...event, text: () => t`Ready on siding ${event.siding.id}` };
    case 'collecting': {
      const { siding, track, engine } = event.operation;
      return { train: event.train, track, engine, text: () => t`Collection from siding ${siding.id}` };
    }
    case 'testing':
      return { ...event.operation, text: () => t`Train ${event.operation.train.id} has its brake test` };
    case 'departed':
      return { ...event.operation, text: () => t`Train ${event.operation.train.id} departs` };
    default:
      return toldOfDamage(event);
  }
}

/** A run as lines of history, in time order. */
export function storyOf(events: readonly YardEvent[]): Entry[] {
  return events.flatMap((event) => {
    const line = told(event);
    if (!line) return [];
    const { text, train, engine, track, wagons = train?.wagons ?? [], tracks = track ? [track] : [] } = line;
    return { atS: event.atS, text, train, engine, wagons, tracks };
  });
}
