import { t } from '../../model/base/language/language.js';
import { HOUR_S, toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { PlanResult } from '../../sim/jobs/planning.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { Finalist, Landmarks } from '../../sim/planner/conclusion.js';
import { closedUntilS } from '../../sim/planner/news.js';
import type { Replanning } from '../../sim/planner/replanning.js';
import { planChangeLines } from './changes.js';
import { explanationLines, openingSentence } from './explanation.js';
import { briefRows, changeRows, describeGain, describeScenario } from './figures.js';
import { counted, formatChange, formatNumber } from './format.js';
import type { Printed } from './table.js';
import { verdictLines } from './verdict.js';

const TIGHT_BELOW = 1 / 3;

function planName(index: number, { chosen, cheapest, safest }: Landmarks): string {
  const roles = [
    index === chosen && t`recommended`,
    ...(cheapest === safest ? [] : [index === cheapest && t`cheapest`, index === safest && t`safest`]),
  ];
  return [t`Plan ${index + 1}`, ...roles.filter(Boolean)].join(', ');
}

export function frontRows({ front, baseline, landmarks }: SearchFigures): string[][] {
  const beside = (key: 'cost' | 'riskExposure', figures: Figures): string[] => [
    formatNumber(figures[key]),
    formatChange(baseline[key], figures[key]),
  ];
  const rows = front.map((figures, index) => [
    planName(index, landmarks),
    ...beside('cost', figures),
    ...beside('riskExposure', figures),
  ]);
  return [[t`Plan`, t`Cost`, t`Change ## of a figure`, t`Exposure`, t`Change ## of a figure`], ...rows];
}

/** The rows after the head stand for `finalists`, and a last one for the traditional plan. */
export function finalistRows({ finalists, landmarks, usualDay }: SearchFigures): string[][] {
  const spread = ({ mean, high }: Estimate): string => `${formatNumber(mean)} ± ${formatNumber(high - mean)}`;
  const row = (
    name: string,
    { days, holds, cost, riskExposure }: Omit<Finalist, 'plan'>,
    hasPlan = true,
  ): string[] => [
    name,
    spread(cost),
    spread(riskExposure),
    hasPlan ? t`${Math.round(holds.mean * days)} of ${days}` : t`no plan`,
  ];
  return [
    [t`On disturbed days`, t`Cost`, t`Exposure`, t`Days it holds`],
    ...finalists.map((each) =>
      each.plan === null
        ? row(t`Traditional, reacting live`, each, false)
        : row(planName(each.plan, landmarks), each),
    ),
    ...(usualDay ? [row(t`Traditional plan, to the letter`, usualDay.traditionalPlan)] : []),
  ];
}

function liveAndChosen({ finalists, landmarks }: SearchFigures): (Finalist | undefined)[] {
  return [null, landmarks.chosen].map((place) => finalists.find(({ plan }) => plan === place));
}

/** Undefined where the search was stopped before its plans met disturbed days. */
export function searchOpening(model: YardModel, figures: SearchFigures): string | undefined {
  const { baseline, front, landmarks } = figures;
  const { cost, riskExposure } = front[landmarks.chosen];
  if (cost === baseline.cost && riskExposure === baseline.riskExposure)
    return t`The search found no plan that is better than the traditional one. A longer search may.`;
  const [other, own] = liveAndChosen(figures);
  return (
    own &&
    other &&
    figures.usualDay &&
    openingSentence(
      model,
      { departures: figures.usualDay.departures, runs: own.days, follow: 'letter' },
      {
        own,
        other,
        name: t`the traditional dispatcher ## compared with`,
      },
    )
  );
}

/** The warnings that go under `finalistRows`. `ifTight` says how to plan anew, which differs on the page. */
export function finalistNotes(figures: SearchFigures, ifTight: string): string[] {
  const [live, chosen] = liveAndChosen(figures);
  if (!live || !chosen) return [];
  const gains = chosen.cost.mean < live.cost.mean || chosen.riskExposure.mean < live.riskExposure.mean;
  return [
    ...(gains
      ? []
      : [
          t`Kept to the letter on those days, the recommended plan does no better than a dispatcher who reacts live. Follow it flexibly.`,
        ]),
    ...(chosen.holds.mean < TIGHT_BELOW ? [ifTight] : []),
  ];
}

/** Says how the news was read into `model`, since a closure until 12:00 that is given at 14:00 lasts to the next day. */
export function replanningLines(
  model: YardModel,
  { from, closed = {}, late = {}, damaged = {} }: Replanning,
): string[] {
  const { calendar } = model;
  const fromS = calendar.resolve(from) ?? 0;
  const closures = Object.entries(closed).map(([asset, until]) => {
    const toS = closedUntilS(model, fromS, until) ?? fromS;
    return t`${asset} is closed for ${formatNumber((toS - fromS) / HOUR_S, 1)} h, until ${calendar.label(toS)}.`;
  });
  const delays = model.trains.flatMap(({ id, arrivalS }) => {
    if (!Object.hasOwn(late, id)) return [];
    const dueS = arrivalS - toSeconds(late[id]);
    const told = t`Train ${id} comes at ${calendar.label(arrivalS)}, ${late[id]} min late.`;
    return dueS < fromS && late[id] > 0
      ? t`${told} It was due at ${calendar.label(dueS)}, so what was done since then is worked again.`
      : told;
  });
  const repairs = Object.entries(damaged).map(
    ([asset, hours]) => t`${asset} is damaged, and its repair takes ${formatNumber(hours, 1)} h.`,
  );
  return [t`Planned anew from ${calendar.label(fromS)}.`, ...delays, ...closures, ...repairs];
}

/** The traditional plan's figures and those of the best plans found, without the plans. */
export interface SearchFigures extends Pick<
  PlanResult,
  'landmarks' | 'finalists' | 'usualDay' | 'explanation' | 'changes'
> {
  readonly baseline: Figures;
  readonly front: readonly Figures[];
}

export function searchFigures(result: PlanResult): SearchFigures {
  const { baseline, front, landmarks, finalists, usualDay, explanation, changes } = result;
  return {
    baseline: baseline.figures,
    front: front.map(({ figures }) => figures),
    landmarks,
    finalists,
    usualDay,
    explanation,
    changes,
  };
}

export function searchLines(model: YardModel, result: PlanResult): Printed[] {
  const { baseline, chosen, finalists, explanation, changes, evaluations, searchSeconds } = result;
  const figures = searchFigures(result);
  const opening = searchOpening(model, figures);
  const head = ['', t`Traditional`, t`Recommended`, t`Change ## of a figure`];
  const broken = baseline.violations.length;
  return [
    ...(opening ? [opening, ''] : []),
    ...(changes ? [...planChangeLines(model, changes), ''] : []),
    describeScenario(model),
    t`Tried ${counted(evaluations, 'plan')} in ${formatNumber(searchSeconds, 1)} s.`,
    '',
    [head, ...changeRows(briefRows(model), baseline.figures, chosen.figures)],
    '',
    ...explanationLines(model, explanation),
    t`Against the traditional plan: ${describeGain(baseline.figures, chosen.figures)}.`,
    broken > 0 && t`The traditional plan has ${counted(broken, 'violation')}.`,
    chosen.violations.length > 0 && t`No plan was found that keeps every rule. This is the least bad.`,
    ...verdictLines(model, chosen),
    ...(finalists.length > 0 ? ['', finalistRows(figures)] : []),
    ...finalistNotes(
      figures,
      t`The plan is tight: be ready to plan anew with --from when the day goes otherwise.`,
    ),
  ];
}

export function searchJson(result: PlanResult): object {
  const { baseline, ...found } = searchFigures(result);
  const { figures: chosen, violations, inherited, verdict, unread, assumptions } = result.chosen;
  const { evaluations, searchSeconds } = result;
  return {
    baseline,
    chosen,
    violations,
    inherited,
    verdict,
    unread,
    assumptions,
    facts: result.chosen.facts,
    ...found,
    evaluations,
    searchSeconds,
  };
}
