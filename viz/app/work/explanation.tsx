import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { DepartureChance } from '../../../sim/planner/plans/departures.js';
import type { Explanation } from '../../../sim/planner/plans/explanation.js';
import { Table } from '../../papers/parts/table.js';
import { changesSentence, planChangeRows } from '../../text/changes.js';
import { decisionSentences, decisionsHeading, isSafe, savingRows } from '../../text/explanation.js';
import { unbroken } from '../../text/format.js';
import { punctualityRows } from '../../text/reliability.js';
import { run, session } from '../store/session.js';

export function Opening({ sentence }: { sentence: string | undefined }): JSX.Element | null {
  return sentence ? <p class="message opening">{unbroken(sentence)}</p> : null;
}

export function Why({ explanation }: { explanation: Explanation }): JSX.Element | null {
  const { model } = run.value;
  const [head, ...rows] = savingRows(model, explanation);
  if (!head) return null;
  const decisions = decisionSentences(model, explanation);
  return (
    <>
      <h2>{t`Where the gain comes from`}</h2>
      <Table head={head} rows={rows} />
      {decisions.length > 0 && <p class="quiet">{decisionsHeading()}</p>}
      <ol class="decisions">
        {decisions.map((sentence) => (
          <li>{sentence}</li>
        ))}
      </ol>
    </>
  );
}

export function DepartureChances({
  departures,
}: {
  departures: readonly DepartureChance[];
}): JSX.Element | null {
  if (departures.length === 0) return null;
  const [head, ...rows] = punctualityRows(run.value.model, departures);
  const marked = rows.map((row, at) => (isSafe(departures[at]) ? row : row.with(-1, `⚠ ${row.at(-1)}`)));
  return (
    <details class="chances">
      <summary>{t`Chance of leaving on time`}</summary>
      <Table head={head} rows={marked} numbersFrom={3} />
    </details>
  );
}

/** What the last replanning or mend has changed. */
export function PlanChangeList(): JSX.Element | null {
  const { changes } = session.value;
  if (!changes) return null;
  const [head, ...rows] = planChangeRows(run.value.model, changes);
  return (
    <details class="plan-changes" open>
      <summary>{changesSentence(changes)}</summary>
      {rows.length > 0 && <Table head={head} rows={rows} numbersFrom={3} />}
    </details>
  );
}
