import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import { Table } from '../../papers/parts/table.js';
import { changeRows, figureRows } from '../../text/figures.js';
import { formatNumber } from '../../text/format.js';
import { dataOf, run, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import { Failure } from './parts.js';
import { playTraditional } from './planning.js';
import { Task } from './task.js';

type Outcome = Pick<RunResult, 'figures' | 'violations'>;

const scenario = computed(() => session.value.scenario);
const draws = computed(() => `${session.value.seed} ${session.value.hump}`);
/** A new object only when the day changes, and not when its plan does. */
const day = computed(() => [scenario.value, draws.value]);
const traditional = new Task<never, Outcome>(() => day.value);

function rowsBeside(before: Outcome): string[][] {
  const { model, result } = run.value;
  const { headline, traffic } = figureRows(model.scenario.costs.currency);
  const changed = traffic.filter(({ value }) => value(before.figures) !== value(result.figures));
  return [
    ...changeRows([...headline, ...changed], before.figures, result.figures),
    [t`Violations`, ...[before, result].map(({ violations }) => formatNumber(violations.length)), ''],
  ];
}

/** The plan that is played beside the traditional dispatcher, who works the same day with the same draws. */
export function Comparison(): JSX.Element {
  const before = traditional.result.value;
  useEffect(() => {
    if (!before)
      void traditional.start((_, signal) =>
        inBackground('traditional', dataOf(session.peek()), undefined, signal),
      );
  }, [day.value]);
  return (
    <>
      <h2>{t`Against the traditional plan`}</h2>
      <Failure task={traditional} />
      {before && <Table head={['', t`Traditional`, t`This plan`, '±']} rows={rowsBeside(before)} />}
      <div class="actions">
        <button onClick={playTraditional}>{t`Play the traditional plan`}</button>
      </div>
    </>
  );
}
