import { t } from '../../model/base/language/language.js';
import type { MitigationResult, Saving } from '../../sim/studies/damage/result.js';
import { amount, interval, percentOf } from './format.js';
import type { StudyTable } from './table.js';

/** The ids of the built-in mitigations are English words. */
export function mitigationName(id: string): string {
  const names = new Map([
    ['repair-crew', t`repair-crew`],
    ['spare-retarder', t`spare-retarder`],
    ['generator', t`generator`],
    ['spread-dangerous', t`spread-dangerous`],
    ['replanning', t`replanning`],
  ]);
  return names.get(id) ?? id;
}

/** It pays when the whole interval of its benefit is above its cost, and the runs can tell. */
export function verdictOn({
  netBenefit: { low, high },
  runs,
  doubt,
}: MitigationResult): 'pays' | 'loses' | 'undecided' {
  if (doubt || runs < 2 || (low < high && low <= 0 && high >= 0)) return 'undecided';
  return low > 0 ? 'pays' : 'loses';
}

/** For a table that has the figures of changes on which the runs cannot decide. */
export function doubtNotes(names: readonly string[]): string[] {
  return names.length > 0 ? [t`Do not rely on the figures for ${names.join('; ')}: see the conclusion.`] : [];
}

function replanningTables(
  { id, replanning, saving, runs }: MitigationResult,
  currency: string,
): StudyTable[] {
  if (!replanning) return [];
  const { baselineExtraWagonHours, onAnyDay, onDamage } = replanning;
  const row = (label: string, { cost, wagonHours }: Pick<Saving, 'cost' | 'wagonHours'>): string[] => [
    label,
    amount(wagonHours.mean),
    interval(wagonHours),
    percentOf(wagonHours.mean, baselineExtraWagonHours),
    amount(cost.mean),
  ];
  return [
    {
      title: t`Where the gain of ${mitigationName(id)} comes from`,
      head: [t`Saved ## by a mitigation`, t`Wagon-hours`, t`95 % interval`, t`Of the extra`, currency],
      rows: [
        row(t`In all`, saving),
        row(t`On the same days undamaged`, onAnyDay),
        row(t`By handling the damage`, onDamage),
      ],
      notes: [
        t`Tried on the first ${amount(runs)} runs, in which damage adds ${amount(baselineExtraWagonHours)} wagon-hours under the traditional rules.`,
      ],
    },
  ];
}

export function mitigationTables(mitigations: readonly MitigationResult[], currency: string): StudyTable[] {
  if (mitigations.length === 0) return [];

  return [
    {
      title: t`Mitigations, ${currency} a run`,
      head: [t`Mitigation`, t`Runs`, t`Benefit`, t`95 % interval`, t`Its cost`, t`Net benefit`, t`Pays`],
      rows: mitigations.map((each) => [
        mitigationName(each.id),
        amount(each.runs),
        amount(each.saving.cost.mean),
        interval(each.saving.cost),
        amount(each.ownCost),
        amount(each.netBenefit.mean),
        { pays: t`yes`, loses: t`no`, undecided: t`undecided` }[verdictOn(each)],
      ]),
      notes: [
        t`Each is tried alone, on the same random days. The built-in costs are assumptions.`,
        ...doubtNotes(mitigations.filter(({ doubt }) => doubt).map(({ id }) => mitigationName(id))),
      ],
    },
    {
      title: t`What else they save in a run`,
      head: [
        t`Mitigation`,
        t`Apart from lost wagons, ${currency}`,
        t`Wagon-hours`,
        t`Wagons lost`,
        t`Exposure, ${currency}`,
        t`Worst 5 %, ${currency}`,
      ],
      rows: mitigations.map(({ id, saving }) => [
        mitigationName(id),
        amount(saving.costBesidesLosses.mean),
        amount(saving.wagonHours.mean),
        amount(saving.wagonsLost.mean, 2),
        amount(saving.riskExposure.mean),
        amount(saving.worstCost),
      ]),
      notes: [t`The last column rests on a few runs, and is largely luck.`],
    },
    ...mitigations.flatMap((each) => replanningTables(each, currency)),
  ];
}
