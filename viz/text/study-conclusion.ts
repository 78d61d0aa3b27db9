import { t } from '../../model/base/language/language.js';
import { DAY_S } from '../../model/base/time.js';
import type { DamageModel } from '../../model/damage/strikes.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { MitigationResult, StudyResult } from '../../sim/studies/damage/result.js';
import { amount, currencyOf, interval, percentOf } from './format.js';
import { delayLoss, KIND_NAMES } from './loss-kinds.js';
import { mitigationName, verdictOn } from './mitigations.js';
import type { StudyInput } from './study-input.js';
import { capacityWords, sweptName, sweptValue } from './sweep.js';

/** With fewer, an interval is easily too narrow, since a rare and costly day may not have come at all. */
const FEW_RUNS = 30;

export interface Finding {
  readonly lead: string;
  readonly sentences: readonly string[];
  readonly items?: readonly string[];
}

const roughly = (value: number): number => Number(value.toPrecision(3));

/** Three figures are as many as a study can vouch for. */
function sumOf({ model }: StudyInput, value: number | Estimate): string {
  const { mean, low, high } = typeof value === 'number' ? { mean: value, low: value, high: value } : value;
  const range = interval({ mean, low: roughly(low), high: roughly(high) });
  return `${amount(roughly(mean))} ${currencyOf(model.scenario)}` + (range && ` (${range})`);
}

function negated({ mean, low, high }: Estimate): Estimate {
  return { mean: -mean, low: -high, high: -low };
}

/** More runs cannot even this out, since all of them have the same trains and the same scripted strike. */
function mayRestOnCoincidence({ model, result }: StudyInput): boolean {
  const changes = [...result.mitigations, ...(result.sweep?.points ?? [])];
  return (
    result.trafficSamples === 0 &&
    changes.some(({ saving: { wagonsLost } }) => wagonsLost.low > 0 || wagonsLost.high < 0) &&
    !!model.damage?.scripted.strikes.some(({ kind, lostShare }) => kind === 'track' && lostShare > 0)
  );
}

function caution(input: StudyInput): Finding[] {
  const { runs, runsAsked } = input.result;
  const sentences = [
    ...(runsAsked ? [t`The study was stopped after ${amount(runs)} of ${amount(runsAsked)} runs.`] : []),
    ...(runs < FEW_RUNS ? [t`With so few runs, take this as a first look.`] : []),
  ];
  return sentences.length > 0 ? [{ lead: t`Caution`, sentences }] : [];
}

function coincidence(input: StudyInput): Finding[] {
  const sentence = t`Every run has the same trains and the same strike on a track, so a change may gain or lose only because it puts other wagons there at that moment. To even that out, draw the traffic with study.trafficSamples.`;
  return mayRestOnCoincidence(input) ? [{ lead: t`Caution`, sentences: [sentence] }] : [];
}

function loss(input: StudyInput): Finding {
  const { expectedCost, means, worstCost, byKind, days } = input.result;
  const hours = amount(24 * days);
  if (!input.model.damage)
    return {
      lead: t`Expected cost`,
      sentences: [t`The yard's work for ${hours} h costs ${sumOf(input, expectedCost)}.`],
    };
  const parts = [
    ...byKind.map(({ kind, loss }) => [KIND_NAMES[kind], loss.mean] as const),
    [t`Delays, diesel and diversions`, delayLoss(input.result)] as const,
  ];
  return {
    lead: t`Expected loss`,
    sentences: [
      t`In ${hours} h, damage and alerts add ${sumOf(input, means.extraCost)} to the ${sumOf(input, expectedCost.mean - means.extraCost.mean)} of normal work.`,
      t`The worst 5 % of runs cost ${sumOf(input, worstCost)} in all, on average.`,
      ...(byKind.length > 0 ? [t`The expected loss comes from:`] : []),
    ],
    items: parts
      .filter(([, value]) => Math.abs(value) >= 1)
      .sort(([, a], [, b]) => b - a)
      .map(([name, value]) => `${name}: ${sumOf(input, value)}`),
  };
}

function recovery({ recovery: { disruptedRuns, unrecoveredRuns, medianHours } }: StudyResult): Finding[] {
  if (disruptedRuns === 0) return [];
  const sentences = [
    medianHours === null
      ? t`In most disrupted runs the yard has not recovered by the end, so study more days.`
      : t`In half of the disrupted runs the yard is back to normal within ${amount(medianHours, 1)} h.`,
  ];
  if (medianHours !== null && unrecoveredRuns > 0)
    sentences.push(t`In ${percentOf(unrecoveredRuns, disruptedRuns)} it has not recovered by the end.`);
  return [{ lead: t`Time to recover`, sentences }];
}

