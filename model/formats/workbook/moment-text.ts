// Dates and times by arithmetic alone, so that the machine's time zone has no say.
import { DAY_S, HOUR_S } from '../../base/time.js';
import { EPOCH_1900_MS, serialText } from '../../base/written-time.js';

const DAY_MS = DAY_S * 1000;

/** Some workbooks count their days from this one. */
export const EPOCH_1904_MS = Date.UTC(1904, 0, 1);

const ISO_MOMENT = /^(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/;
const ISO_DURATION = /^(-)?P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

function daysOf(hours = '0', minutes = '0', seconds = '0'): number {
  return (Number(hours) * HOUR_S + Number(minutes) * 60 + Number(seconds)) / DAY_S;
}

function durationText(iso: string, epochMs: number): string | undefined {
  const [whole, sign, days = '0', ...clock] = ISO_DURATION.exec(iso) ?? [];
  return whole && serialText((sign ? -1 : 1) * (Number(days) + daysOf(...clock)), epochMs);
}

/** An ISO 8601 date, time or duration, with the clock as it is written. Any other text stays as it is. */
export function isoText(iso: string, epochMs: number): string {
  const [, date, ...clock] = ISO_MOMENT.exec(iso) ?? [];
  if (!date && !clock[0]) return durationText(iso, epochMs) ?? iso;
  const dateMs = date ? Date.parse(`${date}T00:00:00Z`) : epochMs;
  // The parser would take 30 February for a day in March.
  if (date && new Date(dateMs).getUTCDate() !== Number(date.slice(-2))) return iso;
  const fromMs = dateMs < epochMs ? EPOCH_1900_MS : epochMs;
  return serialText((dateMs - fromMs) / DAY_MS + daysOf(...clock), fromMs) ?? iso;
}

/** Excel calls its day 0 the 31st of December, and catches up by counting a 29th of February in 1900. */
export function excelIsoText(iso: string, epochMs: number): string {
  return isoText(iso, /^(1899-12-31|1900-0[12])/.test(iso) ? EPOCH_1900_MS + DAY_MS : epochMs);
}
