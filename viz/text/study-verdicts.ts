// What a study's conclusion says of the mitigations and of a sweep.
import { t } from '../../model/base/language/language.js';
import { valueAt } from '../../model/base/value-at.js';
import { whyIdle } from '../../model/study/idle-settings.js';
import type { MitigationResult, SweepPoint } from '../../sim/studies/damage/result.js';
import { amount } from './format.js';
import { mitigationName, verdictOn } from './mitigations.js';
import { rarityWords, sameTrainsWords } from './study-doubts.js';
import { negated, sumOf, type Finding } from './study-finding.js';
import type { StudyInput } from './study-input.js';
import { capacityWords, changedNothing, sweptName, sweptValue } from './sweep.js';

/** Said in place of a saving that cannot be trusted. */
function doubtWords(
  input: StudyInput,
  { doubt, runs, saving }: MitigationResult | SweepPoint,
): string | undefined {
  if (doubt?.why !== 'sameTrains') return doubt && rarityWords(input, doubt.threats, runs);
  const rest = saving.besidesScriptedStrikes;
  return rest.mean < 0
    ? t`the result depends on which wagons stand under the scripted strike; apart from those it adds ${sumOf(input, negated(rest))}`
    : t`the result depends on which wagons stand under the scripted strike; apart from those it saves ${sumOf(input, rest)}`;
}

function mitigationItem(input: StudyInput, mitigation: MitigationResult): string {
  const { id, saving, ownCost, replanning, runs, changedRuns } = mitigation;
  const [name, cost] = [mitigationName(id), sumOf(input, ownCost)];
  const doubt = doubtWords(input, mitigation);
  const tried = runs < input.result.runs ? t`; tried in only ${amount(runs)} of the runs` : '';
  if (changedRuns === 0)
    return t`${name}: changed nothing in any run, and costs ${cost}` + (doubt ? `; ${doubt}` : '') + tried;
  if (doubt) return t`${name}: costs ${cost}; ${doubt}` + tried;
  return (
    (saving.cost.mean < 0
      ? t`${name}: adds ${sumOf(input, negated(saving.cost))} to the loss, and costs ${cost}`
      : t`${name}: saves ${sumOf(input, saving.cost)}, and costs ${cost}`) +
    (replanning
      ? t`; the saving by handling the damage alone is ${sumOf(input, replanning.onDamage.cost)}`
      : '') +
    tried
  );
}

export function mitigationFindings(input: StudyInput): Finding[] {
  const { model, result } = input;
  if (result.mitigations.length === 0)
    return model.damage && !result.sweep
      ? [{ lead: t`Mitigations`, sentences: [t`None was compared in this study.`] }]
      : [];
  const groups = [
    ['pays', t`Pays ## of mitigations`, []],
    ['loses', t`Does not pay`, []],
    ['undecided', t`Undecided`, [t`The saving may be above or below the cost. More runs may settle it.`]],
    ['rareDamage', t`Undecided: the damage is too rare`, []],
    ['sameTrains', t`Undecided on these trains`, sameTrainsWords(input)],
  ] as const;
  return groups.flatMap(([group, lead, sentences]) => {
    const items = result.mitigations
      .filter((each) => (each.doubt?.why ?? verdictOn(each)) === group)
      .map((each) => mitigationItem(input, each));
    return items.length > 0 ? [{ lead, sentences, items }] : [];
  });
}

function sweepItem(input: StudyInput, point: SweepPoint, isTodays: boolean): string {
  const { cost } = point.saving;
  const shown = sweptValue(point.value);
  const doubt = isTodays ? undefined : doubtWords(input, point);
  if (doubt) return t`${shown}: undecided, since ${doubt}`;
  if (point.changedRuns === 0 && !isTodays) return t`${shown}: changed nothing in any run`;
  if (cost.low === 0 && cost.high === 0) return t`${shown}: the same cost as today`;
  if (point.runs < 2 || (cost.low <= 0 && cost.high >= 0))
    return t`${shown}: no difference that can be told from luck`;
  return cost.mean > 0
    ? t`${shown}: saves ${sumOf(input, cost)}`
    : t`${shown}: costs ${sumOf(input, negated(cost))} more`;
}

export function sweepFindings(input: StudyInput): Finding[] {
  const { model, setting, result } = input;
  const { sweep } = result;
  if (!sweep) return [];
  if (sweep.capacity) return [{ lead: t`Capacity ## of a yard`, sentences: capacityWords(sweep) }];
  const { path, points } = sweep;
  const name = sweptName(path, model.scenario);
  const lead = name === path ? name : `${name} (${path})`;
  const isTodays = ({ value }: SweepPoint): boolean => value === valueAt(model.scenario, path.split('.'));
  if (changedNothing(sweep)) {
    const doubt = points.map((point) => doubtWords(input, point)).findLast(Boolean);
    const why =
      whyIdle(model, path, setting.hump === 'physics') ??
      (doubt
        ? t`Its effect is undecided, since ${doubt}.`
        : t`It may not come into play in this yard, or the values may be too near today's.`);
    const tried = t`Values tried: ${points.map(({ value }) => sweptValue(value)).join('; ')}.`;
    return [{ lead, sentences: [t`The setting changed nothing in any run.`, why, tried] }];
  }
  const sentences = [
    t`Each value is set against today's, without the price of the change itself.`,
    ...(points.some(({ doubt }) => doubt?.why === 'sameTrains') ? sameTrainsWords(input) : []),
  ];
  return [{ lead, sentences, items: points.map((point) => sweepItem(input, point, isTodays(point))) }];
}
