import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { Fact } from '../../../model/facts/schema.js';
import { factLine, factsSections, overdueSentence } from '../../text/facts.js';
import { run, session } from '../store/session.js';
import { LongList } from '../work/parts.js';
import { save } from '../work/saving.js';
import { isBusy, report } from './state.js';

function withdraw(fact: Fact): void {
  report({
    entry: { facts: [{ ...fact, withdrawn: true, file: undefined, row: undefined, mayGrow: undefined }] },
  });
}

/** What the dispatcher should look at: facts that were not believed, and what the twin had to assume. */
export function Remarks(): JSX.Element | null {
  const { model, result } = run.value;
  if (!result.facts) return null;
  const overdue = overdueSentence(result.facts);
  return (
    <>
      {overdue && <p class="caution">{overdue}</p>}
      {factsSections(model, result.facts).map(({ title, lines }) => (
        <details class="remarks" key={title}>
          <summary class="caution">{`${title} (${lines.length})`}</summary>
          {lines.toReversed().map((line) => (
            <p>{line}</p>
          ))}
        </details>
      ))}
    </>
  );
}

export function FactLog(): JSX.Element | null {
  const { facts = [] } = session.value.scenario;
  const { model } = run.value;
  const subjectOf = ({ fact, train, track, time }: Fact): string => [fact, train, track, time].join();
  const standing = [...new Map(facts.map((fact) => [subjectOf(fact), fact])).values()].filter(
    ({ withdrawn }) => !withdrawn,
  );
  if (facts.length === 0) return null;
  const row = (fact: Fact): JSX.Element => (
    <div class="logged">
      <span>{factLine(model, fact)}</span>
      <button disabled={isBusy.value} onClick={() => withdraw(fact)}>{t`Take back`}</button>
    </div>
  );
  return (
    <details class="fact-log">
      <summary>{t`Reported so far (${standing.length})`}</summary>
      <LongList items={standing.toReversed()} row={row} />
      <div class="actions">
        <button
          onClick={() => save('facts.csv', { kind: 'facts', facts })}
        >{t`Save the facts as a table`}</button>
      </div>
    </details>
  );
}
