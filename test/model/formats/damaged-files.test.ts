import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { located } from '../../../model/formats/text/source.js';
import { checkPlan } from '../../../model/plan/check.js';
import { InputError } from '../../../model/base/problems.js';
import { runYard } from '../../../sim/day/run.js';
import { fileOf } from './files.js';
import { CLEAN, CLEAN_FILES, modelOf, xlsx } from './saved-forms.js';

// prettier-ignore
const SCRAPS = [
  '', '"', ',', ';', '\n', '\t', '\0', ': ', '- ', '[', '{', '}', '*a', '&a ', '<<: ', '!!set ', '? ', '---\n', '#',
  '0', '-1', '1e999', '99999', '.', '24:00', 'Z', 'Разом', '__proto__', 'constructor', '{ toString: 1 }', '[]', '<',
];

/** Each cuts some bytes out somewhere, and puts others in. */
const cuts = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(9999)),
    length: fc.constantFrom(0, 0, 1, 2, 5, 30, 10_000),
    scrap: fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...SCRAPS) }, fc.uint8Array({ maxLength: 3 })),
  }),
  { minLength: 1, maxLength: 3 },
);

function damaged(content, damage) {
  return damage.reduce((bytes, { at, length, scrap }) => {
    const start = Math.floor((at / 10_000) * bytes.length);
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(scrap), bytes.subarray(start + length)]);
  }, Buffer.from(content));
}

async function runOrRefuse(changes) {
  const files = { ...CLEAN_FILES, ...changes };
  try {
    const model = await modelOf(files);
    const { plan, locate } = await parsePlan(fileOf('plan.csv', files['plan.csv']), () => undefined);
    located(locate, () => checkPlan(model, plan, () => undefined));
    runYard(model, { plan });
    return 'ran';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^\w+\.(csv|yaml)/);
    return 'refused';
  }
}

async function expectBothOutcomes(changes) {
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(changes, async (files) => void outcomes.add(await runOrRefuse(files))),
    { seed: 8, numRuns: Number(process.env.PROPERTY_RUNS ?? 75) },
  );
  expect(outcomes).toEqual(new Set(['ran', 'refused']));
}

test.each(Object.keys(CLEAN_FILES))('a damaged %s runs, or is refused by name', (name) =>
  expectBothOutcomes(cuts.map((damage) => ({ [name]: damaged(CLEAN_FILES[name], damage) }))),
);

test('so does a workbook that is damaged outside or inside', async () => {
  const workbook = await xlsx(CLEAN.wagons);
  const parts = unzipSync(workbook);
  const changes = fc.tuple(fc.constantFrom('', ...Object.keys(parts).sort()), cuts).map(([part, damage]) => ({
    'wagons.csv': part
      ? zipSync({ ...parts, [part]: damaged(parts[part], damage) })
      : damaged(workbook, damage),
  }));
  await expectBothOutcomes(changes);
});
