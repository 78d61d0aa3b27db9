import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { Decision } from '../../../sim/training/options.js';
import { Table } from '../../papers/parts/table.js';
import {
  accumulationRows,
  describeOption,
  explainDecision,
  optionDetails,
  questionOf,
  shiftRows,
} from '../../text/shift-exercise.js';
import { Heading, Score } from './parts.js';
import type { ShiftPlayer } from './shift-player.js';
import { AfterAttempt } from './trainee-view.js';

function Choice({ player, decision }: { player: ShiftPlayer; decision: Decision }): JSX.Element {
  const { model } = player.exercise;
  const answers = player.answers.value;
  // By their words, an order that gives nothing away.
  const choices = decision.options
    .map((option, at) => ({ option, at, text: describeOption(model, option) }))
    .sort((a, b) => a.text.localeCompare(b.text, 'uk', { numeric: true }));
  return (
    <div>
      {answers.length === 0 && (
        <p>{t`Work the shift at the least cost. Every hour that a wagon or a train waits is paid for, so try to meet each slot.`}</p>
      )}
      <Heading text={t`Decision ${answers.length + 1}, at ${model.calendar.label(decision.atS)}`} />
      <p>{questionOf(decision)}</p>
      {choices.map(({ option, at, text }) => (
        // The second click of a double one would answer the next decision.
        <button class="choice" onClick={({ detail }) => void (detail > 1 || player.choose(at))}>
          <b>{text}</b>
          <small>{optionDetails(model, option)}</small>
        </button>
      ))}
      <h2>{t`Trains that are accumulating`}</h2>
      <Table rows={accumulationRows(model, decision)} hasRowHeads />
      <p class="quiet">{t`A train must be complete well before its slot, since it has yet to be formed and inspected. The traditional rules do all the other work.`}</p>
    </div>
  );
}

function Debrief({ player }: { player: ShiftPlayer }): JSX.Element {
  const { exercise, marked } = player;
  const { model, day, traditional, optimiser } = exercise;
  const answers = player.answers.value;
  const { shift, score, reviews } = useMemo(() => exercise.attempt(answers), [exercise, answers]);
  const explanations = useMemo(() => reviews.map((review) => explainDecision(day, review)), [day, reviews]);
  return (
    <>
      <Score points={score} />
      <Table rows={shiftRows(model, [shift, traditional, optimiser])} hasRowHeads />
      <div class="actions">
        {marked ? (
          <AfterAttempt marked={marked} />
        ) : (
          <button class="primary" onClick={() => void player.takeUp([])}>{t`Try again ## exercise`}</button>
        )}
        <button onClick={() => void player.watchOptimiser()}>{t`Watch the optimiser`}</button>
      </div>
      <h2>{t`Debrief`}</h2>
      {reviews.length === 0 && (
        <p>{t`No two trains competed in this shift, so there was nothing to decide.`}</p>
      )}
      {reviews.map(({ decision: { atS, options, chosen }, mistake }, at) => (
        <div class="finding">
          <p>
            <b class={mistake ? 'caution' : ''}>
              {mistake ? '✗' : '✓'} {model.calendar.label(atS)} {describeOption(model, options[chosen])}.
            </b>{' '}
            {explanations[at]}
          </p>
          {mistake && !marked && (
            <button onClick={() => void player.takeUp(answers.slice(0, at))}>{t`Retake`}</button>
          )}
        </div>
      ))}
      {shift.violations.map(({ message }) => (
        <p class="alarm">{message}</p>
      ))}
    </>
  );
}

export function ShiftView({ player }: { player: ShiftPlayer }): JSX.Element {
  const decision = player.shift.value.decisions.at(player.answers.value.length);
  if (!decision) return <Debrief player={player} />;
  if (!player.isOnTheWay.value) return <Choice player={player} decision={decision} />;
  return (
    <div>
      <Heading text={t`The shift goes on`} />
      <div class="actions">
        <button onClick={() => void player.skipToDecision()}>{t`Go to the next decision`}</button>
      </div>
    </div>
  );
}
