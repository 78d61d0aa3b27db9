import { t, translated } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Verdict } from '../../model/scenario/verdict.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import type { Rule } from '../../sim/yard/state/violation.js';
import { factsLines } from './facts.js';
import { counted, timeOf } from './format.js';
import type { Printed, Rows } from './table.js';

const MOST_VIOLATIONS_SHOWN = 15;

const TITLES: Readonly<Record<Rule, string>> = translated(() => ({
  gridlock: t`Gridlock`,
  'late-operation': t`Late operation`,
  'operation-not-started': t`Operation not started`,
  'missed-slot': t`Missed slot`,
  'late-departure': t`Late departure`,
  'priority-train': t`Priority train`,
  'track-room': t`Track room`,
  locomotives: t`Locomotives`,
  people: t`People`,
  'brake-test': t`Brake test`,
  'stay-norm': t`Stay norm`,
  'loading-front': t`Loading front`,
  'special-track': t`Special track`,
  'train-size': t`Train size`,
  'train-length': t`Train length`,
  'train-mass': t`Train mass`,
  'barred-combination': t`Barred combination`,
  'barrier-wagons': t`Barrier wagons`,
  'park-wagons': t`Park wagons`,
  'unforeseen-damage': t`Unforeseen damage`,
  'park-dangerous-wagons': t`Park dangerous wagons`,
}));

/** For a plan that breaks no rule. */
export function unbrokenSentence({ unread }: Verdict): string {
  if (unread.length === 0) return t`The plan holds: no rule is broken.`;
  const headings = [...new Set(unread.map(({ heading }) => `"${heading}"`))].join(', ');
  return t`Not confirmed: no rule is broken in what was read. Not read: ${headings}.`;
}

export function assumedSentence({ assumptions }: Pick<Verdict, 'assumptions'>): string | undefined {
  return assumptions.length > 0
    ? t`Assumptions: ${assumptions.map(({ message }) => message).join('; ')}.`
    : undefined;
}

export function inheritedSentences(inherited: RunResult['inherited'] = []): string[] {
  return inherited.map(({ message, mend }) => t`Inherited, and not the plan's fault: ${message} ${mend}`);
}

export function violationRows(model: YardModel, violations: RunResult['violations']): Rows {
  return [
    [t`No.`, t`When`, t`Rule`, t`What happened`, t`What would mend it`],
    ...violations.map(({ atMin, rule, message, mend }, at) => [
      String(at + 1),
      timeOf(model, atMin),
      TITLES[rule as Rule] ?? rule,
      message,
      mend,
    ]),
  ];
}

/** Whether the plan holds, and what that rests on. */
export function verdictLines(
  model: YardModel,
  result: Verdict & Pick<RunResult, 'violations' | 'inherited' | 'facts'>,
  most = MOST_VIOLATIONS_SHOWN,
): Printed[] {
  const { violations, unread } = result;
  const count = violations.length;
  return [
    ...factsLines(model, result.facts),
    count > 0 ? t`The plan does not hold. It has ${counted(count, 'violation')}:` : unbrokenSentence(result),
    ...violations
      .slice(0, most)
      .flatMap(({ atMin, message, mend }) => [
        `  ${timeOf(model, atMin)}  ${message}`,
        '    ' + t`Mend: ${mend}`,
      ]),
    count > most && '  ' + t`… and ${count - most} more, which --json lists`,
    ...inheritedSentences(result.inherited),
    ...unread.flatMap(({ message, mend }) => [message, mend.replace(/^/gm, '  ')]),
    assumedSentence(result),
  ];
}
