import { isAlias, isMap, isNode, isScalar, isSeq, visit } from 'yaml';
import type { Document } from 'yaml';
import type { DataPath } from '../../base/problems.js';

/** Every scalar is read as text. It becomes a number only if nothing is lost, so `007` and `1.10` stay. */
export function typeScalars(document: Document): void {
  visit(document, {
    Scalar(role, node) {
      if (role === 'key' || node.type !== 'PLAIN') return;
      const text = String(node.value);
      if (['', '~', 'null'].includes(text)) node.value = null;
      else if (Number.isFinite(Number(text)) && String(Number(text)) === text) node.value = Number(text);
    },
  });
}

/** A key with nothing after it counts as left out. */
export function dataOf<Data>(document: Document): Data {
  return document.toJS({ reviver: (_key, value) => value ?? undefined, maxAliasCount: -1 });
}

/** Where the deepest part of the path that the file has begins. */
export function offsetOf(document: Document, path: DataPath): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && key.value === String(step));
    const item = isSeq(node) && node.items[Number(step)];
    const start: unknown = pair ? pair.key : item;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : item;
  }
  return offset;
}
