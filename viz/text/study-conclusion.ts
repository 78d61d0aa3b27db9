import { t } from '../../model/base/language/language.js';
import { DAY_S } from '../../model/base/time.js';
import type { DamageModel } from '../../model/damage/strikes.js';
import { rarelyMet } from '../../sim/studies/damage/doubt.js';
import type { StudyResult } from '../../sim/studies/damage/result.js';
import { amount, percentOf } from './format.js';
import { delayLoss, KIND_NAMES } from './loss-kinds.js';
import { rarityWords } from './study-doubts.js';
import { sumOf, type Finding } from './study-finding.js';
import type { StudyInput } from './study-input.js';
import { mitigationFindings, sweepFindings } from './study-verdicts.js';

/** With fewer, an interval is easily too narrow, since a rare and costly day may not have come at all. */
const FEW_RUNS = 30;

function caution(input: StudyInput): Finding[] {
  const { runs, runsAsked } = input.result;
  const sentences = [
    ...(runsAsked ? [t`The study was stopped after ${amount(runs)} of ${amount(runsAsked)} runs.`] : []),
    ...(runs < FEW_RUNS ? [t`With so few runs, take this as a first look.`] : []),
  ];
  return sentences.length > 0 ? [{ lead: t`Caution`, sentences }] : [];
}

function loss(input: StudyInput): Finding {
  const { expectedCost, means, worstCost, byKind, days, runs, recovery } = input.result;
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
  const items = parts
    .filter(([, value]) => Math.abs(value) >= 1)
    .sort(([, a], [, b]) => b - a)
    .map(([name, value]) => `${name}: ${sumOf(input, value)}`);
  const normal = sumOf(input, expectedCost.mean - means.extraCost.mean);
  const rare = rarelyMet(input.result);
  const rarity =
    rare.length > 0 ? [t`The cost of delays is uncertain: ${rarityWords(input, rare, runs)}.`] : [];
  const sentences =
    rare.length > 0 && recovery.disruptedRuns === 0
      ? [
          t`Undecided, since no run met a strike or an alert.`,
          ...rarity,
          t`Normal work for ${hours} h costs ${normal}.`,
          ...(items.length > 0 ? [t`Repairs and lost wagons alone are expected to cost:`] : []),
        ]
      : [
          t`In ${hours} h, damage and alerts add ${sumOf(input, means.extraCost)} to the ${normal} of normal work.`,
          t`The worst 5 % of runs cost ${sumOf(input, worstCost)} in all, on average.`,
          ...rarity,
          ...(items.length > 0 ? [t`The expected loss comes from:`] : []),
        ];
  return { lead: t`Expected loss`, sentences, ...(items.length > 0 && { items }) };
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
    ...mitigationFindings(input),
    ...sweepFindings(input),
    ...(model.damage ? [assumed(input, model.damage)] : []),
  ];
}

export function conclusionLines(input: StudyInput): string[] {
  return studyConclusion(input).flatMap(({ lead, sentences, items = [] }) => [
    [`${lead}.`, ...sentences].join(' '),
    ...items.map((item) => `  - ${item}`),
  ]);
}
