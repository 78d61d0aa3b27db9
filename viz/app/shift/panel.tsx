import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, toSeconds } from '../../../model/base/time.js';
import { presentS } from '../../../model/scenario/model.js';
import { counted } from '../../text/format.js';
import { SureButton } from '../parts/sure-button.js';
import { run, session } from '../store/session.js';
import { showFinding } from '../store/view.js';
import { PaperButtons } from '../work/papers.js';
import { Failure } from '../work/parts.js';
import { Task } from '../work/task.js';
import { inBackground } from '../worker/background.js';
import { AdviceBox } from './advice.js';
import { Agenda } from './agenda.js';
import { CalibrationPanel } from './calibration.js';
import { FactLog, Remarks } from './fact-log.js';
import { OtherNews, RefusedTelegrams, reportFact, WaitingTelegrams } from './other-news.js';
import { isOffline, notices, report, tell } from './state.js';
import { TimeForm } from './time-form.js';

/** A forecast that is shorter than this no longer covers the departures that have to be promised. */
const LEAST_AHEAD_S = 6 * HOUR_S;
const MOST_VIOLATIONS_SHOWN = 5;

const handing = new Task<never, void>();

function handOver(): void {
  const { scenario, plan } = session.value;
  void handing.start(async () => {
    const next = await inBackground('nextShift', { scenario, plan });
    report({ entry: { scenario: next.scenario, plan: next.plan ?? null, handsOver: true } });
  });
}

function Forecast(): JSX.Element {
  const { model, result } = run.value;
  const { violations } = result;
  if (violations.length === 0) return <p class="clear forecast">✓ {t`By the forecast no rule is broken.`}</p>;
  return (
    <details class="forecast">
      <summary class="alarm">{t`The forecast has ${counted(violations.length, 'violation')}`}</summary>
      {violations.slice(0, MOST_VIOLATIONS_SHOWN).map((violation) => (
        <p>
          <button title={t`Show in the plan chart`} onClick={() => showFinding(violation)}>
            {model.calendar.clock(toSeconds(violation.atMin))}
          </button>{' '}
          {violation.message}
        </p>
      ))}
      {violations.length > MOST_VIOLATIONS_SHOWN && <p class="quiet">{t`The report lists the rest.`}</p>}
    </details>
  );
}

function NoticeList(): JSX.Element {
  return (
    <>
      {isOffline.value && (
        <p class="message alarm" role="alert">
          ⚠ {t`humpyard is not answering. Start it again: nothing that it has taken is lost.`}
        </p>
      )}
      {notices.value.map(({ source, lines }) => (
        <div class="message caution shift-notice" role="alert" key={source}>
          <span>{lines.join('\n')}</span>
          <button aria-label={t`Dismiss`} onClick={() => tell(source, [])}>
            ×
          </button>
        </div>
      ))}
    </>
  );
}

export function ShiftPanel(): JSX.Element {
  const { model } = run.value;
  const nowS = presentS(model);
  return (
    <>
      <div class="present">
        <h2>{t`Known up to ${model.calendar.label(nowS)}`}</h2>
        <TimeForm label={t`It is now`} atS={nowS} onTime={(atS) => reportFact({ fact: 'now' }, atS)} />
      </div>
      <NoticeList />
      {model.past && model.horizonS - nowS < LEAST_AHEAD_S && (
        <p class="message caution">{t`The forecast ends at ${model.calendar.label(model.horizonS)}. Hand the shift over, below, to go on beyond that.`}</p>
      )}
      <RefusedTelegrams />
      <WaitingTelegrams />
      <Forecast />
      <Remarks />
      <AdviceBox />
      <OtherNews />
      <Agenda />
      <div class="shift-end">
        <FactLog />
        <details class="shift-papers">
          <summary>{t`Papers`}</summary>
          <PaperButtons />
        </details>
        <details>
          <summary>{t`How far to trust the twin`}</summary>
          <CalibrationPanel />
        </details>
        <div class="actions">
          <SureButton
            label={t`Hand the shift over…`}
            question={t`Start the next shift from the yard as it is at ${model.calendar.label(nowS)}? Report all that was done before then first: it cannot be added later.`}
            answers={[t`Yes, hand over`, t`Not yet`]}
            onSure={handOver}
          />
        </div>
        <Failure task={handing} />
      </div>
    </>
  );
}
