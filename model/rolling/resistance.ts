import { gammaQuantile } from '../base/gamma.js';
import type { WeightClass } from './hump-schema.js';

// Resistances are in N/kN, which is the same as the gradient in ‰ that would balance them.

export const WEIGHT_CLASSES: readonly WeightClass[] = [
  { upToT: 28, mean: 1.75, deviation: 0.67, snow: [0.2, 0.3, 0.5] },
  { upToT: 44, mean: 1.54, deviation: 0.59, snow: [0.1, 0.2, 0.4] },
  { upToT: 60, mean: 1.4, deviation: 0.5, snow: [0, 0.1, 0.3] },
  { upToT: 72, mean: 1.25, deviation: 0.38, snow: [0, 0.1, 0.2] },
  { upToT: Infinity, mean: 1.23, deviation: 0.35, snow: [0, 0, 0.1] },
];

/** The classes are for four-axle wagons, so others go by their axle load. The last class takes the heaviest. */
export function weightClassOf(
  { massT, axles }: { massT: number; axles: number },
  classes: readonly WeightClass[] = WEIGHT_CLASSES,
): WeightClass {
  return classes.find(({ upToT }) => (4 * massT) / axles <= upToT) ?? classes[classes.length - 1];
}

/** The gamma quantile, so that the caller's own random stream decides the draw. */
export function basicResistance({ mean, deviation }: WeightClass, quantile: number): number {
  return gammaQuantile(quantile, { mean, shape: (mean / deviation) ** 2, scale: deviation ** 2 / mean });
}

export function snowResistance({ snow }: WeightClass, temperatureC: number): number {
  const place = Math.min(2, Math.max(0, -temperatureC / 10 - 1));
  const below = Math.min(1, Math.floor(place));
  return snow[below] + (place - below) * (snow[below + 1] - snow[below]);
}

/** Gravity less the share that goes into spinning the wheels. */
export function effectiveGravity(axles: number, massT: number): number {
  return 9.81 / (1 + (0.42 * axles) / massT);
}

/** Switches and curves take this times v² / 1000 metres of energy height. */
export function turningLoss(switches: number, curveDeg: number): number {
  return 0.56 * switches + 0.23 * curveDeg;
}
