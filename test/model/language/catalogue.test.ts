import { describe, expect, it } from 'vitest';
import { CATALOGUES, UKRAINIAN } from '../../../model/base/language/uk/index.js';
import { NOUNS } from '../../../model/base/language/uk/nouns.js';
import { sourceTexts } from './source-texts.js';

const { keys, nouns, tooEarly } = sourceTexts();
const entries = Object.entries(CATALOGUES).flatMap(([name, catalogue]) =>
  Object.entries(catalogue).map(([key, text]) => ({ name, key, text })),
);

const PLACEHOLDER = /\{(\d+)(?:(?:\|[^{}|]*){3,4})?\}/g;

const missingFrom = (catalogue: object, used: Map<string, string>) =>
  [...used].filter(([key]) => !Object.hasOwn(catalogue, key)).map(([key, file]) => `${file}: ${key}`);

const placeholders = (text: string) =>
  [...new Set([...text.matchAll(PLACEHOLDER)].map(([, at]) => at))].sort().join();

describe('the Ukrainian catalogue', () => {
  it('has every text of the source', () => {
    expect(keys.get('day {0} {1}')).toBe('model/base/time.ts');
    expect(missingFrom(UKRAINIAN, keys)).toEqual([]);
  });

  it('has no text that the source lacks', () => {
    expect(entries.filter(({ key }) => !keys.has(key)).map(({ name, key }) => `${name}: ${key}`)).toEqual([]);
  });

  it('has every counted noun, and no other', () => {
    expect(missingFrom(NOUNS, nouns)).toEqual([]);
    expect(Object.keys(NOUNS).filter((noun) => !nouns.has(noun))).toEqual([]);
  });

  it('uses the values of the English, in well-formed placeholders', () => {
    const wrong = entries.filter(
      ({ key, text }) =>
        !text || placeholders(key) !== placeholders(text) || /[{}]/.test(text.replace(PLACEHOLDER, '')),
    );
    expect(wrong).toEqual([]);
  });

  it('gives one text one translation', () => {
    const overridden = entries.filter(({ key, text }) => UKRAINIAN[key] !== text);
    expect(overridden.map(({ name, key, text }) => `${name}: ${key}: ${text} / ${UKRAINIAN[key]}`)).toEqual(
      [],
    );
  });

  it('begins a schema’s every "must be" alike, since the value that was written is then quoted', () => {
    const odd = entries.filter(
      ({ name, key, text }) =>
        name.startsWith('INPUT') && key.startsWith('must be ') && !text.startsWith('має бути '),
    );
    expect(odd).toEqual([]);
  });

  it('keeps to the glossary', () => {
    const AVOIDED =
      /план (не )?виконується|розпу(стити|ск) поїзд|зерно випадков|за фізикою|локомотив\p{L}* виставки|вхідн\p{L}+ сигнал|проб[аиу] гальм|уповільнювач|UAH/iu;
    expect(entries.filter(({ text }) => AVOIDED.test(text))).toEqual([]);
  });

  it('is not read while a module loads, before the language is chosen', () => {
    expect(tooEarly).toEqual([]);
  });
});
