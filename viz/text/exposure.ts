import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import { currencyOf, formatNumber, timeOf } from './format.js';
import type { Rows, Share } from './table.js';

const WORST_WAGONS = 10;

/** Where the exposure of a run arose, from which goods, and from which wagons most. */
export function exposureRows(
  model: YardModel,
  result: RunResult,
  parkNames: Readonly<Record<string, string>>,
): Record<'parks' | 'classes' | 'wagons', Rows<string | Share>> {
  const { byPark, byClass, byWagon } = result.exposure;
  const head = [currencyOf(model.scenario), t`Share`];
  const part = (value: number): (string | Share)[] => [
    formatNumber(value),
    { share: value / result.figures.riskExposure },
  ];
  const parks = Object.entries(byPark).map(([park, value]) => [parkNames[park] ?? park, ...part(value)]);
  const classes = Object.entries(byClass)
    .sort(([, a], [, b]) => b - a)
    .map(([name, value]) => [name, ...part(value)]);
  const wagons = model.wagons
    .filter(({ index }) => byWagon[index] > 0)
    .sort((a, b) => byWagon[b.index] - byWagon[a.index])
    .slice(0, WORST_WAGONS)
    .map(({ index, id, hazardClass, next, block, inbound = t`was here ## wagon` }) => {
      const { departureMin } = result.wagons[index];
      const leaves = departureMin === undefined ? t`stays` : timeOf(model, departureMin);
      return [
        shownName(id),
        hazardClass ?? next?.hazardClass ?? '',
        shownName(block.id),
        inbound,
        leaves,
        ...part(byWagon[index]),
      ];
    });
  return {
    parks: [[t`Where`, ...head], ...parks],
    classes: [[t`Hazard class`, ...head], ...classes],
    wagons: [[t`Wagon`, t`Class`, t`Block`, t`Came in`, t`Leaves`, ...head], ...wagons],
  };
}
