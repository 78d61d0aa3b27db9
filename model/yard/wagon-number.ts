/** The Luhn digit that ends a 1520 mm (8 digits) or UIC (12 digits) number, from the digits before it. */
export function checkDigit(digits: string): number {
  let sum = 0;
  for (let fromEnd = 0; fromEnd < digits.length; fromEnd++) {
    const product = Number(digits[digits.length - 1 - fromEnd]) * (fromEnd % 2 === 0 ? 2 : 1);
    sum += product > 9 ? product - 9 : product;
  }
  return (10 - (sum % 10)) % 10;
}
