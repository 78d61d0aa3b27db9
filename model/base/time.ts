import { t } from './language/language.js';
import { LIMITS, overLimit } from './limits.js';
import { offsetsShowing, offsetText, zoneOffsetS } from './time-zone.js';
import { parseMoment, quotedTime, type Moment } from './written-time.js';

export const MINUTE_S = 60;
export const HOUR_S = 3600;
export const DAY_S = 86_400;
export const KMH_PER_MPS = 3.6;

/** Yard time is whole seconds, so that a plan can state its times exactly and ties are true ties. */
export function toSeconds(minutes: number): number {
  return Math.round(minutes * MINUTE_S);
}

function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

type Look = 'ahead' | 'back';

/**
 * Turns written times into seconds from the scenario's start, and back.
 * A `wallS` counts from the start too, but as the clock on the wall does, which a clock change moves.
 */
export class Calendar {
  readonly startClockS: number;
  readonly startDate: number | undefined;
  private readonly timeZone: string | undefined;
  private readonly startOffsetS: number | undefined;

  constructor(start: string, timeZone?: string) {
    const { clockS = 0, date, offsetS } = parseMoment(start) ?? {};
    this.startClockS = clockS;
    this.startDate = date;
    this.startOffsetS = offsetS;
    if (timeZone === undefined || date === undefined) return;
    this.timeZone = timeZone;
    const writtenS = date * DAY_S + clockS;
    this.startOffsetS = offsetsShowing(timeZone, writtenS).at(0);
    if (offsetS === undefined) return;
    this.startOffsetS = zoneOffsetS(timeZone, writtenS - offsetS);
    const localS = writtenS - offsetS + this.startOffsetS;
    this.startDate = Math.floor(localS / DAY_S);
    this.startClockS = modulo(localS, DAY_S);
  }

  /**
   * Seconds from the start, or why the text gives no one such time.
   * A bare clock time is the first such time at or after `nearS`, or with `look: 'back'` the last at or before.
   */
  read(text: string, look: Look = 'ahead', nearS = 0): number | string {
    const moment = parseMoment(text);
    if (!moment) return t`is not a time`;
    const wallS = this.wallOf(moment, look, nearS);
    if (wallS === undefined) return t`has a date, so the scenario's start needs a date too`;
    if (Math.abs(wallS) > LIMITS.hours * HOUR_S)
      return t`is away from the start by ${overLimit(LIMITS.hours, 'hours')}; check the date`;
    if (moment.offsetS !== undefined) {
      if (this.startOffsetS !== undefined) return wallS + this.startOffsetS - moment.offsetS;
      return t`has an offset from UTC, so the scenario needs a timeZone, such as Europe/Kyiv, and a date in its start`;
    }
    const offsetsS = this.offsetsAt(wallS);
    if (offsetsS.length === 1) return this.fromWall(wallS);
    if (offsetsS.length === 0)
      return t`${quotedTime(text)} does not exist in ${String(this.timeZone)}: the clocks go forward over it`;
    const [first, second] = offsetsS.map(
      (offsetS) => `"${quotedTime(this.wallText(wallS))}${offsetText(offsetS)}"`,
    );
    return t`${quotedTime(text)} comes twice in ${String(this.timeZone)}, as the clocks go back; write ${first} for the first or ${second} for the second`;
  }

  /** As `read`, but undefined where that gives a reason. */
  resolve(text: string, look: Look = 'ahead', nearS = 0): number | undefined {
    const atS = this.read(text, look, nearS);
    return typeof atS === 'number' ? atS : undefined;
  }

  /** As `resolve`, for a time that comes every day: it is read as `laterByClock` would when the clocks change. */
  daily(text: string, daysLater = 0): number | undefined {
    const moment = parseMoment(text);
    const wallS = moment && moment.offsetS === undefined ? this.wallOf(moment, 'ahead', 0) : undefined;
    if (wallS !== undefined && Math.abs(wallS) <= LIMITS.hours * HOUR_S)
      return this.fromWall(wallS + daysLater * DAY_S);
    const firstS = this.resolve(text);
    return firstS === undefined ? undefined : this.laterByClock(firstS, daysLater * DAY_S);
  }

