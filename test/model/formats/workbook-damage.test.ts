import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InputError } from '../../../model/base/problems.js';
import { biff5, fixture, sheetsOf, xlsb } from './workbook-samples.js';

/** For a long hunt, set WORKBOOK_FUZZ_RUNS. */
const RUNS = { seed: 20, numRuns: Number(process.env.WORKBOOK_FUZZ_RUNS ?? 100) };

const ZIPPED = { xlsx: fixture('libreoffice.xlsx'), ods: fixture('libreoffice.ods'), xlsb: xlsb() };
const UNCHECKED = {
  xls: fixture('libreoffice.xls'),
  biff5: biff5(),
  html: fixture('libreoffice.html'),
  xml: fixture('libreoffice.xml'),
};

const noise = vi.fn();
beforeEach(() => {
  for (const method of ['log', 'warn', 'error'] as const) vi.spyOn(console, method).mockImplementation(noise);
});
afterEach(() => {
  vi.restoreAllMocks();
  expect(noise).not.toHaveBeenCalled();
});

const share = fc.noBias(fc.nat(999_999)).map((count) => count / 1_000_000);
const flips = fc.array(fc.tuple(share, fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 4 });
const cut = (bytes, at) => bytes.subarray(0, Math.floor(at * bytes.length));

function flipped(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [at, bits] of changes) copy[Math.floor(at * copy.length)] ^= bits;
  return copy;
}

/** The sheets, or undefined if the file is refused in one line that names it. */
async function outcomeOf(bytes) {
  return sheetsOf(bytes).catch((error) => {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^w\.xls[:,] .*$/);
  });
}

async function expectSameOrRefused(whole, damagedFiles) {
  const expected = await sheetsOf(whole);
  await fc.assert(
    fc.asyncProperty(damagedFiles, async (bytes) => {
      expect((await outcomeOf(bytes)) ?? expected).toEqual(expected);
    }),
    RUNS,
  );
}

const expectNoCrash = (damagedFiles) =>
  fc.assert(
    fc.asyncProperty(damagedFiles, async (bytes) => void (await outcomeOf(bytes))),
    RUNS,
  );

/** The zip is sound, as when the program that wrote the part failed. */
function withDamagedPart(whole, damages, damage) {
  const parts = unzipSync(whole);
  return fc
    .tuple(fc.constantFrom(...Object.keys(parts)), damages)
    .map(([name, how]) => zipSync({ ...parts, [name]: damage(parts[name], how) }, { level: 0 }));
}

test.each(Object.entries({ ...ZIPPED, ...UNCHECKED }))(
  '%s that is cut off loses no cells unnoticed',
  (_, whole) =>
    expectSameOrRefused(
      whole,
      share.map((at) => cut(whole, at)),
    ),
);

test.each(Object.entries(ZIPPED))('%s with flipped bytes gives no other cells', (_, whole) =>
  expectSameOrRefused(
    whole,
    flips.map((changes) => flipped(whole, changes)),
  ),
);

test.each(Object.entries(ZIPPED))('%s with a part cut off gives no other cells', (_, whole) =>
  expectSameOrRefused(whole, withDamagedPart(whole, share, cut)),
);

test.each(Object.entries(ZIPPED))('%s with a garbled part is read or refused', (_, whole) =>
  expectNoCrash(withDamagedPart(whole, flips, flipped)),
);

test.each(Object.entries(UNCHECKED))(
  '%s, which has no checksum, is read or refused with flipped bytes',
  (_, whole) => expectNoCrash(flips.map((changes) => flipped(whole, changes))),
);

test('an xlsb text that claims billions of letters is refused', async () => {
  const parts = unzipSync(ZIPPED.xlsb);
  const strings = Buffer.from(parts['xl/sharedStrings.bin']);
  strings[strings.indexOf('Поїзд', 0, 'utf16le') - 1] = 0x7f;
  expect(await outcomeOf(zipSync({ ...parts, 'xl/sharedStrings.bin': strings }))).toBeUndefined();
});
