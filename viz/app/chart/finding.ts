import { toSeconds } from '../../../model/base/time.js';
import { subjectOf, type Plan } from '../../../model/plan/schema.js';
import type { Violation } from '../../../sim/yard/state/violation.js';
import type { Bar, Row } from '../../plan-chart/model.js';
import type { ToldRun } from '../../text/run.js';

/** Where the chart shows a violation. */
export interface Found {
  readonly row: Row | undefined;
  /** A bar of the operation concerned. Undefined if that never began, or the rule concerns none. */
  readonly bar: Bar | undefined;
}

/** `plan` is the one that the run followed, whose steps a violation counts. */
export function findingOn(
  rows: readonly Row[],
  { result }: Pick<ToldRun, 'result'>,
  plan: Plan | undefined,
  violation: Violation,
): Found {
  const [atS, number] = [toSeconds(violation.atMin), result.violations.indexOf(violation) + 1];
  const marked = rows.find(({ marks }) => marks.some((mark) => mark.number === number));
  const step = violation.operation === undefined ? undefined : plan?.operations.at(violation.operation);
  const concerns = (row: Row, { operation, train }: Bar): boolean => {
    if (operation === undefined) return false;
    const done = result.plan.operations[operation];
    if (step) return done.do === step.do && subjectOf(done) === subjectOf(step);
    return violation.train === undefined ? row === marked : train === violation.train;
  };
  // Of bars that are as near, the work is meant and not the stay that it lies in, and on the row that has the mark.
  const distance = ({ row, bar }: { row: Row; bar: Bar }): number =>
    Math.max(0, bar.startS - atS, atS - bar.endS) +
    Number(bar.work === 'stay') / 2 +
    Number(row !== marked) / 4;
  const candidates = rows.flatMap((row) =>
    row.bars.flatMap((bar) => (concerns(row, bar) ? { row, bar } : [])),
  );
  const nearest = candidates.sort((a, b) => distance(a) - distance(b)).at(0);
  return violation.rule === 'operation-not-started' || !nearest ? { row: marked, bar: undefined } : nearest;
}
