import { shownName } from '../../../model/base/language/shown-name.js';
import type { WagonType } from '../../../model/base/fields.js';
import { t } from '../../../model/base/language/language.js';
import { UNLIMITED, type Track, type Wagon } from '../../../model/yard/parts.js';
import { unbroken } from '../../text/format.js';
import type { Trouble } from '../../timeline/troubles.js';
import type { Selection } from '../store/view.js';

export function typeName(type: WagonType): string {
  return {
    gondola: t`Gondola`,
    covered: t`Covered wagon`,
    flat: t`Flat wagon`,
    tank: t`Tank wagon`,
    hopper: t`Hopper`,
  }[type];
}

export function titleOf({ kind, id }: Selection): string {
  return {
    wagon: t`Wagon ${shownName(id)}`,
    train: t`Train ${id}`,
    track: t`Track ${id}`,
    engine: t`Engine ${id}`,
  }[kind];
}

export function troubleState({ stage, progress }: Trouble): string {
  const percent = Math.floor(100 * progress);
  const states = {
    waiting: t`awaits repair`,
    repair: t`repair ${percent} %`,
    passing: t`${percent} % of the wait`,
  };
  return unbroken(states[stage]);
}

/** Against whichever limit is nearer. */
export function fillOf({ capacityWagons, lengthCm }: Track, wagons: readonly Wagon[]): string {
  const usedCm = wagons.reduce((sum, wagon) => sum + wagon.lengthCm, 0);
  return capacityWagons === UNLIMITED || usedCm / lengthCm > wagons.length / capacityWagons
    ? t`${Math.round(usedCm / 100)}/${Math.round(lengthCm / 100)} m`
    : `${wagons.length}/${capacityWagons}`;
}
