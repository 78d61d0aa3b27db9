import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { worded } from '../../../model/lesson/schema.js';
import { Failure } from '../work/parts.js';
import { activity, begin, hasRefusedFile, leave, preparing, type Work } from './activity.js';
import { openClass } from './class-files.js';
import { LessonPlayer } from './lesson-player.js';
import { LessonView } from './lesson-view.js';
import { addLesson, bundledLessons, ownLessons, type Listed } from './library.js';
import { FilePicker, Heading } from './parts.js';
import { RetarderPlayer } from './retarder-player.js';
import { RetarderView } from './retarder-view.js';
import { ShiftView } from './shift-view.js';
import { KeepingWarning, TraineeView } from './trainee-view.js';

const isForMarks = signal(false);

function Library(): JSX.Element {
  const list = (lessons: readonly Listed[]): JSX.Element[] =>
    lessons.map((listed) => (
      <button class="choice" onClick={() => void begin(listed)}>
        <b>{worded(listed.source.data.title)}</b>
        <small>{worded(listed.source.data.summary)}</small>
      </button>
    ));
  return (
    <>
      <h2>{t`Lessons`}</h2>
      {list(bundledLessons().filter(({ assignment }) => !assignment))}
      <h2>{t`Exercises, for practice`}</h2>
      {list(bundledLessons().filter(({ assignment }) => assignment))}
      <h2>{t`Your own lessons`}</h2>
      {list([...ownLessons.value.values()])}
      <FilePicker
        label={t`Open a lesson file…`}
        accept=".yaml,.yml"
        onFiles={([file]) => void begin(addLesson(file))}
      />
    </>
  );
}

function Menu(): JSX.Element {
  const isPreparing = preparing.isRunning.value;
  const part = (name: string, forMarks: boolean): JSX.Element => (
    <button aria-pressed={isForMarks.value === forMarks} onClick={() => (isForMarks.value = forMarks)}>
      {name}
    </button>
  );
  return (
    <fieldset disabled={isPreparing}>
      <div class="parts">
        {part(t`Learn`, false)}
        {part(t`Work for a mark`, true)}
        <button onClick={() => openClass()}>{t`Mark a class…`}</button>
      </div>
      {isPreparing && <p class="preparing caution" role="status">{t`Preparing…`}</p>}
      {isForMarks.value ? <TraineeView /> : <Library />}
    </fieldset>
  );
}

function WorkView({ work }: { work: Work }): JSX.Element {
  if (work instanceof LessonPlayer) return <LessonView player={work} />;
  return work instanceof RetarderPlayer ? <RetarderView player={work} /> : <ShiftView player={work} />;
}

export function TrainingPanel(): JSX.Element {
  const current = activity.value;
  const marked = current?.marked;
  return (
    <div class="training">
      <KeepingWarning />
      {current ? (
        <>
          <div class="field">
            <Heading text={worded(current.title)} />
            <button onClick={() => void leave()}>{t`Leave ## training`}</button>
          </div>
          {marked && (
            <p class="caution">{t`${marked.trainee}: attempt ${marked.number} of ${marked.assignment.source.data.attempts}, for a mark`}</p>
          )}
          {hasRefusedFile.value && (
            <p class="caution" role="alert">{t`No file is opened during an exercise. Leave it first.`}</p>
          )}
          {marked?.isOvertaken.value ? (
            <p
              class="message alarm"
              role="alert"
            >{t`This attempt has gone on in another window. Leave it, and take it up again.`}</p>
          ) : (
            <WorkView work={current.work} />
          )}
        </>
      ) : (
        <Menu />
      )}
      {preparing.error.value && (
        <div ref={(element) => element?.scrollIntoView({ block: 'nearest' })}>
          <Failure task={preparing} />
        </div>
      )}
    </div>
  );
}
