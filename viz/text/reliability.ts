import { t, translated } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { unreadColumnsOf } from '../../model/scenario/verdict.js';
import type { Following } from '../../sim/planner/live/following.js';
import type { Assessment, Reliability, Validation } from '../../sim/studies/validation/results.js';
import { mendedSentence, planChangeLines } from './changes.js';
import { explanationLines, openingSentence } from './explanation.js';
import { briefRows, describeGain, figurePairs } from './figures.js';
import {
  amount,
  counted,
  currencyOf,
  formatNumber,
  signed,
  tenths,
  timeOf,
  withInterval,
  type Format,
} from './format.js';
import type { Printed, Rows } from './table.js';
import { verdictLines } from './verdict.js';

const MOST_SHOWN = 5;

/** Only certainty is shown as 0 or 100. */
function percentNumber(share: number): string {
  const isNearEnd = share > 0 && share < 1 && Math.abs(share - 0.5) > 0.49;
  return formatNumber(100 * share, isNearEnd ? 2 : 0);
}

export const percent: Format = (share) => `${percentNumber(share)} %`;

/** For a page, which has less room across than a terminal. */
export function intervalsBelow([label, ...cells]: readonly string[]): string[] {
  return [label, ...cells.map((cell) => cell.replace(' (', '\n('))];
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

export const FOLLOWING_NAMES = translated((): Record<Following, string> => ({
  letter: t`to the letter`,
  flexibly: t`flexibly`,
  replanning: t`with replanning`,
}));

export const FOLLOWING_NOTES = translated((): Record<Following, string> => ({
  letter: t`Plans are followed to the letter.`,
  flexibly: t`The plan is followed flexibly: its choices stand and its times float, so only the yard's own rules can be broken.`,
  replanning: t`The rest of the day is planned anew on news and every two hours, so only the yard's own rules can be broken.`,
}));

/** `againstName` is undefined for the traditional dispatcher. */
export function validationOpening(
  model: YardModel,
  { reliability: own, against, partial, difference }: Validation,
  againstName?: string,
): string | undefined {
  if (!own) return undefined;
  const traditional =
    own.follow === 'letter' && !partial
      ? t`the traditional plan, also kept to the letter ## compared with`
      : t`the traditional dispatcher ## compared with`;
  const other = against?.reliability;
  return openingSentence(
    model,
    own,
    other && { own, other, name: againstName ?? traditional, difference: difference?.cost },
  );
}

export function daysSentence(
  { scenario: { disturbances } }: YardModel,
  { hump, follow }: Reliability,
): string {
  const {
    lateTrainShare,
    lateMeanMin,
    workSpread,
    earlyTrainShare,
    earlyMeanMin,
    changedWagonShare,
    noticeMin,
    defectiveShare = 0,
  } = disturbances;
  const sentences = [
    t`On these days ${percent(lateTrainShare)} of trains are late, by ${lateMeanMin} min on average, work times vary by ${percent(workSpread)}, and ${hump === 'physics' ? t`every cut rolls in the day's weather` : t`the hump works by the norms`}.`,
    earlyTrainShare > 0 &&
      t`Of the other trains, ${percent(earlyTrainShare)} are early, by ${earlyMeanMin} min on average.`,
    changedWagonShare > 0 && t`${percent(changedWagonShare)} of wagons are not as announced.`,
    defectiveShare > 0 && t`${tenths(100 * defectiveShare)} % of wagons turn out to be defective.`,
    follow !== 'letter' && t`A delay is known ${noticeMin} min before the train is due.`,
    FOLLOWING_NOTES[follow],
  ];
  return sentences.filter(Boolean).join(' ');
}

/** With a row of headings. Empty if there is neither a disturbed day nor another plan. */
export function estimateRows(
  model: YardModel,
  validation: Validation,
  againstName = t`Traditional`,
): string[][] {
  const { reliability, against, difference } = validation;
  const currency = currencyOf(model.scenario);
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
    rows.push([
      against && key !== 'holds' ? t`${label}, disturbed days` : label,
      ...sides,
      ...(difference ? [withInterval(difference[key], signed(format))] : []),
    ]);
  }
  return rows.length > 1 ? rows : [];
}

