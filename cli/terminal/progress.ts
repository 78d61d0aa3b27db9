import { SingleBar } from 'cli-progress';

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

/** For work that keeps the thread busy, so that no timer fires. Gives what prints a line, if the last was long ago. */
export function nowAndThen(): (line: string) => void {
  let toldMs = performance.now();
  return (line) => {
    if (performance.now() - toldMs < LOG_LINE_MS) return;
    toldMs = performance.now();
    process.stderr.write(`${line}\n`);
  };
}
