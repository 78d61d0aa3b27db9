// Tells what a file holds by its headings. Its name only settles a doubt.
import { settingName } from '../../../model/base/names.js';
import { InputError } from '../../../model/base/problems.js';
import { bareName } from '../../../model/base/spelling.js';
import { factRowSchema } from '../../../model/facts/schema.js';
import { planRowSchema } from '../../../model/formats/plan-table.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { writtenRowSchemas, type TableName } from '../../../model/scenario/schema/table.js';
import { isTable, stemOf } from './given-files.js';
import { surveyFile, type ColumnChoice, type SurveyedSheet, type TableSurvey } from './table-survey.js';

export type TableKind = TableName | 'plan' | 'facts';

const SCHEMAS = { ...writtenRowSchemas, plan: planRowSchema, facts: factRowSchema };
const KINDS = Object.keys(SCHEMAS) as TableKind[];
const TABLES = Object.keys(writtenRowSchemas) as TableName[];

export interface FoundTable extends SurveyedSheet {
  readonly file: InputFile;
  /** With none, a person has to say. */
  readonly kind: TableKind | undefined;
  readonly choice?: ColumnChoice;
}

/** A sheet to ask about, with the table that it most likely is. */
export interface TableQuestion extends TableSurvey {
  readonly likely: string;
  readonly isUnknown: boolean;
}

export function kindsNamedIn({ file, sheet }: TableSurvey): TableKind[] {
  const name = bareName(`${stemOf({ name: file })} ${sheet}`);
  return TABLES.filter((table) =>
    [table, settingName(table, 'uk')].some((word) => name.includes(bareName(word))),
  );
}

const knownCount = ({ fits }: TableSurvey, kind: TableKind): number => fits[kind].keys.filter(Boolean).length;

function kindOf({ survey, body }: SurveyedSheet): TableKind | undefined {
  const has = (kind: TableKind, ...keys: string[]): boolean =>
    keys.some((key) => survey.fits[kind].keys.includes(key));
  const isWhole = (kind: TableKind): boolean =>
    knownCount(survey, kind) > 0 && survey.fits[kind].needs.every((keys) => has(kind, ...keys));
  const most = Math.max(...KINDS.map((kind) => knownCount(survey, kind)));
  if (has('facts', 'fact') && knownCount(survey, 'facts') === most) return 'facts';
  if (has('plan', 'do') && knownCount(survey, 'plan') === most && !has('wagons', 'wagon')) return 'plan';
  // A list of wagons may have all that a list of trains needs.
  const whole = (has('wagons', 'wagon') ? (['wagons'] as const) : TABLES).filter(isWhole);
  const remembered = whole.findLast((kind) => survey.fits[kind].remembered);
  const named = kindsNamedIn(survey).filter((kind) => whole.includes(kind as TableName));
  if (remembered ?? named.length === 1) return remembered ?? named[0];
  if (whole.includes('trains') && whole.includes('wagons')) {
    const trains = body.map((cells) => cells[survey.fits.trains.keys.indexOf('train')]);
    if (!has('wagons', 'block', 'station')) return 'trains';
    return new Set(trains).size < trains.length ? 'wagons' : undefined;
  }
  const [best, next] = whole.toSorted((a, b) => knownCount(survey, b) - knownCount(survey, a));
  return whole.length > 1 && knownCount(survey, next) === knownCount(survey, best) ? undefined : best;
}

/** Every sheet of these files that may be a table. A file of another type counts only if its headings are known. */
export async function findTables(
  files: readonly InputFile[],
  origins: Scenario['origins'],
  choices: readonly ColumnChoice[] = [],
): Promise<FoundTable[]> {
  const found: FoundTable[] = [];
  for (const file of files) {
    const sheets = await surveyFile(file, SCHEMAS, origins).catch((error: unknown) => {
      if (isTable(file) || !(error instanceof InputError)) throw error;
      return [];
    });
    for (const sheet of sheets) {
      const choice = choices.find((one) => one.file === file.name && one.sheet === sheet.survey.sheet);
      const kind = choice ? (choice.table as TableName | undefined) : kindOf(sheet);
      if (kind ?? isTable(file)) found.push({ ...sheet, file, kind, choice });
    }
  }
  return found;
}

export function questionAbout({ survey, kind }: FoundTable): TableQuestion {
  const isNamed = (table: TableKind): number => Number(kindsNamedIn(survey).includes(table));
  const [likely] = TABLES.toSorted(
    (a, b) => isNamed(b) - isNamed(a) || knownCount(survey, b) - knownCount(survey, a),
  );
  const fits = Object.fromEntries(TABLES.map((table) => [table, survey.fits[table]]));
  return { ...survey, fits, likely: kind ?? likely, isUnknown: kind === undefined };
}