function mitigations(input: StudyInput): Finding[] {
  const { model, result } = input;
  if (result.mitigations.length === 0)
    return model.damage && !result.sweep
      ? [{ lead: t`Mitigations`, sentences: [t`None was compared in this study.`] }]
      : [];
  const item = ({ id, saving, ownCost, replanning, runs }: MitigationResult): string =>
    (saving.cost.mean < 0
      ? t`${mitigationName(id)}: adds ${sumOf(input, negated(saving.cost))} to the loss, and costs ${sumOf(input, ownCost)}`
      : t`${mitigationName(id)}: saves ${sumOf(input, saving.cost)}, and costs ${sumOf(input, ownCost)}`) +
    (replanning
      ? t`; the saving by handling the damage alone is ${sumOf(input, replanning.onDamage.cost)}`
      : '') +
    (runs < result.runs ? t`; tried in only ${amount(runs)} of the runs` : '');
  const groups = [
    ['pays', t`Pays ## of mitigations`, []],
    ['loses', t`Does not pay`, []],
    ['undecided', t`Undecided`, [t`The saving may be above or below the cost. More runs may settle it.`]],
  ] as const;
  return groups.flatMap(([verdict, lead, sentences]) => {
    const items = result.mitigations.filter((each) => verdictOn(each) === verdict).map(item);
    return items.length > 0 ? [{ lead, sentences, items }] : [];
  });
}

function sweep(input: StudyInput): Finding[] {
  const { sweep, runs } = input.result;
  if (!sweep) return [];
  if (sweep.capacity) return [{ lead: t`Capacity ## of a yard`, sentences: capacityWords(sweep) }];
  const name = sweptName(sweep.path, input.model.scenario);
  const items = sweep.points.map(({ value, saving: { cost } }) => {
    const shown = sweptValue(value);
    if (cost.low === 0 && cost.high === 0) return t`${shown}: the same cost as today`;
    if (runs < 2 || (cost.low <= 0 && cost.high >= 0))
      return t`${shown}: no difference that can be told from luck`;
    return cost.mean > 0
      ? t`${shown}: saves ${sumOf(input, cost)}`
      : t`${shown}: costs ${sumOf(input, negated(cost))} more`;
  });
  const lead = name === sweep.path ? name : `${name} (${sweep.path})`;
  return [
    {
      lead,
      sentences: [t`Each value is set against today's, without the price of the change itself.`],
      items,
    },
  ];
}

function assumed(input: StudyInput, { data, scripted, hazards }: DamageModel): Finding {
  const inRun = (atS: number): boolean => atS <= input.result.days * DAY_S;
  const strikes = scripted.strikes.filter(({ atS }) => inRun(atS)).length;
  const alerts = scripted.alerts.filter(({ startS, endS }) => endS > 0 && inRun(startS)).length;
  const perDay = hazards.reduce((sum, hazard) => sum + hazard.perDay, 0);
  return {
    lead: t`Assumed`,
    sentences: [
      t`Strikes: ${strikes} in every run, and ${amount(perDay, 2)} a day at random.`,
      t`Alerts: ${alerts} in every run, and ${amount(data.randomAlerts?.perDay ?? 0, 2)} a day at random.`,
      t`Repair crews: ${data.repairCrews}.`,
      t`A struck track loses ${percentOf(data.lostShare, 1)} of its wagons unless the strike says otherwise, and a wagon is worth ${sumOf(input, data.wagonValue)}.`,
      t`These figures, the repair times and all prices are the scenario's or built-in assumptions, and no forecast. Harm to people is not priced.`,
    ],
  };
}

/** What a study comes to, in plain words. Ranges in brackets are its 95 % intervals. */
export function studyConclusion(input: StudyInput): Finding[] {
  const { model, result } = input;
  return [
    ...caution(input),
    loss(input),
    ...recovery(result),
    ...mitigations(input),
    ...sweep(input),
    ...coincidence(input),
    ...(model.damage ? [assumed(input, model.damage)] : []),
  ];
}

export function conclusionLines(input: StudyInput): string[] {
  return studyConclusion(input).flatMap(({ lead, sentences, items = [] }) => [
    [`${lead}.`, ...sentences].join(' '),
    ...items.map((item) => `  - ${item}`),
  ]);
}
