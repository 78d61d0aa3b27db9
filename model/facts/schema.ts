import { z } from 'zod';
import { choice, count, flag, moment, name } from '../base/fields.js';

/** What happens to a train, in the order in which it does. */
export const STAGES = [
  'arrived',
  'received',
  'pull-start',
  'pull-end',
  'inspected',
  'hump-start',
  'hump-end',
  'departed',
] as const;

export type Stage = (typeof STAGES)[number];

const NEWS = ['expected', 'cancelled', 'held', 'closed', 'opened', 'wagons', 'now'] as const;

export type FactKind = Stage | (typeof NEWS)[number];

/** The first of each is the one that is written. */
export const UKRAINIAN_FACTS: Readonly<Record<FactKind, readonly string[]>> = {
  arrived: ['прибув', 'прибуття'],
  received: ['прийнято', 'приймання'],
  inspected: ['оглянуто', 'кінець огляду'],
  'hump-start': ['початок розпуску'],
  'hump-end': ['кінець розпуску', 'розпущено'],
  'pull-start': ['початок перестановки', 'початок виставлення'],
  'pull-end': ['кінець перестановки', 'кінець виставлення', 'виставлено'],
  departed: ['відправлено', 'відправлення'],
  expected: ['очікується'],
  cancelled: ['не прибуде', 'скасовано'],
  held: ['затримано'],
  closed: ['закрито'],
  opened: ['відкрито'],
  wagons: ['вагони на колії', 'вагони'],
  now: ['зараз'],
};

const UKRAINIAN_WORK = {
  receive: ['приймання'],
  hump: ['розпуск'],
  pull: ['перестановка', 'виставлення'],
  attach: ['причеплення'],
  deliver: ['подача'],
  collect: ['забирання'],
  test: ['випробування гальм'],
  depart: ['відправлення'],
};

export type HeldWork = keyof typeof UKRAINIAN_WORK;

export const HELD_WORK = Object.keys(UKRAINIAN_WORK) as [HeldWork, ...HeldWork[]];

/** A list in one cell. YAML reads a single track's number as a number. */
const cell = z.union([z.string().trim().min(1), z.number().transform(String)]).optional();

export const factRowSchema = z.strictObject({
  time: moment.describe('When it happened. For expected and held, the new time.'),
  fact: choice<FactKind>([...STAGES, ...NEWS], UKRAINIAN_FACTS).meta({
    headings: ['fact', 'факт', 'подія', 'event', 'событие'],
  }),
  train: name.optional(),
  track: name.optional().describe('For closed and opened, anything that can be closed.'),
  from: cell.describe('The sorting tracks of a pull, as in "11 (20) + 12".'),
  slot: name.optional(),
  until: moment
    .optional()
    .meta({ headings: ['until', 'до', 'до часу'] })
    .describe('The end of a closure. Default: until it is opened.'),
  wagons: cell.describe("The numbers of a track's wagons, the first to be pulled first."),
  to: cell.describe('The tracks of a humping, as in "Lviv: 11; Odesa: 12".'),
  leave: cell.describe('The wagons that a pull left behind.'),
  operation: choice(HELD_WORK, UKRAINIAN_WORK)
    .optional()
    .meta({ headings: ['operation', 'операція'] })
    .describe('The work that is held. Default: any.'),
  engine: name.optional(),
  service: name.optional(),
  withdrawn: flag
    .optional()
    .meta({ headings: ['withdrawn', 'відкликано'] })
    .describe('Takes back what was reported before.'),
  note: z.string().optional(),
});

/** A fact as a scenario keeps it, with where it came from. */
export const factSchema = factRowSchema.extend({
  file: z.string().optional(),
  row: count.optional(),
  mayGrow: flag.optional().describe('It was read from a last line that had no end yet.'),
});

export type Fact = z.output<typeof factSchema>;

const COLUMNS = factRowSchema.keyof().options;

const isSame = (one: Fact, other: Fact): boolean => COLUMNS.every((key) => one[key] === other[key]);

/**
 * Those of a file's rows that are news. A file that grows is read many times, and its old rows must not undo the
 * corrections that have come since.
 */
export function newFacts(known: readonly Fact[], read: readonly Fact[]): Fact[] {
  const subjectOf = ({ fact, train, track }: Fact): string => `${fact} ${train ?? track}`;
  const bySubject = new Map<string, Fact[]>();
  for (const fact of known)
    if (!bySubject.get(subjectOf(fact))?.push(fact)) bySubject.set(subjectOf(fact), [fact]);
  const lastRead = new Map(read.map((fact) => [subjectOf(fact), fact]));
  return read.filter((fact) => {
    const earlier = bySubject.get(subjectOf(fact)) ?? [];
    const ofFile = earlier.filter(({ file }) => file === fact.file);
    // A row that is changed back to what it once was corrects the file's last word, which is no longer in it.
    const wasEdited =
      lastRead.get(subjectOf(fact)) === fact &&
      ofFile.length > 0 &&
      !read.some((row) => isSame(row, ofFile[ofFile.length - 1]));
    return ![...(wasEdited ? [] : ofFile), ...earlier.slice(-1)].some((other) => isSame(other, fact));
  });
}
