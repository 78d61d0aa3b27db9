import { HOUR_S } from '../base/time.js';
import { byNumber, type DamageDay } from '../damage/strikes.js';
import type { Wagon } from '../yard/parts.js';
import { inboundTrainOf, wagonOf } from '../yard/shapes.js';
import { modelOf, type YardModel } from './model.js';
import type { Scenario } from './schema/scenario.js';

/** A copy of the model for a day that goes otherwise. */
export function disturbed(model: YardModel, changes: Partial<YardModel>): YardModel {
  return modelOf({ ...model, ...changes, planned: undisturbed(model) });
}

/** The day as planned: the one that plans are written for, and on which work left at the horizon is priced. */
export function undisturbed(model: YardModel): YardModel {
  return model.planned ?? model;
}

/** How many seconds late each train is, by its id: below zero if it is early. A train that is on time need not be listed. */
export type Delays = ReadonlyMap<string, number>;

function delayed(wagon: Wagon, lateS: number): Wagon {
  return wagonOf({
    ...wagon,
    arrivalS: wagon.arrivalS + lateS,
    next: wagon.next && delayed(wagon.next, lateS),
  });
}

/**
 * A copy of the model in which trains and their wagons come late. Everything keeps its `index`, so that what is
 * stored by index, such as a genome's genes, still belongs to the same train.
 */
export function withLateTrains(model: YardModel, delays: Delays): YardModel {
  const wagons = [...model.wagons];
  const trains = model.trains.map((train) => {
    const lateS = delays.get(train.id);
    if (!lateS || train.startTrack) return train;
    const own = train.wagons.map((wagon) => (wagons[wagon.index] = delayed(wagon, lateS)));
    return inboundTrainOf({ ...train, arrivalS: train.arrivalS + lateS }, own);
  });
  return disturbed(model, { wagons, trains: trains.sort((a, b) => a.arrivalS - b.arrivalS) });
}

/** A copy of the model in which some trains bring other wagons than were announced. Each wagon keeps its `index`. */
export function withConsists(model: YardModel, consists: ReadonlyMap<string, readonly Wagon[]>): YardModel {
  if (consists.size === 0) return model;
  const wagons = [...model.wagons];
  const trains = model.trains.map((train) => {
    const own = consists.get(train.id);
    for (const wagon of own ?? []) wagons[wagon.index] = wagon;
    return own ? inboundTrainOf(train, own) : train;
  });
  return disturbed(model, { wagons, trains });
}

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
