import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { Calendar } from '../../model/base/time.js';
import { newFacts, type Fact } from '../../model/facts/schema.js';
import { isFactsTable, readFactRows } from '../../model/formats/facts-table.js';
import { readTelegrams } from '../../model/formats/telegram/announced.js';
import { isTelegramFile, telegramText } from '../../model/formats/telegram/telegram.js';
import { complaintsOf, type InputFile, type Notify } from '../../model/formats/text/source.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { isSameRow, withEntry, type Entry, type ShiftState } from './state.js';
import { wordsOf, type TelegramText } from './telegrams.js';

/** What comes to the dispatcher's desk. `mayGrow` is for a file whose last line has no end. */
export type News = { readonly entry: Entry } | { readonly file: InputFile; readonly mayGrow?: boolean };

/** What has been read from files, in this shift and those before it, so that it is not taken twice. */
export interface Seen {
  readonly facts: readonly Fact[];
  readonly telegrams: readonly string[];
}

export function seenIn(entries: readonly Entry[], before: Seen = { facts: [], telegrams: [] }): Seen {
  const retracted = entries.flatMap(({ retracts = [] }) => retracts);
  return {
    facts: [...before.facts, ...entries.flatMap(({ facts = [] }) => facts)].filter(
      (fact) => !retracted.some((row) => isSameRow(row, fact)),
    ),
    telegrams: [...before.telegrams, ...entries.flatMap(({ telegrams = [] }) => telegrams.map(wordsOf))],
  };
}

export interface Intake {
  /** Both undefined if there was nothing new. */
  readonly entry?: Entry;
  readonly state?: ShiftState;
  /** What a person should know of it, or why it was refused. */
  readonly notices: readonly string[];
}

function telegramsIn(file: InputFile, notify: Notify): TelegramText[] {
  readTelegrams([file], notify);
  const text = telegramText(file);
  return [...text.matchAll(/\( ?:[^]*?: ?\)/g)].map(({ 0: message, index }) => ({
    name: file.name,
    text: text.slice(0, index).replace(/[^\n]/g, '') + message,
  }));
}

async function factsIn(
  file: InputFile,
  mayGrow: boolean,
  { scenario }: ShiftState,
  seen: Seen,
  notify: Notify,
): Promise<Entry> {
  const { facts: rows, complaints } = await readFactRows(file, notify, scenario.dateOrder);
  for (const complaint of complaints) notify(complaint);
  const read = mayGrow && rows.length > 0 ? rows.with(-1, { ...rows[rows.length - 1], mayGrow }) : rows;
  const retracts = seen.facts.filter(
    (fact) =>
      fact.mayGrow &&
      read.some((row) => row.file === fact.file && row.row === fact.row && hasGrown(fact, row)),
  );
  noteRemoved(file, read, scenario, retracts, notify);
  return { facts: newFacts(seen.facts, read), ...(retracts.length > 0 && { retracts }) };
}

/** A file may hold only the latest rows, so none is withdrawn by leaving it out. One that is later than them all was a slip. */
function noteRemoved(
  file: InputFile,
  read: readonly Fact[],
  { start, timeZone, facts = [] }: Scenario,
  retracts: readonly Fact[],
  notify: Notify,
): void {
  const calendar = new Calendar(start, timeZone);
  const atS = ({ time }: Fact): number => calendar.resolve(time) ?? 0;
  const lastS = Math.max(...read.map(atS));
  const isLeftOut = (fact: Fact): boolean =>
    ![...read, ...retracts].some((row) => row.fact === fact.fact && row.train === fact.train) &&
    !facts.some((row) => row.withdrawn && row.fact === fact.fact && row.train === fact.train);
  for (const fact of facts)
    if (fact.file === read.at(0)?.file && fact.train && atS(fact) > lastS && isLeftOut(fact))
      notify(
        t`${file.name}: no longer has its row on train ${fact.train} at ${calendar.label(atS(fact))}, which still counts; if it was wrong, take it back on the page`,
      );
}

/** Whether the first is the second with the end of its line missing. */
function hasGrown(part: Fact, whole: Fact): boolean {
  const cells = Object.entries(part).filter(([key]) => key !== 'mayGrow');
  const begins = cells.every(([key, value]) =>
    String(Reflect.get(whole, key) ?? '').startsWith(String(value)),
  );
  return begins && newFacts([part], [whole]).length > 0;
}

async function entryOf(news: News, state: ShiftState, seen: Seen, notify: Notify): Promise<Entry> {
  if ('entry' in news) return news.entry;
  const { file, mayGrow = false } = news;
  if (isTelegramFile(file))
    return {
      telegrams: telegramsIn(file, notify).filter((telegram) => !seen.telegrams.includes(wordsOf(telegram))),
    };
  if (await isFactsTable(file, state.scenario.dateOrder)) return factsIn(file, mayGrow, state, seen, notify);
  // The reader says best why a table is none of facts.
  if (/\.([ct]sv|xls[xmb]?|ods)$/i.test(file.name))
    await readFactRows(file, () => undefined).catch((error) => complaintsOf(error).forEach(notify));
  throw new InputError(t`${file.name}: is neither a table of facts nor a consist telegram`);
}

/** Reads one piece of news, and works out the shift with it. Bad input changes nothing, and is told of. */
export async function takeIn(news: News, before: ShiftState, seen: Seen): Promise<Intake> {
  const notices: string[] = [];
  const notify: Notify = (notice) => void (notices.includes(notice) || notices.push(notice));
  try {
    const entry = await entryOf(news, before, seen, notify);
    const isEmpty = Object.values(entry).every((part) => Array.isArray(part) && part.length === 0);
    return isEmpty ? { notices } : { entry, state: await withEntry(before, entry, notify), notices };
  } catch (error) {
    return { notices: [...notices, ...complaintsOf(error)] };
  }
}
