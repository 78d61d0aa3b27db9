import { t } from '../../model/base/language/language.js';
import { shownName } from '../../model/base/language/shown-name.js';
import { stepName } from '../../model/plan/step-name.js';
import type { Advice } from '../../sim/shift/advice.js';
import type { Task } from '../../sim/shift/agenda.js';
import type { Entry } from '../../sim/shift/state.js';
import { trainOf, type Announcements, type Refusal } from '../../sim/shift/telegrams.js';
import { describeGain } from './figures.js';
import { counted } from './format.js';

export function taskName({ step, operation, isEnd }: Task): string {
  if (!isEnd || !('train' in step)) return stepName(step);
  return operation.kind === 'hump'
    ? t`Train ${step.train} is over the hump`
    : t`Train ${step.train} stands formed`;
}

/** Where it is done, and to how many wagons. */
export function taskDetails({ operation, slot }: Task): string {
  const takes = 'takes' in operation ? operation.takes : 'take' in operation ? [operation.take] : [];
  const source = operation.kind === 'hump' ? operation.source : undefined;
  const track = 'track' in operation ? operation.track : source;
  const wagons =
    takes.length > 0
      ? takes.reduce((sum, { count }) => sum + count, 0)
      : 'train' in operation && operation.train?.wagons.length;
  return [
    operation.kind === 'pull' && shownName(operation.service.id),
    slot && t`slot ${slot}`,
    takes.length > 0 && t`from ${takes.map((take) => take.track.id).join(' + ')} ## sorting tracks`,
    track && t`track ${track.id}`,
    wagons && counted(wagons, 'wagon'),
    'engine' in operation && operation.engine.id,
  ]
    .filter(Boolean)
    .join(', ');
}

export function taskDanger({ wagons }: Task): string | false {
  return wagons.some(({ explosive }) => explosive) && t`Explosives in the train`;
}

export function adviceSentence({ better }: Advice): string {
  if (!better) return t`The plan stands: no change pays.`;
  const { was, is, changes } = better;
  return [
    t`Changes advised: ${changes.changes.filter(({ isMinor }) => !isMinor).length || changes.changes.length}.`,
    was.violations !== is.violations && t`Violations: ${is.violations}, in place of ${was.violations}.`,
    t`The new plan has ${describeGain(was.figures, is.figures)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function refusalLines({ train, reasons }: Refusal): string[] {
  return [
    t`The telegram of train ${train} is NOT used, so the twin does not know its wagons or its dangerous goods:`,
    ...reasons,
  ];
}

/** What came of a file, given the shift's telegrams after it. */
export function receiptLines(
  name: string,
  { facts = [], telegrams = [] }: Entry,
  { waiting, refused }: Announcements,
): string[] {
  if (telegrams.length === 0) return [t`${name}: new facts taken: ${facts.length}`];
  const trains = [...new Set(telegrams.map(trainOf))];
  const untimed = trains.filter((train) => waiting.some((each) => trainOf(each) === train));
  const taken = trains.filter((train) => !refused.some((each) => each.train === train));
  return [
    ...(taken.length > 0 ? [t`${name}: telegrams taken for trains ${taken.join(', ')}`] : []),
    ...untimed.map(waitingSentence),
  ];
}

export function waitingSentence(train: string): string {
  return t`The telegram of train ${train} waits for its arrival time.`;
}
