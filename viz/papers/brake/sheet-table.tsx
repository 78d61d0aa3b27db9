import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import type { BrakingStudy } from '../../../sim/studies/braking/study.js';
import { formatNumber, placeName } from '../../text/format.js';
import { cutNote, retarderName } from '../../text/braking-sheet.js';
import { BrakeSetting } from '../parts/brake-setting.js';

export function SheetTable({ train: { id, job }, advice }: BrakingStudy): JSX.Element {
  const { places, brakes } = job.geometry;
  const cutColumns = [t`Cut`, t`First wagon`, t`Wagons`, t`Mass, t`, t`Track`];
  const edge = (index: number): string | undefined =>
    brakes[index].position === brakes[index - 1]?.position ? undefined : 'edge';
  return (
    <table class="sheet">
      <thead>
        <tr>
          <th colSpan={cutColumns.length}>{t`Train ${id}`}</th>
          {places.map((place) => (
            <th class="edge" colSpan={place.retarders.length}>
              {placeName(place)}
            </th>
          ))}
        </tr>
        <tr>
          {cutColumns.map((title) => (
            <th>{title}</th>
          ))}
          {brakes.map((retarder) => (
            <th class={edge(retarder.index)}>{retarderName(job, retarder)}</th>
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
            {cut.byEngine && (
              <th class="edge" colSpan={brakes.length}>{t`Stop. Do not hump: set by engine`}</th>
            )}
            {advice.sheet[cut.index].map((_, index) => (
              <td class={edge(index)}>
                <BrakeSetting sheet={advice.sheet} cut={cut} retarder={brakes[index]} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
