import { sum } from 'simple-statistics';
import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { Point } from '../../sim/planner/conclusion.js';
import type { DepartureChance } from '../../sim/planner/plans/departures.js';
import type { Decision, Explanation, Handling } from '../../sim/planner/plans/explanation.js';
import type { Reliability } from '../../sim/studies/validation/results.js';
import { describeGain, figureRows } from './figures.js';
import { amount, counted, currencyOf, money, timeOf, wholePercent } from './format.js';
import type { Printed, Rows } from './table.js';

/** A departure is safe if it is on time on this share of the days. */
const SAFE = 0.95;
const MOST_TO_WATCH = 3;

/** Fewer days cannot show that share. */
const ENOUGH_DAYS = 20;

export function isSafe({ onTimeProbability }: DepartureChance): boolean {
  return onTimeProbability >= SAFE;
}

type Spread = Pick<Reliability, keyof Point>;

interface Compared {
  readonly own: Spread;
  readonly other: Spread;
  readonly name: string;
  /** Of the cost, day by day. */
  readonly difference?: Estimate;
}

/** Without paired days this errs towards doubt. */
function mayBeChance({ own: { cost: own }, other: { cost: other }, difference }: Compared): boolean {
  return difference
    ? difference.low < 0 && difference.high > 0
    : Math.abs(own.mean - other.mean) < Math.hypot(own.high - own.mean, other.high - other.mean);
}

function savingClause(model: YardModel, compared: Compared): string {
  const [own, other] = [compared.own, compared.other].map(({ cost, riskExposure }) => ({
    cost: cost.mean,
    riskExposure: riskExposure.mean,
  }));
  const hours = Math.round(model.horizonS / HOUR_S);
  const when = hours > 24 ? t`Over a usual ${hours} h` : t`On a usual day`;
  const sum = money(model, Math.abs(other.cost - own.cost));
  const gain = mayBeChance(compared)
    ? t`${describeGain(other, own)}, which may be chance`
    : describeGain(other, own);
  return own.cost <= other.cost
    ? t`${when} this plan saves ${sum} against ${compared.name} (${gain})`
    : t`${when} this plan costs ${sum} more than ${compared.name} (${gain})`;
}

type Tried = Pick<Reliability, 'departures' | 'runs' | 'follow'>;

function departuresClause(model: YardModel, { departures, follow }: Tried): string {
  const doubtful = departures
    .filter((each) => !isSafe(each))
    .sort((a, b) => a.onTimeProbability - b.onTimeProbability);
  const safe = t`${departures.length - doubtful.length} of ${counted(departures.length, 'departure')} can be counted on`;
  const watched = doubtful.slice(0, MOST_TO_WATCH).map(({ train, plannedMin, onTimeProbability }, at) => {
    const [time, chance] = [timeOf(model, plannedMin), wholePercent(onTimeProbability)];
    return at === 0
      ? t`${train} at ${time} (on time on ${chance} of days)`
      : t`${train} at ${time} (${chance})`;
  });
  if (watched.length === 0) return safe;
  // Replanning also puts a train off by choice.
  return follow === 'replanning'
    ? t`${safe}; most often moved or late: ${watched.join(', ')}`
    : t`${safe}; watch ${watched.join(', ')}`;
}

/** What the plan saves on disturbed days, if it was compared, how many departures are safe, and which to watch. */
export function openingSentence(model: YardModel, tried: Tried, compared?: Compared): string | undefined {
  const saving = compared && savingClause(model, compared);
  const safety = tried.departures.length > 0 && departuresClause(model, tried);
  const sentence = saving
    ? `${[saving, safety].filter(Boolean).join('; ')}.`
    : safety
      ? t`On a usual day ${safety}.`
      : undefined;
  return sentence && tried.runs < ENOUGH_DAYS
    ? t`${sentence} It rests on only ${counted(tried.runs, 'disturbed day')}, so try more.`
    : sentence;
}

/** Empty if no term differs. */
export function savingRows({ scenario, damage }: YardModel, { savingByTerm }: Explanation): Rows {
  const currency = currencyOf(scenario);
  const saved = { costTerms: savingByTerm } as Figures;
  const rows = figureRows(currency, damage !== undefined).costTerms.flatMap(({ label, value }) =>
    Math.round(value(saved)) === 0 ? [] : [[label, amount(value(saved))]],
  );
  return rows.length > 0
    ? [[t`Saved as planned`, currency], ...rows, [t`Total`, amount(sum(Object.values(savingByTerm)))]]
    : [];
}

function firstTrain(model: YardModel, { first }: Handling, other: Handling): string {
  const describe = (move: NonNullable<Handling['first']>): string =>
    t`at ${timeOf(model, move.atMin)} with ${counted(move.wagons ?? 0, 'wagon')}`;
  if (!first) return other.first ? t`No train leaves ${describe(other.first)}.` : '';
  if (other.first?.atMin === first.atMin)
    return t`Train ${first.train ?? ''} leaves at ${timeOf(model, first.atMin)} with ${counted(first.wagons ?? 0, 'wagon')}, in place of ${other.first.wagons ?? 0}.`;
  return other.first
    ? t`Train ${first.train ?? ''} leaves ${describe(first)}, and not ${describe(other.first)}.`
    : t`Train ${first.train ?? ''} leaves ${describe(first)}.`;
}

function transitSentence(
  model: YardModel,
  train: string,
  { first: own }: Handling,
  { first: other }: Handling,
): string {
  if (!own) return t`Transit train ${train} waits less.`;
  const time = timeOf(model, own.atMin);
  return other
    ? t`Transit train ${train} leaves at ${time}, in place of ${timeOf(model, other.atMin)}.`
    : t`Transit train ${train} leaves at ${time}, and does not wait for the next day.`;
}

function whatDiffers(model: YardModel, { kind, subject: id, plan, other }: Decision): string {
  if (kind === 'transit') return transitSentence(model, id, plan, other);
  const subject = shownName(id);
  const ifCountDiffers = (sentence: string): string => (plan.count === other.count ? '' : ` ${sentence}`);
  if (kind === 'locomotives')
    return (
      t`Locomotives for ${subject} are called and sent away at other times.` +
      ifCountDiffers(t`Light runs: ${plan.count}, in place of ${other.count}.`)
    );
  if (kind === 'siding')
    return (
      t`Siding ${subject} is served at other times.` +
      ifCountDiffers(t`Trips: ${plan.count}, in place of ${other.count}.`)
    );
  if (!plan.first && !other.first) return t`More wagons for ${subject} stand in formed trains at the end.`;
  return (
    t`Wagons for ${subject} leave in other trains. The first difference: ${firstTrain(model, plan, other)}` +
    ifCountDiffers(t`Trains in all: ${plan.count}, in place of ${other.count}.`)
  );
}

export function decisionsHeading(): string {
  return t`The decisions that earn most (each counts the wagons that it leaves at the end, and others may cost more for it):`;
}

export function decisionSentences(model: YardModel, { decisions }: Explanation): string[] {
  return decisions.map((decision) => `${money(model, decision.saving)}: ${whatDiffers(model, decision)}`);
}

export function explanationLines(model: YardModel, explanation: Explanation): Printed[] {
  const [terms, decisions] = [savingRows(model, explanation), decisionSentences(model, explanation)];
  return [
    ...(terms.length > 0 ? [terms, ''] : []),
    ...(decisions.length > 0
      ? [decisionsHeading(), ...decisions.map((line, at) => `  ${at + 1}. ${line}`), '']
      : []),
  ];
}
