import { t } from '../../model/base/language/language.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { Finalist, Landmarks } from '../../sim/planner/conclusion.js';
import { formatChange, formatNumber } from './format.js';

/** A table of text, its head first. */
type Rows = string[][];

function planName(index: number, { chosen, cheapest, safest }: Landmarks): string {
  const roles = [
    index === chosen && t`recommended`,
    ...(cheapest === safest ? [] : [index === cheapest && t`cheapest`, index === safest && t`safest`]),
  ];
  return [t`Plan ${index + 1}`, ...roles.filter(Boolean)].join(', ');
}

export function frontRows(front: readonly Figures[], baseline: Figures, landmarks: Landmarks): Rows {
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

export function finalistRows(finalists: readonly Finalist[], landmarks: Landmarks): Rows {
  const spread = ({ mean, high }: Estimate): string => `${formatNumber(mean)} ± ${formatNumber(high - mean)}`;
  const rows = finalists.map(({ plan, days, holds, cost, riskExposure }) => [
    plan === null ? t`Traditional, reacting live` : planName(plan, landmarks),
    spread(cost),
    spread(riskExposure),
    t`${Math.round(holds.mean * days)} of ${days}`,
  ]);
  return [[t`On disturbed days`, t`Cost`, t`Exposure`, t`Days with no violation`], ...rows];
}

/** The warnings that go under `finalistRows`. */
export function finalistNotes(finalists: readonly Finalist[], landmarks: Landmarks): string[] {
  const [live, chosen] = [null, landmarks.chosen].map((place) =>
    finalists.find(({ plan }) => plan === place),
  );
  if (!live || !chosen) return [];
  const gains = chosen.cost.mean < live.cost.mean || chosen.riskExposure.mean < live.riskExposure.mean;
  return [
    ...(gains
      ? []
      : [t`On those days the recommended plan does no better than a dispatcher who reacts live.`]),
    ...(chosen.holds.mean < live.holds.mean / 2
      ? [t`The plan is tight: be ready to plan anew with --from when the day goes otherwise.`]
      : []),
  ];
}
