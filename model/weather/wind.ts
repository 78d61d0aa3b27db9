/** Wind along and across the direction of rolling. A headwind is positive. */
export interface Wind {
  readonly headMps: number;
  readonly crossMps: number;
}

export function windFrom(speedMps: number, angleDeg: number): Wind {
  const angle = (angleDeg * Math.PI) / 180;
  return { headMps: speedMps * Math.cos(angle), crossMps: speedMps * Math.sin(angle) };
}

export interface WindReading extends Wind {
  readonly atS: number;
}
