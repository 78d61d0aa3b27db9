import type { CaseResult, Limit, SweepPoint, SweepResult } from './result.js';

/** The lower end of the usual guide of 15 to 30 %. */
export const LEAST_RESERVE = 0.15;

/** More than this share of arrivals staying behind is no longer the chance of a few days. */
const MOST_LEFT_BEHIND = 0.05;

export function keepsUp({ means }: CaseResult): boolean {
  return means.backlogGrowth.mean + means.wagonsDiverted.mean <= MOST_LEFT_BEHIND * means.wagonsArrived.mean;
}

function limitOf(points: readonly SweepPoint[], holds: (point: SweepPoint) => boolean): Limit {
  const rising = points.toSorted((a, b) => Number(a.value) - Number(b.value));
  const failing = rising.find((point) => !holds(point));
  const holding = rising.slice(0, failing && rising.indexOf(failing)).at(-1);
  return {
    holdsAt: holding ? Number(holding.value) : null,
    failsAt: failing ? Number(failing.value) : null,
    bottleneck: (failing ?? holding)?.uses[0] ?? null,
  };
}

/** How much traffic fits, from a sweep of its scale. */
export function capacityOf(points: readonly SweepPoint[]): NonNullable<SweepResult['capacity']> {
  return {
    withReserve: limitOf(points, (point) => point.uses.every(({ share }) => share <= 1 - LEAST_RESERVE)),
    keepingUp: limitOf(points, (point) => point.keepsUp),
  };
}
