import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { located } from '../../../model/formats/text/source.js';
import { DEFAULT_MEMBERSHIPS, DEFAULT_NETWORK } from '../../../model/risk/default-network.js';
import { CRISP_STATES, FUZZY_INPUTS, USUAL } from '../../../model/risk/inputs.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { enumerate } from '../../support/enumerate.js';
import { smallYard } from '../../support/small-yard.js';
import { readFolder, YARD } from '../formats/files.js';

const lookupOf = (risk) => smallYard({ risk }).risk;
const each = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));

const readings = fc.record({
  ...each(Object.keys(CRISP_STATES), (id) => fc.constantFrom(...CRISP_STATES[id])),
  ...each(FUZZY_INPUTS, () => fc.integer({ min: -250, max: 450 }).map((tenths) => tenths / 10)),
});

function randomNetwork(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const memberships = each(FUZZY_INPUTS, () =>
    [0, 8, 16, 24]
      .slice(pick([0, 1, 2, 3]))
      .map((from) => ({ at: from + 7 * random(), is: pick([...'xyz']) })),
  );
  const states = {
    ...CRISP_STATES,
    ...each(FUZZY_INPUTS, (id) => [...new Set(memberships[id].map(({ is }) => is))]),
  };
  const ids = [...[...'abcd'].slice(pick([0, 1, 2, 3, 4])), 'accident', ...pick([[], ['aftermath']])];
  const nodes = ids.map((id) => {
    const known = Object.keys(states);
    const parents = [...new Set([pick(known), pick(known), pick(known.slice(-3))])].slice(
      pick([0, 0, 0, 1, 3]),
    );
    states[id] = pick([
      ['yes', 'no'],
      ['no', 'perhaps', 'yes'],
    ]);
    const cases = parents.reduce(
      (whens, parent) =>
        whens.flatMap((when) => states[parent].map((state) => ({ ...when, [parent]: state }))),
      [{}],
    );
    const table = cases.map((when) => {
      const weights = each(states[id], () => 0.01 + random());
      const sum = Object.values(weights).reduce((total, weight) => total + weight);
      return { when, chances: each(states[id], (state) => weights[state] / sum) };
    });
    return { id, parents, states: states[id], table };
  });
  return { memberships, nodes };
}

function expectEnumeration(lookup, nodes, memberships, given) {
  const usual = enumerate(nodes, memberships, USUAL);
  expect(lookup.usualChance).toBeCloseTo(usual, 12);
  expect(lookup.relativeRate(given)).toBeCloseTo(enumerate(nodes, memberships, given) / usual, 9);
}

