import { wordKey } from '../base/spelling.js';

export type SweepValue = string | number | boolean;

const FLAGS = new Map([
  ...['true', 'yes', 'так'].map((word) => [wordKey(word), true] as const),
  ...['false', 'no', 'ні'].map((word) => [wordKey(word), false] as const),
]);

/** An identifier such as 007 stays text. */
export function sweepValue(text: string): SweepValue {
  return /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? JSON.parse(text) : text;
}

/** Values as people type them, with spaces or semicolons between. A lone comma among digits is a decimal one. */
export function typedSweepValues(text: string): SweepValue[] {
  const words = text
    .split(/,?[\s;]+/)
    .flatMap((word) => (/^-?\d+,\d+$/.test(word) ? word.replace(',', '.') : word.split(',')))
    .filter((word) => word !== '');
  return [...new Set(words.map((word) => FLAGS.get(wordKey(word)) ?? sweepValue(word)))];
}
