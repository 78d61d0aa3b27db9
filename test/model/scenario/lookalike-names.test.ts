import { expect, test } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { matchLookalikes } from '../../../model/scenario/compile/lookalike-names.js';
import { readFolder, YARD } from '../formats/files.js';

async function matched(yaml, wagons) {
  const scenario = { ...(await readFolder({ 'scenario.yaml': YARD + yaml })).scenario, wagons };
  return { notes: matchLookalikes(scenario), wagons };
}

test('trains and undeclared blocks take one spelling, and each change is told once', async () => {
  const rows = [
    { train: '7A', block: 'Oдeca' },
    { train: '7A', block: 'Одеса' },
  ];
  const { notes, wagons } = await matched('trains: [{ train: 7А }]', rows);
  expect(wagons).toEqual(Array(2).fill({ train: '7А', block: 'Одеса' }));
  expect(notes.map(({ path }) => path)).toEqual([
    ['wagons', 0, 'block'],
    ['wagons', 0, 'train'],
  ]);
});

test('look-alikes that the scenario declares stay apart', async () => {
  const { notes, wagons } = await matched('services: [{ blocks: [A, А] }]', [{ block: 'A' }, { block: 'А' }]);
  expect([notes, wagons]).toEqual([[], [{ block: 'A' }, { block: 'А' }]]);
});

test('a declared name is found in any letter case, unless two differ only in that', async () => {
  const rows = [{ block: 'ЛЬВІВ' }, { block: 'west' }];
  const { notes, wagons } = await matched('services: [{ blocks: [Львів, West, WEST] }]', rows);
  expect(wagons).toEqual([{ block: 'Львів' }, { block: 'west' }]);
  expect(notes.map(({ message }) => message)).toEqual([
    'read "ЛЬВІВ" as "Львів", which differs only in letter case',
  ]);
});

test('undeclared blocks are one in any letter case, spacing or apostrophe', async () => {
  const rows = ['Кам’янка Бузька', "Кам'янка\u00A0 Бузька", 'кам’янка бузька'].map((block) => ({ block }));
  const { notes, wagons } = await matched('', rows);
  expect(wagons).toEqual(Array(3).fill({ block: 'Кам’янка Бузька' }));
  expect(notes.map(({ message }) => message.split(' in ')[1])).toEqual([
    'spaces or apostrophes',
    'letter case',
  ]);
});

test('an engine is found by its Cyrillic look-alike wherever a scenario names one', async () => {
  const yaml = `closures: [{ asset: Р1, from: '01:00', to: '02:00' }]
engineStops: [{ engine: Н1, for: fuel, from: '03:00', minutes: 20 }]
damage: { events: [{ at: '04:00', asset: Р1 }], random: [{ asset: [Н1], perDay: 1 }] }`;
  const { scenario } = await readFolder({ 'scenario.yaml': YARD + yaml });
  const { closures, engineStops, damage } = scenario;
  const named = [closures[0].asset, engineStops[0].engine, damage.events[0].asset, damage.random[0].asset];
  expect(named.flat()).toEqual(['P1', 'H1', 'P1', 'H1']);
  expect(compile(scenario).engineStops[0].engine.id).toBe('H1');
});

test('a switch that looks like an engine keeps its name', async () => {
  const yaml = `${YARD.replace('count: 4', 'count: 2')}  hump: { switches: [{ id: Р1, atM: 30, left: S1, right: S2 }] }
damage: { events: [{ at: '04:00', asset: Р1 }] }`;
  const { scenario } = await readFolder({ 'scenario.yaml': yaml });
  expect(compile(scenario).damage.scripted.strikes).toMatchObject([{ kind: 'switch', asset: 'Р1' }]);
});
