import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { unreadColumnsOf } from '../../model/scenario/verdict.js';
import { toSeconds } from '../../model/base/time.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { Assessment, Reliability, Validation } from '../../sim/studies/validation/results.js';
import { amount, counted, formatNumber, signed, type Format } from './format.js';

// The terminal and the report say the same.

/** Only certainty is shown as 0 or 100. */
function percentNumber(share: number): string {
  const isNearEnd = share > 0 && share < 1 && Math.abs(share - 0.5) > 0.49;
  return formatNumber(100 * share, isNearEnd ? 2 : 0);
}

export const percent: Format = (share) => `${percentNumber(share)} %`;

const tenths: Format = (value) => formatNumber(value, 1);

function withInterval({ mean, low, high }: Estimate, format: Format): string {
  return t`${format(mean)} (${format(low)} to ${format(high)})`;
}

/** For a page, which has less room across than a terminal. */
export function intervalsBelow([label, ...cells]: readonly string[]): string[] {
  return [label, ...cells.map((cell) => cell.replace(' (', '\n('))];
}

export function timeOf({ calendar }: YardModel, atMin: number): string {
  return calendar.label(toSeconds(atMin));
}

export function completionNote({ partial, addedOperations }: Assessment): string | undefined {
  const added = counted(addedOperations, 'operation');
  if (partial) return t`The plan is partial: the traditional rules added ${added}.`;
  return addedOperations > 0 ? t`To carry on, the traditional rules added ${added}.` : undefined;
}

/** A complete plan breaks no rule by leaving a train alone, so the verdict would not show it. */
export function trainsLeftNote({
  partial,
  trainsLeft: { notReceived, notHumped },
}: Assessment): string | undefined {
  const [outside, unhumped] = [notReceived.join(', '), notHumped.join(', ')];
  const sentences = [
    notReceived.length === 1 && t`Train ${outside} is not received by the end of the run.`,
    notReceived.length > 1 && t`Trains ${outside} are not received by the end of the run.`,
    notHumped.length === 1 && t`Train ${unhumped} is not humped by the end of the run.`,
    notHumped.length > 1 && t`Trains ${unhumped} are not humped by the end of the run.`,
  ].filter(Boolean);
  return partial || sentences.length === 0 ? undefined : sentences.join(' ');
}

export function isLikelyToHold({ holds }: Reliability): boolean {
  return holds.mean > 0.5;
}

export function holdsSentence(model: YardModel, reliability: Reliability): string {
  const { runs, holds, medianHoldsUntilMin } = reliability;
  const [share, days, low, high] = [
    percent(holds.mean),
    counted(runs, 'disturbed day'),
    percentNumber(holds.low),
    percent(holds.high),
  ];
  const chance =
    unreadColumnsOf(model.scenario).length > 0
      ? t`In what was read, no rule is broken on ${share} of ${days} (95 % interval: ${low} to ${high}).`
      : t`It holds on ${share} of ${days} (95 % interval: ${low} to ${high}).`;
  return isLikelyToHold(reliability)
    ? chance
    : t`${chance} On at least half of them a rule is broken by ${timeOf(model, medianHoldsUntilMin)}.`;
}

export function daysSentence({ scenario: { disturbances } }: YardModel, { hump }: Reliability): string {
  const { lateTrainShare, lateMeanMin, workSpread } = disturbances;
  return t`On these days ${percent(lateTrainShare)} of trains are late, by ${lateMeanMin} min on average, work times vary by ${percent(workSpread)}, and ${hump === 'physics' ? t`every cut rolls in the day's weather` : t`the hump works by the norms`}.`;
}

/** With a row of headings. Empty if there is neither a disturbed day nor another plan. */
export function estimateRows(model: YardModel, validation: Validation, againstName: string): string[][] {
  const { reliability, against, difference } = validation;
  const { currency } = model.scenario.costs;
  const measures = [
    { label: t`Cost, ${currency}`, key: 'cost', format: amount },
    { label: t`Risk exposure, ${currency}`, key: 'riskExposure', format: amount },
    { label: t`Violations`, key: 'violationCount', format: tenths },
    { label: t`Days that hold, %`, key: 'holds', format: percentNumber },
  ] as const;
  const rows = [['', t`This plan`, ...(against ? [againstName, t`Difference`] : [])]];
  if (against) {
    const [own, other] = [validation, against].map(({ figures, violations }) => [
      figures.cost,
      figures.riskExposure,
      violations.length,
    ]);
    own.forEach((value, at) =>
      rows.push([
        t`${measures[at].label}, as planned`,
        amount(value),
        amount(other[at]),
        signed(amount)(value - other[at]),
      ]),
    );
  }
  for (const { label, key, format } of reliability ? measures : []) {
    const sides = [reliability, against?.reliability].flatMap((side) =>
      side ? withInterval(side[key], format) : [],
    );
    rows.push([label, ...sides, ...(difference ? [withInterval(difference[key], signed(format))] : [])]);
  }
  return rows.length > 1 ? rows : [];
}
