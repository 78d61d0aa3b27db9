import type { WagonType } from '../base/fields.js';
import type { Wind } from '../weather/wind.js';

const ANGLES_DEG = [0, 10, 20, 30, 50, 70, 90];
const FOLLOWING_OPEN = [0.5, 0.69, 0.82, 0.88, 0.8, 0.43, 0.1];
const FOLLOWING_CLOSED = [0.22, 0.38, 0.56, 0.67, 0.85, 0.29, 0.1];

// Following flats, tanks and hoppers have no figures of their own, and take those of the nearest shape.
const SHAPES: Readonly<Record<WagonType, { areaM2: number; first: number[]; following: number[] }>> = {
  gondola: { areaM2: 8.5, first: [1.36, 1.68, 1.83, 1.76, 1.11, 0.43, 0.1], following: FOLLOWING_OPEN },
  covered: { areaM2: 9.7, first: [1.12, 1.46, 1.64, 1.58, 0.92, 0.29, 0.1], following: FOLLOWING_CLOSED },
  flat: { areaM2: 4.1, first: [1.51, 2.02, 2.3, 2.23, 1.3, 0.4, 0.1], following: FOLLOWING_OPEN },
  tank: { areaM2: 9.8, first: [0.59, 0.82, 0.96, 0.96, 0.56, 0.19, 0.05], following: FOLLOWING_CLOSED },
  hopper: { areaM2: 9.9, first: [0.92, 1.18, 1.38, 1.46, 1.21, 0.68, 0.25], following: FOLLOWING_CLOSED },
};

/** Σ Cx·S of a cut, in m², at each tabulated angle of the airflow. */
export type DragAreas = readonly number[];

export function dragAreas(types: readonly WagonType[]): DragAreas {
  return ANGLES_DEG.map((_, angle) =>
    types.reduce(
      (sum, type, at) => sum + SHAPES[type].areaM2 * SHAPES[type][at === 0 ? 'first' : 'following'][angle],
      0,
    ),
  );
}

/** In N/kN. Negative when a tailwind outruns the cut. */
export function airResistance(
  areas: DragAreas,
  massT: number,
  speedMps: number,
  wind: Wind,
  temperatureC: number,
): number {
  const along = speedMps + wind.headMps;
  const across = Math.abs(wind.crossMps);
  const angleDeg = across === 0 ? 0 : (Math.atan(across / Math.abs(along)) * 180) / Math.PI;
  let above = 1;
  while (above < ANGLES_DEG.length - 1 && ANGLES_DEG[above] < angleDeg) above++;
  const share = (angleDeg - ANGLES_DEG[above - 1]) / (ANGLES_DEG[above] - ANGLES_DEG[above - 1]);
  const area = areas[above - 1] + share * (areas[above] - areas[above - 1]);
  return (
    (Math.sign(along) * 17.8 * area * (along * along + across * across)) / ((273 + temperatureC) * massT)
  );
}
