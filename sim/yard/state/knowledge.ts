import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import type { DamageDay, Strike } from '../../../model/damage/strikes.js';
import { undisturbed, withConsists, withLateTrains } from '../../../model/scenario/disturb.js';
import { modelOf, type YardModel } from '../../../model/scenario/model.js';
import type { InboundTrain } from '../../../model/yard/parts.js';
import { inboundTrainOf } from '../../../model/yard/shapes.js';
import type { Outages } from './outages.js';
import { OUTLOOK_S } from './view.js';
import type { Yard } from './yard.js';

/** An alert, or a repair that is overdue, is taken to last this much longer. */
export const UNKNOWN_END_S = 30 * MINUTE_S;

/** A train that does not come at its time, as it is expected once that is known. */
interface Report {
  readonly knownS: number;
  readonly train: InboundTrain;
}

/** When each train is expected: at its time, until its delay becomes known. The rules ask at every decision. */
export class Arrivals {
  /** In the order in which they become known. */
  readonly reports: readonly Report[];
  private heard = 0;
  private expected: readonly InboundTrain[];
  private first = 0;
  private last = 0;
  private announced: readonly InboundTrain[] = [];

  constructor(model: YardModel) {
    const noticeS = toSeconds(model.scenario.disturbances.noticeMin);
    const realS = new Map(model.planned && model.trains.map(({ id, arrivalS }) => [id, arrivalS]));
    this.expected = undisturbed(model).trains;
    this.reports = this.expected
      .flatMap((train) => {
        const arrivalS = realS.get(train.id) ?? train.arrivalS;
        const knownS = Math.min(arrivalS, train.arrivalS - noticeS);
        return arrivalS === train.arrivalS
          ? []
          : { knownS, train: inboundTrainOf({ ...train, arrivalS }, train.wagons) };
      })
      .sort((a, b) => a.knownS - b.knownS);
  }

  /** How many reports have come. */
  heardBy(nowS: number): number {
    const { reports } = this;
    while (this.heard < reports.length && reports[this.heard].knownS <= nowS) {
      const { train } = reports[this.heard++];
      this.expected = this.expected
        .map((other) => (other.id === train.id ? train : other))
        .sort((a, b) => a.arrivalS - b.arrivalS);
      this.last = -1;
    }
    return this.heard;
  }

  announcedAt(nowS: number): readonly InboundTrain[] {
    this.heardBy(nowS);
    const { expected, first, last } = this;
    while (this.first < expected.length && expected[this.first].arrivalS <= nowS) this.first++;
    this.last = Math.max(this.first, last);
    while (this.last < expected.length && expected[this.last].arrivalS <= nowS + OUTLOOK_S) this.last++;
    if (this.first !== first || this.last !== last) this.announced = expected.slice(this.first, this.last);
    return this.announced;
  }

  comingAt(nowS: number): readonly InboundTrain[] {
    this.announcedAt(nowS);
    return this.expected.slice(this.first);
  }
}

/** The past as it was and the future as it is expected, with nothing in it that has yet to be announced. */
export function expectedDay(yard: Yard): YardModel {
  const { model, nowS, damage } = yard;
  const { scenario } = model;
  const { trains, wagons } = expectedTraffic(yard);
  const data = damage && { ...damage.data, events: [] };
  return modelOf({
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
    defects: knownDefects(yard),
    windRecord: model.windRecord.filter(({ atS }) => atS <= nowS),
    suddenClosures: [...yard.closedSuddenly],
    damage: model.damage && data && { ...model.damage, data, scripted: expectedDamage(damage, nowS) },
    planned: undefined,
  });
}

/** Those that the scenario lists, and those that have been found. */
function knownDefects({ model, foundS }: Yard): YardModel['defects'] {
  const found = [...model.defects].filter(([index]) => foundS.has(index));
  return new Map([...undisturbed(model).defects, ...found]);
}

/** Trains that have come are as they were, and the others as they are announced. */
function expectedTraffic({ model, coming }: Yard): YardModel {
  const planned = undisturbed(model);
  if (planned.trains === model.trains) return model;
  const expectedS = new Map([...model.trains, ...coming].map(({ id, arrivalS }) => [id, arrivalS]));
  const delays = new Map(
    planned.trains.map(({ id, arrivalS }) => [id, (expectedS.get(id) ?? arrivalS) - arrivalS]),
  );
  const consists = new Map(model.trains.map(({ id, wagons }) => [id, wagons]));
  for (const { id } of coming) consists.delete(id);
  return withConsists(withLateTrains(planned, delays), consists);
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
