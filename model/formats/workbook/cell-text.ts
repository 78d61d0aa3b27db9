import { t } from '../../base/language/language.js';
import { serialText } from '../../base/written-time.js';

/** Stands for a formula that a program has written and no spreadsheet has yet worked out. */
export const uncalculated = (): string => t`#UNCALCULATED!`;

/** All that matters of a display format. */
export interface NumberStyle {
  readonly isMoment?: boolean;
  /** Zeros lead a whole number up to this length. */
  readonly digits?: number;
}

/** Quoted and escaped letters, padding, and brackets other than those of elapsed time, as in `[h]`. */
const LITERALS = /"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\][]*\]/gi;

export function styleOf(format: string): NumberStyle {
  const zeros = /^(?:\[\$-\w+\])?(0+)(?:;@)?$/.exec(format)?.[1];
  return { isMoment: /[dmyhs]/i.test(format.replace(LITERALS, '')), digits: zeros?.length };
}

const DATE_TIME_FORMAT_ID = 22;

/** SheetJS has no code for the built-in formats of dates and times that differ by country, so one that it knows stands in. */
export function knownFormatId(id: number, defined: { has(id: number): boolean }): number {
  const isLocalMoment = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
  return isLocalMoment && !defined.has(id) ? DATE_TIME_FORMAT_ID : id;
}

/** A spreadsheet shows 15 digits, and those beyond are the noise of binary fractions. */
const PLAIN = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });

export function numberText(value: number, { isMoment, digits = 0 }: NumberStyle, epochMs: number): string {
  if (!Number.isFinite(value)) return '#NUM!';
  const moment = isMoment && serialText(value, epochMs);
  if (moment) return moment;
  const plain = Number.isSafeInteger(value) ? String(value) : PLAIN.format(value);
  return plain.includes('.') ? plain : plain.replace(/\d+/, (whole) => whole.padStart(digits, '0'));
}

/** A number that XML holds as text. Anything else stays as it is, for the table's own checks to name. */
export function writtenNumberText(written: string, style: NumberStyle, epochMs: number): string {
  return written.trim() && Number.isFinite(Number(written))
    ? numberText(Number(written), style, epochMs)
    : written;
}
