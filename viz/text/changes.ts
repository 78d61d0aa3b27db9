import { sum } from 'simple-statistics';
import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import type { PlanStep } from '../../model/plan/schema.js';
import { stepName } from '../../model/plan/step-name.js';
import type { YardModel } from '../../model/scenario/model.js';
import { describeTakes, routesOtherThan } from '../../sim/planner/mending/edits.js';
import type { Mended } from '../../sim/planner/mending/mend.js';
import type { PlanChanges } from '../../sim/planner/plans/changes.js';
import { describeGain } from './figures.js';
import { counted } from './format.js';
import { aligned, type Printed, type Rows } from './table.js';

const MOST_PRINTED = 40;

/** With each track's wagons, where nothing else would tell the two apart. */
function takenFrom(step: PlanStep, other: PlanStep): string | false {
  if (!('from' in step && 'from' in other)) return false;
  const [own, others] = [step, other].map(({ from }) => from.map(({ track }) => track).join(' + '));
  if (own !== others) return t`from ${own} ## sorting tracks`;
  return wagonsOf(step) === wagonsOf(other) && describeTakes(step.from);
}

function wagonsOf(step: PlanStep): number {
  return 'from' in step ? sum(step.from.map(({ wagons = 0 }) => wagons)) : 0;
}

function detailsOf(model: YardModel, step: PlanStep, other: PlanStep | undefined): string {
  const differs = (key: string): boolean =>
    key in step &&
    JSON.stringify(Reflect.get(step, key)) !== JSON.stringify(other && Reflect.get(other, key));
  const wagons = wagonsOf(step);
  const details = [
    model.calendar.label(model.calendar.resolve(step.at) ?? 0),
    'slot' in step && step.slot && t`slot ${step.slot}`,
    'track' in step && step.track && t`track ${step.track}`,
    'service' in step && differs('service') && shownName(step.service),
    wagons > 0 && !(other && wagonsOf(other) === wagons) && counted(wagons, 'wagon'),
    'wagons' in step && step.wagons !== undefined && differs('wagons') && counted(step.wagons, 'wagon'),
    other && differs('from') && takenFrom(step, other),
    'engine' in step && other && differs('engine') && step.engine,
    'to' in step &&
      other &&
      'to' in other &&
      differs('to') &&
      t`to tracks: ${routesOtherThan(other.to, step.to)}`,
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
  return t`Changes: ${changes.length}. Another time, track or slot for ${changedOnTrains} of the ${onTrains} operations on trains still to come.`;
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
  const { holding, violationsLeft, asPlanned, changes } = mended;
  const found = holding
    ? t`A sturdier plan was found. To the letter, it held on ${holding.is} of ${holding.days} trial days, in place of ${holding.was}.`
    : violationsLeft === 0
      ? t`A plan that holds was found near this one.`
      : t`No plan was found that holds. The best has ${counted(violationsLeft, 'violation')}, in place of ${violations}.`;
  const gain = describeGain(asPlanned.was, asPlanned.is);
  const staying = changes.flatMap(({ was, is }) => (was?.do === 'depart' && !is ? was.train : []));
  return [
    found,
    holding ? t`As planned it has ${gain}.` : t`It has ${gain}, against how the broken plan would really go.`,
    staying.length > 0 && t`Departures that are dropped: ${staying.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
