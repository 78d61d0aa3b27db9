import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { changesSentence, mendedSentence, planChangeRows } from '../../text/changes.js';
import { decisionSentences, decisionsHeading, savingRows } from '../../text/explanation.js';
import { unbroken } from '../../text/format.js';
import { searchOpening } from '../../text/planning.js';
import { mendedChance, validationOpening } from '../../text/reliability.js';
import { Table } from '../parts/table.js';
import type { ReportInput } from './input.js';

export function Opening({ model, planning, validation, againstName }: ReportInput): JSX.Element | null {
  const sentence = validation ? validationOpening(model, validation, againstName) : undefined;
  const opening = sentence ?? (planning && searchOpening(model, planning));
  return opening ? <p class="opening">{unbroken(opening)}</p> : null;
}

export function Why({ model, planning, validation }: ReportInput): JSX.Element | null {
  const explanation = validation?.explanation ?? planning?.explanation;
  const terms = explanation ? savingRows(model, explanation) : [];
  if (!explanation || terms.length === 0) return null;
  const decisions = decisionSentences(model, explanation);
  return (
    <section class="whole">
      <h2>{t`Where the gain comes from`}</h2>
      <div class="columns">
        <Table rows={terms} />
        {decisions.length > 0 && (
          <div>
            {decisionsHeading()}
            <ol>
              {decisions.map((sentence) => (
                <li>{sentence}</li>
              ))}
            </ol>
          </div>
        )}
      </div>
    </section>
  );
}

export function Changes({ model, planning, validation }: ReportInput): JSX.Element | null {
  const changes = validation?.mended ?? planning?.changes;
  if (!changes) return null;
  return (
    <section>
      <h2>{validation?.mended ? t`The mended plan` : t`What changes`}</h2>
      <p class="note">
        {validation?.mended &&
          `${mendedSentence(validation.mended, validation.violations.length)} ${mendedChance(validation) ?? ''} `}
        {changesSentence(changes)}
      </p>
      {changes.changes.length > 0 && <Table rows={planChangeRows(model, changes)} numbersFrom={3} />}
    </section>
  );
}
