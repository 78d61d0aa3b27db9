import { language } from '../base/language/language.js';
import { InputError } from '../base/problems.js';
import { judged } from '../base/validate.js';
import type { DateOrder } from '../base/written-date.js';
import { quotedTime } from '../base/written-time.js';
import { factRowSchema, UKRAINIAN_FACTS, type Fact } from '../facts/schema.js';
import { headingFor } from './tables/headings.js';
import { readTable } from './tables/read-table.js';
import { refusal, type InputFile, type Notify } from './text/source.js';
import { tableCsv } from './text/write-table.js';

/** The rows that can be read, and a complaint about each that cannot. */
export async function readFactRows(
  file: InputFile,
  notify: Notify,
  dateOrder?: DateOrder,
): Promise<{ facts: Fact[]; complaints: string[] }> {
  const { rows, locate, rowNumbers } = await readTable(file, factRowSchema, notify, { dateOrder });
  const complaints: string[] = [];
  const name = file.name.split(/[\\/]/).at(-1);
  const facts = rows.flatMap((cells, index) => {
    const { data, problems } = judged(factRowSchema, cells);
    for (const { path, message } of problems) complaints.push(`${locate([index, ...path])}: ${message}`);
    return data ? { ...data, file: name, row: rowNumbers[index] } : [];
  });
  return { facts, complaints };
}

/** Refuses the whole table if a row cannot be read. Whether a fact can be true is for the yard to say. */
export async function readFacts(file: InputFile, notify: Notify, dateOrder?: DateOrder): Promise<Fact[]> {
  const { facts, complaints } = await readFactRows(file, notify, dateOrder);
  if (complaints.length > 0) throw refusal(complaints);
  return facts;
}

export async function isFactsTable(file: InputFile, dateOrder?: DateOrder): Promise<boolean> {
  try {
    await readTable(file, factRowSchema, () => undefined, { keepsSuspicions: true, dateOrder });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const USUAL_COLUMNS = ['time', 'fact', 'train', 'track', 'from', 'slot'];

export function factsCsv(facts: readonly Fact[]): string {
  const keys = factRowSchema
    .keyof()
    .options.filter((key) => USUAL_COLUMNS.includes(key) || facts.some((fact) => fact[key] !== undefined));
  if (language() === 'en') return tableCsv(keys, facts);
  const inWords = (row: Fact): Partial<Record<keyof Fact, unknown>> => ({
    ...row,
    time: quotedTime(row.time),
    until: row.until && quotedTime(row.until),
    fact: UKRAINIAN_FACTS[row.fact][0],
  });
  const headings = keys.map((key) =>
    headingFor(
      key,
      key === 'time' ? ['time', 'час'] : (factRowSchema.shape[key].meta()?.headings as string[] | undefined),
    ),
  );
  return tableCsv(keys, facts.map(inWords)).replace(/^\uFEFF?.*/, `\uFEFF${headings.join(',')}`);
}
