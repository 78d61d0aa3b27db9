import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { counted } from '../../viz/text/format.js';
import { frontRows, searchLines } from '../../viz/text/planning.js';
import { searchInParallel } from '../planning/search.js';
import type { PlanOptions, PlanResult } from '../planning/types.js';
import { DEFAULT_SECONDS } from '../usage/limits.js';
import { printLines } from './print.js';
import { showProgress } from './progress.js';

export { replanningLines } from '../../viz/text/planning.js';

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

export function printSearchResult(model: YardModel, result: PlanResult): void {
  printLines(...searchLines(model, result));
}

export function printFront({ front, baseline, landmarks }: PlanResult): void {
  const figures = front.map((plan) => plan.figures);
  if (front.length > 1) printLines('', frontRows(figures, baseline.figures, landmarks), '');
}
