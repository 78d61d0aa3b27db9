/** Uniform draws strictly between 0 and 1, so that any inverse distribution function accepts them. */
export type Random = () => number;

function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * A stream that depends only on the seed and on what it belongs to, so that two plans meet the same day.
 * The key is hashed into the state of an sfc32 generator.
 *
 * @example
 * const random = randomStream(7, 'delay', '2107');
 */
export function randomStream(seed: number, ...key: readonly (string | number)[]): Random {
  const text = [seed, ...key].join('\u0000');
  let a = 0x243f6a88;
  let b = 0x13198a2e;
  let c = 0x299f31d0;
  let counter = 1;
  for (let at = 0; at < text.length; at++) {
    a = scramble(a ^ text.charCodeAt(at));
    b = scramble(b + a);
    c = scramble(c ^ b);
  }
  const random = (): number => {
    const word = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return ((word >>> 0) + 0.5) / 2 ** 32;
  };
  for (let warmUp = 0; warmUp < 4; warmUp++) random();
  return random;
}

/** The seed of one part of some work, such as one run of a study. */
export function seedFor(seed: number, ...key: readonly (string | number)[]): number {
  return Math.floor(2 ** 32 * randomStream(seed, ...key)());
}

/** A number from −1 to 1 that depends only on a seed between 0 and 1 and a whole number. */
export function hashedSign(seed: number, key: number): number {
  return scramble((seed * 2 ** 31) ^ Math.imul(key, 0x9e3779b1)) / 2 ** 31;
}
