import { t } from '../../../model/base/language/language.js';
import { noteMissing } from '../state/write-off.js';
import { atSignal } from '../state/events.js';
import type { Procedure } from './procedure.js';

export const divert: Procedure<'divert'> = {
  obstacle(yard, { train }) {
    if (!yard.damage) return { kind: 'noDiversion' };
    return yard.signal.includes(train) ? undefined : { kind: 'trainAbsent', place: 'signal' };
  },

  start(yard, { train }) {
    yard.signal.splice(yard.signal.indexOf(train), 1);
    if (train.bookedSlot) yard.usedSlots[train.bookedSlot.index] = 1;
    if (yard.damage) noteMissing(yard.damage, train.wagons);
    yard.moved([atSignal(train)], []);
    yard.emit({ type: 'diverted', atS: yard.nowS, train });
  },

  write: ({ train }) => ({ do: 'divert', train: train.id }),

  read: (yard, step) => ({
    operation: { kind: 'divert', train: yard.signal.find(({ id }) => id === step.trainId) ?? step.train },
  }),

  words: ({ trainId }) => ({
    noun: t`diversion ## operation`,
    failure: t`Train ${trainId} can't be diverted`,
  }),
};
