import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import { counted, timeOf } from './format.js';
import type { Rows } from './table.js';

const DEFECTS_LISTED = 8;

export function defectsSentence(model: YardModel, { wagons }: RunResult): string | undefined {
  const found = wagons
    .flatMap(({ wagon, defectiveMin: atMin }) => (atMin === undefined ? [] : { wagon, atMin }))
    .sort((a, b) => a.atMin - b.atMin)
    .map(({ wagon, atMin }) => `${wagon} (${timeOf(model, atMin)})`);
  const more = found.length > DEFECTS_LISTED ? [counted(found.length - DEFECTS_LISTED, 'other')] : [];
  return found.length > 0
    ? t`Found defective: ${[...found.slice(0, DEFECTS_LISTED), ...more].join(', ')}.`
    : undefined;
}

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
    const place = (index: number): number => wagons[index].outboundPosition ?? 0;
    const fromHead = indices.toSorted((a, b) => place(a) - place(b));
    const blocks = [...new Set(fromHead.map((index) => shownName(wagons[index].block)))].join(', ');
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
