import { t } from '../base/language/language.js';
import type { DataPath, Problem } from '../base/problems.js';
import { Calendar } from '../base/time.js';
import { doubtAbout, hasDay, onDay, parseMoment, plainTime, quotedTime } from '../base/written-time.js';
import type { Scenario } from './schema/scenario.js';

const RUNS_LISTED = 3;

/** A number that runs on several days stands alone on day 1, and has "/2" on day 2 and so on. */
export function dated(number: string, day: number): string {
  return day === 1 ? number : `${number}/${day}`;
}

/** The second train of one number in a day has "#2". */
export function nthInDay(name: string, nth: number): string {
  return nth === 1 ? name : `${name}#${nth}`;
}

export function undated(name: string): string {
  return name.replace(/(\/-?\d+)?(#\d+)?$/, '');
}

/** One of the trains that share a number. */
interface Run {
  readonly name: string;
  /** A name for it that is never the bare number. */
  readonly exactly: string;
  readonly atS: number;
}

/** What a row says of when its train runs. */
interface When {
  readonly date?: string;
  readonly time?: string;
}

/** The trains of one table, by number. */
class Runs {
  private readonly repeated = new Map<string, Run[]>();
  private readonly byExactName = new Map<string, string>();
  private readonly doubted = new Set<string>();

  constructor(
    private readonly calendar: Calendar,
    private readonly problems: Problem[],
  ) {}

  /** `timeOf` may say why a row has no time. A number that is twice at one time is left for `compile` to refuse. */
  rename<Row extends { train: string }>(
    rows: Row[],
    [table, timeKey]: readonly [string, string],
    timeOf: (row: Row) => number | string | undefined,
  ): void {
    const byNumber = new Map<string, number[]>();
    rows.forEach(({ train }, index) => byNumber.get(train)?.push(index) ?? byNumber.set(train, [index]));
    for (const [number, indexes] of byNumber) {
      if (indexes.length === 1) continue;
      const timesS = indexes.flatMap((index) => {
        const time = timeOf(rows[index]);
        if (typeof time === 'string') this.problems.push({ path: [table, index, timeKey], message: time });
        return typeof time === 'number' ? time : [];
      });
      if (new Set(timesS).size < indexes.length) continue;
      const countByDay = new Map<number, number>();
      const inTimeOrder = [...indexes.keys()].sort((a, b) => timesS[a] - timesS[b]);
      const runs = inTimeOrder.map((at): Run => {
        const day = this.calendar.day(timesS[at]);
        const nth = (countByDay.get(day) ?? 0) + 1;
        countByDay.set(day, nth);
        const name = (rows[indexes[at]].train = nthInDay(dated(number, day), nth));
        const exactly = nthInDay(`${number}/${day}`, nth);
        for (const alias of [exactly, `${dated(number, day)}#${nth}`]) this.byExactName.set(alias, name);
        return { name, exactly, atS: timesS[at] };
      });
      this.repeated.set(number, runs);
    }
  }

  isRepeated(number: string): boolean {
    return this.repeated.has(number);
  }

  /** The name of the train that a row means. Of the rows that leave a number in doubt, only the first is reported. */
  nameOf(written: string, when: When, path: DataPath, advice: string): string {
    const runs = this.repeated.get(written);
    if (!runs) return this.byExactName.get(written) ?? written;
    const fitting = this.fitting(runs, when);
    if (fitting.length === 1) return fitting[0].name;
    if (this.doubted.has(written)) return written;
    this.doubted.add(written);
    const isDaily = new Set(runs.map(({ atS }) => this.calendar.day(atS))).size === runs.length;
    const some = runs.slice(0, RUNS_LISTED).map(({ exactly }) => exactly);
    const message = t`train ${written} runs ${isDaily ? t`on several days` : t`more than once a day`}; write which, as in ${some.join(t` or `)}, or give the ${isDaily ? t`date ## give the` : t`date and time`} ${advice}`;
    this.problems.push({ path, message });
    return written;
  }

  private fitting(runs: readonly Run[], { date, time }: When): Run[] {
    const { calendar } = this;
    const exact = parseMoment(time ?? plainTime(date ?? ''));
    const isTimeDated = hasDay(exact);
    const day = date === undefined ? isTimeDated && dayOf(calendar, time ?? '') : dayOf(calendar, date);
    const thatDay = runs.filter(({ atS }) => day === false || calendar.day(atS) === day);
    if (thatDay.length <= 1) return thatDay;
    const exactS = isTimeDated ? calendar.resolve(time ?? plainTime(date ?? '')) : undefined;
    return thatDay.filter(({ atS }) =>
      isTimeDated ? atS === exactS : parseMoment(calendar.exactly(atS))?.clockS === exact?.clockS,
    );
  }
}

/** Of a date, a day number, or a time with either. */
function dayOf(calendar: Calendar, text: string): number | undefined {
  const atS = calendar.resolve(onDay(text, '12:00')) ?? calendar.resolve(plainTime(text));
  return atS === undefined ? undefined : calendar.day(atS);
}

type Booking = Pick<Scenario['wagons'][number], 'outbound' | 'outboundDate'>;

/** Gives each booked row the name of its slot. */
function bookerOf(
  { timetable }: Scenario,
  calendar: Calendar,
  problems: Problem[],
): (row: Booking, path: DataPath) => void {
  const slots = new Runs(calendar, problems);
  slots.rename(timetable, ['timetable', 'departure'], ({ departure, daily }) =>
    daily ? undefined : calendar.read(departure),
  );
  const byName = new Map(timetable.map((slot) => [slot.train, slot]));
  const reported = new Set<string>();
  return (row, path) => {
    const { outbound, outboundDate: date } = row;
    if (date !== undefined) delete row.outboundDate;
    if (outbound === undefined) return;
    row.outbound = slots.nameOf(outbound, { date }, [...path, 'outbound'], t`as outbound_date`);
    const slot = slots.isRepeated(outbound) ? undefined : byName.get(row.outbound);
    const firstS = slot && calendar.daily(slot.departure);
    if (date === undefined || !slot || firstS === undefined) return;
    const [day, firstDay] = [dayOf(calendar, date), calendar.day(firstS)];
    if (day === firstDay || reported.has(outbound + date)) return;
    if (slot.daily && day !== undefined && day > firstDay) return void (row.outbound = dated(outbound, day));
    reported.add(outbound + date);
    const cause =
      day === undefined
        ? t`must be a day number, or a date if start has one, not "${date}"`
        : t`the timetable has no train ${outbound} on that day; it leaves at ${quotedTime(slot.departure)}`;
    problems.push({ path: [...path, 'outboundDate'], message: doubtAbout(date) ?? cause });
  };
}

/** Train 2107 of days 1 and 2 becomes `2107` and `2107/2`. A row that refers to one must say which: `2107/1` is the first. */
export function nameRepeatedTrains(scenario: Scenario): Problem[] {
  const calendar = new Calendar(scenario.start, scenario.timeZone);
  const problems: Problem[] = [];
  const numbers = scenario.trains.map(({ train }) => train);
  const inbound = new Runs(calendar, problems);
  inbound.rename(scenario.trains, ['trains', 'arrival'], ({ arrival, track }) => {
    if (arrival !== undefined) return calendar.read(arrival, track ? 'back' : 'ahead');
    return track === undefined ? undefined : 0;
  });
  const book = bookerOf(scenario, calendar, problems);

  scenario.trains.forEach((row, index) => {
    if (row.train !== numbers[index]) row.listedAs ??= numbers[index];
    book(row, ['trains', index]);
  });
  scenario.wagons.forEach((row, index) => {
    book(row, ['wagons', index]);
    if (row.train !== undefined)
      row.train = inbound.nameOf(
        row.train,
        { date: row.date, time: row.arrival },
        ['wagons', index, 'train'],
        t`on which it arrives`,
      );
  });
  return problems;
}
