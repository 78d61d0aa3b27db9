export type Matrix = readonly (readonly number[])[];

/**
 * For a symmetric, positive definite matrix: directions that it makes orthonormal, by Gram and Schmidt. If the matrix
 * is a precision, these are independent errors of one standard deviation.
 */
export function independentDirections(matrix: Matrix): number[][] {
  const product = (one: readonly number[], other: readonly number[]): number =>
    dot(
      one,
      matrix.map((row) => dot(row, other)),
    );
  const found: number[][] = [];
  for (const axis of matrix.keys()) {
    let direction = matrix.map((_, at) => Number(at === axis));
    for (const earlier of found) direction = added(direction, earlier, -product(direction, earlier));
    const length = Math.sqrt(product(direction, direction));
    found.push(direction.map((part) => part / length));
  }
  return found;
}

/** The vector that such a matrix turns into `target`. */
export function solved(matrix: Matrix, target: readonly number[]): number[] {
  return independentDirections(matrix).reduce(
    (sum, direction) => added(sum, direction, dot(direction, target)),
    target.map(() => 0),
  );
}

export function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, part, at) => sum + part * other[at], 0);
}

function added(one: readonly number[], other: readonly number[], times: number): number[] {
  return one.map((part, at) => part + times * other[at]);
}
