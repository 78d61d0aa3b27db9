import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import type { Verdict } from '../../../model/scenario/verdict.js';
import { figurePairs, figureRows } from '../../text/figures.js';
import { counted, currencyOf } from '../../text/format.js';
import { describeIncident, humpRows } from '../../text/hump.js';
import { inheritedSentences, unbrokenSentence } from '../../text/verdict.js';
import { Pairs } from '../parts/pairs.js';
import { run } from '../store/session.js';
import { showFinding } from '../store/view.js';
import { Mending } from './mending.js';
import { LongList, Moment } from './parts.js';
import { Reservations, shownVerdict } from './reservations.js';
import { ValidationSection } from './validation.js';

function Violations({ verdict }: { verdict: Verdict }): JSX.Element {
  const { violations } = run.value.result;
  if (verdict.verdict === 'unconfirmed') return <h2 class="caution">⚠ {unbrokenSentence(verdict)}</h2>;
  if (violations.length === 0) return <h2 class="clear">✓ {t`This run breaks no rule`}</h2>;
  return (
    <details open>
      <summary class="alarm">⚠ {counted(violations.length, 'violation')}</summary>
      <LongList
        items={violations}
        row={(violation) => (
          <Moment kind="violation" atS={toSeconds(violation.atMin)}>
            {violation.message}
            <p class="quiet">→ {violation.mend}</p>
            <button
              class="to-chart"
              data-finding
              onClick={() => showFinding(violation)}
            >{t`Show in the plan chart`}</button>
          </Moment>
        )}
      />
    </details>
  );
}

function Figures(): JSX.Element {
  const { model, result, incidents } = run.value;
  const currency = currencyOf(model.scenario);
  const { costTerms, traffic } = figureRows(currency, model.damage !== undefined);
  return (
    <>
      <h2>{t`Cost terms, ${currency}`}</h2>
      <Pairs look="pairs" rows={figurePairs(costTerms, result.figures)} />
      <h2>{t`Traffic`}</h2>
      <Pairs look="pairs" rows={figurePairs(traffic, result.figures)} />
      {result.hump && (
        <>
          <h2>{t`The hump`}</h2>
          <Pairs look="pairs" rows={Object.values(humpRows(result.hump)).flat()} />
          <LongList
            items={incidents}
            row={(incident) => (
              <Moment kind="mishap" atS={Math.ceil(incident.startS)}>
                {describeIncident(incident)}
              </Moment>
            )}
          />
        </>
      )}
    </>
  );
}

export function CheckPanel(): JSX.Element {
  const verdict = shownVerdict();
  return (
    <>
      <Violations verdict={verdict} />
      {inheritedSentences(run.value.result.inherited).map((sentence) => (
        <p class="message caution">{sentence}</p>
      ))}
      <Reservations verdict={verdict} />
      <Mending />
      <ValidationSection />
      <Figures />
    </>
  );
}
