import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Reliability } from '../../../sim/studies/validation/results.js';
import { counted } from '../../text/format.js';
import {
  daysSentence,
  estimateRows,
  failureRows,
  holdsSentence,
  intervalsBelow,
  isLikelyToHold,
  punctualityRows,
} from '../../text/reliability.js';
import { Table } from '../parts/table.js';
import type { ReportInput } from './input.js';

const MOST_FAILURES_SHOWN = 10;

interface Props {
  readonly model: YardModel;
  readonly reliability: Reliability;
}

function Failures({ model, reliability: { failures } }: Props): JSX.Element | null {
  if (failures.length === 0) return null;
  const hidden = failures.length - MOST_FAILURES_SHOWN;
  return (
    <section class="failures">
      <h2>{t`Most likely to fail`}</h2>
      <p class="note">
        {t`One failure sets off others, so mend from the top: these most often fail first. Each is described as it happened on one of the days.`}
        {hidden > 0 && ' ' + t`Not shown: ${counted(hidden, 'other')}.`}
      </p>
      <Table rows={failureRows(model, failures.slice(0, MOST_FAILURES_SHOWN))} numbersFrom={3} />
    </section>
  );
}

export function Punctuality({
  model,
  departures,
}: {
  model: YardModel;
  departures: Reliability['departures'];
}): JSX.Element | null {
  if (departures.length === 0) return null;
  const half = Math.ceil(departures.length / 2);
  const halves = [departures.slice(0, half), departures.slice(half)];
  return (
    <section class="whole">
      <h2>{t`Chance of leaving on time`}</h2>
      <div class="columns">
        {halves.map(
          (part) => part.length > 0 && <Table rows={punctualityRows(model, part)} numbersFrom={3} />,
        )}
      </div>
    </section>
  );
}

/** What a validation adds to the report of its undisturbed day. */
export function ValidationSections(input: ReportInput): JSX.Element | null {
  const { model, validation, againstName } = input;
  if (!validation) return null;
  const { reliability, difference } = validation;
  const [head, ...rows] = estimateRows(model, validation, againstName);
  return (
    <>
      {reliability && (
        <p class={`verdict ${isLikelyToHold(reliability) ? 'holds' : 'broken'}`}>
          {holdsSentence(model, reliability)}
        </p>
      )}
      {head && (
        <section class="intervals">
          <h2>{reliability ? t`On disturbed days` : t`Comparison`}</h2>
          {reliability && (
            <p class="note">
              {daysSentence(model, reliability)} {t`Means have their 95 % intervals in brackets.`}
              {difference &&
                ' ' + t`Both meet the same days. A difference whose interval includes 0 may be chance.`}
            </p>
          )}
          <Table head={head} rows={rows.map(intervalsBelow)} />
        </section>
      )}
      {reliability && <Failures model={model} reliability={reliability} />}
      {reliability && <Punctuality model={model} departures={reliability.departures} />}
    </>
  );
}
