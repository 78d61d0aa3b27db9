import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arrangeBarriers, shortfalls } from '../../../model/rules/barriers.js';
import { smallYard } from '../../support/small-yard.js';

const KINDS = {
  E: { hazardClass: '1.1' },
  4: { hazardClass: '1.4' },
  F: { hazardClass: '3' },
  G: { hazardClass: '2.2', type: 'tank' },
  T: { hazardClass: '6.1' },
  C: { hazardClass: '8' },
  o: {},
  s: { axles: 2, lengthM: 8 },
  l: { axles: 2, lengthM: 18 },
};

function ruleSet(rules) {
  const letters = Object.keys(KINDS);
  const model = smallYard({
    rules,
    wagons: letters.map((wagon) => ({ wagon, track: 'S1', block: 'A', ...KINDS[wagon] })),
  });
  const train = (word) => [...word].map((letter) => ({ ...model.wagons[letters.indexOf(letter)] }));
  return {
    clash: (word) => model.rules.clash(...train(word).map(({ goods }) => goods)),
    byEngine: model.wagons.filter(({ humping }) => humping === 'barred').map(({ id }) => id),
    isSafe: (word) => shortfalls(train(word), model.rules.barriers).length === 0,
    arrange: (word) => {
      const { wagons, moves, unmet } = arrangeBarriers(train(word), model.rules.barriers);
      return { word: wagons.map(({ id }) => id).join(''), moves, isMet: unmet.length === 0 };
    },
  };
}

/** The two rules once more, on words. */
const IS_SAFE = {
  '1520mm': (word) => {
    const parts = word.split('E');
    const isShielded =
      parts.length === 1 || [parts[0], parts.at(-1)].every((part) => /([osl].*){3}/.test(part));
    return isShielded && !/E[osl]{0,2}[4FGTC]|[4FGTC][osl]{0,2}E/.test(word);
  },
  rid: (word) => !/Es?F|Fs?E/.test(word),
};

const orders = (word) =>
  word.length < 2
    ? [word]
    : [...new Set(word)].flatMap((first) => orders(word.replace(first, '')).map((rest) => first + rest));

describe.each([
  ['1520mm', 'EEFoooos', 9],
  ['rid', 'EEEFFFCossl', 7],
])('barrier wagons under %s', (set, letters, maxLength) => {
  const { isSafe, arrange } = ruleSet({ set });
  const words = fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength, size: 'max' });
  const forAll = (check) => fc.assert(fc.property(words, check), { seed: 4, numRuns: 400 });

  it('are missed exactly where the rule says', () =>
    forAll((word) => void expect(isSafe(word)).toBe(IS_SAFE[set](word))));

  it('are found whenever some order of the train has them, and a safe train is left alone', () =>
    forAll((word) => {
      const arranged = arrange(word);
      expect([...arranged.word].sort()).toEqual([...word].sort());
      expect(arranged.isMet).toBe(orders(word).some(IS_SAFE[set]));
      expect(IS_SAFE[set](arranged.word)).toBe(arranged.isMet);
      expect(arranged.moves === 0).toBe(arranged.word === word);
      if (IS_SAFE[set](word)) expect(arranged.word).toBe(word);
    }));
});

describe('rule sets', () => {
  it('1520mm keeps explosives from other class 1 goods, gases and poisons', () => {
    const { clash, byEngine, arrange } = ruleSet({});
    expect(['E4', 'GE', 'ET', 'EE', 'EF', 'GT', '4G'].filter(clash)).toEqual(['E4', 'GE', 'ET']);
    expect(byEngine).toEqual(['E', 'G']);
    expect(arrange('Eoooooo')).toEqual({ word: 'oooEooo', moves: 1, isMet: true });
  });

  it('rid bars nothing, and asks for no distance from division 1.4', () => {
    const { clash, isSafe } = ruleSet({ set: 'rid' });
    expect(['E4', 'GE', 'ET'].filter(clash)).toEqual([]);
    expect(['4F', 'EG', 'EF', 'EsF', 'EssF', 'ElF', 'ECF'].filter((word) => !isSafe(word))).toEqual([
      'EF',
      'EsF',
    ]);
  });

  it("takes a station's own groups, and names one that it does not know", () => {
    const barred = [{ goods: 'acids', with: ['gases'] }];
    const { clash } = ruleSet({ groups: { acids: { classes: [8] } }, barred });
    expect(['CG', 'EG'].filter(clash)).toEqual(['CG']);
    expect(() => ruleSet({ barred })).toThrow(/no group "acids"/);
  });
});
