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
