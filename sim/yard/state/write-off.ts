import type { Wagon } from '../../../model/yard/parts.js';
import { withWagons } from '../../../model/yard/shapes.js';
import { inTrain, onTrack } from './events.js';
import type { Yard } from './yard.js';
import type { Outages } from './outages.js';

export function noteMissing(damage: Outages, wagons: readonly Wagon[]): void {
  for (const wagon of wagons) {
    damage.wrecked.delete(wagon);
    damage.missing[wagon.lot.index]++;
  }
  damage.revision++;
}

/** Takes out the wrecked wagons that no engine has hold of. */
export function writeOff(yard: Yard, damage: Outages): void {
  const isWrecked = (wagon: Wagon): boolean => damage.wrecked.has(wagon);
  const { nowS: atS } = yard;
  for (const { track, wagons: standing, worked } of yard.sorting.tracks) {
    const wagons = worked ? [] : standing.filter(isWrecked);
    if (wagons.length === 0) continue;
    yard.takeOff(track, wagons);
    noteMissing(damage, wagons);
    yard.moved([onTrack(track, wagons)], []);
    yard.emit({ type: 'lost', atS, track, wagons, remainder: undefined });
  }
  for (const stay of [...yard.reception, ...yard.departure]) {
    const { train, track, phase } = stay;
    const wagons = ['coming', 'humping', 'shunting'].includes(phase) ? [] : train.wagons.filter(isWrecked);
    if (wagons.length === 0) continue;
    stay.train = withWagons(
      train,
      train.wagons.filter((wagon) => !isWrecked(wagon)),
    );
    noteMissing(damage, wagons);
    const isGone = stay.train.wagons.length === 0;
    yard.moved([inTrain(track, train, wagons)], []);
    yard.emit({ type: 'lost', atS, track, wagons, remainder: isGone ? undefined : stay.train });
    if (!isGone) continue;
    yard.vacate(track);
    if (yard.routes?.hasLocomotive[track.index]) yard.routes.dismissLocomotive(train, track);
    if (stay.hasLocomotive && train.direction?.locomotives !== undefined)
      yard.locomotives[train.direction.index].free++;
  }
}
