import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { presentS } from '../../../model/scenario/model.js';
import { agendaOf, AHEAD_S, doneEntry, lateEntry, type Task } from '../../../sim/shift/agenda.js';
import { taskDanger, taskDetails, taskName } from '../../text/shift.js';
import { run, session } from '../store/session.js';
import { playedPlan } from '../work/playing.js';
import { isBusy, report } from './state.js';
import { TimeForm } from './time-form.js';

const USUAL_DELAYS_MIN = [10, 30, 60];

const aheadS = signal(AHEAD_S);
const tasks = computed(() => agendaOf(run.value.model, run.value.events, session.value.plan, aheadS.value));
/** By its line's key, so that news from the folder does not shut a form that is being filled in. */
const asked = signal<{ readonly key: string; readonly what: 'done' | 'late' }>();

const keyOf = (task: Task): string => `${taskName(task)} ${task.fact ? '' : task.atS}`;

function send(make: typeof doneEntry, task: Task, atS: number): void {
  const entry = make(run.value.model, playedPlan(), task, atS);
  asked.value = undefined;
  // The plan need not travel again, and must not undo one that was accepted in another window.
  report({ entry: entry.plan === session.value.plan ? { facts: entry.facts } : entry });
}

function Answer({ task, what }: { task: Task; what: 'done' | 'late' }): JSX.Element {
  const dueS = task.listedS;
  if (what === 'done')
    return <TimeForm takesFocus label={t`Done at`} atS={dueS} onTime={(atS) => send(doneEntry, task, atS)} />;
  const fromS = Math.max(dueS, presentS(run.value.model));
  const late = (untilS: number): void => send(lateEntry, task, untilS);
  return (
    <TimeForm takesFocus label={t`or until`} atS={fromS + HOUR_S} onTime={late}>
      {USUAL_DELAYS_MIN.map((minutes) => (
        <button
          type="button"
          disabled={isBusy.value}
          onClick={() => late(fromS + minutes * MINUTE_S)}
        >{t`+${minutes} min`}</button>
      ))}
    </TimeForm>
  );
}

function Line({ task }: { task: Task }): JSX.Element {
  const { model } = run.value;
  const { calendar } = model;
  const [key, dueS, name, danger] = [keyOf(task), task.listedS, taskName(task), taskDanger(task)];
  const what = asked.value?.key === key ? asked.value.what : undefined;
  const ask = (wanted: 'done' | 'late'): void =>
    void (asked.value = what === wanted ? undefined : { key, what: wanted });
  const isOverdue = dueS < presentS(model) && !task.isEnd;
  return (
    <li
      class={task.fact ? 'task' : 'task minor'}
      data-task={`${task.fact?.fact ?? task.step.do} ${task.fact?.train ?? ''}`.trim()}
    >
      <b class={isOverdue ? 'caution' : ''}>{calendar.clock(dueS)}</b>
      <div>
        {name}
        <small>{taskDetails(task)}</small>
        {danger && <small class="alarm">⚠ {danger}</small>}
        {isOverdue && <small class="caution">{t`Not reported yet`}</small>}
        {!isOverdue && task.plannedS !== undefined && (
          <small class="caution">{t`Planned for ${calendar.clock(task.plannedS)}`}</small>
        )}
      </div>
      <span role="group" aria-label={name}>
        <button
          data-say="done"
          disabled={isBusy.value}
          onClick={() => send(doneEntry, task, dueS)}
        >{t`Done ## a task`}</button>
        <button
          data-say="done-at"
          aria-expanded={what === 'done'}
          title={t`Done at another time`}
          onClick={() => ask('done')}
        >{t`At…`}</button>
        <button
          data-say="late"
          aria-expanded={what === 'late'}
          class={task.isEnd ? 'unused' : ''}
          onClick={() => ask('late')}
        >{t`Late…`}</button>
      </span>
      {what && <Answer task={task} what={what} />}
    </li>
  );
}

export function Agenda(): JSX.Element {
  const { model } = run.value;
  const untilS = presentS(model) + aheadS.value;
  return (
    <>
      <h2>{t`To do until ${model.calendar.label(Math.min(untilS, model.horizonS))}`}</h2>
      {tasks.value.length === 0 && <p class="quiet">{t`Nothing is planned for these hours.`}</p>}
      <ul class="tasks">
        {tasks.value.map((task) => (
          <Line key={keyOf(task)} task={task} />
        ))}
      </ul>
      {untilS < model.horizonS && (
        <button onClick={() => (aheadS.value += AHEAD_S)}>{t`Show later hours`}</button>
      )}
    </>
  );
}
