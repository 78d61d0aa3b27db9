import { t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { PlanResult } from '../../sim/jobs/planning.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { Finalist, Landmarks } from '../../sim/planner/conclusion.js';
import { closedUntilS } from '../../sim/planner/news.js';
import type { Replanning } from '../../sim/planner/replanning.js';
import { briefRows, changeRows, describeScenario } from './figures.js';
import { counted, formatChange, formatNumber } from './format.js';
import type { Printed } from './table.js';
import { verdictLines } from './verdict.js';

function saving(before: number, after: number, noun: string): string {
  if (before === after) return t`the same ${noun}`;
  if (before === 0) return t`more ${noun}`;
  const change = formatNumber((100 * Math.abs(after - before)) / before, 1);
  return after < before ? t`${change} % less ${noun}` : t`${change} % more ${noun}`;
}

/** "6.5 % less cost and 8.0 % less risk exposure". Without dangerous goods, the cost alone. */
export function describeGain(baseline: Figures, chosen: Figures): string {
  const cost = saving(baseline.cost, chosen.cost, t`cost ## gained`);
  if (baseline.riskExposure === 0) return cost;
  return t`${cost} and ${saving(baseline.riskExposure, chosen.riskExposure, t`risk exposure ## gained`)}`;
}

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

export function finalistRows(finalists: readonly Finalist[], landmarks: Landmarks): string[][] {
  const spread = ({ mean, high }: Estimate): string => `${formatNumber(mean)} ± ${formatNumber(high - mean)}`;
  const rows = finalists.map(({ plan, days, holds, cost, riskExposure }) => [
    plan === null ? t`Traditional, reacting live` : planName(plan, landmarks),
    spread(cost),
    spread(riskExposure),
    t`${Math.round(holds.mean * days)} of ${days}`,
  ]);
  return [[t`On disturbed days`, t`Cost`, t`Exposure`, t`Days with no violation`], ...rows];
}

/** The warnings that go under `finalistRows`. `ifTight` says how to plan anew, which differs on the page. */
export function finalistNotes({ finalists, landmarks }: PlanResult, ifTight: string): string[] {
  const [live, chosen] = [null, landmarks.chosen].map((place) =>
    finalists.find(({ plan }) => plan === place),
  );
  if (!live || !chosen) return [];
  const gains = chosen.cost.mean < live.cost.mean || chosen.riskExposure.mean < live.riskExposure.mean;
  return [
    ...(gains
      ? []
      : [t`On those days the recommended plan does no better than a dispatcher who reacts live.`]),
    ...(chosen.holds.mean < live.holds.mean / 2 ? [ifTight] : []),
  ];
}

/** Says how the times were read, since a closure until 12:00 that is given at 14:00 lasts to the next day. */
export function replanningLines(model: YardModel, { from, closed = {} }: Replanning): string[] {
  const { calendar } = model;
  const fromS = calendar.resolve(from) ?? 0;
  const closures = Object.entries(closed).map(([asset, until]) => {
    const toS = closedUntilS(model, fromS, until) ?? fromS;
    return t`${asset} is closed for ${formatNumber((toS - fromS) / HOUR_S, 1)} h, until ${calendar.label(toS)}.`;
  });
  return [t`Planned anew from ${calendar.label(fromS)}.`, ...closures];
}

/** The traditional plan's figures and those of the best plans found, without the plans. */
export interface SearchFigures extends Pick<PlanResult, 'landmarks' | 'finalists'> {
  readonly baseline: Figures;
  readonly front: readonly Figures[];
}

export function searchFigures({ baseline, front, landmarks, finalists }: PlanResult): SearchFigures {
  return { baseline: baseline.figures, front: front.map(({ figures }) => figures), landmarks, finalists };
}

export function searchLines(model: YardModel, result: PlanResult): Printed[] {
  const { baseline, chosen, finalists, landmarks, evaluations, searchSeconds } = result;
  const head = ['', t`Traditional`, t`Recommended`, t`Change ## of a figure`];
  const broken = baseline.violations.length;
  return [
    describeScenario(model),
    t`Tried ${counted(evaluations, 'plan')} in ${formatNumber(searchSeconds, 1)} s.`,
    '',
    [head, ...changeRows(briefRows(model), baseline.figures, chosen.figures)],
    '',
    t`Against the traditional plan: ${describeGain(baseline.figures, chosen.figures)}.`,
    broken > 0 && t`The traditional plan has ${counted(broken, 'violation')}.`,
    chosen.violations.length > 0 && t`No plan was found that keeps every rule. This is the least bad.`,
    ...verdictLines(model, chosen),
    ...(finalists.length > 0 ? ['', finalistRows(finalists, landmarks)] : []),
    ...finalistNotes(
      result,
      t`The plan is tight: be ready to plan anew with --from when the day goes otherwise.`,
    ),
  ];
}

export function searchJson(result: PlanResult): object {
  const { baseline, ...found } = searchFigures(result);
  const { figures: chosen, violations, verdict, unread, assumptions } = result.chosen;
  const { evaluations, searchSeconds } = result;
  return { baseline, chosen, violations, verdict, unread, assumptions, ...found, evaluations, searchSeconds };
}
