import { signal, useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { PlanProgress } from '../../../sim/jobs/planning.js';
import { formatChange, formatNumber, unbroken } from '../../text/format.js';
import { Select } from '../parts/select.js';
import { doneUntilS, isSimulating, playback, run, session } from '../store/session.js';
import { Failure } from '../work/parts.js';
import { searchFrom } from '../work/search-from.js';
import { Task } from '../work/task.js';
import { presentS } from './news-log.js';
import { commit } from './state.js';

const SEARCH_SECONDS = [3, 10, 30, 60];

const seconds = signal(10);
/** A plan for a day that is no longer on the screen is of no use. */
const search = new Task<PlanProgress, void>(() => session.value);

/** The planner must not act on a change before it is known, nor undo what has been done. */
const replanS = (): number => Math.max(presentS.value, doneUntilS.value);

function replan(): void {
  if (isSimulating.value) return;
  const [{ calendar }, atS] = [run.value.model, replanS()];
  playback.pause();
  void search.start(async (report, cancelled) => {
    const { chosen, changes } = await searchFrom(
      atS,
      { seconds: seconds.value, skipFinalists: true },
      report,
      cancelled,
    );
    await commit({
      plan: chosen.plan,
      changes,
      doneUntilS: atS,
      title: () => t`Replanned from ${calendar.label(atS)}`,
    });
  });
}

function Progress(): JSX.Element {
  const report = search.progress.value;
  const saving = report && (formatChange(report.baseline.cost, report.chosen.cost) || t`unchanged`);
  return (
    <>
      <progress aria-label={t`Replanning`} value={report?.share ?? 0} />
      {report && saving && (
        <p class="quiet">
          {t`Plans tried: ${formatNumber(report.evaluations)}. Cost against the traditional dispatcher: ${unbroken(saving)}.`}
        </p>
      )}
    </>
  );
}

export function Replan(): JSX.Element {
  const from = useComputed(() => run.value.model.calendar.label(replanS())).value;
  const running = search.isRunning.value;
  return (
    <>
      <div class="actions">
        <button class="primary" onClick={() => (running ? search.cancel() : replan())}>
          {running ? t`Cancel` : t`Replan from ${from}`}
        </button>
        <Select
          label={t`Time for the search`}
          chosen={seconds}
          values={SEARCH_SECONDS}
          name={(value) => t`Search for ${value} s`}
        />
      </div>
      {running && <Progress />}
      <Failure task={search} />
    </>
  );
}
