import { HOUR_S } from '../base/time.js';
import { byNumber, type DamageDay } from '../damage/strikes.js';
import type { YardModel } from '../scenario/model.js';
import type { Scenario } from '../scenario/schema/scenario.js';
import { disturbed } from './undisturbed.js';

/** The scenario whose scripted damage is exactly this day's. */
export function withScript({ scenario, calendar, damage }: YardModel, day: DamageDay): Scenario {
  if (!damage) return scenario;
  const events = byNumber(day.strikes).map(
    ({ atS, asset, expectedS, repairS, restorationCost, lostShare }) => ({
      at: calendar.exactly(atS),
      asset: [asset],
      takesHours: repairS / HOUR_S,
      repairHours: expectedS / HOUR_S,
      restorationCost,
      lostShare,
    }),
  );
  const alerts = day.alerts
    .filter(({ endS }) => endS > 0)
    .map(({ startS, endS }) => ({
      start: calendar.exactly(Math.max(0, startS)),
      end: calendar.exactly(endS),
    }));
  return { ...scenario, damage: { ...damage.data, events, lossSeed: day.seed }, alerts };
}

/** A copy of the model that meets this damage in place of its scripted events. */
export function withDamage(model: YardModel, day: DamageDay): YardModel {
  return model.damage ? disturbed(model, { damage: { ...model.damage, scripted: day } }) : model;
}
