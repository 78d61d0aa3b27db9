import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { withChanges } from '../../../sim/studies/calibration/estimate.js';
import type { Calibration } from '../../../sim/studies/calibration/study.js';
import { calibrationConclusion, calibrationTables } from '../../text/calibration.js';
import { formatNumber, unbroken } from '../../text/format.js';
import { change, isSimulating, run, session } from '../store/session.js';
import { Failure, StudyTables, TaskForm } from '../work/parts.js';
import { download } from '../work/saving.js';
import { Task } from '../work/task.js';
import { inBackground } from '../worker/background.js';

interface Found {
  /** As it was before calibration. */
  readonly scenario: Scenario;
  readonly calibration: Calibration;
}

// Its subject is the yard and its days, so that a result outlives the next fact, and the use of its own norms.
const calibrating = new Task<number, Found>(() => {
  const { name, start, trains } = session.value.scenario;
  return [name, start, trains.at(0)?.train].join();
});
const acting = new Task<never, unknown>();

function start(): void {
  const { scenario, seed } = session.peek();
  void calibrating.start(async (report, cancelled) => ({
    scenario,
    calibration: await inBackground('calibrate', { scenario, seed }, report, cancelled),
  }));
}

function apply({ calibration }: Found): void {
  void acting.start(() => change({ scenario: withChanges(session.peek().scenario, calibration.changes) }));
}

function saveReport(found: Found): void {
  void acting.start(async () => download('calibration.html', await inBackground('calibrationReport', found)));
}

function Findings(found: Found): JSX.Element {
  const [{ scenario }, { model }, { calibration }] = [session.value, run.value, found];
  const settings = ({ norms, disturbances }: Scenario): string => JSON.stringify([norms, disturbances]);
  const isApplied = settings(withChanges(scenario, calibration.changes)) === settings(scenario);
  return (
    <div class="findings">
      <p role="status">{unbroken(calibrationConclusion(model, calibration).join(' '))}</p>
      <div class="actions">
        <button class="primary" disabled={isApplied || isSimulating.value} onClick={() => apply(found)}>
          {isApplied ? t`These norms are in use` : t`Use these norms`}
        </button>
        <button onClick={() => saveReport(found)}>{t`Save the calibration report`}</button>
      </div>
      <Failure task={acting} />
      <StudyTables tables={calibrationTables(model, calibration)} />
    </div>
  );
}

export function CalibrationPanel(): JSX.Element {
  const facts = session.value.scenario.facts?.length ?? 0;
  const found = calibrating.isRunning.value ? undefined : calibrating.result.value;
  return (
    <>
      {facts === 0 ? (
        <p class="quiet">{t`Calibration measures the yard's norms from its facts. Add a table of facts first, best of a week or more.`}</p>
      ) : (
        <TaskForm
          task={calibrating}
          action={t`Calibrate from the facts`}
          onStart={start}
          share={calibrating.progress.value}
          status={t`Measuring the norms, and replaying the last days`}
        >
          <p class="quiet">{t`Facts so far: ${formatNumber(facts)}. A week of them gives good estimates.`}</p>
        </TaskForm>
      )}
      {found && facts > 0 && <Findings {...found} />}
    </>
  );
}
