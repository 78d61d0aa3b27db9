import { Calendar, HOUR_S, MINUTE_S } from '../../model/base/time.js';
import { allClosures, assetsOf, type YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { damageLog } from '../meters/damage-log.js';
import type { YardEvent } from '../yard/state/events.js';
import type { Operation, WorkKind } from '../yard/state/operations.js';

type Surroundings = Pick<Scenario, 'closures' | 'alerts' | 'wind' | 'damage' | 'staffing' | 'directions'>;

/** The operations that have been ordered, and have not finished this kind of work. */
export function underWay(events: readonly YardEvent[], kind: WorkKind): Set<Operation> {
  const operations = new Set<Operation>();
  for (const event of events) {
    if (event.type === 'ordered') operations.add(event.operation);
    if (event.type === 'finished' && event.work.kind === kind && event.work.operation)
      operations.delete(event.work.operation);
  }
  return operations;
}

/** Damage that has not been repaired goes on, and costs no wagon or money a second time. */
function damageFrom(
  model: YardModel,
  events: readonly YardEvent[],
  cutS: number,
  at: (atS: number) => string,
): Scenario['damage'] {
  const { damage, scenario } = model;
  if (!damage || !scenario.damage) return undefined;
  const hours = (seconds: number): number => Math.max(MINUTE_S, seconds) / HOUR_S;
  const open = damageLog(events, cutS)
    .outages.filter(({ restoredS }) => restoredS === undefined)
    .map(({ strike, repairFromS = strike.kind === 'power' ? strike.atS : cutS }) => {
      const [expectedS, repairS] = [strike.expectedS, strike.repairS].map(
        (seconds) => seconds - (cutS - repairFromS),
      );
      return { ...strike, atS: cutS, expectedS, repairS, restorationCost: 0, lostShare: 0 };
    });
  const strikes = [...open, ...damage.scripted.strikes.filter(({ atS }) => atS >= cutS)];
  return {
    ...scenario.damage,
    events: strikes.map(({ atS, asset, expectedS, repairS, restorationCost, lostShare }) => ({
      at: at(atS),
      asset: [asset],
      repairHours: hours(expectedS),
      takesHours: hours(repairS),
      restorationCost,
      lostShare,
    })),
  };
}

/** All that a scenario dates, besides its traffic, for one that starts at `cutS` after these events. */
export function surroundingsFrom(
  model: YardModel,
  events: readonly YardEvent[],
  cutS: number,
  start: string,
): Surroundings {
  const { scenario, calendar, damage, windRecord, staff } = model;
  const next = new Calendar(start, scenario.timeZone);
  const at = (atS: number): string => next.exactly(atS - cutS);
  const weekly = scenario.closures.filter(({ every }) => every);
  const closures = assetsOf(model).flatMap((asset) =>
    allClosures(model, asset)
      .filter(({ endS }) => endS > cutS)
      .map((span) => {
        const isStillUnknown = span.startS >= cutS && !asset.closures.includes(span);
        return {
          asset: asset.id,
          from: at(Math.max(cutS, span.startS)),
          to: at(span.endS),
          ...(isStillUnknown && { sudden: true }),
        };
      }),
  );
  const atStation = new Map(
    events.flatMap((event) => (event.type === 'locomotives' ? [[event.direction.id, event.atStation]] : [])),
  );
  for (const operation of underWay(events, 'light'))
    if (operation.kind === 'call')
      atStation.set(operation.direction.id, (atStation.get(operation.direction.id) ?? 0) + 1);
  const isToCome = (text: string): boolean =>
    staff?.shifts.some(({ startS, endS }) => startS === calendar.resolve(text) && endS > cutS) ?? false;
  return {
    closures: [...weekly, ...closures],
    alerts: (damage?.scripted.alerts ?? [])
      .filter(({ endS }) => endS > cutS)
      .map(({ startS, endS }) => ({ start: at(Math.max(cutS, startS)), end: at(endS) })),
    wind: scenario.wind.flatMap((row, index) =>
      (windRecord.at(index + 1) ?? windRecord[index]).atS > cutS
        ? { ...row, time: at(windRecord[index].atS) }
        : [],
    ),
    damage: damageFrom(model, events, cutS, at),
    staffing: scenario.staffing
      ?.filter((row) => isToCome(row.start))
      .map((row) => ({ ...row, start: at(calendar.resolve(row.start) ?? 0) })),
    directions: scenario.directions.map((direction) => ({
      ...direction,
      locomotives: atStation.get(direction.id),
    })),
  };
}
