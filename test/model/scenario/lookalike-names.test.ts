import { expect, test } from 'vitest';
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
