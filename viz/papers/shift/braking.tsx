import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { AdvisedHumping } from '../../../sim/studies/braking/for-run.js';
import { retarderName } from '../../text/braking-sheet.js';
import { formatNumber } from '../../text/format.js';
import { BrakeSetting } from '../parts/brake-setting.js';
import type { ListedCut } from './cuts.js';
import type { Column, Desk } from './frame.js';

export function brakingColumns({ job, sheet }: AdvisedHumping): Column<ListedCut>[] {
  return job.geometry.brakes.map((retarder) => ({
    title: retarderName(job, retarder),
    look: 'brake',
    cell: ({ index }) => <BrakeSetting sheet={sheet} cut={job.cuts[index]} retarder={retarder} />,
  }));
}

export function BrakingNotes({
  desk,
  advice,
}: {
  desk: Desk;
  advice: AdvisedHumping | undefined;
}): JSX.Element {
  if (!advice || advice.job.geometry.brakes.length === 0)
    return <p class="note">{t`There is no braking advice for this humping.`}</p>;
  const { geometry, pushMps, meanWind } = advice.job;
  return (
    <p class="note">
      <b class="step">2</b>{' '}
      {[
        t`3.0–3.5 means step 2, held for 3.0 to 3.5 seconds from the cut's entry. A dash means leave it released.`,
        geometry.places.length > geometry.positions.length &&
          t`Under Shoes, the time is how long each wagon skids. A blank means that the cut does not pass there.`,
        t`The advice assumes a push at ${formatNumber(pushMps, 1)} m/s, a head wind of ${formatNumber(meanWind.headMps, 1)} m/s, and the tracks filled as planned. The operator decides.`,
        !desk.record.model.scenario.yard.hump.profile &&
          t`The hump's profile is generated, not surveyed: do not brake real cuts by these figures.`,
      ]
        .filter(Boolean)
        .join(' ')}
    </p>
  );
}
