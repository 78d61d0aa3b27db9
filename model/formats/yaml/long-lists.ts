import { CST, isSeq, parseDocument } from 'yaml';
import type { Document, ParsedNode } from 'yaml';
import type { z } from 'zod';
import { planSchema } from '../../plan/schema.js';
import type { DataPath } from '../../base/problems.js';
import { tableRowSchemas } from '../../scenario/schema/table.js';
import { YAML_OPTIONS } from './limits.js';
import type { MemoryBudget } from './memory.js';
import { rowsOf, type ListToken, type Row } from './row-batch.js';
import { offsetOf } from './values.js';

/** These lists are never written back from the document, so it need not hold their rows. */
const ROW_SCHEMAS = new Map<string, z.ZodType>([
  ...Object.entries(tableRowSchemas),
  ['operations', planSchema.shape.operations.element],
]);
const BATCH = 200;
/** The parser may yet add a comment to the entry before the one that it is reading. */
const UNFINISHED = 2;

interface LongList {
  readonly key: string;
  readonly isFlow: boolean;
  /** Those taken out, and after `restore` all, with the index in the document of each that stayed there. */
  rows: (Row | number)[];
  /** How many of the parser's entries have had their turn. */
  passed: number;
}

function isList(token: CST.Token | undefined): token is ListToken {
  return token?.type === 'block-seq' || (token?.type === 'flow-collection' && token.start.source === '[');
}

/** The key whose value is being read, unless an anchor or a tag says more about that value. */
function openKey(root: CST.Token): string | undefined {
  const pair: CST.CollectionItem | undefined = 'items' in root ? root.items.at(-1) : undefined;
  if (!pair?.sep || pair.value || pair.sep.some(({ type }) => type === 'anchor' || type === 'tag')) return;
  return CST.resolveAsScalar(pair.key, true, () => undefined)?.value;
}

/** The complaints about a row take several times the room of the row. */
function faultsIn(row: unknown, schema: z.ZodType): number {
  const issues = schema.safeParse(row).error?.issues ?? [];
  return issues.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? issue.keys.length : 1), 0);
}

/**
 * The tokens and nodes of a row take a hundred times the room of its text. So the rows of a long list are taken
 * from the parser as it finishes them, and only their data and offsets are kept.
 */
export class LongLists {
  private readonly lists = new Map<number, LongList>();
  private reread?: { row: Row; document: Document; shift: number };

  constructor(
    private readonly text: string,
    private readonly budget: MemoryBudget,
  ) {}

  /** Takes a batch of rows out of the list on the parser's stack, if it has one ready. */
  take(stack: readonly CST.Token[]): void {
    const token = stack[2];
    if (stack.length !== 3 || !isList(token) || token.items.length <= BATCH + UNFINISHED) return;
    const list = this.lists.get(token.offset) ?? this.open(stack[1], token);
    const items: CST.CollectionItem[] = token.items;
    const schema = ROW_SCHEMAS.get(list.key);
    if (!schema || items.length < list.passed + BATCH + UNFINISHED) return;
    const batch = items.slice(list.passed, list.passed + BATCH);
    const rows = rowsOf(token, batch);
    const staying = batch.filter(({ value }) => !rows.has(value));
    items.splice(list.passed, BATCH, ...staying);
    list.passed += staying.length;
    list.rows.push(...rows.values());
    for (const item of batch) if (rows.has(item.value)) this.budget.exchangeForRow(item);
    for (const { data } of rows.values()) this.budget.spendOnFaults(faultsIn(data, schema));
  }

  private open(root: CST.Token, { type, offset }: ListToken): LongList {
    const list = { key: openKey(root) ?? '', isFlow: type === 'flow-collection', rows: [], passed: 1 };
    this.lists.set(offset, list);
    return list;
  }

  /** Puts the rows into the document's data, among those that stayed. */
  restore(document: Document, data: Record<string, unknown>): void {
    for (const [offset, list] of this.lists) {
      const node = document.get(list.key);
      if (list.rows.length === 0 || !isSeq<ParsedNode>(node)) {
        this.lists.delete(offset);
        continue;
      }
      const startOf = (row: Row | number): number =>
        typeof row === 'number' ? node.items[row].range[0] : row.start;
      list.rows = [...list.rows, ...node.items.keys()].sort((a, b) => startOf(a) - startOf(b));
      const stayed = data[list.key] as unknown[];
      const whole = new Array<unknown>(list.rows.length);
      list.rows.forEach((row, at) => {
        if (typeof row !== 'number') whole[at] = row.data;
        else if (row in stayed) whole[at] = stayed[row];
      });
      data[list.key] = whole;
    }
  }

  /** As `offsetOf` would give it if the document held every row. */
  offsetOf(document: Document, path: DataPath): number {
    const [key, index, ...inner] = path;
    const list = [...this.lists.values()].find((each) => each.key === key);
    const row = list?.rows[Number(index)];
    if (!list || row === undefined) return offsetOf(document, path);
    if (typeof row === 'number') return offsetOf(document, [key, row, ...inner]);
    if (this.reread?.row !== row) {
      // The keys of a block map must line up with its first.
      const indent = list.isFlow ? 0 : row.start - this.text.lastIndexOf('\n', row.start) - 1;
      const alone = ' '.repeat(indent) + this.text.slice(row.start, row.end);
      this.reread = { row, document: parseDocument(alone, YAML_OPTIONS), shift: row.start - indent };
    }
    return this.reread.shift + offsetOf(this.reread.document, inner);
  }
}
