import { expect, it } from 'vitest';
import { checkDigit } from '../../../model/yard/wagon-number.js';

// The textbook Luhn example, the usual example of a UIC number, and two 1520 mm numbers worked by hand.
it.each(['79927398713', '218124712173', '74354002', '60000007'])('gives the last digit of %s', (number) => {
  expect(checkDigit(number.slice(0, -1))).toBe(Number(number.at(-1)));
});
