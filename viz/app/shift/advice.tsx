import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { Table } from '../../papers/parts/table.js';
import { planChangeRows } from '../../text/changes.js';
import { adviceSentence } from '../../text/shift.js';
import { run } from '../store/session.js';
import { advice, isBusy, report } from './state.js';

/** Its height hardly changes, so that the list below it stays under the hand. */
export function AdviceBox(): JSX.Element {
  const now = advice.value;
  if (typeof now === 'string' || !now.better) {
    const text =
      now === 'searching' ? t`Looking for a better plan…` : now === 'none' ? '' : adviceSentence(now);
    return (
      <p class="advice quiet" role="status" data-advice={typeof now === 'string' ? now : 'stands'}>
        {text}
      </p>
    );
  }
  const { plan, changes } = now.better;
  const major = changes.changes.filter(({ isMinor }) => !isMinor);
  const rows = planChangeRows(run.value.model, {
    ...changes,
    changes: major.length > 0 ? major : changes.changes,
  });
  return (
    <div class="advice offered" role="status" data-advice="offered">
      <p>{adviceSentence(now)}</p>
      <details>
        <summary>{t`What changes`}</summary>
        <Table rows={rows} numbersFrom={Infinity} />
      </details>
      <div class="actions">
        <button
          class="primary"
          data-say="accept"
          disabled={isBusy.value}
          onClick={() => report({ entry: { plan } })}
        >{t`Accept the changes`}</button>
        <button data-say="decline" onClick={() => (advice.value = 'none')}>{t`Keep the plan`}</button>
      </div>
    </div>
  );
}
