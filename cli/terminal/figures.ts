import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { toSeconds } from '../../model/base/time.js';
import type { Verdict } from '../../model/scenario/verdict.js';
import type { Figures, RunResult } from '../../sim/meters/base/results.js';
import { damageTerms, figureRows, type FigureRow } from '../../viz/text/figures.js';
import { counted, formatChange, formatNumber } from '../../viz/text/format.js';
import { assumedSentence, unbrokenSentence } from '../../viz/text/verdict.js';

const MOST_VIOLATIONS_SHOWN = 15;

function shownRows({ scenario, damage }: YardModel): FigureRow[] {
  const { headline, traffic } = figureRows(scenario.costs.currency, damage !== undefined);
  const [cost, ...others] = headline;
  const terms = damage ? damageTerms().map((row) => ({ ...row, label: `  ${row.label}` })) : [];
  return [cost, ...terms, ...others, ...traffic];
}

/** Labels to the left and numbers to the right. */
export function aligned(rows: readonly (readonly string[])[], numbersFrom = 1): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column < numbersFrom ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
      )
      .join('   ')
      .trimEnd(),
  );
}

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

export function figureLines(model: YardModel, figures: Figures): string[] {
  return aligned(shownRows(model).map(({ label, text }) => [label, text(figures)]));
}

export function comparisonLines(model: YardModel, baseline: Figures, chosen: Figures): string[] {
  const rows = shownRows(model).map(({ label, value, text }) => [
    label,
    text(baseline),
    text(chosen),
    formatChange(value(baseline), value(chosen)),
  ]);
  return aligned([['', t`Traditional`, t`Recommended`, t`Change ## of a figure`], ...rows]);
}

function violationLines(
  { calendar }: YardModel,
  violations: RunResult['violations'],
  most: number,
): string[] {
  const hidden = violations.length - most;
  return [
    t`The plan does not hold. It has ${counted(violations.length, 'violation')}:`,
    ...violations
      .slice(0, most)
      .flatMap(({ atMin, message, mend }) => [
        `  ${calendar.label(toSeconds(atMin))}  ${message}`,
        '    ' + t`Mend: ${mend}`,
      ]),
    ...(hidden > 0 ? ['  ' + t`… and ${hidden} more, which --json lists`] : []),
  ];
}

/** Whether the plan holds, and what that rests on. */
export function verdictLines(
  model: YardModel,
  result: Verdict & Pick<RunResult, 'violations'>,
  most = MOST_VIOLATIONS_SHOWN,
): string[] {
  const { violations, unread } = result;
  const assumed = assumedSentence(result);
  return [
    ...(violations.length > 0 ? violationLines(model, violations, most) : [unbrokenSentence(result)]),
    ...unread.flatMap(({ message, mend }) => [message, mend.replace(/^/gm, '  ')]),
    ...(assumed ? [assumed] : []),
  ];
}
