// Times as people and their programs write them.

import { t } from './language/language.js';
import { dateOrderDoubt, splitDate } from './written-date.js';

const DAY_S = 86_400;

/** A time as it was written: on the clock, and perhaps with a day number or a date. */
export interface Moment {
  readonly clockS: number;
  /** Day 1 is the day on which the scenario starts. */
  readonly day?: number;
  /** Days since 1970-01-01. */
  readonly date?: number;
  /** How far the clock is ahead of UTC. */
  readonly offsetS?: number;
}

export function hasDay(moment: Moment | undefined): boolean {
  return (moment?.day ?? moment?.date) !== undefined;
}

const DAY = String.raw`day\s+(?<day>-?\d{1,5})\s+|(?<date>\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4})[T\s]+`;
const CLOCK = String.raw`(?<hours>\d\d?):(?<minutes>[0-5]\d)(?::(?<seconds>[0-5]\d(?:\.\d+)?))?`;
const OFFSET = String.raw`(?<zone>Z|(?<sign>[+-])(?<zoneHours>0\d|1[0-4])(?::?(?<zoneMinutes>[0-5]\d))?)`;
const MOMENT = new RegExp(`^(?:${DAY})?${CLOCK}${OFFSET}?$`, 'i');

function parseDate(text: string): number | undefined {
  const iso = text.split('.').reverse().join('-');
  const ms = Date.parse(`${iso}T00:00:00Z`);
  return Number.isFinite(ms) && new Date(ms).toISOString().startsWith(iso) ? ms / 1000 / DAY_S : undefined;
}

function secondsOf(hours = '0', minutes = '0', seconds = '0'): number {
  return Number(hours) * 3600 + Number(minutes) * 60 + Math.round(Number(seconds));
}

export function parseMoment(text: string): Moment | undefined {
  const parts = MOMENT.exec(text.trim())?.groups;
  if (!parts) return undefined;
  const clockS = secondsOf(parts.hours, parts.minutes, parts.seconds);
  if (clockS > DAY_S) return undefined;
  // With no day, "06:05-07:00" is a span of time and not an offset.
  if (!parts.date && !parts.day) return parts.zone ? undefined : { clockS };
  const offset = parts.zone && {
    offsetS: (parts.sign === '-' ? -1 : 1) * secondsOf(parts.zoneHours, parts.zoneMinutes),
  };
  if (parts.day) return { clockS, day: Number(parts.day), ...offset };
  const date = parseDate(parts.date);
  return date === undefined ? undefined : { clockS, date, ...offset };
}

/** Excel counts days from this one. */
export const EPOCH_1900_MS = Date.UTC(1899, 11, 30);
const MOST_DAYS_WITHOUT_DATE = 366;
const LAST_MS = Date.UTC(9999, 11, 31, 23, 59, 59);

function timeText(seconds: number): string {
  if (seconds < 0) return `-${timeText(-seconds)}`;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const shown = parts[2] === 0 && seconds <= DAY_S ? parts.slice(0, 2) : parts;
  return shown.map((part) => String(part).padStart(2, '0')).join(':');
}

/** A spreadsheet's number of days as a time, or as a date and time. Undefined if no calendar shows it. */
export function serialText(days: number, epochMs: number): string | undefined {
  // 06:30 may be stored as 06:29:59.999.
  const seconds = Math.round(days * DAY_S);
  if (Math.abs(seconds) < MOST_DAYS_WITHOUT_DATE * DAY_S) return timeText(seconds);
  const ms = epochMs + seconds * 1000;
  if (!(seconds > 0 && ms <= LAST_MS)) return undefined;
  return new Date(ms).toISOString().slice(0, 19).replace('T', ' ').replace(/:00$/, '');
}

/** What Excel shows in a cell that has lost its format: a part of a day, or days since 1900. */
const SERIAL = /^(0[.,]\d{3,}|[3-6]\d{4}([.,]\d+)?)$/;

/** As Excel shows a time of over 24 hours. */
const ELAPSED = /^(\d{2,4})(:[0-5]\d:[0-5]\d)$/;

function plainClock(text: string): string {
  return text
    .replace(/(?<=^|\s)(\d\d?)[.-](\d\d)$/, '$1:$2')
    .replace(/(?<=^|\s)(0?[1-9]|1[0-2])(:\d\d(?::\d\d)?)\s?([ap])m$/i, (_, hours, rest, half) =>
      String((Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0))
        .padStart(2, '0')
        .concat(rest),
    );
}

/** The same time in a form that `parseMoment` reads, if it is in one of the looser forms. */
export function plainTime(text: string): string {
  if (parseMoment(text)) return text;
  if (SERIAL.test(text)) return serialText(Number(text.replace(',', '.')), EPOCH_1900_MS) ?? text;
  const [, hours, rest] = ELAPSED.exec(text) ?? [];
  if (hours)
    return `day ${Math.floor(Number(hours) / 24) + 1} ${String(Number(hours) % 24).padStart(2, '0')}${rest.replace(/:00$/, '')}`;
  const dated = splitDate(text);
  const plain = dated
    ? `${dated.date} ${plainClock(dated.rest.replace(/^(\d\d?)\.(\d\d)\.(\d\d)$/, '$1:$2:$3'))}`
    : plainClock(text.replace(/^(день|доба)(?=\s)/i, 'day'));
  return parseMoment(plain) ? plain : text;
}

/** Why text that may well be a time cannot be read as one, and what to write. */
export function doubtAbout(text: string): string | undefined {
  const [, hours, decimals] = /^([01]?\d|2[0-3])[.,](\d\d?)$/.exec(text) ?? [];
  if (hours === '0' || decimals?.length === 1)
    return t`"${text}" could be hours and minutes, or a number of hours or days; write it with a colon, as in 06:30`;
  return dateOrderDoubt(text);
}

/** From the days since 1970. */
export function isoDate(date: number): string {
  return new Date(date * DAY_S * 1000).toISOString().slice(0, 10);
}

function daysLater({ day, date = 0 }: Moment, days: number): string {
  return day === undefined ? isoDate(date + days) : `day ${day + days}`;
}

/** A time with the day from a column of dates or day numbers. A time that has a day of its own keeps it. */
export function onDay(dayCell: string, time: string): string {
  const moment = parseMoment(plainTime(time));
  const isElapsed = moment?.day !== undefined && ELAPSED.test(time);
  if (doubtAbout(time) || (!isElapsed && hasDay(moment))) return time;
  const written = plainTime(/^-?\d{1,4}$/.test(dayCell) ? `day ${dayCell}` : dayCell);
  const day = written.replace(/[T\s]0?0:00(:00(\.0+)?)?$/, '');
  const midnight = isElapsed && parseMoment(plainTime(`${day} 00:00`));
  if (!midnight) return plainTime(`${day} ${plainTime(time)}`);
  return plainTime(time).replace(/^day \d+/, daysLater(midnight, (moment.day ?? 1) - 1));
}

/** A time of the files as a message quotes it: `доба 2 03:15` in Ukrainian, which is read too. */
export function quotedTime(text: string): string {
  return text.replace(/^day(?= )/, t`day ## before its number`);
}
