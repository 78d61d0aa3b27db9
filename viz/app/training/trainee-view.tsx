import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { LONGEST_NAME, traineeKey } from '../../../model/lesson/result-file.js';
import { worded } from '../../../model/lesson/schema.js';
import { variantNumber } from '../../../sim/training/assignment.js';
import { attemptScore } from '../../text/marks.js';
import { begin, leave } from './activity.js';
import { allLessons, type Listed } from './library.js';
import { dueAttempt, type MarkedAttempt } from './marked-attempt.js';
import { Heading } from './parts.js';
import {
  attemptsAt,
  chooseTrainee,
  exercisesOf,
  isKeepingRefused,
  loadRecords,
  saveResult,
  trainee,
} from './records.js';

function NameForm(): JSX.Element {
  const name = useSignal('');
  const submit = (event: Event): void => {
    event.preventDefault();
    chooseTrainee(name.value);
  };
  return (
    <form onSubmit={submit}>
      <p>{t`Your name decides your variant of each exercise. Write it as it stands in the class list.`}</p>
      <label class="field">
        {t`Your name`}
        <input
          class="name"
          maxLength={LONGEST_NAME}
          autocomplete="off"
          onInput={({ currentTarget }) => (name.value = currentTarget.value)}
        />
      </label>
      <div class="actions">
        <button class="primary" disabled={traineeKey(name.value) === ''}>{t`Get my variant`}</button>
      </div>
    </form>
  );
}

function Attempts({ name, listed, id }: { name: string; listed: Listed; id: string }): JSX.Element {
  const { title, attempts: allowed } = listed.source.data;
  const attempts = attemptsAt(name, id);
  const due = dueAttempt(attempts);
  return (
    <section class="attempts" aria-label={worded(title)}>
      <h2>{worded(title)}</h2>
      {attempts.map(({ score }, at) => (
        <p class="field">
          {t`Attempt ${at + 1}`} <b>{attemptScore(score)}</b>
        </p>
      ))}
      {due > allowed ? (
        <p class="quiet">{t`No attempts are left.`}</p>
      ) : (
        <button onClick={() => void begin(listed, name)}>
          {due > attempts.length
            ? t`Begin attempt ${due} of ${allowed}`
            : t`Go on with attempt ${due} of ${allowed}`}
        </button>
      )}
    </section>
  );
}

function SaveResult({ name }: { name: string }): JSX.Element {
  return (
    <button class="primary" disabled={exercisesOf(name).length === 0} onClick={() => saveResult(name)}>
      {t`Save my result`}
    </button>
  );
}

export function KeepingWarning(): JSX.Element | false {
  return (
    isKeepingRefused.value && (
      <p
        class="message caution"
        role="alert"
      >{t`This browser refuses to keep your attempts. Save your result before you close the page.`}</p>
    )
  );
}

/** What takes the place of "Try again" in the debrief of a marked attempt. */
export function AfterAttempt({ marked }: { marked: MarkedAttempt }): JSX.Element {
  return (
    <>
      <SaveResult name={marked.trainee} />
      <button onClick={() => void leave()}>{t`My attempts`}</button>
    </>
  );
}

export function TraineeView(): JSX.Element {
  useEffect(() => void loadRecords(), []);
  const name = trainee.value;
  if (name === undefined) return <NameForm />;
  return (
    <>
      <div class="field">
        <Heading text={t`${name}, variant ${variantNumber(name)}`} />
        <button onClick={() => chooseTrainee(undefined)}>{t`Another name`}</button>
      </div>
      <p class="quiet">{t`Each attempt has other trains and wagons. It counts once it is begun, and no decision can be taken back. Your best attempt is your mark.`}</p>
      {allLessons().map(
        (listed) => listed.assignment && <Attempts name={name} listed={listed} id={listed.assignment.id} />,
      )}
      <div class="attempts">
        <p>{t`When you have finished, save your result and give the file to your instructor.`}</p>
        <SaveResult name={name} />
      </div>
    </>
  );
}
