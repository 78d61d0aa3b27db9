import { describe, expect, test } from 'vitest';
import { readYaml } from '../../../model/formats/yaml/read-yaml.js';

const COUNT = 420;
const read = (text, freeHeapBytes?) => {
  const file = { name: 'f', bytes: new TextEncoder().encode(text), freeHeapBytes };
  return readYaml(file, () => undefined);
};
const rows = (write, odd = {}) => Array.from({ length: COUNT }, (_, at) => odd[at] ?? write(at));
const flowRow = (at) => `{ wagon: 0${at}, massT: ${at}, track: , more: [a, { b: "${at}" }] }`;
const blockRow = (at) =>
  `wagon: 0${at} # note\n    massT: ${at}\n    track:\n\n    more:\n    - a\n    - b: "${at}"`;
const blockList = (entries) =>
  `version: 1\nwagons:\n${entries.map((row) => `  - ${row}\n`).join('')}name: x\n`;

const LAYOUTS = {
  'flow maps': (odd?) => blockList(rows(flowRow, odd)),
  'block maps': (odd?) => blockList(rows(blockRow, odd)),
  'one line': (odd?) => `version: 1\nwagons: [${rows(flowRow, odd).join(', ')}]\n`,
  JSON: (odd?) => `{ "version": 1, "wagons": [\n${rows(flowRow, odd).join(', # note\n')}\n] }`,
};

/** A list under any other key is composed whole. */
const asOtherKey = (text) => text.replace('wagons', 'others');
const messageOf = (text) => {
  try {
    read(text);
  } catch (error) {
    return (error as Error).message;
  }
};

describe.each(Object.entries(LAYOUTS))('a long list as %s', (_, write) => {
  test('gives its rows, and the document keeps few', () => {
    const { data, document } = read(write());
    expect(data.wagons).toEqual(rows((at) => ({ wagon: `0${at}`, massT: at, more: ['a', { b: `${at}` }] })));
    expect(document.toJS().wagons.length).toBeLessThan(COUNT / 10);
  });

  test('has the data and places of a list that is composed whole', () => {
    const text = write({
      5: '&a { massT: 1 }',
      250: '*a',
      251: '{ <<: *a }',
      300: '~',
      301: 'k: v',
      302: '[7]',
    });
    const [long, whole] = [read(text), read(asOtherKey(text))];
    expect(long.data.wagons).toStrictEqual(whole.data.others);
    for (let at = 0; at <= COUNT; at++)
      for (const inner of [[], ['massT'], ['track'], ['absent'], ['more', 1, 'b']])
        expect(asOtherKey(long.locate(['wagons', at, ...inner]))).toBe(
          whole.locate(['others', at, ...inner]),
        );
  });

  test.each([
    '{ a: 1, a: 2 }',
    '{ a: 1',
    '{ a: 1 } x',
    '*none',
    '{ <<: 1 }',
    '{ a: "\\q" }',
    '{},,',
    '{}\n {}',
  ])('is refused for %j as such a list is', (slip) => {
    for (const at of [100, 201]) {
      const text = write({ [at]: slip });
      expect(messageOf(text)).toBe(messageOf(asOtherKey(text)) ?? 'a refusal');
    }
  });
});

test('a value in a long list is placed by line and column', () => {
  expect(read(LAYOUTS['flow maps']()).locate(['wagons', 100, 'massT'])).toBe(
    'f, line 103, column 20 (massT)',
  );
});

test('an alias of a long list has all its rows', () => {
  const { data } = read(`${LAYOUTS['flow maps']().replace('wagons:', 'wagons: &all')}again: *all\n`);
  expect(data.again).toHaveLength(COUNT);
});

describe('with 8 MB of heap left', () => {
  const ROOM = 8_000_000;
  const wagons = (row) => `wagons:\n${`- { wagon: 1, block: A, train: 2${row} }\n`.repeat(2000)}`;

  test('sound rows are read', () => {
    expect(read(wagons(''), ROOM).data.wagons).toHaveLength(2000);
  });

  test.each([
    ['rows full of faults', wagons(', a: 1, b: 1, c: 1')],
    ['a list that is composed whole', asOtherKey(wagons(''))],
    ['long quoted text', `name: "${'a'.repeat(300_000)}"`],
    ['empty lines', '\n'.repeat(100_000)],
    ['stray brackets', ']'.repeat(100_000)],
    ['aliases', `a: &a [${'1,'.repeat(200)}]\nb: [${'*a ,'.repeat(200)}]`],
  ])('a file of %s is refused in one line', (_, text) => {
    expect(() => read(text, ROOM)).toThrow(/^f: is too large for the memory .* CSV table.*old-space-size.*$/);
  });
});
