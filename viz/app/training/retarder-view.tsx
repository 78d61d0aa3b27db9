import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { KMH_PER_MPS } from '../../../model/base/time.js';
import type { BrakingPlace } from '../../../model/rolling/retarders.js';
import type { Cut } from '../../../sim/hump/cut.js';
import type { HumpJob } from '../../../sim/hump/job.js';
import { exitM } from '../../../sim/hump/control/exit-speeds.js';
import { SPEED_RANGE_KMH } from '../../../sim/training/exit-speeds.js';
import type { RetarderAttempt } from '../../../sim/training/retarder-exercise.js';
import { isLike, SCORED_HUMPINGS } from '../../../sim/training/retarder-score.js';
import { Table } from '../../papers/parts/table.js';
import { formatNumber, POSITION_NAMES } from '../../text/format.js';
import { describeFault, describeHabit, tallyRows } from '../../text/training.js';
import { DecimalField } from '../parts/decimal-field.js';
import { Heading, Score } from './parts.js';
import type { RetarderPlayer } from './retarder-player.js';
import { AfterAttempt } from './trainee-view.js';

/** From the last brake to the wagons ahead, if the earlier cuts close up. */
function runM({ cuts, tracks }: HumpJob, cut: Cut): number {
  const { track, places, lastRank } = cut.route;
  const earlier = cuts.slice(0, cut.index).filter(({ route }) => route.track === track);
  const aimM = earlier.reduce((rearM, { lengthM }) => rearM - lengthM, tracks.get(track)?.rearM ?? 0);
  return Math.max(0, aimM - exitM(cut.route, places[lastRank].position, cut));
}

function Orders({ player }: { player: RetarderPlayer }): JSX.Element {
  const { job } = player.exercise.value.train;
  const { headMps } = job.meanWind;
  const windMps = formatNumber(Math.abs(headMps), 1);
  const { places, routes } = job.geometry;
  const hasAllThree = [...routes.values()].every(
    (route) => route.units.length === 3 && route.places.length === 3,
  );
  const speedField = ({ index, byEngine }: Cut, { position, isShoes }: BrakingPlace): JSX.Element => (
    <DecimalField
      min={SPEED_RANGE_KMH.least}
      max={SPEED_RANGE_KMH.most}
      disabled={byEngine}
      label={isShoes ? t`Cut ${index + 1}, shoes` : t`Cut ${index + 1}, position ${POSITION_NAMES[position]}`}
      first={player.speeds.peek()[index][position]}
      onNumber={(speedKmh) => player.order(index, position, speedKmh)}
    />
  );
  const rowOf = (cut: Cut): (string | JSX.Element)[] => [
    String(cut.index + 1),
    `${cut.wagons.length} × ${formatNumber(cut.massT / cut.wagons.length)}`,
    cut.route.track.id,
    formatNumber(runM(job, cut)),
    formatNumber(cut.couplingLimitMps * KMH_PER_MPS),
    ...places.map((place) => (cut.route.rankOf(place) < 0 ? '' : speedField(cut, place))),
  ];
  const submit = (event: Event): void => {
    event.preventDefault();
    void player.hump();
  };
  return (
    <form onSubmit={submit}>
      <p>
        {hasAllThree
          ? t`Set the speed, in km/h, at which each cut leaves retarder positions I, II and III.`
          : t`Set the speed, in km/h, at which each cut leaves each braking place on its route.`}{' '}
        <b>
          {headMps < 0 ? t`The mean tailwind is ${windMps} m/s.` : t`The mean headwind is ${windMps} m/s.`}
        </b>
      </p>
      <Table
        head={[
          t`No.`,
          t`Wagons × t`,
          t`To track ## cut`,
          t`Run, m`,
          t`Limit, km/h`,
          ...places.map(({ position, isShoes }) => (isShoes ? t`Shoes` : POSITION_NAMES[position])),
        ]}
        rows={job.cuts.map(rowOf)}
        hasRowHeads
      />
      <div class="actions">
        <button class="primary">{t`Hump the train`}</button>
      </div>
      <p class="quiet">
        {hasAllThree
          ? t`The run is from position III to the wagons ahead, and the limit is for coupling with them.`
          : t`The run is from the last braking place to the wagons ahead, and the limit is for coupling with them.`}
      </p>
      <p class="quiet">
        {hasAllThree
          ? t`Positions I and II keep cuts apart: let a light cut go fast, and hold back a heavy one behind it. Position III aims: a heavy cut loses little speed on its track, and a light one with far to go loses much.`
          : t`The last braking place aims: a heavy cut loses little speed on its track, and a light one with far to go loses much. Any before it keep cuts apart.`}
      </p>
    </form>
  );
}

function Debrief({ player, attempt }: { player: RetarderPlayer; attempt: RetarderAttempt }): JSX.Element {
  const exercise = player.exercise.value;

  return (
    <>
      <Score points={attempt.score} />
      <Table rows={tallyRows([attempt, exercise.optimiser])} hasRowHeads />
      <p class="quiet">{t`Wagons and gusts differ from one humping to the next, so the score is for ${SCORED_HUMPINGS} humpings at your speeds.`}</p>
      <div class="actions">
        {player.marked ? (
          <AfterAttempt marked={player.marked} />
        ) : (
          <>
            <button class="primary" onClick={() => void player.start()}>{t`Try again ## exercise`}</button>
            <button onClick={() => void player.drawAgain()}>{t`Other wagons and gusts`}</button>
          </>
        )}
        <button onClick={() => void player.watch(exercise.optimiser)}>{t`Watch the optimiser`}</button>
      </div>
      <h2>{t`What to change`}</h2>
      {attempt.habits.length === 0 && (
        <p>{t`No cut goes wrong much more often than at the optimiser's speeds.`}</p>
      )}
      {attempt.habits.map((habit) => {
        const [what, why] = describeHabit(exercise, attempt.speedsKmh, habit);
        return (
          <div class="finding">
            <p>
              <b class="caution">{what}</b> {why}
            </p>
          </div>
        );
      })}
      <h2>{t`The humping that you saw`}</h2>
      {attempt.faults.length === 0 && <p>{t`No incident and no long gap. Well done.`}</p>}
      {attempt.faults.map((fault) => {
        const [what, why] = describeFault(exercise, attempt.speedsKmh, fault);
        return (
          <div class="finding">
            <p>
              <b>{what}</b> {!attempt.habits.some((habit) => isLike(habit.fault, fault)) && why}
            </p>
            <button onClick={() => void player.watch(attempt, fault.atS)}>{t`Show ## debrief`}</button>
          </div>
        );
      })}
    </>
  );
}

export function RetarderView({ player }: { player: RetarderPlayer }): JSX.Element {
  const attempt = player.attempt.value;
  if (!attempt) return <Orders player={player} />;
  if (!player.isRolling.value) return <Debrief player={player} attempt={attempt} />;
  return (
    <div>
      <Heading text={t`Your cuts are rolling`} />
      <div class="actions">
        <button onClick={() => (player.isRolling.value = false)}>{t`Go to the debrief`}</button>
      </div>
    </div>
  );
}
