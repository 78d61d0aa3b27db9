import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { Cut } from '../../../sim/hump/cut.js';
import type { HumpJob } from '../../../sim/hump/job.js';
import { exitM, KMH_PER_MPS } from '../../../sim/training/exit-speeds.js';
import type { RetarderAttempt } from '../../../sim/training/retarder-exercise.js';
import { formatNumber, POSITION_NAMES } from '../../text/format.js';
import { Heading, Score, Table } from './parts.js';
import type { RetarderDesk } from './retarder-desk.js';
import { describeFault } from './retarder-words.js';

/** From the last retarder to the wagons ahead, if the earlier cuts close up. */
function runM({ cuts, tracks, geometry }: HumpJob, cut: Cut): number {
  const { track } = cut.route;
  const earlier = cuts.slice(0, cut.index).filter(({ route }) => route.track === track);
  const aimM = earlier.reduce((rearM, { lengthM }) => rearM - lengthM, tracks.get(track)?.rearM ?? 0);
  return Math.max(0, aimM - exitM(geometry, POSITION_NAMES.length - 1, cut));
}

function Orders({ desk }: { desk: RetarderDesk }): JSX.Element {
  const { job } = desk.exercise.value.train;
  const { headMps } = job.meanWind;
  const windMps = formatNumber(Math.abs(headMps), 1);
  const speedField = ({ index, byEngine }: Cut, position: number): JSX.Element => (
    <input
      type="number"
      required
      min={1}
      max={40}
      step={0.5}
      disabled={byEngine}
      aria-label={t`Cut ${index + 1}, position ${POSITION_NAMES[position]}`}
      defaultValue={desk.speeds.peek()[index][position]}
      onChange={({ currentTarget: field }) =>
        field.validity.valid && desk.order(index, position, field.valueAsNumber)
      }
    />
  );
  const rowOf = (cut: Cut): (string | JSX.Element)[] => [
    String(cut.index + 1),
    `${cut.wagons.length} × ${formatNumber(cut.massT / cut.wagons.length)}`,
    cut.route.track.id,
    formatNumber(runM(job, cut)),
    formatNumber(cut.couplingLimitMps * KMH_PER_MPS),
    ...POSITION_NAMES.map((_, position) => speedField(cut, position)),
  ];
  const submit = (event: Event): void => {
    event.preventDefault();
    void desk.hump();
  };
  return (
    <form onSubmit={submit}>
      <p>
        {t`Set the speed, in km/h, at which each cut leaves retarder positions I, II and III.`}{' '}
        <b>
          {headMps < 0 ? t`The mean tailwind is ${windMps} m/s.` : t`The mean headwind is ${windMps} m/s.`}
        </b>
      </p>
      <Table
        head={[
          t`No. ## cut`,
          t`Wagons × t`,
          t`To track ## cut`,
          t`Run, m`,
          t`Limit, km/h`,
          ...POSITION_NAMES,
        ]}
        rows={job.cuts.map(rowOf)}
      />
      <div class="actions">
        <button class="primary">{t`Hump the train`}</button>
      </div>
      <p class="quiet">{t`The run is from position III to the wagons ahead, and the limit is for coupling with them.`}</p>
      <p class="quiet">{t`Positions I and II keep cuts apart: let a light cut go fast, and hold back a heavy one behind it. Position III aims: a heavy cut loses little speed on its track, and a light one with far to go loses much.`}</p>
    </form>
  );
}

function Debrief({ desk, attempt }: { desk: RetarderDesk; attempt: RetarderAttempt }): JSX.Element {
  const exercise = desk.exercise.value;
  const descents = [attempt.descent, exercise.optimiser.descent];
  return (
    <>
      <Score points={attempt.score} />
      <Table
        head={['', t`You`, t`Optimiser`]}
        rows={[
          [t`Incidents ## debrief`, ...descents.map(({ incidents }) => formatNumber(incidents.length))],
          [t`Gaps, m ## debrief`, ...descents.map(({ gapsM }) => formatNumber(gapsM))],
        ]}
      />
      <div class="actions">
        <button class="primary" onClick={() => void desk.start()}>{t`Try again ## exercise`}</button>
        <button onClick={() => void desk.watch(exercise.optimiser)}>{t`Watch the optimiser`}</button>
        <button onClick={() => void desk.drawAgain()}>{t`Other wagons and gusts`}</button>
      </div>
      <h2>{t`Debrief`}</h2>
      {attempt.faults.length === 0 && <p>{t`No incident and no long gap. Well done.`}</p>}
      {attempt.faults.map((fault) => {
        const [what, why] = describeFault(exercise, desk.speeds.value, fault);
        return (
          <div class="finding">
            <p>
              <b>{what}</b> {why}
            </p>
            <button onClick={() => void desk.watch(attempt, fault.atS)}>{t`Show ## debrief`}</button>
          </div>
        );
      })}
    </>
  );
}

export function RetarderView({ desk }: { desk: RetarderDesk }): JSX.Element {
  const attempt = desk.attempt.value;
  if (!attempt) return <Orders desk={desk} />;
  if (!desk.isRolling.value) return <Debrief desk={desk} attempt={attempt} />;
  return (
    <div>
      <Heading text={t`Your cuts are rolling`} />
      <div class="actions">
        <button onClick={() => (desk.isRolling.value = false)}>{t`Go to the debrief`}</button>
      </div>
    </div>
  );
}
