import type { Grade } from './hump-schema.js';

const APPROACH_M = 50;
const USUAL_RADIUS_M = 250;
const GRID_M = 0.25;

/** Heights along the hump. Distances are from the crest's grade break, and heights are above it. */
export class Profile {
  private readonly fromM: number;
  private readonly heights: Float64Array;
  private readonly lastGradient: number;

  constructor(grades: readonly Grade[], approachGradientPermille: number) {
    let atM = -APPROACH_M;
    let gradient = 0;
    const breaks = [{ lengthM: APPROACH_M, gradientPermille: -approachGradientPermille }, ...grades].map(
      (grade: Grade) => {
        const steepening = grade.gradientPermille / 1000 - gradient;
        const point = {
          atM,
          steepening,
          tangentM: ((grade.radiusM ?? USUAL_RADIUS_M) * Math.abs(steepening)) / 2,
        };
        atM += grade.lengthM;
        gradient += steepening;
        return point;
      },
    );
    this.lastGradient = gradient;
    this.fromM = Math.min(...breaks.map((point) => point.atM - point.tangentM)) - GRID_M;
    const toM = Math.max(...breaks.map((point) => point.atM + point.tangentM));

    // Each break bends the line below it, and a parabola between the tangent points rounds the corner.
    const heightAt = (m: number): number =>
      breaks.reduce(
        (height, { atM: breakM, steepening, tangentM }) => {
          const within = Math.max(0, tangentM - Math.abs(m - breakM));
          return (
            height - steepening * (Math.max(0, m - breakM) + (within > 0 ? within ** 2 / (4 * tangentM) : 0))
          );
        },
        (-APPROACH_M * approachGradientPermille) / 1000,
      );
    const points = Math.ceil((toM - this.fromM) / GRID_M) + 2;
    this.heights = Float64Array.from({ length: points }, (_, at) => heightAt(this.fromM + at * GRID_M));
  }

  heightM(atM: number): number {
    const { heights } = this;
    const place = (atM - this.fromM) / GRID_M;
    const last = heights.length - 1;
    if (place <= 0) return heights[0];
    if (place >= last) return heights[last] - this.lastGradient * (place - last) * GRID_M;
    const below = place | 0;
    return heights[below] + (place - below) * (heights[below + 1] - heights[below]);
  }

  /** Under a cut whose front is at `frontM`. Positive downhill. */
  meanGradientPermille(frontM: number, lengthM: number): number {
    return (1000 * (this.heightM(frontM - lengthM) - this.heightM(frontM))) / lengthM;
  }
}
