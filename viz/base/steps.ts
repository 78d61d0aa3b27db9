import { HOUR_S, type Calendar } from '../../model/base/time.js';
import type { Span } from '../../model/yard/parts.js';

/** The last of some items in time order that has begun by `atS`. */
export function latest<Item extends { readonly startS: number }>(
  items: readonly Item[],
  atS: number,
): Item | undefined {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].startS <= atS) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? undefined : items[low - 1];
}

const TICK_HOURS = [1, 2, 3, 6, 12, 24, 48, 96, 168];

/** Round clock times, no more than about `most` of them. They are one of `hours` apart, or a multiple of the last. */
export function ticksOf(
  { startClockS }: Calendar,
  { startS, endS }: Span,
  most: number,
  hours = TICK_HOURS,
): number[] {
  const leastHours = (endS - startS) / HOUR_S / Math.max(1, most);
  const last = hours[hours.length - 1];
  const stepS = HOUR_S * (hours.find((step) => step >= leastHours) ?? last * Math.ceil(leastHours / last));
  const firstS = Math.ceil((startS + startClockS) / stepS) * stepS - startClockS;
  return Array.from({ length: Math.floor((endS - firstS) / stepS) + 1 }, (_, at) => firstS + at * stepS);
}
