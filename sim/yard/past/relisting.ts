import { t } from '../../../model/base/language/language.js';
import type { TrackList } from '../../../model/facts/past.js';
import { holds, totalLengthCm } from '../../../model/yard/consist.js';
import { idsOf, type Track, type Wagon } from '../../../model/yard/parts.js';
import { onTrack } from '../state/events.js';
import type { Yard } from '../state/yard.js';
import type { FactRecord } from './record.js';

/** A track for a wagon that is not where the twin had it: with its like if there is room, and else by itself. */
function refuge(stock: ReadonlyMap<Track, Wagon[]>, wagon: Wagon, listed: Track): Track | undefined {
  const roomy = [...stock].filter(
    ([track, wagons]) =>
      track !== listed && holds(track, wagons.length + 1, totalLengthCm([...wagons, wagon])),
  );
  const found =
    roomy.find(([, wagons]) => wagons.length > 0 && wagons.every(({ lot }) => lot === wagon.lot)) ??
    roomy.find(([track]) => track.overflow) ??
    roomy.find(([, wagons]) => wagons.length === 0) ??
    roomy.at(0);
  return found?.[0];
}

/** Makes a sorting track hold what was seen there. No engine may be at work on the tracks that this changes. */
export function relist(
  yard: Yard,
  record: FactRecord,
  list: TrackList,
  track: Track,
  standingThen: readonly Wagon[],
): void {
  const { sorting } = yard;
  const idle = sorting.tracks.filter((state) => !state.worked && state.expected === 0);
  const before = new Map(idle.map((state) => [state.track, state.wagons]));
  const standing = new Map(idle.flatMap(({ wagons }) => wagons.map((wagon) => [wagon.id, wagon])));
  const seen = list.wagons.flatMap((id) => standing.get(id) ?? []);
  const after = new Map(
    [...before].map(([each, wagons]) => [each, wagons.filter((wagon) => !seen.includes(wagon))]),
  );
  const others = after.get(track) ?? [];
  const [unseen, since] = [true, false].map((stood) =>
    others.filter((wagon) => standingThen.includes(wagon) === stood),
  );
  after.set(track, [...seen, ...since]);
  for (const wagon of unseen) after.get(refuge(after, wagon, track) ?? track)?.push(wagon);

  const changed = [...after].filter(
    ([each, wagons]) => idsOf(wagons).join() !== idsOf(before.get(each) ?? []).join(),
  );
  for (const [each, wagons] of changed) {
    sorting.stock(each, wagons);
    sorting.at(each).finished = 0;
    yard.humpModel.closeUp(each);
  }
  const groups = (stock: ReadonlyMap<Track, Wagon[]>): ReturnType<typeof onTrack>[] =>
    changed.map(([each]) => onTrack(each, stock.get(each) ?? [])).filter(({ wagons }) => wagons.length > 0);
  if (changed.length > 0) yard.moved(groups(before), groups(after));

  const missing = list.wagons.filter((id) => !standing.has(id));
  if (missing.length > 0)
    record.note(
      list,
      t`these wagons are not in the twin's sorting park, and stay where it has them: ${missing.join(', ')}`,
    );
  if (unseen.length > 0)
    record.note(
      list,
      t`these wagons were not seen there, and are taken to stand on other tracks: ${idsOf(unseen).join(', ')}`,
    );
}
