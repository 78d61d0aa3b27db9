import { afterEach, describe, expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { LANGUAGES, setLanguage } from '../../../model/base/language/language.js';
import { VALUE_NAMES } from '../../../model/base/language/value-names.js';
import { hasName, NAMED_SETTINGS, settingCalled, settingName } from '../../../model/base/names.js';
import { parseScenario } from '../../../model/formats/read-scenario.js';
import { workbookContents } from '../../../model/formats/scenario-workbook-contents.js';
import { SHEET_KEYS, sheetSchemas } from '../../../model/formats/scenario-workbook-sheets.js';
import { scenarioWorkbookXlsx } from '../../../model/formats/scenario-workbook-writer.js';
import { Vocabulary } from '../../../model/formats/tables/vocabulary.js';
import { readWorkbook } from '../../../model/formats/workbook/workbook.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { usualFacts } from '../../../sim/starter/facts.js';
import { starterOf } from '../../../sim/starter/starter.js';
import { starterSheets } from '../../../sim/starter/workbook.js';
import { smallYard } from '../../viz/yards.js';
import { fileOf } from './files.js';

afterEach(() => setLanguage('en'));

const written = async (contents, language) =>
  fileOf('scenario.xlsx', await scenarioWorkbookXlsx(contents, language));
const read = async (file) => (await parseScenario(file, undefined, expect.fail)).scenario;
const again = async (scenario, language) => read(await written(workbookContents(scenario), language));

/** The keys of a map in the scenario's schema. */
function keysAt(path) {
  const bare = (schema) => (schema.def.innerType ? bare(schema.def.innerType) : schema);
  return Object.keys(bare(path.reduce((schema, step) => bare(schema).shape[step], scenarioSchema)).shape);
}

describe('names', () => {
  test('each is of a real setting, and leads back to it alone', () => {
    for (const path of NAMED_SETTINGS) {
      const steps = path.split('.');
      expect(keysAt(steps.slice(0, -1)), path).toContain(steps.at(-1));
      for (const language of LANGUAGES) expect(settingCalled(settingName(path, language))).toBe(path);
      expect(settingName(path, 'uk')).not.toMatch(/[a-z]/i);
    }
  });

  test.each(['norms', 'costs', 'disturbances', 'weather', 'traffic'])('all of %s have one', (group) => {
    expect(keysAt([group]).filter((key) => !hasName([group, key]))).toEqual([]);
  });

  test.each(SHEET_KEYS)(
    'the columns of %s are read by their Ukrainian names, and so are their words',
    (sheet) => {
      const vocabulary = new Vocabulary(sheetSchemas[sheet]);
      for (const [key, schema] of Object.entries(sheetSchemas[sheet].shape)) {
        expect(vocabulary.meaningsOf(settingName([sheet, key], 'uk'))[0]?.key, key).toBe(key);
        if (['asset', 'stations'].includes(key)) continue;
        for (const [word, ukrainian] of Object.entries(VALUE_NAMES[key] ?? {}))
          expect([schema.parse(ukrainian)].flat()).toEqual([word]);
      }
    },
  );
});

describe.each(LANGUAGES)('a workbook in %s', (language) => {
  test.each(['dibrovna', 'station-s-damage', 'kalk-nord'])('gives back %s', async (name) => {
    const { scenario } = await readScenario(name, () => undefined);
    const short = { ...scenario, wagons: scenario.wagons.slice(0, 200) };
    expect(await again(short, language)).toEqual(short);
  });

  test('keeps a name with a comma, a list that no cell can hold, and the order of shared tracks', async () => {
    const [one, other] = ['1', '2'].map((id) => ({ id, lengthM: 850 }));
    const base = smallYard();
    const scenario = scenarioSchema.parse({
      ...base,
      yard: { ...base.yard, reception: { tracks: [one, other] }, departure: { tracks: [other, one] } },
      services: [{ blocks: ['A', 'Kyiv, east'] }],
      ignoreColumns: Array.from({ length: 6000 }, (_, at) => `heading ${at}`),
      facts: [{ time: '00:30', fact: 'arrived', train: '1' }],
      closures: [{ asset: 'hump', from: '01:00', to: '02:00' }],
      damage: { events: [{ at: '03:00', asset: ['power', 'reception'] }] },
    });
    expect(await again(scenario, language)).toEqual(scenario);
    const cells = (await readWorkbook(await written(workbookContents(scenario), language)))[0].rows.flat();
    expect(Math.max(...cells.map(({ length }) => length))).toBeLessThan(32_767);
  });
});

test.each([false, true])(
  'the Ukrainian template (small: %s) has no Latin letter, and reads',
  async (small) => {
    setLanguage('uk');
    const file = await written(starterSheets(starterOf({ ...usualFacts(), small })));
    const texts = (await readWorkbook(file)).flatMap(({ name, rows }) => [name, ...rows.flat()]);
    expect(texts.filter((text) => /[a-z]/i.test(text))).toEqual([]);
    expect(await read(file)).toMatchObject({
      name: 'Моя станція',
      yard: { layout: 'generated' },
      norms: { trainMinWagons: 42, arrivalInspectionMin: 20 },
    });
  },
);

test('a mistyped name of a setting is refused with the nearest', async () => {
  const contents = workbookContents(smallYard());
  contents.settings.rows.push({ setting: 'Випробуваня гальм', value: 5 });
  await expect(read(await written(contents, 'uk'))).rejects.toThrow(/row \d+.*Випробування гальм, хв/);
});
