import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { AdvisedHumping } from '../../../sim/studies/braking/for-run.js';
import { checkLine, shownPlaces, speedsLegend, speedText, verdictLine } from '../../text/braking-speeds.js';
import { formatNumber, placeName } from '../../text/format.js';
import type { ListedCut } from './cuts.js';
import type { Column, Desk } from './frame.js';

export function brakingColumns(advice: AdvisedHumping): Column<ListedCut>[] {
  return shownPlaces(advice).map((place) => ({
    title: t`${placeName(place)}, km/h ## exit speed`,
    look: 'key centred',
    cell: ({ index }) => speedText(advice, advice.job.cuts[index], place),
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
  const { pushMps, meanWind } = advice.job;
  const hasSpeeds = shownPlaces(advice).length > 0;
  return (
    <p class="note">
      <b>{verdictLine(advice.check)}</b>{' '}
      {[
        checkLine(advice.check),
        hasSpeeds && speedsLegend(),
        t`The advice assumes a push at ${formatNumber(pushMps, 1)} m/s, a head wind of ${formatNumber(meanWind.headMps, 1)} m/s, and the tracks filled as planned. The operator decides.`,
        !desk.record.model.scenario.yard.hump.profile &&
          t`The hump's profile is generated, not surveyed: do not brake real cuts by these figures.`,
      ]
        .filter(Boolean)
        .join(' ')}
    </p>
  );
}
