import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import { counted } from '../../text/format.js';
import { ruleTitle } from '../../text/rule-titles.js';
import { assumedSentence, unbrokenSentence } from '../../text/verdict.js';
import type { ReportInput } from './input.js';
import { Table } from '../parts/table.js';

export function Verdict({ model, result, validation }: ReportInput): JSX.Element {
  const { violations, verdict, unread } = result;
  const assumed = assumedSentence(result);
  const holds = violations.length === 0;
  return (
    <section class="violations">
      {holds ? (
        <p class={`verdict ${verdict}`}>{unbrokenSentence(result)}</p>
      ) : (
        <p class="verdict broken">{t`The plan does not hold: ${counted(violations.length, 'violation')}.`}</p>
      )}
      {unread.map(({ message, mend }) => (
        <p class="how">
          <b>{message}</b>
          {`\n${mend}`}
        </p>
      ))}
      {assumed && <p>{assumed}</p>}
      {validation?.note && <p>{validation.note}</p>}
      {!holds && (
        <Table
          head={[t`No.`, t`When`, t`Rule`, t`What happened`, t`What would mend it`]}
          rows={violations.map(({ atMin, rule, message, mend }, at) => [
            String(at + 1),
            model.calendar.label(toSeconds(atMin)),
            ruleTitle(rule),
            message,
            mend,
          ])}
        />
      )}
    </section>
  );
}
