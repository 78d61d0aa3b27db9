import { t } from '../base/language/language.js';

/** The Luhn digit that ends a 1520 mm (8 digits) or UIC (12 digits) number, from the digits before it. */
export function checkDigit(digits: string): number {
  let sum = 0;
  for (let fromEnd = 0; fromEnd < digits.length; fromEnd++) {
    const product = Number(digits[digits.length - 1 - fromEnd]) * (fromEnd % 2 === 0 ? 2 : 1);
    sum += product > 9 ? product - 9 : product;
  }
  return (10 - (sum % 10)) % 10;
}

/** What is wrong with a number that does not end in the check digit that is due. */
export function wrongDigit(written: string, due: number): string | undefined {
  return written.replace(/\D/g, '').endsWith(String(due))
    ? undefined
    : t`${written} has a wrong check digit: it would end in ${due} if the other digits are right`;
}
