import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { MOST_STUDY_DAYS } from '../../../model/scenario/schema/study.js';
import type { StudyProgress } from '../../../sim/jobs/studying.js';
import { Conclusion } from '../../papers/study/conclusion.js';
import { formatNumber } from '../../text/format.js';
import { withTimeLeft } from '../../text/study-progress.js';
import { studyScope, studyTables } from '../../text/study.js';
import { run, session } from '../store/session.js';
import { inBackground } from '../worker/background.js';
import type { Study } from '../worker/requests.js';
import { CheckField, CountField, StudyTables, TaskForm } from './parts.js';
import { save } from './saving.js';
import { Staffing } from './staffing.js';
import { askedSweep, SweepFields } from './sweep-fields.js';
import { Task } from './task.js';

const MOST_RUNS = 100_000;
const runs = signal('100');
const days = signal('');
const mitigations = signal(false);
const drawTraffic = signal(false);

const studying = new Task<StudyProgress, Study>(() => session.value.scenario);
let enough = new AbortController();

/** Cancelling keeps the runs so far, if there are any. */
const keepingRuns = {
  isRunning: studying.isRunning,
  error: studying.error,
  cancel: (): void => (studying.progress.peek() ? enough.abort() : studying.cancel()),
};

function start(): void {
  const { scenario, seed } = session.peek();
  const options = {
    seed,
    runs: Number(runs.value),
    days: Number(days.value) || undefined,
    mitigations: mitigations.value,
    drawTraffic: drawTraffic.value && !!scenario.traffic,
    sweep: askedSweep(run.peek().model),
  };
  enough = new AbortController();
  void studying.start((report, cancelled) =>
    inBackground('study', { scenario, options }, report, cancelled, enough.signal),
  );
}

function Findings({ study }: { study: Study }): JSX.Element {
  const input = { model: run.value.model, ...study };
  return (
    <div class="findings">
      <Conclusion {...input} />
      <p role="status" class="quiet">
        {studyScope(input)} {t`Amounts are for a whole run, and intervals are at 95 %.`}
      </p>
      <button onClick={() => save('study.html', { kind: 'study', scenario: session.value.scenario, study })}>
        {t`Save as a report`}
      </button>
      <StudyTables tables={studyTables(input)} />
    </div>
  );
}

export function StudyPanel(): JSX.Element {
  const progress = studying.progress.value ?? { done: 0 };
  const { done } = progress;
  const study = studying.isRunning.value ? undefined : studying.result.value;
  return (
    <>
      {run.value.model.staff && <Staffing />}
      <h2>{t`What does damage cost, and what helps?`}</h2>
      <p class="quiet">
        {run.value.model.damage
          ? t`Each run meets other random strikes and alerts. The traditional dispatcher works the yard.`
          : t`This scenario has no damage section, so nothing will strike it. The bundled station-s-damage has one.`}
      </p>
      <TaskForm
        task={keepingRuns}
        action={t`Run the study`}
        onStart={start}
        share={done / Number(runs.value)}
        status={withTimeLeft(t`${formatNumber(done)} of ${formatNumber(Number(runs.value))}`, progress)}
        beside={<small class="quiet">{t`The runs so far are kept.`}</small>}
      >
        <CountField label={t`Number of runs`} count={runs} min={1} max={MOST_RUNS} />
        <CountField
          label={t`Days in a run (empty: as in the scenario)`}
          count={days}
          min={1}
          max={MOST_STUDY_DAYS}
          optional
        />
        <CheckField label={t`Compare the mitigations (slower)`} checked={mitigations} />
        {session.value.scenario.traffic && <CheckField label={t`Draw other trains`} checked={drawTraffic} />}
        <SweepFields model={run.value.model} />
      </TaskForm>
      {study && <Findings study={study} />}
    </>
  );
}
