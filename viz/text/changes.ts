import { sum } from 'simple-statistics';
import { t } from '../../model/base/language/language.js';
import type { PlanStep } from '../../model/plan/schema.js';
import { stepName } from '../../model/plan/step-name.js';
import type { YardModel } from '../../model/scenario/model.js';
import { routesOtherThan } from '../../sim/planner/mending/edits.js';
import type { Mended } from '../../sim/planner/mending/mend.js';
import type { PlanChanges } from '../../sim/planner/plans/changes.js';
import { counted } from './format.js';
import { aligned, type Printed, type Rows } from './table.js';

const MOST_PRINTED = 40;

function detailsOf(model: YardModel, step: PlanStep, other: PlanStep | undefined): string {
  const differs = (key: string): boolean =>
    key in step &&
    JSON.stringify(Reflect.get(step, key)) !== JSON.stringify(other && Reflect.get(other, key));
  const wagons = 'from' in step ? sum(step.from.map((take) => take.wagons ?? 0)) : 0;
  const details = [
    model.calendar.label(model.calendar.resolve(step.at) ?? 0),
    'slot' in step && step.slot && t`slot ${step.slot}`,
    'track' in step && step.track && t`track ${step.track}`,
    'service' in step && differs('service') && step.service,
    wagons > 0 && differs('from') && counted(wagons, 'wagon'),
    'engine' in step && other && differs('engine') && step.engine,
    'to' in step && other && 'to' in other && differs('to') && routesOtherThan(other.to, step.to),
  ];
  return details.filter(Boolean).join(', ');
}

export function planChangeRows(model: YardModel, { changes }: PlanChanges): Rows {
  const rows = changes.flatMap(({ was, is }) => {
    const step = was ?? is;
    return step
      ? [
          [
            stepName(step),
            was ? detailsOf(model, was, is) : t`not planned`,
            is ? detailsOf(model, is, was) : t`dropped`,
          ],
        ]
      : [];
  });
  return [[t`Operation`, t`Was`, t`Is`], ...rows];
}

export function changesSentence({ changes, onTrains, changedOnTrains }: PlanChanges): string {
  if (changes.length === 0) return t`The plan stands: no change pays.`;
  return t`Of ${onTrains} operations on trains still to come, ${changedOnTrains} change. Changes in all: ${changes.length}.`;
}

export function planChangeLines(model: YardModel, changes: PlanChanges): Printed[] {
  const [head, ...rows] = planChangeRows(model, changes);
  return [
    changesSentence(changes),
    ...(rows.length > 0
      ? aligned([head, ...rows.slice(0, MOST_PRINTED)], Infinity).map((line) => `  ${line}`)
      : []),
    rows.length > MOST_PRINTED && '  ' + t`… and ${rows.length - MOST_PRINTED} more, which --json lists`,
  ];
}

/** `violations` are those of the plan that was given. */
export function mendedSentence(mended: Mended | null | undefined, violations: number): string {
  if (!mended)
    return violations > 0
      ? t`No plan was found near this one that breaks fewer rules. Plan the day anew.`
      : t`No sturdier plan was found.`;
  if (mended.aim === 'sturdier')
    return t`A sturdier plan was found, which fails less often on disturbed days.`;
  return mended.violationsLeft === 0
    ? t`A plan that holds was found near this one.`
    : t`No plan was found that holds. The best has ${counted(mended.violationsLeft, 'violation')}, in place of ${violations}.`;
}
