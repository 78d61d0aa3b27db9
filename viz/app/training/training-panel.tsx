import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { LessonSource } from '../../../model/lesson/read-lesson.js';
import { worded } from '../../../model/lesson/schema.js';
import { InputError } from '../../../model/base/problems.js';
import { activity, begin, leave, type Work } from './activity.js';
import { LessonPlayer } from './lesson-player.js';
import { LessonView } from './lesson-view.js';
import { addLesson, bundledLessons, ownLessons } from './library.js';
import { Heading } from './parts.js';
import { RetarderPlayer } from './retarder-player.js';
import { RetarderView } from './retarder-view.js';
import { ShiftView } from './shift-view.js';

function Library(): JSX.Element {
  const complaint = useSignal('');
  const start = async (source: LessonSource | Promise<LessonSource>): Promise<void> => {
    try {
      await begin(await source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complaint.value = error.message;
    }
  };
  const openFile = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    // The same file is opened again after each correction.
    if (file) void start(addLesson(file)).finally(() => (input.value = ''));
  };
  const list = (sources: readonly LessonSource[]): JSX.Element[] =>
    sources.map((source) => (
      <button class="choice" title={worded(source.data.summary)} onClick={() => void start(source)}>
        <b>{worded(source.data.title)}</b>
        <small>{worded(source.data.summary)}</small>
      </button>
    ));
  return (
    <>
      <h2>{t`Lessons`}</h2>
      {list(bundledLessons().filter(({ data }) => !data.exercise))}
      <h2>{t`Exercises`}</h2>
      {list(bundledLessons().filter(({ data }) => data.exercise))}
      <h2>{t`Your own lessons`}</h2>
      {list([...ownLessons.value.values()])}
      <label class="choice">
        {t`Open a lesson file…`}
        <input type="file" accept=".yaml,.yml" onChange={({ currentTarget }) => openFile(currentTarget)} />
      </label>
      {complaint.value && (
        <p
          role="alert"
          class="alarm complaint"
          ref={(element) => element?.scrollIntoView({ block: 'nearest' })}
        >
          {complaint.value}
        </p>
      )}
    </>
  );
}

function WorkView({ work }: { work: Work }): JSX.Element {
  if (work instanceof LessonPlayer) return <LessonView player={work} />;
  return work instanceof RetarderPlayer ? <RetarderView player={work} /> : <ShiftView player={work} />;
}

export function TrainingPanel(): JSX.Element {
  const current = activity.value;
  return (
    <div class="training">
      {current ? (
        <>
          <div class="field">
            <Heading text={worded(current.title)} />
            <button onClick={() => void leave()}>{t`Leave ## training`}</button>
          </div>
          <WorkView work={current.work} />
        </>
      ) : (
        <Library />
      )}
    </div>
  );
}
