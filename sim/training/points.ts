const POINTS = { optimiser: 100, noThought: 50 };

/**
 * Both exercises have one scale, whose ends are measured on the trainee's own variant. `behind` is 0 for the
 * optimiser's result, and 1 for what comes of taking no thought.
 */
export function pointsFor(behind: number, penalty = 0): number {
  const lost = (POINTS.optimiser - POINTS.noThought) * Math.max(0, behind) + penalty;
  return Math.max(0, Math.round(POINTS.optimiser - lost));
}
