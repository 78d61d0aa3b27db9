import { t } from '../../base/language/language.js';
import { parseGroups, parsePortions, type Portion } from '../../base/list-cells.js';
import { matcherOf } from '../../base/respelling.js';
import { DAY_S, HOUR_S } from '../../base/time.js';
import { hasDay, parseMoment } from '../../base/written-time.js';
import type { Remark, Timed, TrackShare } from '../../facts/past.js';
import type { Fact } from '../../facts/schema.js';
import { idsOf, type InboundTrain, type Slot } from '../../yard/parts.js';
import type { YardModel } from '../model.js';

/** Why a fact cannot be true. */
export class Untrue extends Error {}

const LATE_REPORT_S = 4 * HOUR_S;

export interface Entry extends Timed {
  readonly row: Fact;
}

interface Named {
  readonly id: string;
}

/** Kept, since every fact about a formed train is first looked for among the inbound ones. */
const matchers = new WeakMap<readonly Named[], ReturnType<typeof matcherOf>>();

/** As it is spelt, or else in lookalike letters, another case or the other language. */
function named<Thing extends Named>(things: readonly Thing[], id: string): Thing | undefined {
  const byId = (wanted: string): Thing | undefined => things.find((thing) => thing.id === wanted);
  const exact = byId(id);
  if (exact) return exact;
  if (!matchers.has(things)) matchers.set(things, matcherOf(idsOf(things)));
  return byId(matchers.get(things)?.(id)?.meant ?? id);
}

/** A number that runs every day is `2107`, `2107/2` and so on here, and plain `2107` to the station. */
function nearest<Thing extends Named>(
  things: readonly Thing[],
  id: string,
  apartS: (thing: Thing) => number,
): Thing | undefined {
  const runs = things.filter((thing) => thing.id === id || thing.id.replace(/\/\d+$/, '') === id);
  return runs.length > 0 ? runs.reduce((a, b) => (apartS(b) < apartS(a) ? b : a)) : undefined;
}

/** Looks up the names in a scenario's facts, and gathers what has to be said of them. */
export class FactReading {
  readonly remarks: Remark[] = [];
  /** Those whose times can be read, in the order in which they were reported. */
  readonly entries: Entry[] = [];
  private readonly doubtful: ReadonlySet<number>;

  constructor(
    readonly model: YardModel,
    facts: readonly Fact[],
  ) {
    facts.forEach((row, fact) => {
      const atS = model.calendar.read(row.time);
      if (typeof atS === 'string') this.setAside({ fact }, t`its time ${atS}`);
      else this.entries.push({ row, fact, atS });
    });
    this.doubtful = new Set(
      this.entries.filter((entry) => this.mayBeBeforeStart(entry)).map(({ fact }) => fact),
    );
  }

  setAside({ fact }: Pick<Timed, 'fact'>, reason: string): void {
    this.remarks.push({ fact, isSetAside: true, reason });
  }

  note({ fact }: Timed, reason: string): void {
    this.remarks.push({ fact, isSetAside: false, reason });
  }

  /** What `read` makes of each entry of these kinds, but for those that it finds `Untrue`. */
  each<Result>(kinds: readonly Fact['fact'][], read: (entry: Entry) => Result): Result[] {
    return this.entries.flatMap((entry) => {
      if (!kinds.includes(entry.row.fact)) return [];
      try {
        return [read(entry)];
      } catch (error) {
        if (!(error instanceof Untrue)) throw error;
        this.setAside(entry, error.message);
        return [];
      }
    });
  }

  /** The last word on each subject, unless that takes it back. */
  latest<Item extends Timed>(items: readonly Item[], subjectOf: (item: Item) => string): Item[] {
    const last = new Map(items.map((item) => [subjectOf(item), item]));
    const withdrawn = new Set(this.entries.flatMap(({ row, fact }) => (row.withdrawn ? fact : [])));
    return [...last.values()].filter(({ fact }) => !withdrawn.has(fact));
  }

  /** For what has happened, and so moves the present. */
  checkWithinRun({ atS, fact }: Timed): void {
    const { calendar, horizonS } = this.model;
    if (this.doubtful.has(fact))
      throw new Untrue(
        t`its time may be just before the start at ${calendar.label(0)}, or a day later; give its day or date`,
      );
    if (atS < 0) throw new Untrue(t`it is before the scenario's start at ${calendar.label(0)}`);
    if (atS > horizonS) throw new Untrue(t`it is after the scenario's end at ${calendar.label(horizonS)}`);
  }

  inbound(id: string, atS: number): InboundTrain | undefined {
    const { trains } = this.model;
    return nearest(trains, id, ({ arrivalS }) => Math.abs(arrivalS - atS)) ?? named(trains, id);
  }

  slot(id: string, atS: number): Slot {
    const slot = nearest(this.model.slots, id, (each) => Math.abs(each.atS - atS));
    if (!slot) throw new Untrue(t`the timetable has no slot ${id}`);
    return slot;
  }

  find<Thing extends Named>(things: readonly Thing[], id: string, missing: string): Thing {
    const thing = named(things, id);
    if (!thing) throw new Untrue(missing);
    return thing;
  }

  sortingTrack(id: string): string {
    return this.find(this.model.parks.sorting, id, t`there is no sorting track ${id}`).id;
  }

  shares(text: string): TrackShare[] {
    const portions = parsePortions(text);
    if (!portions) throw new Untrue(t`"${text}" is not a list of tracks such as 11 (20) + 12`);
    return portions.map((portion) => this.share(portion));
  }

  routes(text: string): Map<string, TrackShare[]> {
    const groups = parseGroups(text);
    if (!groups) throw new Untrue(t`"${text}" does not give each block once with its tracks`);
    return new Map(
      [...groups].map(([block, portions]) => [
        this.find(this.model.blocks, block, t`there is no block ${block}`).id,
        portions.map((portion) => this.share(portion)),
      ]),
    );
  }

  /** A late report from before the start would be read as tomorrow's, and would move the present by a day. */
  private mayBeBeforeStart({ row, atS }: Entry): boolean {
    const leadsUp = (other: Entry): boolean =>
      other.atS >= DAY_S - 3 * LATE_REPORT_S &&
      (other.atS < DAY_S - LATE_REPORT_S || hasDay(parseMoment(other.row.time))) &&
      other.row.fact !== 'expected';
    return atS >= DAY_S - LATE_REPORT_S && !hasDay(parseMoment(row.time)) && !this.entries.some(leadsUp);
  }

  private share({ track, wagons }: Portion): TrackShare {
    if (wagons !== undefined && !/^[1-9]\d{0,3}$/.test(String(wagons)))
      throw new Untrue(t`"${wagons}" is not a number of wagons`);
    return { track: this.sortingTrack(track), wagons: wagons === undefined ? undefined : Number(wagons) };
  }
}

/** Wagon numbers in one cell, with or without the tracks that a work order puts before them. */
export function wagonNumbers(text: string): string[] {
  const lists = text.split(/[;\n]/).map((list) => list.replace(/^[^:]*:\s/, ''));
  const items = lists.flatMap((list) => list.split(/[+,]/)).map((item) => item.trim());
  // The name of a wagon that has no number may have a space in it.
  return items.flatMap((item) => (/^[\d\s]+$/.test(item) ? item.split(/\s+/) : item)).filter(Boolean);
}
