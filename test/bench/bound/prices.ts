const MOMENTUM = 0.9;
/** A crowd of trains may all take the same wagons. The full step would throw their price too far to return soon. */
const LARGEST_EXCESS = 10;

/** Lagrange multipliers. Each rises while what it prices is in excess, and falls while it is short. */
export class Prices {
  readonly values: Float64Array;
  /** This round's subgradient, which the parts of the yard add to. */
  readonly excess: Float64Array;
  /** The parts answer all or nothing, so a price follows their answers of several rounds. */
  private readonly meanExcess: Float64Array;

  constructor(
    count: number,
    private readonly least = -Infinity,
  ) {
    this.values = new Float64Array(count);
    this.excess = new Float64Array(count);
    this.meanExcess = new Float64Array(count);
  }

  adjust(step: number): void {
    const { values, excess, meanExcess, least } = this;
    for (let at = 0; at < values.length; at++) {
      const limited =
        excess[at] < -LARGEST_EXCESS
          ? -LARGEST_EXCESS
          : excess[at] > LARGEST_EXCESS
            ? LARGEST_EXCESS
            : excess[at];
      // The tiny term keeps a mean from fading into subnormal numbers, which are very slow.
      meanExcess[at] = MOMENTUM * meanExcess[at] + (1 - MOMENTUM) * limited + 1e-30;
      const value = values[at] + step * meanExcess[at];
      values[at] = value < least ? least : value;
    }
    excess.fill(0);
  }
}
