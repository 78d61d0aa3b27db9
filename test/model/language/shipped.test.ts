import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { shipped } from '../../../model/base/language/language.js';
import { MAINTENANCE_MEASURES, NO_MEASURE, OPERATOR_MEASURES } from '../../../model/safety/measures.js';
import { bundledTitle } from '../../../viz/app/work/bundled-title.js';
import { BUNDLED_NAMES } from '../../../viz/app/work/bundled.js';
import { currencyOf } from '../../../viz/text/format.js';
import { yardTitle } from '../../../viz/text/yard-title.js';
import { englishIn, inUkrainian } from './english-words.js';

test('every bundled name and description has its Ukrainian', async () => {
  const yards = readdirSync('scenarios', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => parse(readFileSync(`scenarios/${file}`, 'utf8')));
  const texts = [...yards, NO_MEASURE, ...OPERATOR_MEASURES, ...MAINTENANCE_MEASURES]
    .flatMap(({ name, description }) => [name, description])
    .filter(Boolean);
  expect(texts).toContain('Station S');
  expect(texts.map(shipped)).toEqual(texts);
  const ukrainian = await inUkrainian(() => texts.map(shipped));
  expect(ukrainian.filter((text) => englishIn(text, 'OpenStreetMap ODbL').length > 0)).toEqual([]);
});

test('the page titles each bundled yard apart in Ukrainian, and by its short name in English', async () => {
  const titles = await inUkrainian(() => BUNDLED_NAMES.map(bundledTitle));
  expect(titles).toContain('Станція С без гірки');
  expect(new Set(titles.filter((title) => !/[a-z]/i.test(title))).size).toBe(BUNDLED_NAMES.length);
  expect(BUNDLED_NAMES.map(bundledTitle)).toEqual(BUNDLED_NAMES);
});

test('hryvnias are грн in Ukrainian, and what a user wrote stays', async () => {
  const words = () => [
    ...['UAH', 'EUR'].map((currency) => currencyOf({ costs: { currency } })),
    yardTitle({ name: 'constructor' }),
  ];
  expect(await inUkrainian(words)).toEqual(['грн', 'EUR', 'constructor']);
  expect(words()).toEqual(['UAH', 'EUR', 'constructor']);
});
