import type { HumpMode } from '../../../day/run.js';
import { after, exactly, later, NEVER_MIND, type Moment } from '../fitting/moments.js';
import { ANY_SPREAD, type NormKey, type Question, type Values } from '../fitting/question.js';
import { Inspections } from './inspections.js';
import { inOrderOf, type Log, type Visit } from './log.js';

/** An assumption: under physics, trimming depends on the gaps, and is about its norm give or take this share. */
const TRIMMING_SPREAD = 0.5;

/** A humping starts once its train is inspected, an engine has brought it up, and the crest is free. */
export function toCrestQuestion(log: Log, mode: HumpMode): Question {
  const { model, moves } = log;
  const engines = model.enginesFor.hump.length;
  const inspections = new Inspections(log, 'reception');
  const places = new Map(inspections.customers.map(({ visit }, at) => [visit, at]));
  const humpings = inOrderOf(log, 'hump-start');
  const offCrestMin = moves?.offCrest() || 0;
  const starts = humpings.flatMap(({ visit, atMin }, at) => {
    const { inbound, track } = visit;
    const place = places.get(visit);
    if (!inbound || place === undefined || inspections.customers[place].isGuessed) return [];
    const [before, sameEngine] = [1, engines].map((back) => humpings[at - back]?.visit as Visit | undefined);
    const routeMin = (track && moves?.approach(inbound, track)) || model.usualTimes?.humpApproachMin;
    return { atMin, place, before, sameEngine, routeMin };
  });

  const trimmed = (visit: Visit | undefined, { trimmingMinPerWagon }: Values): Moment => {
    const endMin = visit?.at['hump-end'];
    const wagons = visit?.history.kind === 'hump' ? visit.inbound?.wagons.length : undefined;
    if (endMin === undefined || wagons === undefined) return NEVER_MIND;
    return after(exactly(endMin), trimmingMinPerWagon * wagons, mode === 'physics' ? TRIMMING_SPREAD : 0);
  };
  // A lone engine is usually longer on its way than the crest needs between trains.
  const { humpIntervalMin, humpApproachMin } = { ...model.scenario.norms, ...model.usualTimes };
  const awaitsCrest = engines > 1 || humpIntervalMin > humpApproachMin;
  const terms: (NormKey | false)[] = [
    !moves && 'receptionMin',
    mode === 'norms' && 'trimmingMinPerWagon',
    mode === 'norms' && awaitsCrest && 'humpIntervalMin',
    !moves && 'humpApproachMin',
    'arrivalInspectionMin',
  ];
  return {
    terms: terms.filter((key) => key !== false),
    chief: ['arrivalInspectionMin'],
    spreads: ANY_SPREAD,
    observations: [
      ...inspections.observations,
      ...starts.map(({ atMin }) => ({ atMin, series: 'start' as const })),
    ],
    predict(values, spread) {
      const { due, ready } = inspections.work(values, spread);
      const leadMin = model.usualTimes?.humpApproachMin ?? values.humpApproachMin;
      for (const { place, before, sameEngine, routeMin = leadMin } of starts) {
        const crestFree = after(trimmed(before, values), values.humpIntervalMin);
        let engineFree = after(trimmed(sameEngine, values), offCrestMin);
        // A second engine sets off once the first is at the crest, and no sooner than it has to.
        if (engines > 1)
          engineFree = [exactly(before?.at['hump-start'] ?? -Infinity), after(crestFree, -leadMin)].reduce(
            later,
            engineFree,
          );
        const atCrest = after(later(ready[place], engineFree), routeMin, spread);
        due.push(awaitsCrest ? later(atCrest, crestFree) : atCrest);
      }
      return due;
    },
  };
}
