// The columns that a table of the forms shows, and the names that their cells offer.
import { USUAL_COLUMNS, type RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { listedNames } from '../../../model/scenario/schema/formation-plan.js';
import { rowsOf } from './draft.js';
import { builtInWords, type Field } from './fields.js';
import { errors } from './findings.js';

export function isWorthShowing(table: RowSheet, { key }: Field): boolean {
  return (
    (USUAL_COLUMNS[table]?.includes(key) ?? true) ||
    rowsOf(table).some((row) => row[key] !== undefined) ||
    errors().some((error) => error.table === table && error.key === key)
  );
}

function namesIn(table: RowSheet, key = 'id'): string[] {
  return rowsOf(table).flatMap((row) => listedNames(String(row[key] ?? '')));
}

export function suggestionsFor(table: RowSheet, key: string): string[] {
  const isDirection = key === 'direction' || (table === 'trains' && ['from', 'to'].includes(key));
  if (isDirection) return namesIn('directions');
  if (/^(block|blocks|returnBlock|setOff|attach)$/.test(key))
    return [
      ...new Set([...namesIn('blocks'), ...namesIn('services', 'blocks'), ...namesIn('tracks', 'block')]),
    ];
  if (key === 'track') return namesIn('tracks');
  if (table === 'wagons' && key === 'train') return namesIn('trains', 'train');
  if (key !== 'asset') return builtInWords(key);
  // Only the hump and the parks can be closed by a word.
  const words = builtInWords(key).slice(0, table === 'closures' ? 4 : undefined);
  return [...words, ...namesIn('tracks'), ...namesIn('directions')];
}
