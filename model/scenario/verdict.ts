import { nounFor, t, translated } from '../base/language/language.js';
import { columnName, headingKey } from '../base/spelling.js';
import { EXPLOSIVE_CLASS, hazardsOf } from '../yard/placards.js';
import type { TableForm, Unread } from './schema/reading.js';
import type { Scenario } from './schema/scenario.js';
import type { WagonRow } from './schema/table.js';
import { knownType, typeOf } from '../yard/wagon-types.js';

/** What the files did not say, and was taken for granted. */
export interface Assumption {
  readonly kind: 'mass' | 'tare' | 'length' | 'type' | 'gasTank' | 'class' | 'cover' | 'explosives';
  readonly wagons: number;
  readonly message: string;
}

/** A column, or a sheet, that may bear on the verdict and was not read. */
export interface UnreadColumn extends Unread {
  readonly message: string;
  /** How to have it read or ignored. */
  readonly mend: string;
}

export interface Verdict {
  /** `unconfirmed` if no rule is broken, but something is `unread`. */
  readonly verdict: 'holds' | 'unconfirmed' | 'broken';
  readonly unread: readonly UnreadColumn[];
  readonly assumptions: readonly Assumption[];
}

interface Test {
  readonly applies: (row: WagonRow) => boolean | undefined;
  readonly says: (wagons: string) => string;
}

const ASSUMPTIONS: Readonly<Record<Assumption['kind'], Test>> = {
  mass: {
    applies: ({ massT, assumed }) => massT === undefined || assumed?.includes('mass'),
    says: (wagons) => t`mass assumed for ${wagons}`,
  },
  tare: {
    applies: ({ assumed }) => assumed?.includes('tare'),
    says: (wagons) => t`tare assumed for ${wagons}`,
  },
  length: {
    applies: ({ lengthM, assumed }) => lengthM === undefined || assumed?.includes('length'),
    says: (wagons) => t`length assumed for ${wagons}`,
  },
  type: {
    applies: (row) => !knownType(row) && typeOf(row) !== 'tank',
    says: (wagons) => t`type assumed for ${wagons}`,
  },
  gasTank: {
    applies: (row) => !knownType(row) && typeOf(row) === 'tank',
    says: (wagons) => t`gas taken to be in tanks for ${wagons} of unknown type`,
  },
  class: {
    applies: ({ assumed }) => assumed?.includes('class'),
    says: (wagons) => t`class taken from the cover code for ${wagons}`,
  },
  cover: {
    applies: ({ assumed }) => assumed?.includes('cover'),
    says: (wagons) =>
      t`ordinary goods assumed for ${wagons} with no sure cover code in a train with dangerous goods`,
  },
  explosives: {
    applies: (row) =>
      !row.explosive &&
      (row.hazardClass === EXPLOSIVE_CLASS || row.explosive === false) &&
      hazardsOf(row).explosive,
    says: (wagons) => t`class 1 taken for explosives in ${wagons} without that mark`,
  },
};

export function assumptionsOf({ wagons: rows }: { wagons: readonly WagonRow[] }): Assumption[] {
  return Object.entries(ASSUMPTIONS).flatMap(([kind, { applies, says }]) => {
    const wagons = rows.reduce((count, row) => count + Number(applies(row) === true), 0);
    if (wagons === 0) return [];
    return {
      kind: kind as Assumption['kind'],
      wagons,
      message: says(`${wagons} ${nounFor(wagons, 'wagon')}`),
    };
  });
}

type Settings = Pick<Scenario, 'unread' | 'ignoreColumns' | 'origins'>;

const SUBJECT_NAMES = translated(() => ({
  hazard: t`dangerous goods ## may hold`,
  mass: t`a mass ## may hold`,
  length: t`a length ## may hold`,
  count: t`a number of wagons ## may hold`,
  order: t`the order of the wagons ## may hold`,
}));

function messageOf({ place, heading, subject, column = '', beside }: Unread): string {
  if (beside)
    return t`${place}: the column "${heading}" was not read, because "${beside}" was taken for the gross mass. It may be the load alone.`;
  if (subject === 'sheet')
    return t`${place}: the sheet "${heading}" may go on with the table, and was not read.`;
  if (subject === 'misspelling')
    return t`${place}: the column "${heading}" was not read, and may be a misspelt ${column}.`;
  return t`${place}: the column "${heading}" was not read, and may hold ${SUBJECT_NAMES[subject]}.`;
}

const quoted = (text: string): string =>
  /^[\p{L}\p{N}][\p{L}\p{N}_./]*$/u.test(text) ? text : JSON.stringify(text);

/** A table's line in the scenario, with the mapping that it has already. */
function tableLine(table: string, { file = '', sheet, columns = {} }: TableForm): string {
  const pairs = Object.entries(columns).map(([key, heading]) => `${columnName(key)}: ${quoted(heading)}`);
  const parts = [
    `file: ${quoted(file)}`,
    ...(sheet ? [`sheet: ${quoted(sheet)}`] : []),
    ...(pairs.length > 0 ? [`columns: { ${pairs.join(', ')} }`] : []),
  ];
  return `${table}: { ${parts.join(', ')} }`;
}

function readingAdvice(
  { table, file, heading, subject, column, beside = heading }: Unread,
  { origins = {} }: Settings,
): string[] {
  const origin = origins[table]?.file === file ? origins[table] : undefined;
  const line = (form: TableForm): string => `  ${tableLine(table, { ...origin, file, ...form })}`;
  if (subject === 'sheet') return [t`To read it, put all the rows on one sheet.`];
  if (!column) return [];
  if (!file) return [t`To read it, change the heading "${beside}" to ${column}.`];
  return [t`To read it, write in the scenario:`, line({ columns: { ...origin?.columns, [column]: beside } })];
}

/** What is to be copied stands on a line of its own. */
function mendOf(entry: Unread, settings: Settings): string {
  const headings = [...(settings.ignoreColumns ?? []), entry.heading].map(quoted);
  return [
    ...readingAdvice(entry, settings),
    t`To ignore it, write in the scenario:`,
    `  ignoreColumns: [${headings.join(', ')}]`,
  ].join('\n');
}

export function unreadColumnsOf(settings: Settings): UnreadColumn[] {
  const ignored = new Set(settings.ignoreColumns?.map(headingKey));
  return (settings.unread ?? [])
    .filter(({ heading }) => !ignored.has(headingKey(heading)))
    .map((entry) => ({ ...entry, message: messageOf(entry), mend: mendOf(entry, settings) }));
}

/** Whether a plan holds, and what that rests on. */
export function verdictOf(scenario: Scenario, violations: readonly unknown[]): Verdict {
  const unread = unreadColumnsOf(scenario);
  const verdict = violations.length > 0 ? 'broken' : unread.length > 0 ? 'unconfirmed' : 'holds';
  return { verdict, unread, assumptions: assumptionsOf(scenario) };
}
