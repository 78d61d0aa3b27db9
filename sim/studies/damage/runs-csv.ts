import { tableCsv } from '../../../model/formats/text/write-table.js';
import { rounded } from '../../meters/base/meter.js';
import { FIRST_MEASURES, LUCK_MEASURES, type RunOutcome } from './outcome.js';

const COLUMNS = ['run', 'case', ...FIRST_MEASURES, 'disruptionHours', 'recovered', ...LUCK_MEASURES] as const;

/** Both this and the rows end in a newline. */
export const runsCsvHeader: string = tableCsv<Record<string, unknown>>(COLUMNS, []);

/** A row for each case. People count runs from 1. */
export function runsCsvRows({ run, cases }: RunOutcome): string {
  const rows = cases.map(({ id, measures, recovery }) => ({
    run: run + 1,
    case: id,
    ...measures,
    disruptionHours: recovery && rounded(recovery.hours, 2),
    recovered: recovery?.recovered,
  }));
  const text = tableCsv(COLUMNS, rows);
  return text.slice(text.indexOf('\n') + 1);
}
