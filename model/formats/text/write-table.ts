import Papa from 'papaparse';
import { guarded } from './formula-guard.js';
import { columnName } from '../../base/spelling.js';

const BATCH_ROWS = 2000;

function cell(value: unknown): unknown {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? guarded(value) : value;
}

export function tableCsv<Row extends object>(
  keys: readonly (keyof Row & string)[],
  rows: readonly Row[],
  shown = (value: unknown): unknown => value,
): string {
  const lines = (grid: unknown[][]): string => `${Papa.unparse(grid, { newline: '\n' })}\n`;
  // Batch by batch and as bytes, since the pieces of a million rows would take many times the room of their text.
  const flat = (text: string): string =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(new TextEncoder().encode(text));
  const batches = [lines([keys.map(columnName)])];
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    const batch = rows.slice(at, at + BATCH_ROWS);
    batches.push(flat(lines(batch.map((row) => keys.map((key) => cell(shown(row[key])))))));
  }
  const text = batches.join('');
  // Excel takes a file for UTF-8 only by its mark. Plain ASCII needs none, and scripts prefer it so.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
