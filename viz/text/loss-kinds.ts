import { t, translated } from '../../model/base/language/language.js';
import type { DamageKind } from '../../model/damage/schema.js';
import type { StudyResult } from '../../sim/studies/damage/result.js';
import { amount, percentOf } from './format.js';
import type { StudyTable } from './table.js';

export const KIND_NAMES: Record<DamageKind, string> = translated(() => ({
  hump: t`The hump ## kind of damage`,
  retarder: t`Retarders ## kind of damage`,
  switch: t`Switches ## kind of damage`,
  track: t`Tracks and their wagons`,
  line: t`Lines ## kind of damage`,
  engine: t`Engines ## kind of damage`,
  power: t`Power ## kind of damage`,
}));

/** What damage adds beyond repairs and lost wagons. */
export function delayLoss({ means }: StudyResult): number {
  return means.extraCost.mean - means.restoration.mean - means.irreversible.mean;
}

export function lossKindTables(result: StudyResult, currency: string): StudyTable[] {
  const { byKind, means } = result;
  if (byKind.length === 0) return [];
  const total = (loss: number): string[] => [amount(loss), percentOf(loss, means.extraCost.mean)];
  return [
    {
      title: t`Expected loss by kind of damage, ${currency} a run`,
      head: [t`Damage`, t`Strikes`, t`Restoration`, t`Irreversible losses`, t`In all`, t`Share`],
      totalAt: byKind.length + 1,
      rows: [
        ...byKind.map(({ kind, strikes, restoration, irreversible, loss }) => [
          KIND_NAMES[kind],
          amount(strikes.mean, 2),
          amount(restoration.mean),
          amount(irreversible.mean),
          ...total(loss.mean),
        ]),
        [t`Delays, diesel and diversions`, '', '', '', ...total(delayLoss(result))],
        [
          t`In all`,
          '',
          amount(means.restoration.mean),
          amount(means.irreversible.mean),
          ...total(means.extraCost.mean),
        ],
      ],
      notes: [t`Delays come of all strikes and alerts together, so they are not shared out among the kinds.`],
    },
  ];
}
