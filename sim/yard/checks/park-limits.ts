import { t } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import type { Track, Train, Wagon } from '../../../model/yard/parts.js';
import { wagonCount } from './describe-obstacle.js';
import type { YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';

interface Overrun {
  readonly rule: 'park-wagons' | 'park-dangerous-wagons';
  readonly count: number;
  readonly limit: number;
  /** The newcomers alone are over the limit, so no waiting would help. */
  readonly alone: boolean;
}

function dangerous(wagons: readonly Wagon[]): number {
  let count = 0;
  for (const { hazardClass } of wagons) if (hazardClass !== undefined) count++;
  return count;
}

function overruns({ damage, reception, departure }: YardView, coming: readonly Wagon[]): Overrun[] {
  const found: Overrun[] = [];
  const check = (rule: Overrun['rule'], limit: number | undefined, countOf: typeof dangerous): void => {
    const added = limit === undefined ? 0 : countOf(coming);
    if (limit === undefined || added === 0) return;
    let count = added;
    for (const stays of [reception, departure]) for (const { train } of stays) count += countOf(train.wagons);
    if (count > limit) found.push({ rule, count, limit, alone: count === added });
  };
  check('park-wagons', damage?.data.maxWagons, ({ length }) => length);
  check('park-dangerous-wagons', damage?.data.maxDangerousWagons, dangerous);
  return found;
}

export function hasParkLimits({ damage }: YardView): boolean {
  return (damage?.data.maxWagons ?? damage?.data.maxDangerousWagons) !== undefined;
}

/** Whether these wagons should wait, so that the reception and departure parks keep to N1 and N2. */
export function mustAwaitParkRoom(yard: YardView, coming: readonly Wagon[]): boolean {
  return hasParkLimits(yard) && overruns(yard, coming).some(({ alone }) => !alone);
}

/** Call before the train takes its track. */
export function checkParkLimits(yard: Yard, train: Train, track: Track): void {
  if (!hasParkLimits(yard)) return;
  for (const { rule, count, limit } of overruns(yard, train.wagons)) {
    const held = rule === 'park-wagons' ? wagonCount(count) : t`${wagonCount(count)} with dangerous goods`;
    yard.report({
      rule,
      atMin: yard.nowS / MINUTE_S,
      message: t`With train ${train.id} the reception and departure parks hold ${held}, and the limit is ${limit}.`,
      mend: t`Hold it until another train has been humped or has left.`,
      where: track.id,
      train: train.id,
      excess: { value: count - limit, unit: 'wagons' },
    });
  }
}
