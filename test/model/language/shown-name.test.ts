import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { shownName } from '../../../model/base/language/shown-name.js';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { runYard } from '../../../sim/day/run.js';
import { fileOf } from '../formats/files.js';
import { inUkrainian } from './english-words.js';

test('made-up names are shown in Ukrainian, and other names as written', async () => {
  const ids = [
    'East',
    'Озерна+transit',
    'home signal–3 in',
    'switch 12',
    'hump #2',
    'Lviv',
    'constructor',
    undefined,
  ];
  expect(ids.map(shownName)).toEqual(ids);
  expect(await inUkrainian(() => ids.map(shownName))).toEqual([
    ...['Схід', 'Озерна+транзит', 'вхідний світлофор–3 вх.', '№12', 'гірка #2'],
    ...ids.slice(5),
  ]);
});

test.each(['station-s', 'large-hump', 'dibrovna'])(
  '%s shows no English name, and no two alike',
  async (name) => {
    const { model } = await readScenario(name, () => undefined);
    const { directions, sidings, blocks, services, layout } = model;
    for (const things of [directions, sidings, blocks, services, layout?.points ?? []]) {
      const shown = await inUkrainian(() => things.map(({ id }) => shownName(id)));
      expect(shown.filter((text) => /[a-z]{3}| (in|out)/i.test(text))).toEqual([]);
      expect(new Set(shown).size).toBe(things.length);
    }
  },
);

test('a plan that has the names as they are shown is the same plan, and draws no note', async () => {
  const { model } = await readScenario('station-s', () => undefined);
  const { plan } = runYard(model, { hump: 'norms' });
  const words = { East: 'Схід', West: 'Захід', South: 'Південь', Depot: 'Депо', Elevator: 'Елеватор' };
  const text = JSON.stringify(plan).replace(/East|West|South|Depot|Elevator/g, (id) => words[id]);
  expect(text).toMatch(/"siding":"Депо".*"direction":"Схід"|"direction":"Схід".*"siding":"Депо"/);
  const notes = [];
  const read = await parsePlan(fileOf('план.yaml', text), (note) => notes.push(note), model);
  expect([read.plan.operations, notes]).toEqual([plan.operations, []]);
});
