import { t } from '../../base/language/language.js';
import type { Exchange, InboundTrain, Siding } from '../../yard/parts.js';
import { DEFAULT_MASS_T } from '../../yard/wagon-defaults.js';
import { listedNames } from '../schema/formation-plan.js';
import { limit, type Compilation } from './compilation.js';
import type { Lots } from './lots.js';

/** Why a wagon leaves a transit train here: it is to be sorted, or the train is too heavy with it. */
export type Parting = 'sorted' | 'excess';

/** The wagons that a train sets off, by their rows. `rows` are all that it has, from the head. */
export function partingsOf(
  { scenario, problems }: Compilation,
  train: InboundTrain,
  rows: readonly number[],
): Map<number, Parting> {
  const partings = new Map<number, Parting>();
  if (!train.direction) return partings;
  const { setOff = '', newMassT = Infinity } = scenario.trains[train.index];
  const blocks = listedNames(setOff);
  for (const index of rows) {
    const { block, outbound } = scenario.wagons[index];
    if (blocks.includes(block) || (outbound !== undefined && outbound !== train.bookedSlot?.id))
      partings.set(index, 'sorted');
  }
  const massOf = (index: number): number => scenario.wagons[index].massT ?? DEFAULT_MASS_T;
  const staying = rows.filter((index) => !partings.has(index));
  let massT = staying.reduce((sum, index) => sum + massOf(index), 0);
  for (const index of staying.toReversed()) {
    if (massT <= newMassT + 1e-9) break;
    partings.set(index, 'excess');
    massT -= massOf(index);
  }
  if (rows.length > 0 && partings.size === rows.length)
    problems.add(
      ['trains', train.index, 'train'],
      t`train ${train.id} would set off all its wagons; list it as a train to be humped, or check new_mass_t and its wagons' outbound`,
    );
  return partings;
}

/** Comes before the wagons, since a block may leave the yard by no other way. */
export function attachedLots(compilation: Compilation, lots: Lots, train: InboundTrain): Exchange['attach'] {
  const { attach = '' } = compilation.scenario.trains[train.index];
  const path = ['trains', train.index, 'attach'];
  const all = listedNames(train.direction ? attach : '').map((block) => {
    const lot = lots.admit(compilation.block(block), undefined, path, train.direction);
    if (lot.siding)
      compilation.problems.add(path, t`block "${block}" goes to siding ${lot.siding.id}, not out by train`);
    return lot;
  });
  return [...new Set(all)];
}

export function exchangeOf(
  { scenario }: Compilation,
  train: InboundTrain,
  partings: ReadonlyMap<number, Parting>,
  attach: Exchange['attach'],
): Exchange | undefined {
  const { newMassT, attach: named = '' } = scenario.trains[train.index];
  if (partings.size === 0 && attach.length === 0 && newMassT === undefined) return undefined;
  return {
    setOff: new Set(partings.keys()),
    attach,
    attachBlockIds: listedNames(named),
    maxMassKg: limit(newMassT, 1000),
  };
}

/** A local train with wagons for several places is humped like any other. */
export function sidingOf({ scenario }: Compilation, { index, wagons }: InboundTrain): Siding | undefined {
  const siding = wagons.at(0)?.lot.siding;
  const isLocal = scenario.trains[index].kind === 'local';
  return isLocal && wagons.every(({ lot }) => lot.siding === siding) ? siding : undefined;
}
