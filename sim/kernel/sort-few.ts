/** Sorts in place and keeps the order of equals, as `sort` does. For the few items of a decision it is several times faster. */
export function sortFew<Item>(items: Item[], compare: (a: Item, b: Item) => number): Item[] {
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && compare(item, items[at - 1]) < 0; at--) items[at] = items[at - 1];
    items[at] = item;
  }
  return items;
}
