import { t, translated } from '../../model/base/language/language.js';
import type { Rule, Violation } from '../../sim/yard/violation.js';

const TITLES: Readonly<Record<Rule, string>> = translated(() => ({
  gridlock: t`Gridlock`,
  'late-operation': t`Late operation`,
  'operation-not-started': t`Operation not started`,
  'missed-slot': t`Missed slot`,
  'late-departure': t`Late departure`,
  'priority-train': t`Priority train`,
  'track-room': t`Track room`,
  locomotives: t`Locomotives`,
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

export function ruleTitle(rule: Violation['rule']): string {
  return TITLES[rule as Rule] ?? rule;
}