describe('inference', () => {
  it('equals enumeration of the joint distribution, for random networks in any order', () => {
    fc.assert(
      fc.property(fc.nat(), readings, (seed, given) => {
        const random = randomStream(seed);
        const { memberships, nodes } = randomNetwork(random);
        const network = nodes.toSorted(() => random() - 0.5);
        expectEnumeration(lookupOf({ memberships, network }), nodes, memberships, given);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it('equals it for the built-in network, also with one membership replaced', () => {
    const darkness = [
      { at: 15, is: 'light' },
      { at: 17, is: 'dark' },
    ];
    const [builtIn, winter] = [lookupOf({}), lookupOf({ memberships: { darkness } })];
    fc.assert(
      fc.property(readings, (given) => {
        expectEnumeration(builtIn, DEFAULT_NETWORK, DEFAULT_MEMBERSHIPS, given);
        expectEnumeration(winter, DEFAULT_NETWORK, { ...DEFAULT_MEMBERSHIPS, darkness }, given);
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});

describe('the built-in network', () => {
  const humping = { ...USUAL, operation: 'humping', coupling: 4 };

  it.each([
    { wagon: 'fair' },
    { track: 'poor' },
    { snow: 'yes' },
    { wind: 15 },
    { temperature: -15 },
    { darkness: 2 },
    { fatigue: 10 },
    { coupling: 7 },
  ])('finds humping riskier with %o', (worse) => {
    const lookup = lookupOf({});
    expect(lookup.relativeRate({ ...humping, ...worse })).toBeGreaterThan(
      1.05 * lookup.relativeRate(humping),
    );
  });

  it('is the one that the manual prints', () => {
    const blocks = [...readFileSync('docs/models/risk.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs)];
    const printed = Object.assign({}, ...blocks.map(([, text]) => parse(text).risk));
    expect(printed.memberships).toEqual(DEFAULT_MEMBERSHIPS);
    const [own, builtIn] = [lookupOf(printed), lookupOf({})];
    fc.assert(
      fc.property(readings, (given) => {
        expect(own.relativeRate(given)).toBeCloseTo(builtIn.relativeRate(given), 9);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('a faulty network', () => {
  const even = { chances: { yes: 0.5, no: 0.5 } };
  const node = (id, parents = [], table = [even]) => ({ id, parents, table });
  const accident = (...table) => [node('accident', ['snow'], table)];
  const many = Array.from({ length: 21 }, (_, at) => node(`n${at}`));

  it.each([
    [
      [node('accident', ['a']), node('a', ['b']), node('b', ['a'])],
      '1.parents: form a cycle: a depends on b depends on a',
    ],
    [[node('accident', ['accident'])], 'form a cycle: accident depends on accident'],
    [
      [node('accident', ['fog'])],
      '0.parents.0: there is no input or node "fog"; choose from accident, operation',
    ],
    [[node('accident', ['snow', 'snow'])], '"snow" is listed twice'],
    [[node('accident'), node('accident')], '0.id: "accident" is also the name'],
    [[node('accident'), node('wind')], '1.id: "wind" is also the name'],
    [[node('fire')], 'needs a node "accident"'],
    [accident({ chances: { yes: 0.5, no: 0.4 } }), 'table.0.chances: must add up to 1, not 0.9'],
    [accident({ chances: { yes: 1.5, no: -0.5 } }), 'chances.yes: must be at most 1'],
    [accident({ chances: { maybe: 1 } }), 'accident has no state "maybe"; choose from yes, no'],
    [accident({ when: { snow: 'deep' }, ...even }, even), 'when.snow: snow has no state "deep"'],
    [accident({ when: { wind: 'calm' }, ...even }, even), 'when.wind: is not among the parents of accident'],
    [accident({ when: { snow: 'yes' }, ...even }), 'table: has no row for { snow: no }'],
    [accident(even, { when: { snow: 'yes' }, ...even }), 'table.1: never counts'],
    [accident({ chances: { no: 1 } }), 'gives no chance of an accident in usual conditions'],
    [
      [
        ...many,
        node(
          'accident',
          many.map(({ id }) => id),
        ),
      ],
      'needs more than 2,000,000 combinations',
    ],
  ])('is refused (%#)', (network, message) => expect(() => lookupOf({ network })).toThrow(message));

  it.each([
    [
      {
        memberships: {
          wind: [
            { at: 5, is: 'calm' },
            { at: 5, is: 'strong' },
          ],
        },
      },
      'from the lowest "at" to the highest',
    ],
    [
      { memberships: { wind: [{ at: 5, is: 'gale' }] } },
      'wind.0.is: the built-in network has no state "gale"',
    ],
    [{ memberships: { fog: [] } }, 'memberships.fog: is not a known key'],
    [{ shiftStarts: ['day 2 08:00'] }, 'must be a clock time'],
  ])('is refused for its inputs (%#)', (risk, message) => expect(() => lookupOf(risk)).toThrow(message));

  it('is refused with its file and line', async () => {
    const text = `${YARD}risk:\n  network:\n    - id: accident\n      table:\n        - chances: { yes: 0.3 }\n`;
    const { scenario, locate } = await readFolder({ 'scenario.yaml': text });
    expect(() => located(locate, () => compile(scenario))).toThrow(/scenario\.yaml\D+10.*must add up to 1/);
  });
});
