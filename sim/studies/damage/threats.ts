import { DAY_S } from '../../../model/base/time.js';
import type { DamageDay } from '../../../model/damage/strikes.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { randomStrikes } from '../../day/damage-day.js';
import type { Threat } from './outcome.js';

/** All that may come at random, and whether it came in the run whose damage is `drawn`. */
export function threatsOf(model: YardModel, drawn: DamageDay): Threat[] {
  if (!model.damage) return [];
  const { hazards, scripted, data } = model.damage;
  const days = model.horizonS / DAY_S;
  const strikes = randomStrikes(model, model.damage, drawn.seed);
  const ofStrikes = hazards.flatMap(({ targets, perDay }, source) =>
    [...new Set(targets.map(({ kind }) => kind))].map((kind) => ({
      kind,
      source,
      perRun: (perDay * days * targets.filter((target) => target.kind === kind).length) / targets.length,
      metRuns: Number(strikes[source].some((strike) => strike.kind === kind)),
    })),
  );
  const ofAlerts: Threat = {
    kind: 'alert',
    perRun: (data.randomAlerts?.perDay ?? 0) * days,
    metRuns: Number(drawn.alerts.length > scripted.alerts.length),
  };
  return [...ofStrikes, ofAlerts].filter(({ perRun }) => perRun > 0);
}

/** Counts the runs that met each threat. */
export class ThreatsTally {
  private readonly threats = new Map<string, Threat>();

  /** A change can show in a run if the threat came with it or without it, so give the threats of both. */
  add(ofRun: readonly Threat[]): void {
    const seen = new Set<string>();
    for (const threat of ofRun.toSorted((a, b) => b.metRuns - a.metRuns || b.perRun - a.perRun)) {
      const key = `${threat.source} ${threat.kind}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const before = this.threats.get(key) ?? { perRun: 0, metRuns: 0 };
      const perRun = Math.max(before.perRun, threat.perRun);
      this.threats.set(key, { ...threat, perRun, metRuns: before.metRuns + threat.metRuns });
    }
  }

  /** The least likely first. */
  read(): Threat[] {
    return [...this.threats.values()].sort((a, b) => a.perRun - b.perRun);
  }
}
