import { t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { closedUntilS } from '../../sim/planner/news.js';
import type { Replanning } from '../../sim/planner/replanning.js';
import { counted, formatNumber } from '../../viz/text/format.js';
import { finalistNotes, finalistRows, frontRows } from '../../viz/text/planning.js';
import { searchInParallel } from '../planning/search.js';
import type { PlanOptions, PlanResult } from '../planning/types.js';
import { DEFAULT_SECONDS } from '../usage/limits.js';
import { aligned, comparisonLines, describeGain, verdictLines } from './figures.js';
import { printLines } from './print.js';
import { showProgress } from './progress.js';
import { describeScenario } from './scenario.js';

/**
 * Runs `work` with Ctrl-C turned into a signal. Further presses are ignored until the work is done,
 * because npm passes each one on a second time, and that must not cost the user their files.
 */
export async function catchingCtrlC<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.on('SIGINT', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort);
  }
}

export async function searchWithProgress(model: YardModel, options: PlanOptions): Promise<PlanResult> {
  const length = options.generations
    ? counted(options.generations, 'generation')
    : t`${options.seconds ?? DEFAULT_SECONDS} s`;
  process.stderr.write(t`Searching for ${length}. Ctrl-C stops early, with the best plans so far.` + '\n');
  const progress = showProgress(options);
  return searchInParallel(model, { ...options, onProgress: progress.report }).finally(progress.stop);
}

function trialLines({ finalists, landmarks }: PlanResult): string[] {
  if (finalists.length === 0) return [];
  return ['', ...aligned(finalistRows(finalists, landmarks)), ...finalistNotes(finalists, landmarks)];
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

export function printSearchResult(model: YardModel, result: PlanResult): void {
  const { baseline, chosen, evaluations, searchSeconds } = result;
  const isLeastBad = chosen.violations.length > 0;
  printLines(
    describeScenario(model),
    t`Tried ${counted(evaluations, 'plan')} in ${formatNumber(searchSeconds, 1)} s.`,
    '',
    ...comparisonLines(model, baseline.figures, chosen.figures),
    '',
    t`Against the traditional plan: ${describeGain(baseline.figures, chosen.figures)}.`,
    ...(baseline.violations.length > 0
      ? [t`The traditional plan has ${counted(baseline.violations.length, 'violation')}.`]
      : []),
    ...(isLeastBad ? [t`No plan was found that keeps every rule. This is the least bad.`] : []),
    ...verdictLines(model, chosen),
    ...trialLines(result),
  );
}

export function printFront({ front, baseline, landmarks }: PlanResult): void {
  const figures = front.map((plan) => plan.figures);
  if (front.length > 1) printLines('', ...aligned(frontRows(figures, baseline.figures, landmarks)), '');
}
