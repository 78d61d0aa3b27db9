import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { BrakingStudy } from '../../../sim/studies/braking/study.js';
import { formatNumber, placeName } from '../../text/format.js';
import { cutNote } from '../../text/braking-sheet.js';
import { shownPlaces, speedText } from '../../text/braking-speeds.js';

export function SheetTable({ printed }: BrakingStudy): JSX.Element {
  const { job } = printed;
  const places = shownPlaces(printed);
  return (
    <table class="sheet">
      <thead>
        <tr>
          {[t`Cut`, t`First wagon`, t`Wagons`, t`Mass, t`, t`Track`].map((title) => (
            <th>{title}</th>
          ))}
          {places.map((place) => (
            <th class="edge">{t`${placeName(place)}, km/h ## exit speed`}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {job.cuts.map((cut) => (
          <tr>
            <th>{cut.index + 1}</th>
            <td>
              {cut.wagons[0].id} {!cut.byEngine && cutNote(cut) && <span class="mark">{cutNote(cut)}</span>}
            </td>
            <td>{cut.wagons.length}</td>
            <td>{formatNumber(cut.massT)}</td>
            <th>{cut.route.track.id}</th>
            {cut.byEngine ? (
              <th class="edge" colSpan={places.length || 1}>{t`Stop. Do not hump: set by engine`}</th>
            ) : (
              places.map((place) => <td class="edge speed">{speedText(printed, cut, place)}</td>)
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
