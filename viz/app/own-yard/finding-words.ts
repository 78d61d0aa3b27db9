import { t } from '../../../model/base/language/language.js';
import { VALUE_NAMES } from '../../../model/base/language/value-names.js';
import { hasName, settingName, valueText } from '../../../model/base/names.js';
import type { Finding } from '../worker/draft-check.js';

const ASSET_WORDS = new RegExp(`\\b(${Object.keys(VALUE_NAMES.asset ?? {}).join('|')})\\b`, 'g');

/** Messages name the keys and words of YAML, in brackets or alone, and the forms show none of those. */
export function messageOf({ table, key, message }: Finding): string {
  const nameOf = (word: string): string | undefined =>
    [`${table}.${word}`, `norms.${word}`, `sidings.${word}`, word]
      .filter(hasName)
      .map((path) => settingName(path))
      .at(0);
  const named = message
    .replace(/ \((\w+)\)/g, (whole, word: string) => (nameOf(word) ? '' : whole))
    .replace(/\b[a-z]+[A-Z]\w*/g, (word) => (nameOf(word) ? t`"${nameOf(word) ?? ''}" ## a field` : word));
  return key === 'asset' ? named.replace(ASSET_WORDS, (word) => valueText(key, word)) : named;
}

export function placeOf({ table, row, key }: Finding): string {
  if (!table) return key === 'norms' ? t`Norms ## a page of the forms` : settingName(key ?? '');
  const steps = [
    settingName(table),
    row !== undefined && t`row ${row + 1} ## of a form`,
    key && settingName([table, key]),
  ];
  return steps.filter(Boolean).join(', ');
}
