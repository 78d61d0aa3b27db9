import { signal, useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { PlanProgress } from '../../../sim/jobs/planning.js';
import { formatChange, formatNumber, unbroken } from '../../text/format.js';
import { isSimulating, playback, run, session } from '../store/index.js';
import { background } from '../worker/background.js';
import { handoverOf, joined } from './changes.js';
import { newsLog, presentDay, presentS } from './news-log.js';
import { commit, reasonOf } from './state.js';

const SEARCH_SECONDS = [3, 10, 30, 60];

const seconds = signal(10);
const search = signal<AbortController>();
const progress = signal<PlanProgress>();
const failure = signal<string>();

/** The planner must not act on a change before it is known. */
const replanS = (): number => Math.max(presentS.value, ...newsLog.value.map(({ atS }) => atS));

async function replan(): Promise<void> {
  if (isSimulating.value) return;
  const [given, day, atS] = [session.value, presentDay(), replanS()];
  const { calendar } = day.model;
  const controller = (search.value = new AbortController());
  // A plan for a day that is no longer on the screen is of no use.
  const stopWatching = session.subscribe((now) => now !== given && controller.abort());
  progress.value = failure.value = undefined;
  playback.pause();
  try {
    const { past, fromS } = handoverOf(day, atS);
    const { chosen } = await background.plan(
      given.scenario,
      { seed: given.seed, seconds: seconds.value, replan: { from: calendar.exactly(fromS), plan: past } },
      (report) => (progress.value = report),
      controller.signal,
    );
    stopWatching();
    const plan = joined(day.model, past, fromS, chosen.plan);
    await commit({ plan, title: () => t`Replanned from ${calendar.label(atS)}` });
  } catch (error) {
    if (!controller.signal.aborted) failure.value = reasonOf(error);
  } finally {
    stopWatching();
    search.value = undefined;
  }
}

function Progress(): JSX.Element {
  const report = progress.value;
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
  const running = search.value;
  return (
    <>
      <div class="actions">
        <button class="primary" onClick={() => (running ? running.abort() : void replan())}>
          {running ? t`Cancel` : t`Replan from ${from}`}
        </button>
        <select
          aria-label={t`Time for the search`}
          value={seconds.value}
          onChange={(event) => (seconds.value = Number(event.currentTarget.value))}
        >
          {SEARCH_SECONDS.map((value) => (
            <option value={value}>{t`Search for ${value} s`}</option>
          ))}
        </select>
      </div>
      {running && <Progress />}
      {failure.value && (
        <p class="alarm" role="alert">
          {failure.value}
        </p>
      )}
    </>
  );
}
