import { SingleBar } from 'cli-progress';
import { counted } from '../../viz/text/format.js';
import { describeGain } from '../../viz/text/planning.js';
import type { PlanOptions, PlanProgress } from '../planning/types.js';

interface ProgressDisplay {
  readonly report: (progress: PlanProgress) => void;
  readonly stop: () => void;
}

const REDRAW_MS = 200;
const LOG_LINE_MS = 5000;

/** A bar on a terminal, and a plain line now and then in a log. Both go to standard error. Gives what stops it. */
export function showBar(shareDone: () => number, status: () => string): () => void {
  const percent = (): number => Math.min(100, Math.floor(100 * shareDone()));
  // Line wrapping stays on, since a killed process could not restore it.
  const style = { format: '{bar} {value} %  {status}', barsize: 12, clearOnComplete: true, linewrap: true };
  const bar = process.stderr.isTTY ? new SingleBar(style) : undefined;
  bar?.start(100, 0, { status: status() });
  const ticker = bar
    ? setInterval(() => bar.update(percent(), { status: status() }), REDRAW_MS)
    : setInterval(() => process.stderr.write(`${percent()} %  ${status()}\n`), LOG_LINE_MS);
  return () => {
    clearInterval(ticker);
    bar?.stop();
  };
}

export function showProgress({ seconds = Infinity, generations }: PlanOptions): ProgressDisplay {
  const startMs = performance.now();
  let latest: PlanProgress | undefined;
  const shareDone = (): number =>
    generations ? (latest?.generations ?? 0) / generations : (performance.now() - startMs) / 1000 / seconds;
  const status = (): string =>
    latest
      ? `${counted(latest.evaluations, 'plan')}: ${describeGain(latest.baseline, latest.chosen)}`
      : 'starting';
  return { report: (progress) => (latest = progress), stop: showBar(shareDone, status) };
}
