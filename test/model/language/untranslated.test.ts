import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SHIPPED } from '../../../model/base/language/uk/shipped.js';
import { sourceFiles } from './source-texts.js';
import { untranslatedIn } from './untranslated.js';

/** The catalogues, style sheets, the library's words for programmers, and words that are read and never shown. */
const EXEMPT =
  /^model\/base\/language\/|style\.ts$|^cli\/library\/|ras2013\/parameters\.ts$|tables\/(telling-words|side-rows|usual-headings)\.ts$|written-date\.ts$/;

test('no English reaches a person except through t`…`', () => {
  const found = sourceFiles()
    .filter((file) => !EXEMPT.test(file))
    .flatMap((file) =>
      untranslatedIn(file, readFileSync(file, 'utf8'))
        .filter((text) => !Object.hasOwn(SHIPPED, text))
        .map((text) => `${file}: ${text}`),
    );
  expect(found).toEqual([]);
});

test.each([
  ['throw new InputError(`${file}: is empty`);', 1],
  ["this.problems.add(path, isLate ? 'is late' : t`is early`);", 1],
  ['notify(`ignored ${name}`);', 1],
  ["z.string().refine(isZone, { error: () => 'is unknown' });", 1],
  ["function why() { return 'no way leads from it to the crest'; }", 1],
  ['const view = <p title="Its length">Length</p>;', 2],
  ['throw new InputError(t`${file}: is empty`);', 0],
  ["name.describe('The track on which it stands at the start.');", 0],
  ["randomStream(seed, 'wind speed');", 0],
])('the scan of %s finds %i', (source, count) => {
  expect(untranslatedIn('example.tsx', source)).toHaveLength(count);
});
