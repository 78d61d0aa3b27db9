import { language, LANGUAGES, nounFor, shipped, t, translated } from '../../model/base/language/language.js';
import { toSeconds } from '../../model/base/time.js';
import type { BrakingPlace } from '../../model/rolling/retarders.js';
import type { KnownYard, YardModel } from '../../model/scenario/model.js';
import { isShared } from '../../model/yard/parts.js';
import type { Estimate } from '../../sim/kernel/interval.js';

/** Of the retarder positions. */
export const POSITION_NAMES = ['I', 'II', 'III'];

/** `Position II`, or `Shoes`. */
export function placeName({ position, isShoes }: BrakingPlace): string {
  return isShoes ? t`Shoes` : t`Position ${POSITION_NAMES[position]}`;
}

export const DUTY_NAMES = translated(() => ({
  hump: t`hump ## duty`,
  finish: t`finishing ## duty`,
  pull: t`pull-back ## duty`,
  siding: t`siding ## duty`,
}));

const formats = Object.fromEntries(
  LANGUAGES.map((locale) => [
    locale,
    [0, 1, 2].map(
      (digits) =>
        new Intl.NumberFormat(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    ),
  ]),
);

/** In the chosen language, and the same on every machine, whatever its locale. */
export function formatNumber(value: number, digits: 0 | 1 | 2 = 0): string {
  return formats[language()][digits].format(value);
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** `1 train`, `2 trains`. */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${nounFor(count, noun)}`;
}

/** With a true minus, and none before a rounded zero. */
export function amount(value: number, digits: 0 | 1 | 2 = 0): string {
  const text = formatNumber(Math.abs(value), digits);
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

export type Format = (value: number) => string;

export const tenths: Format = (value) => formatNumber(value, 1);

export const wholePercent: Format = (share) => `${formatNumber(100 * share)} %`;

/** With a plus or a true minus, and neither before a rounded zero. */
export function signed(format: Format): Format {
  return (value) => {
    const size = format(Math.abs(value));
    return /[1-9]/.test(size) ? `${value < 0 ? '−' : '+'}${size}` : size;
  };
}

/** For text that a browser wraps: `33 %` stays on one line. */
export function unbroken(text: string): string {
  return text.replace(/(?<=\d) %/g, '\u00a0%');
}

/** `−6.5 %`. Empty if nothing changed. */
export function formatChange(before: number, after: number): string {
  if (after === before) return '';
  if (before === 0) return t`up from 0`;
  return signed((share) => `${tenths(100 * share)} %`)((after - before) / Math.abs(before));
}

export function interval({ low, high }: Estimate, digits: 0 | 1 | 2 = 0): string {
  return low === high ? '' : t`${amount(low, digits)} to ${amount(high, digits)}`;
}

export function percentOf(part: number, whole: number): string {
  return whole > 0 ? `${amount((100 * part) / whole)} %` : '';
}

export function withInterval({ mean, low, high }: Estimate, format: Format): string {
  return t`${format(mean)} (${format(low)} to ${format(high)})`;
}

export function timeOf({ calendar }: YardModel, atMin: number): string {
  return calendar.label(toSeconds(atMin));
}

/** `UAH`, or in Ukrainian `грн`. */
export function currencyOf({ costs }: Pick<YardModel['scenario'], 'costs'>): string {
  return shipped(costs.currency);
}

export function money({ scenario }: YardModel, value: number): string {
  return `${formatNumber(value)} ${currencyOf(scenario)}`;
}

export function receptionName({ tracks }: KnownYard): string {
  return tracks.some(isShared) ? t`Reception and departure park` : t`Reception park`;
}
