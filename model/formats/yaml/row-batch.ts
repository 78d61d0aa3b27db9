import { Composer, isAlias, isMap, isNode, isScalar, isSeq, Parser, visit } from 'yaml';
import type { CST, Document, YAMLMap, YAMLSeq } from 'yaml';
import { YAML_OPTIONS } from './limits.js';
import { dataOf, typeScalars } from './values.js';

export type ListToken = CST.BlockSequence | CST.FlowCollection;

/** An entry of a list as plain data, and the stretch of the text that it was written in. */
export interface Row {
  readonly data: unknown;
  readonly start: number;
  readonly end: number;
}

/** Composes some entries of a list that is still open, as if they were all of it. */
function composeAlone(list: ListToken, items: CST.CollectionItem[]): Document {
  const end = list.type === 'flow-collection' ? [{ ...list.start, type: 'flow-seq-end', source: ']' }] : [];
  // The entries of a flow list get their final form only when a parser closes it.
  const parser = new Parser();
  parser.stack.push({ type: 'document', offset: 0, start: [] }, { ...list, items, end } as ListToken);
  const [document] = new Composer({ ...YAML_OPTIONS, keepSourceTokens: true }).compose(parser.end());
  return document;
}

function hasPlainKeys({ items }: YAMLMap): boolean {
  const keys = items.map(({ key }) => (isScalar(key) ? key.value : undefined));
  return keys.every((key) => typeof key === 'string' && key !== '<<') && new Set(keys).size === keys.length;
}

/** A map that needs nothing else in the file, that nothing else needs, and that no later check will refuse. */
function standsAlone(entry: unknown): entry is YAMLMap.Parsed {
  if (!isMap(entry) || !entry.srcToken) return false;
  let isPlain = true;
  visit(entry, (_role, node) => {
    if (isNode(node) && (isAlias(node) || node.anchor || node.tag)) isPlain = false;
    else if (isMap(node) && !hasPlainKeys(node)) isPlain = false;
  });
  return isPlain;
}

/**
 * The rows that may be taken from a batch of finished entries, by their tokens. A batch with an error gives none,
 * so that the error is found in its turn when the whole document is composed.
 */
export function rowsOf(list: ListToken, batch: readonly CST.CollectionItem[]): Map<unknown, Row> {
  // Only the first entry of a flow list may lack a comma, so it leads every batch.
  const document = composeAlone(list, [list.items[0], ...batch]);
  if (document.errors.length > 0 || !isSeq(document.contents)) return new Map();
  // The last entry stays too, since an error in the next one may be placed at its end.
  const entries = (document.contents as YAMLSeq).items.slice(1, -1).filter(standsAlone);
  document.contents.items = entries;
  typeScalars(document);
  // The package builds quoted text as a chain of its letters, many times the size of a copy.
  const data = structuredClone(dataOf<unknown[]>(document));
  return new Map(
    entries.map(({ srcToken, range }, at) => [srcToken, { data: data[at], start: range[0], end: range[2] }]),
  );
}
