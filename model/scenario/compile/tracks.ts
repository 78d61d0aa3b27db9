import { t } from '../../base/language/language.js';
import type { DataPath } from '../../base/problems.js';
import { isIn, PARKS, UNLIMITED, type Park, type Span, type Track } from '../../yard/parts.js';
import type { Scenario } from '../schema/scenario.js';
import { limit, type Compilation, type Draft } from './compilation.js';

const TRACK_PREFIX: Record<Park, string> = { reception: 'R', sorting: 'S', departure: 'D' };

type TrackEntry = Scenario['yard']['sorting']['tracks'][number] & { special?: boolean };

/** The names under which a track can be closed. */
export function closedAs(track: Track): string[] {
  return [track.id, ...PARKS.filter((park) => isIn(track, park))];
}

export function compileTracks(
  compilation: Compilation,
  closed: (...names: string[]) => Span[],
  claimId: (id: string, path: DataPath) => void,
): { tracks: Track[]; parks: Record<Park, Track[]> } {
  const { scenario, problems } = compilation;
  const tracks: Draft<Track>[] = [];
  const parks: Record<Park, Draft<Track>[]> = { reception: [], sorting: [], departure: [] };
  for (const park of PARKS) {
    scenario.yard[park].tracks.forEach((entry: TrackEntry, entryIndex) => {
      const path = ['yard', park, 'tracks', entryIndex];
      if (entry.overflow && entry.block) problems.add(path, t`an overflow track cannot also have a block`);
      for (const id of trackIds(entry, TRACK_PREFIX[park], parks[park].length)) {
        const track = trackOf(compilation, entry, { index: tracks.length, id, park });
        const same =
          park === 'departure'
            ? tracks.find((other) => other.id === id && (!other.sends || other.park === 'sorting'))
            : undefined;
        if (same?.park === 'reception') {
          share(same, track, (message) => problems.add(path, message));
          parks.departure.push(same);
          continue;
        }
        if (same)
          problems.add(
            path,
            t`"${id}" is a sorting track; to let trains leave from it, give it sends: yes and list it only there`,
          );
        else claimId(id, path);
        tracks.push(track);
        parks[park].push(track);
      }
    });
  }
  for (const track of tracks) track.closures = closed(...closedAs(track));
  return { tracks, parks };
}

function trackOf(
  compilation: Compilation,
  entry: TrackEntry,
  { index, id, park }: Pick<Track, 'index' | 'id' | 'park'>,
): Track {
  return {
    index,
    id,
    park,
    sends: park === 'departure' || (entry.sends ?? false),
    capacityWagons: limit(entry.capacityWagons),
    lengthCm: limit(entry.lengthM, 100),
    block: entry.block === undefined ? undefined : compilation.block(entry.block),
    overflow: entry.overflow ?? false,
    special: entry.special ?? false,
    condition: entry.condition ?? 'good',
    closures: [],
  };
}

/** Adds to a reception track what the departure park says of it. */
function share(track: Draft<Track>, again: Track, complain: (message: string) => void): void {
  for (const [key, column, unitsEach] of [
    ['capacityWagons', 'capacityWagons', 1],
    ['lengthCm', 'lengthM', 100],
  ] as const) {
    if (track[key] !== again[key] && Math.max(track[key], again[key]) < UNLIMITED)
      complain(
        t`track ${track.id} is in the reception park too, with a ${column} of ${track[key] / unitsEach}; give the same, or another id if it is another track`,
      );
    track[key] = Math.min(track[key], again[key]);
  }
  track.sends = true;
  track.special ||= again.special;
  if (track.condition === 'good') track.condition = again.condition;
}

export function trackNames(yard: Scenario['yard']): string[] {
  const names = PARKS.flatMap((park) => {
    const own: string[] = [];
    for (const entry of yard[park].tracks) own.push(...trackIds(entry, TRACK_PREFIX[park], own.length));
    return own;
  });
  return [...new Set(names)];
}

function trackIds({ id, count }: TrackEntry, prefix: string, tracksBefore: number): string[] {
  if (id !== undefined && count === undefined) return [id];
  return Array.from({ length: count ?? 1 }, (_, at) =>
    id === undefined ? prefix + (tracksBefore + at + 1) : id + (at + 1),
  );
}
