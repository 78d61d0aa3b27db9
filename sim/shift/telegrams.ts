import { Calendar } from '../../model/base/time.js';
import type { Fact } from '../../model/facts/schema.js';
import { amendScenario, textFile } from '../../model/formats/amend-scenario.js';
import { trainNumberIn, trainsAnnouncedIn } from '../../model/formats/telegram/train-numbers.js';
import { complaintsOf, located, type Notify } from '../../model/formats/text/source.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';

/** One consist telegram, on the lines that it had in its file. */
export interface TelegramText {
  readonly name: string;
  readonly text: string;
}

export interface Refusal {
  readonly train: string;
  readonly reasons: readonly string[];
}

export interface Announcements {
  /** Those whose wagons are in the scenario. A later one for the same train is weighed against them. */
  readonly taken: readonly TelegramText[];
  /** A telegram does not say when its train comes, so one for a new train waits for a fact that does. */
  readonly waiting: readonly TelegramText[];
  /** The trains whose latest telegram the yard could not take, each with the reason. */
  readonly refused: readonly Refusal[];
  /** The trains that telegrams have added. */
  readonly added: readonly string[];
}

export const NONE_ANNOUNCED: Announcements = { taken: [], waiting: [], refused: [], added: [] };

interface Announced {
  readonly scenario: Scenario;
  readonly announced: Announcements;
}

export const trainOf = ({ text }: TelegramText): string => trainsAnnouncedIn(text)[0];

/** The same for a telegram wherever it stands in a file. */
export const wordsOf = ({ text }: TelegramText): string => text.trim().split(/\s+/).join(' ');

/** The first time that facts give for a train. One that was expected is due at that time, and late by the rest. */
function dueTime({ start, timeZone, facts = [] }: Scenario, train: string): string | undefined {
  const calendar = new Calendar(start, timeZone);
  const atS = ({ time }: Fact): number => calendar.resolve(time) ?? -1;
  const own = facts
    .filter(
      (fact) =>
        fact.train !== undefined &&
        trainNumberIn(fact.train) === Number(train) &&
        !fact.withdrawn &&
        atS(fact) >= 0,
    )
    .sort((a, b) => atS(a) - atS(b));
  const first =
    own.find(({ fact }) => fact === 'expected') ??
    own.find(({ fact }) => ['arrived', 'received', 'hump-start', 'hump-end'].includes(fact));
  return first && calendar.exactly(atS(first));
}

const byText =
  <Row>(textOf: (row: Row) => string) =>
  (a: Row, b: Row): number =>
    Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));

/** Throws an `InputError` if the yard cannot take them. */
async function withWagonsOf(
  { facts, ...yard }: Scenario,
  telegrams: readonly TelegramText[],
  notify: Notify,
): Promise<Scenario> {
  const files = telegrams.map(({ name, text }) => textFile(name, text));
  const open = async (at: string): Promise<(typeof files)[number]> => files[Number(at)];
  const { scenario, locate } = await amendScenario(
    yard,
    { telegrams: files.map((_, at) => String(at)) },
    open,
    notify,
  );
  located(locate, () => compile(scenario));
  // The order of the rows settles ties in a run, and must not depend on which telegram came first.
  return {
    ...scenario,
    trains: scenario.trains.toSorted(byText(({ train }) => train)),
    wagons: scenario.wagons.toSorted(byText(({ train = '' }) => train)),
    ...(facts && { facts }),
  };
}

async function withTrains(before: Announced, trains: readonly string[], notify: Notify): Promise<Announced> {
  const { scenario, announced } = before;
  const isOfThese = (telegram: TelegramText): boolean => trains.includes(trainOf(telegram));
  const added = trains.filter(
    (id) => !scenario.trains.some(({ train }) => trainNumberIn(train) === Number(id)),
  );
  const rows = added.map((train) => ({ train, arrival: dueTime(scenario, train) }));
  const fresh = announced.waiting.filter(isOfThese);
  const all = [...announced.taken.filter(isOfThese), ...fresh];
  return {
    scenario: await withWagonsOf({ ...scenario, trains: [...scenario.trains, ...rows] }, all, notify),
    announced: {
      taken: [...announced.taken, ...fresh],
      waiting: announced.waiting.filter((telegram) => !isOfThese(telegram)),
      refused: announced.refused.filter(({ train }) => !trains.includes(train)),
      added: [...announced.added, ...added],
    },
  };
}

/** One telegram that the yard cannot take is refused by itself. */
async function withThoseThatFit(
  before: Announced,
  trains: readonly string[],
  notify: Notify,
): Promise<Announced> {
  const notices: string[] = [];
  try {
    const after = await withTrains(before, trains, (notice) => void notices.push(notice));
    notices.forEach(notify);
    return after;
  } catch (error) {
    const complaints = complaintsOf(error);
    if (trains.length > 1) {
      let state = before;
      for (const train of trains) state = await withThoseThatFit(state, [train], notify);
      return state;
    }
    const refused = [
      ...before.announced.refused.filter(({ train }) => train !== trains[0]),
      { train: trains[0], reasons: complaints },
    ];
    const waiting = before.announced.waiting.filter((telegram) => trainOf(telegram) !== trains[0]);
    return { ...before, announced: { ...before.announced, waiting, refused } };
  }
}

/** Gives their wagons to the trains whose telegrams and times are both known by now. */
export async function withTelegrams(
  { scenario, announced }: Announced,
  { telegrams = [], handsOver }: { telegrams?: readonly TelegramText[]; handsOver?: boolean },
  notify: Notify,
): Promise<Announced> {
  const { taken, added } = handsOver ? NONE_ANNOUNCED : announced;
  const waiting = [...announced.waiting, ...telegrams];
  // After a handover, one that is about a train which has gone no longer matters.
  const refused = announced.refused.filter(
    (each) => !handsOver || scenario.trains.some(({ train }) => trainNumberIn(train) === Number(each.train)),
  );
  const trains = scenario.trains.map((row) =>
    added.includes(row.train) ? { ...row, arrival: dueTime(scenario, row.train) ?? row.arrival } : row,
  );
  const hasTime = (id: string): boolean =>
    trains.some(({ train }) => trainNumberIn(train) === Number(id)) || dueTime(scenario, id) !== undefined;
  const ready = [...new Set(waiting.map(trainOf))].filter(hasTime);
  const before = { scenario: { ...scenario, trains }, announced: { taken, added, waiting, refused } };
  return ready.length > 0 ? withThoseThatFit(before, ready, notify) : before;
}
