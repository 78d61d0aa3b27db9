import { language, t } from './language/language.js';

const MB = 1_000_000;

/** Each is well above real use. They are stated in docs/reference/tables.md. */
export const LIMITS = {
  fileBytes: 200 * MB,
  yamlBytes: 20 * MB,
  unpackedBytes: 100 * MB,
  rows: 2_000_000,
  columns: 16_384,
  cells: 50_000_000,
  tracks: 2000,
  links: 20_000,
  slots: 1_000_000,
  hours: 100_000,
  nesting: 40,
  aliases: 1000,
  aliasedValues: 1_000_000,
} as const;

const AMOUNTS = {
  bytes: (count) => t`${count} MB`,
  rows: (count) => t`${count} rows ## limit`,
  columns: (count) => t`${count} columns ## limit`,
  cells: (count) => t`${count} cells ## limit`,
  merges: (count) => t`${count} merged areas`,
  tracks: (count) => t`${count} tracks ## limit`,
  links: (count) => t`${count} links`,
  slots: (count) => t`${count} slots ## limit`,
  wagons: (count) => t`${count} wagons ## limit`,
  hours: (count) => t`${count} hours ## limit`,
  bases: (count) => t`${count} bases`,
  levels: (count) => t`${count} levels deep`,
  aliases: (count) => t`${count} of them`,
  values: (count) => t`${count} values`,
} satisfies Record<string, (count: string) => string>;

/** `more than 2,000 tracks, which is the limit` */
export function overLimit(limit: number, unit: keyof typeof AMOUNTS): string {
  const count = (unit === 'bytes' ? limit / MB : limit).toLocaleString(language());
  return t`more than ${AMOUNTS[unit](count)}, which is the limit`;
}
