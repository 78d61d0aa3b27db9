import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import type { RawRow } from '../../../model/formats/wagons/placed-rows.js';

/** What is no longer an assumption, once a person has typed it. */
const SETTLES: Readonly<Partial<Record<string, readonly string[]>>> = {
  massT: ['mass', 'tare'],
  lengthM: ['length'],
  hazardClass: ['class', 'cover'],
};

export function withCell(row: RawRow, key: string, text: string): RawRow {
  if (typeof row.assumed !== 'string' || text.trim() === '') return { ...row, [key]: text };
  const assumed = row.assumed.split(' ').filter((word) => !SETTLES[key]?.includes(word));
  return { ...row, [key]: text, assumed: assumed.join(' ') };
}

/** A new track is like the one above, with the next number. A new wagon is of the same train. */
export function nextRow(table: RowSheet, rows: readonly RawRow[]): RawRow {
  const { park, id, capacityWagons, lengthM, train, track } = rows.at(-1) ?? {};
  if (table === 'wagons') return { train, track };
  if (table !== 'tracks') return {};
  const following =
    typeof id === 'string' && /\d$/.test(id)
      ? id.replace(/\d+$/, (digits) => String(Number(digits) + 1))
      : undefined;
  return {
    park,
    id: rows.some((row) => row.id === following) ? undefined : following,
    capacityWagons,
    lengthM,
  };
}

/** Lays cells over the table from a row on, as a spreadsheet does. `keys` are those of the columns from there on. */
export function withCells(
  rows: readonly RawRow[],
  from: number,
  keys: readonly string[],
  cells: readonly (readonly string[])[],
): RawRow[] {
  const laid = cells.map((texts, at) =>
    texts
      .slice(0, keys.length)
      .reduce((row, text, column) => withCell(row, keys[column], text), rows[from + at] ?? {}),
  );
  return [...rows.slice(0, from), ...laid, ...rows.slice(from + laid.length)];
}

export const isBlank = (row: RawRow): boolean => Object.values(row).every((cell) => (cell ?? '') === '');
