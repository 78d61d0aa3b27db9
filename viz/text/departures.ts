import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import { timeOf } from './format.js';
import type { Rows } from './table.js';

/** One row for each train that left, in time order. */
export function departureRows(model: YardModel, { wagons }: RunResult): Rows {
  const trains = new Map<string, { atMin: number; indices: number[] }>();
  wagons.forEach(({ departureMin: atMin, outbound }, index) => {
    if (atMin === undefined) return;
    const train = trains.get(`${atMin} ${outbound}`) ?? { atMin, indices: [] };
    trains.set(`${atMin} ${outbound}`, train);
    train.indices.push(index);
  });
  const inOrder = [...trains.values()].sort((a, b) => a.atMin - b.atMin);
  const rows = inOrder.map(({ atMin, indices }) => {
    const { outbound = '', departureTrack = '' } = wagons[indices[0]];
    const blocks = [...new Set(indices.map((index) => wagons[index].block))].join(', ');
    const dangerous = indices.filter((index) => model.wagons[index].hazardClass !== undefined);
    return [
      timeOf(model, atMin),
      outbound,
      departureTrack,
      blocks,
      `${indices.length}`,
      `${dangerous.length}`,
    ];
  });
  return [[t`Leaves`, t`Train`, t`Track`, t`Blocks`, t`Wagons`, t`Dangerous`], ...rows];
}