export function failureRows(model: YardModel, failures: Reliability['failures']): Rows {
  return [
    [t`When`, t`What happens`, t`What would mend it`, t`Days it fails first`, t`Days it fails`],
    ...failures.map(({ atMin, message, mend, firstProbability, probability }) => [
      timeOf(model, atMin),
      message,
      mend,
      percent(firstProbability),
      percent(probability),
    ]),
  ];
}

export function punctualityRows(model: YardModel, departures: Reliability['departures']): Rows {
  return [
    [t`Planned`, t`Train`, t`Slot`, t`On time`],
    ...departures.map(({ plannedMin, train, slot, onTimeProbability }) => [
      timeOf(model, plannedMin),
      train,
      slot ?? '',
      percent(onTimeProbability),
    ]),
  ];
}

function failureLines(model: YardModel, { failures }: Reliability): string[] {
  if (failures.length === 0) return [];
  return [
    t`Most likely to fail, first causes first, each as it happened on one of the days:`,
    ...failures
      .slice(0, MOST_SHOWN)
      .flatMap(({ atMin, message, mend, probability, firstProbability }) => [
        `  ${timeOf(model, atMin)}  ` +
          t`Fails on ${percent(probability)} of days, and is the first to fail on ${percent(firstProbability)}.`,
        `    ${message}`,
        '    ' + t`Mend: ${mend}`,
      ]),
  ];
}

function departureLines(model: YardModel, { departures }: Reliability): string[] {
  if (departures.length === 0) return [];
  const doubtful = departures
    .filter(({ onTimeProbability }) => onTimeProbability < 1)
    .sort((a, b) => a.onTimeProbability - b.onTimeProbability);
  const sure = t`On time every day: ${departures.length - doubtful.length} of ${counted(departures.length, 'departure')}.`;
  return [
    doubtful.length > 0 ? t`${sure} The least sure (--json and the report have all):` : sure,
    ...doubtful
      .slice(0, MOST_SHOWN)
      .map(
        ({ plannedMin, train, onTimeProbability }) =>
          `  ${timeOf(model, plannedMin)}  ` +
          t`Train ${train} is on time on ${percent(onTimeProbability)} of days.`,
      ),
  ];
}

/** How much more often the mended plan holds on the validation's own days, which it was not fitted to. */
export function mendedChance({ mended, reliability }: Validation): string | undefined {
  const after = mended?.reliability;
  return (
    after &&
    reliability &&
    t`It holds on ${percent(after.holds.mean)} of the same days, in place of ${percent(reliability.holds.mean)}, with ${describeGain({ cost: reliability.cost.mean, riskExposure: reliability.riskExposure.mean }, { cost: after.cost.mean, riskExposure: after.riskExposure.mean })}.`
  );
}

function mendedLines(model: YardModel, validation: Validation): Printed[] {
  const { mended, violations } = validation;
  if (mended === undefined) return [];
  return [
    mendedSentence(mended, violations.length),
    mendedChance(validation),
    ...(mended ? planChangeLines(model, mended) : []),
  ];
}

/** The verdict first. Paragraphs end in an empty line. */
export function validationLines(model: YardModel, validation: Validation, againstName?: string): Printed[] {
  const { reliability, figures, explanation } = validation;
  const opening = validationOpening(model, validation, againstName);
  const estimates = estimateRows(model, validation, againstName);
  const paragraphs = [
    opening ? [opening] : [],
    [
      ...verdictLines(model, validation, Infinity),
      trainsLeftNote(validation),
      reliability && holdsSentence(model, reliability),
      completionNote(validation),
    ],
    [t`As planned:`, figurePairs(briefRows(model), figures)],
    reliability && [daysSentence(model, reliability), t`Means have their 95 % intervals in brackets.`],
    estimates.length > 0 ? [estimates] : [],
    explanation && explanationLines(model, explanation).slice(0, -1),
    reliability && failureLines(model, reliability),
    reliability && departureLines(model, reliability),
    mendedLines(model, validation),
  ];
  return paragraphs.flatMap((lines) => (lines?.length ? [...lines, ''] : []));
}
