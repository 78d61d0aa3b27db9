// What a table's headings say, and what a person says of them.
import type { z } from 'zod';
import { t } from '../../../model/base/language/language.js';
import { columnName, headingKey } from '../../../model/base/spelling.js';
import type { Header } from '../../../model/formats/tables/header.js';
import { readingOf } from '../../../model/formats/tables/sheet-choice.js';
import { Vocabulary } from '../../../model/formats/tables/vocabulary.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import type { Sheet } from '../../../model/formats/workbook/workbook.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { firstRowOf, isBelievable, looksLikeHeadings, sheetsOf, tabbedFile } from './table-cells.js';

const SAMPLE_ROWS = 6;

/** A sheet, read as one of our tables. */
export interface TableFit {
  /** Our key for each column, or an empty text. */
  readonly keys: readonly string[];
  /** The keys to choose from. */
  readonly offered: readonly string[];
  /** Of each of these lists, the table needs one key. */
  readonly needs: readonly (readonly string[])[];
  /** The mapping of an earlier file, if this one has all its headings. */
  readonly remembered?: Readonly<Record<string, string>>;
}

export interface TableSurvey {
  readonly file: string;
  /** Empty for a text. */
  readonly sheet: string;
  /** The first row, whether or not it has headings. */
  readonly headings: readonly string[];
  readonly hasHeadings: boolean;
  readonly sample: readonly (readonly string[])[];
  readonly rowCount: number;
  readonly fits: Readonly<Record<string, TableFit>>;
}

export interface SurveyedSheet {
  readonly survey: TableSurvey;
  /** The rows under the first. */
  readonly body: Sheet['rows'];
}

/** A person's answer to a survey. */
export interface ColumnChoice {
  readonly file: string;
  readonly sheet: string;
  /** With none, the sheet is left out. */
  readonly table: string | undefined;
  readonly hasHeadings: boolean;
  readonly keys: readonly string[];
}

export type Schemas = Readonly<Record<string, z.ZodObject>>;

/** Of two headings for one key, the reader takes the more exact. */
function keysOf(headings: Header['headings']): string[] {
  const ranks = headings.map(({ meanings }) => meanings.at(0));
  return ranks.map((own, at) => {
    const isBest = ranks.every(
      (other, there) =>
        !own || other?.key !== own.key || own.rank < other.rank || (own.rank === other.rank && at <= there),
    );
    return own && isBest ? own.key : '';
  });
}

function surveySheet(
  file: string,
  sheet: Sheet,
  schemas: Schemas,
  origins: Scenario['origins'],
): SurveyedSheet {
  const readings = Object.entries(schemas).map(([table, schema]) => {
    const columns = origins && Object.hasOwn(origins, table) ? (origins[table].columns ?? {}) : {};
    const mapped = readingOf(sheet, new Vocabulary(schema, { columns })).header;
    const found = mapped?.headings.flatMap(({ meanings }) => meanings.filter(({ rank }) => rank < 0));
    const remembered = found?.length && found.length >= Object.keys(columns).length ? columns : undefined;
    const vocabulary = new Vocabulary(schema, { columns: remembered });
    return { table, vocabulary, remembered, header: readingOf(sheet, vocabulary).header };
  });
  const [best] = readings.map(({ header }) => header).sort((a, b) => (b?.score ?? 0) - (a?.score ?? 0));
  const header = isBelievable(best, sheet.rows) ? best : undefined;
  const top = header?.bottom ?? firstRowOf(sheet.rows);
  const body = sheet.rows.slice(top + 1).filter((cells) => cells.some(Boolean));
  const texts = header?.headings.map(({ text }) => text) ?? sheet.rows[top];
  const width = body.reduce(
    (most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    texts.findLastIndex(Boolean) + 1,
  );
  const headings = Array.from({ length: width }, (_, at) => texts[at] ?? '');
  const fits = readings.map(({ table, vocabulary, remembered, header: own }) => {
    const keys = header && own?.bottom === top ? keysOf(own.headings) : [];
    return [
      table,
      {
        keys: headings.map((_, at) => keys[at] ?? ''),
        offered: vocabulary.keys,
        needs: vocabulary.needs,
        remembered,
      },
    ];
  });
  return {
    body,
    survey: {
      file,
      sheet: sheet.name,
      headings,
      hasHeadings: header !== undefined || looksLikeHeadings(sheet.rows, top),
      sample: body.slice(0, SAMPLE_ROWS),
      rowCount: body.length,
      fits: Object.fromEntries(fits),
    },
  };
}

export async function surveyFile(
  file: InputFile,
  schemas: Schemas,
  origins?: Scenario['origins'],
): Promise<SurveyedSheet[]> {
  const sheets = await sheetsOf(
    file,
    Object.values(schemas).map((schema) => new Vocabulary(schema)),
  );
  return sheets.map((sheet) => surveySheet(file.name, sheet, schemas, origins));
}

export interface MappedFile {
  readonly file: InputFile;
  readonly sheet?: string;
  readonly columns?: Record<string, string>;
  readonly ignoreColumns: string[];
}

/** A choice as the readers take it. Where headings cannot tell the columns apart, they get a copy with new ones. */
export function mappedFile(
  file: InputFile,
  { survey, body }: SurveyedSheet,
  choice: ColumnChoice,
): MappedFile {
  const { keys: known, remembered } = survey.fits[choice.table ?? ''];
  const isOwn = (heading: string, at: number): boolean =>
    heading !== '' &&
    survey.headings.every((other, there) => there === at || headingKey(other) !== headingKey(heading));
  const headings = survey.headings.map((heading, at) =>
    choice.hasHeadings && isOwn(heading, at)
      ? heading
      : choice.keys[at]
        ? columnName(choice.keys[at])
        : t`column ${at + 1}`,
  );
  const isCopy =
    !choice.hasHeadings ||
    headings.some((heading, at) => heading !== survey.headings[at] && (choice.keys[at] || known[at]));
  // What was recognised is not mapped, so that the readers still doubt it where its cells do not fit.
  const columns = choice.keys.flatMap((key, at) =>
    key && headings[at] === survey.headings[at] && (key !== known[at] || remembered?.[key])
      ? [[key, headings[at]]]
      : [],
  );
  const rows = choice.hasHeadings ? body : [survey.headings, ...body];
  return {
    file: isCopy ? tabbedFile(file.name, [headings, ...rows]) : file,
    ...(!isCopy && survey.sheet && { sheet: survey.sheet }),
    ...(columns.length > 0 && { columns: Object.fromEntries(columns) }),
    ignoreColumns: choice.hasHeadings ? headings.filter((_, at) => known[at] && !choice.keys[at]) : [],
  };
}