  /** When the clock shows so many seconds more than at `atS`: the first time if twice, an hour on if never. */
  laterByClock(atS: number, laterS: number): number {
    return laterS === 0 ? atS : this.fromWall(this.toWall(atS) + laterS);
  }

  day(atS: number): number {
    return this.wallDay(this.toWall(atS));
  }

  /** 0 is Monday. Undefined when the start has no date. */
  weekday(day: number): number | undefined {
    return this.startDate === undefined ? undefined : modulo(this.startDate + day + 2, 7);
  }

  /** `14:20`, whatever the day. */
  clock(atS: number): string {
    return this.wallClock(this.toWall(atS)).slice(0, 5);
  }

  /** To the minute, for people, in their language: `14:20` or `day 2 03:15`. */
  label(atS: number): string {
    const day = this.day(atS);
    return day === 1 ? this.clock(atS) : t`day ${day} ${this.clock(atS)}`;
  }

  /** To the second, for files: `resolve` gives `atS` back. */
  format(atS: number): string {
    const wallS = this.toWall(atS);
    const isPlain = atS >= 0 && this.day(atS) === 1 && this.offsetsAt(wallS).length === 1;
    return isPlain ? this.wallClock(wallS) : this.exactly(atS);
  }

  /** The same with the day always given, for places where a bare clock time might be read as another day's. */
  exactly(atS: number): string {
    const wallS = this.toWall(atS);
    const isRepeated = this.offsetsAt(wallS).length > 1;
    return this.wallText(wallS) + (isRepeated ? offsetText(wallS - atS + (this.startOffsetS ?? 0)) : '');
  }

  private wallOf({ clockS, day, date }: Moment, look: Look, nearS: number): number | undefined {
    const onDayOneS = clockS - this.startClockS;
    if (day !== undefined) return onDayOneS + (day - 1) * DAY_S;
    if (date !== undefined)
      return this.startDate === undefined ? undefined : onDayOneS + (date - this.startDate) * DAY_S;
    const fromS = this.toWall(nearS);
    if (look === 'back') return fromS - modulo(fromS - onDayOneS, DAY_S);
    // "24:00" is the end of a day, never its beginning.
    return fromS + (modulo(onDayOneS - fromS, DAY_S) || (clockS === DAY_S ? DAY_S : 0));
  }

  private get startLocalS(): number {
    return (this.startDate ?? 0) * DAY_S + this.startClockS;
  }

  private offsetsAt(wallS: number): number[] {
    return this.timeZone ? offsetsShowing(this.timeZone, this.startLocalS + wallS) : [0];
  }

  private toWall(atS: number): number {
    const { timeZone, startOffsetS = 0 } = this;
    return timeZone ? atS + zoneOffsetS(timeZone, this.startLocalS - startOffsetS + atS) - startOffsetS : atS;
  }

  private fromWall(wallS: number): number {
    if (!this.timeZone) return wallS;
    const offsetS = this.offsetsAt(wallS).at(0) ?? this.offsetsAt(wallS - DAY_S)[0];
    return wallS + (this.startOffsetS ?? 0) - offsetS;
  }

  private wallDay(wallS: number): number {
    return Math.floor((wallS + this.startClockS) / DAY_S) + 1;
  }

  private wallClock(wallS: number): string {
    const clockS = modulo(Math.floor(wallS) + this.startClockS, DAY_S);
    return new Date(clockS * 1000).toISOString().slice(11, clockS % MINUTE_S === 0 ? 16 : 19);
  }

  private wallText(wallS: number): string {
    return `day ${this.wallDay(wallS)} ${this.wallClock(wallS)}`;
  }
}
