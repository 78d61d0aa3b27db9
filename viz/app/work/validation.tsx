import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import { MAX_RUNS } from '../../../sim/jobs/limits.js';
import { WAYS_TO_FOLLOW, type Following } from '../../../sim/planner/live/following.js';
import type { Validation } from '../../../sim/studies/validation/results.js';
import { Table } from '../../papers/parts/table.js';
import { formatNumber, unbroken } from '../../text/format.js';
import {
  completionNote,
  daysSentence,
  estimateRows,
  FOLLOWING_NAMES,
  holdsSentence,
  intervalsBelow,
  isLikelyToHold,
  percent,
  trainsLeftNote,
  validationOpening,
} from '../../text/reliability.js';
import { Select } from '../parts/select.js';
import { run, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import { DepartureChances, Opening, Why } from './explanation.js';
import { CheckField, CountField, LongList, Moment, TaskForm } from './parts.js';
import { playedPlan } from './playing.js';
import { saveReport } from './saving.js';
import { Task } from './task.js';

const days = signal('100');
const withTraditional = signal(false);
const follow = signal<Following>('letter');

export const validating = new Task<number, Validation>(() => session.value);

function start(): void {
  const { scenario, seed, hump } = session.peek();
  const options = {
    plan: playedPlan(),
    runs: Number(days.value),
    follow: follow.value,
    against: withTraditional.value ? ('traditional' as const) : undefined,
    seed,
    // A plan that was made by the norms still meets rolling cuts on the disturbed days.
    hump: hump === 'physics' ? hump : undefined,
  };
  void validating.start((report, cancelled) =>
    inBackground('validate', { scenario, options }, report, cancelled),
  );
}

function Findings({ validation }: { validation: Validation }): JSX.Element | null {
  const { reliability } = validation;
  if (!reliability) return null;
  const { model } = run.value;
  const [head, ...rows] = estimateRows(model, validation);
  const holds = isLikelyToHold(reliability);
  return (
    <>
      <Opening sentence={validationOpening(model, validation)} />
      <p class={`message ${holds ? 'clear' : 'alarm'}`} role="status">
        {holds ? '✓' : '⚠'} {unbroken(holdsSentence(model, reliability))}
      </p>
      <div class="estimates">
        <Table head={head} rows={rows.map(intervalsBelow)} />
      </div>
      <p class="quiet">
        {unbroken(daysSentence(model, reliability))} {trainsLeftNote(validation)} {completionNote(validation)}
      </p>
      <button onClick={() => saveReport(validation)}>{t`Save as a report`}</button>
      <DepartureChances departures={reliability.departures} />
      {validation.explanation && <Why explanation={validation.explanation} />}
      {reliability.failures.length > 0 && <h2>{t`Most likely to fail`}</h2>}
      <LongList
        items={reliability.failures}
        row={({ atMin, message, mend, probability, firstProbability }) => (
          <Moment kind="risk" atS={toSeconds(atMin)}>
            <b>
              {unbroken(
                t`Fails on ${percent(probability)} of days, and first on ${percent(firstProbability)}.`,
              )}
            </b>{' '}
            {message}
            <p class="quiet">→ {mend}</p>
          </Moment>
        )}
      />
    </>
  );
}

export function ValidationSection(): JSX.Element {
  const done = validating.progress.value ?? 0;
  const validation = validating.isRunning.value ? undefined : validating.result.value;
  return (
    <>
      <h2>{t`Will it hold when trains are late?`}</h2>
      <TaskForm
        task={validating}
        action={t`Run the validation`}
        onStart={start}
        share={done / Number(days.value)}
        status={t`${formatNumber(done)} of ${formatNumber(Number(days.value))}`}
      >
        <CountField label={t`Disturbed days to try`} count={days} min={2} max={MAX_RUNS} />
        <div class="field">
          {t`Follow the plan`}
          <Select
            label={t`Follow the plan`}
            chosen={follow}
            values={WAYS_TO_FOLLOW}
            name={(way) => FOLLOWING_NAMES[way]}
          />
        </div>
        {follow.value === 'replanning' && (
          <p class="quiet">{t`Each day then takes several seconds, so begin with ten.`}</p>
        )}
        <CheckField
          label={
            follow.value === 'letter'
              ? t`Compare with the traditional plan`
              : t`Compare with the traditional dispatcher`
          }
          checked={withTraditional}
        />
      </TaskForm>
      {validation && <Findings validation={validation} />}
    </>
  );
}
