import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { Wording } from '../../../model/lesson/schema.js';
import { captionOf } from '../../../sim/training/lesson.js';
import { formatNumber } from '../../text/format.js';
import { Card, isCardAside } from '../yard/card.js';
import { leave } from './activity.js';
import type { LessonPlayer } from './lesson-player.js';

/** The space in `18 s` or `9 м/с`, where a line must not break. */
const BEFORE_UNIT = /(?<=\d) (?=%|(?:[hmst]|min|km|UAH|[мст]|хв|год|км|грн)(?!\p{L}))/gu;

export function LessonView({ player }: { player: LessonPlayer }): JSX.Element {
  useLayoutEffect(() => {
    isCardAside.value = true;
    return () => (isCardAside.value = false);
  }, []);
  const { steps, figures } = player.lesson;
  const at = player.at.value;
  const answer = player.answer.value;
  const { caption, choices = [], right = 1, why = [] } = steps[at];
  const reason = answer === undefined ? undefined : (why.at(answer - 1) ?? why.at(0));
  const isLast = at === steps.length - 1;
  const say = (text: Wording): string =>
    captionOf(text, figures, ({ value, digits }) => formatNumber(value, digits)).replace(
      BEFORE_UNIT,
      '\u00a0',
    );
  return (
    <>
      <p class="quiet">{t`Step ${at + 1} of ${steps.length}`}</p>
      <progress value={at + 1} max={steps.length} aria-hidden="true" />
      <div class="actions">
        <button disabled={at === 0} onClick={() => void player.go(at - 1)}>{t`Previous step`}</button>
        <button onClick={() => void player.go(at)}>{t`Repeat ## step`}</button>
        <button class="primary" onClick={() => void (isLast ? leave() : player.go(at + 1))}>
          {isLast ? t`Finish the lesson` : t`Next step`}
        </button>
      </div>
      <div aria-live="polite">
        <p class="telling">{say(caption)}</p>
        {choices.map((choice, place) => (
          <button
            class="choice"
            aria-pressed={answer === place + 1}
            onClick={() => (player.answer.value = place + 1)}
          >
            {say(choice)}
          </button>
        ))}
        {answer === right && <p class="telling clear">✓ {t`That is right.`}</p>}
        {answer !== undefined && answer !== right && (
          <p class="telling caution">✗ {t`The right answer is: ${say(choices[right - 1])}.`}</p>
        )}
        {reason && <p class="telling">{say(reason)}</p>}
      </div>
      <Card />
    </>
  );
}
