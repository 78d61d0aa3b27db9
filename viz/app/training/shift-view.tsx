import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { FrontPlan } from '../../../sim/planner/conclusion.js';
import { debriefShift } from '../../../sim/training/shift-debrief.js';
import { shiftScore } from '../../../sim/training/shift.js';
import type { Decision } from '../../../sim/training/trainee.js';
import { Table } from '../../papers/parts/table.js';
import {
  accumulationRows,
  describeConsist,
  describeOption,
  explainDecision,
  shiftRows,
} from '../../text/training.js';
import { Heading, Score } from './parts.js';
import type { ShiftPlayer } from './shift-player.js';

function Choice({ player, decision }: { player: ShiftPlayer; decision: Decision }): JSX.Element {
  const { model } = player;
  const answers = player.answers.value;
  return (
    <div>
      {answers.length === 0 && (
        <p>{t`Work the shift at the least cost. Every hour that a wagon or a train waits is paid for, so try to meet each slot.`}</p>
      )}
      <Heading text={t`Decision ${answers.length + 1}, at ${model.calendar.label(decision.atS)}`} />
      {decision.options.map((option, at) => (
        <button class="choice" onClick={() => void player.takeUp([...answers, at])}>
          <b>{describeOption(model, option)}</b>
          <small>{describeConsist(option.train)}</small>
        </button>
      ))}
      <h2>{t`Trains that are accumulating`}</h2>
      <Table rows={accumulationRows(model, decision)} hasRowHeads />
      <p class="quiet">{t`A train must be complete well before its slot, since it has yet to be formed and inspected. The traditional rules do all the other work.`}</p>
    </div>
  );
}

function Debrief({ player, optimiser }: { player: ShiftPlayer; optimiser: FrontPlan }): JSX.Element {
  const { model, traditional } = player;
  const answers = player.answers.value;
  const { result } = player.shift.value;
  const verdicts = useMemo(() => debriefShift(model, answers), [model, answers]);
  return (
    <>
      <Score points={shiftScore(result, traditional.result, optimiser)} />
      <Table rows={shiftRows(model, [result, traditional.result, optimiser])} hasRowHeads />
      <div class="actions">
        <button class="primary" onClick={() => void player.takeUp([])}>{t`Try again ## exercise`}</button>
        <button onClick={() => void player.watch(optimiser)}>{t`Watch the optimiser`}</button>
      </div>
      <h2>{t`Debrief`}</h2>
      {verdicts.length === 0 && (
        <p>{t`No two trains competed in this shift, so there was nothing to decide.`}</p>
      )}
      {verdicts.map((verdict, at) => {
        const { atS, options, chosen } = verdict.decision;
        const isLoss = verdict.loss > 0;
        return (
          <div class="finding">
            <p>
              <b class={isLoss ? 'caution' : ''}>
                {isLoss ? '✗' : '✓'} {model.calendar.label(atS)} {describeOption(model, options[chosen])}.
              </b>{' '}
              {explainDecision(model, verdict)}
            </p>
            {isLoss && <button onClick={() => void player.takeUp(answers.slice(0, at))}>{t`Retake`}</button>}
          </div>
        );
      })}
      {result.violations.map(({ message }) => (
        <p class="alarm">{message}</p>
      ))}
    </>
  );
}

export function ShiftView({ player }: { player: ShiftPlayer }): JSX.Element {
  const decision = player.shift.value.decisions.at(player.answers.value.length);
  const optimiser = player.optimiser.value;
  if (decision) return <Choice player={player} decision={decision} />;
  if (optimiser) return <Debrief player={player} optimiser={optimiser} />;
  return <p role="status">{player.failure.value ?? t`The optimiser is still working the same shift…`}</p>;
}
