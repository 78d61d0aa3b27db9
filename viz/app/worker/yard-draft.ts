// A yard as the forms hold it.
import type { z } from 'zod';
import { rowsOfSheet } from '../../../model/formats/scenario-workbook-rows.js';
import { sheetSchemas, type RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import type { RawRow } from '../../../model/formats/wagons/placed-rows.js';
import { FormationPlan } from '../../../model/scenario/schema/formation-plan.js';
import type { Unread } from '../../../model/scenario/schema/reading.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { writtenRowSchemas } from '../../../model/scenario/schema/table.js';

/** Only what was touched, as it was typed. All else is the base scenario's, so no key that the forms lack is lost. */
export interface YardDraft {
  readonly settings: Readonly<Record<string, string>>;
  readonly tables: Readonly<Partial<Record<RowSheet, readonly RawRow[]>>>;
  /** Pasted columns that may matter, and were not read. */
  readonly unread: readonly Unread[];
}

export const UNTOUCHED: YardDraft = { settings: {}, tables: {}, unread: [] };

export function formSchema(table: RowSheet): z.ZodObject {
  return { ...sheetSchemas, ...writtenRowSchemas }[table];
}

/** A block that comes from a wagon's station is left empty, so that it follows a change of the formation plan. */
export function baseRows(base: Scenario, table: RowSheet): readonly RawRow[] {
  if (table !== 'wagons' || !base.blocks) return rowsOfSheet(base, table);
  const plan = new FormationPlan(base.blocks);
  return base.wagons.map((row) =>
    row.station && plan.blockFor(row.station) === row.block ? { ...row, block: undefined } : row,
  );
}
