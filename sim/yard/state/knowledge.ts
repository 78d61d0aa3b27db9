import { MINUTE_S } from '../../../model/base/time.js';
import type { DamageDay, Strike } from '../../../model/damage/strikes.js';
import { undisturbed, withLateTrains } from '../../../model/scenario/disturb.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { InboundTrain } from '../../../model/yard/parts.js';
import type { Outages } from './outages.js';
import { NOTICE_S } from './view.js';
import type { Yard } from './yard.js';

/** An alert, or a repair that is overdue, is taken to last this much longer. */
export const UNKNOWN_END_S = 30 * MINUTE_S;

/** Tells which trains have been announced and have yet to come. The rules ask at every decision. */
export class Arrivals {
  private first = 0;
  private last = 0;
  private announced: readonly InboundTrain[] = [];

  constructor(private readonly trains: readonly InboundTrain[]) {}

  announcedAt(nowS: number): readonly InboundTrain[] {
    const { trains, first, last } = this;
    while (this.first < trains.length && trains[this.first].arrivalS <= nowS) this.first++;
    while (this.last < trains.length && trains[this.last].arrivalS <= nowS + NOTICE_S) this.last++;
    if (this.first !== first || this.last !== last) this.announced = trains.slice(this.first, this.last);
    return this.announced;
  }
}

/** The past as it was and the future as it is expected, with nothing in it that has yet to be announced. */
export function expectedDay(yard: Yard): YardModel {
  const { model, nowS, damage } = yard;
  const { scenario } = model;
  const { trains, wagons } = expectedTraffic(model, nowS);
  const data = damage && { ...damage.data, events: [] };
  return {
    ...model,
    scenario: {
      ...scenario,
      damage: data,
      alerts: [],
      wind: [],
      closures: scenario.closures.filter(({ sudden }) => !sudden),
    },
    trains,
    wagons,
    windRecord: model.windRecord.filter(({ atS }) => atS <= nowS),
    suddenClosures: [...yard.closedSuddenly],
    damage: model.damage && data && { ...model.damage, data, scripted: expectedDamage(damage, nowS) },
    planned: undefined,
  };
}

/** A train that is not announced comes on time or, if it should have been announced by now, as soon as it can. */
function expectedTraffic(model: YardModel, nowS: number): YardModel {
  const planned = undisturbed(model);
  if (planned.trains === model.trains) return model;
  const toldS = nowS + NOTICE_S;
  const realS = new Map(model.trains.map(({ id, arrivalS }) => [id, arrivalS]));
  const delays = planned.trains.map(({ id, arrivalS }): [string, number] => [
    id,
    Math.min(realS.get(id) ?? arrivalS, Math.max(arrivalS, toldS + 1)) - arrivalS,
  ]);
  return withLateTrains(planned, new Map(delays));
}

/** Open repairs take their expected times, and nothing more is struck. */
function expectedDamage({ day: { strikes, alerts, seed }, outages }: Outages, nowS: number): DamageDay {
  const asKnown = (strike: Strike): Strike => {
    const outage = outages.find((open) => open.strike.id === strike.id);
    if (!outage) return strike;
    const hasBegun = outage.underRepair || !outage.needsCrew;
    const overdueS = hasBegun && outage.expectedEndS <= nowS ? nowS + UNKNOWN_END_S - outage.expectedEndS : 0;
    return { ...strike, repairS: strike.expectedS + overdueS };
  };
  return {
    strikes: strikes.filter(({ atS }) => atS <= nowS).map(asKnown),
    alerts: alerts
      .filter(({ startS }) => startS <= nowS)
      .map(({ startS, endS }) => ({ startS, endS: endS <= nowS ? endS : nowS + UNKNOWN_END_S })),
    seed,
  };
}
