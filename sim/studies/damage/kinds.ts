import type { DamageKind } from '../../../model/damage/schema.js';
import { byKey } from '../../kernel/by-key.js';
import { KIND_MEASURES, type LossesByKind } from './outcome.js';
import type { KindResult } from './result.js';
import { RunMean } from './statistics.js';

const KEYS = [...KIND_MEASURES, 'loss'] as const;

/** Sums up the expected losses by kind of damage. Every run has the same kinds, since it has all that could come. */
export class KindsTally {
  private readonly kinds = new Map<DamageKind, Record<(typeof KEYS)[number], RunMean>>();

  constructor(private readonly trafficSamples: number) {}

  add(run: number, byKind: LossesByKind): void {
    for (const [kind, sums] of Object.entries(byKind)) {
      const means = this.kinds.get(kind as DamageKind) ?? byKey(KEYS, () => new RunMean(this.trafficSamples));
      this.kinds.set(kind as DamageKind, means);
      for (const key of KIND_MEASURES) means[key].add(run, sums[key]);
      means.loss.add(run, sums.restoration + sums.irreversible);
    }
  }

  read(): KindResult[] {
    return [...this.kinds]
      .map(([kind, means]) => ({ kind, ...byKey(KEYS, (key) => means[key].read(0)) }))
      .sort((a, b) => b.loss.mean - a.loss.mean);
  }
}
