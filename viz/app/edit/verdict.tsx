import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import type { Violation } from '../../../sim/yard/state/violation.js';
import { formatChange, formatNumber, unbroken } from '../../text/format.js';
import { assumedSentence, unbrokenSentence } from '../../text/verdict.js';
import { canRedo, canUndo, redo, run, session, undo } from '../store/session.js';
import { showFinding } from '../store/view.js';
import { shownVerdict } from '../work/reservations.js';

const MOST_LISTED = 30;

const keyOf = ({ rule, atMin, where, train }: Violation): string =>
  JSON.stringify([rule, atMin, where, train]);

export function UndoButtons(): JSX.Element {
  return (
    <>
      <button type="button" disabled={!canUndo.value} onClick={() => void undo()}>{t`Undo`}</button>
      <button type="button" disabled={!canRedo.value} onClick={() => void redo()}>{t`Redo`}</button>
    </>
  );
}

/** How the plan fares and, after an edit or a change, what that step did. New violations come first. */
export function Verdict(): JSX.Element {
  const { model, result } = run.value;
  const { violations, figures } = result;
  const [before, verdict] = [session.value.resultBefore, shownVerdict()];
  const old = new Set((before ?? result).violations.map(keyOf));
  const listed = violations
    .map((violation, at) => ({ violation, number: at + 1, isNew: !old.has(keyOf(violation)) }))
    .sort((a, b) => Number(b.isNew) - Number(a.isNew));
  const newCount = listed.filter(({ isNew }) => isNew).length;
  const moved = (key: 'cost' | 'riskExposure'): string =>
    unbroken(formatChange(before?.figures[key] ?? 0, figures[key])) || t`unchanged`;
  return (
    <div class="edit-verdict">
      <p role="status">
        {verdict.verdict === 'unconfirmed' ? (
          <b class="caution">⚠ {unbrokenSentence(verdict)}</b>
        ) : violations.length === 0 ? (
          <b class="clear">✓ {t`The plan holds.`}</b>
        ) : (
          <b class="alarm">
            ▼{' '}
            {before
              ? t`Violations: ${formatNumber(violations.length)}, new: ${formatNumber(newCount)}.`
              : t`Violations: ${formatNumber(violations.length)}.`}
          </b>
        )}{' '}
        {before && t`Cost ${moved('cost')}, exposure ${moved('riskExposure')}.`}{' '}
        <span class="quiet">{assumedSentence(verdict)}</span>
      </p>
      {listed
        .slice(0, MOST_LISTED)
        .map(({ violation, violation: { atMin, message, mend }, number, isNew }) => (
          <p class="edit-violation">
            <button title={t`Show in the plan chart`} onClick={() => showFinding(violation)}>
              {model.calendar.label(toSeconds(atMin))}
            </button>{' '}
            <b>{isNew ? t`${number}, new.` : `${number}.`}</b> {message} <span class="mend">→ {mend}</span>
          </p>
        ))}
      {listed.length > MOST_LISTED && <p class="quiet">{t`The report lists the rest.`}</p>}
    </div>
  );
}
