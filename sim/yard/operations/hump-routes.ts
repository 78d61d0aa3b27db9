import type { Routes } from '../../../model/plan/names.js';
import type { Track, Wagon } from '../../../model/yard/parts.js';
import type { Hump } from '../state/operations.js';

type Portions = { track: string; wagons: number }[];

/** The track that a plan gives each wagon, if it gives one. */
export function plannedTargets(wagons: readonly Wagon[], routes: Routes): (Track | undefined)[] {
  const sent = new Map<string, number>();
  return wagons.map(({ block }) => {
    let before = sent.get(block.id) ?? 0;
    sent.set(block.id, before + 1);
    const portions = routes.get(block.id);
    return (portions?.find(({ wagons: count }) => (before -= count ?? Infinity) < 0) ?? portions?.at(-1))
      ?.track;
  });
}

/** The same the other way round. */
export function writtenRoutes({ wagons, targets }: Hump): Record<string, string | Portions> {
  const byBlock = new Map<string, Portions>();
  wagons.forEach(({ block }, at) => {
    const portions = byBlock.get(block.id) ?? [];
    byBlock.set(block.id, portions);
    const last = portions.at(-1);
    if (last?.track === targets[at].id) last.wagons++;
    else portions.push({ track: targets[at].id, wagons: 1 });
  });
  return Object.fromEntries(
    [...byBlock].map(([block, portions]) => [block, portions.length > 1 ? portions : portions[0].track]),
  );
}
