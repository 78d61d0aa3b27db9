import { t } from '../../model/base/language/language.js';
import { tableCsv } from '../../model/formats/text/write-table.js';
import { BAND_S, RELEASED, type Retarder, type Setting } from '../../model/rolling/retarders.js';
import type { Cut } from '../../sim/hump/cut.js';
import type { HumpJob } from '../../sim/hump/job.js';
import type { ControlName } from '../../sim/studies/braking/controls.js';
import type { BrakingStudy } from '../../sim/studies/braking/study.js';
import { shownPlaces, speedAt, speedText } from './braking-speeds.js';
import { formatNumber, placeName, POSITION_NAMES } from './format.js';
import type { Rows } from './table.js';

/** `II-1` is the first retarder of the second position, and `shoe-1` the first shoe. Files have the English. */
export function retarderName({ geometry }: HumpJob, retarder: Retarder, shoe = t`shoe`): string {
  const { position, index, isShoe } = retarder;
  const number = index - geometry.places[position].retarders[0].index + 1;
  return `${isShoe ? shoe : POSITION_NAMES[position]}-${number}`;
}

function bandS({ step, band }: Setting): { fromS: number; toS: number } {
  return step === 0 ? { fromS: 0, toS: 0 } : { fromS: (band - 1) * BAND_S, toS: band * BAND_S };
}

/** As files have it, in every language. */
function cutMark({ byEngine, wagons }: Cut): '' | 'by engine' | 'careful' {
  if (byEngine) return 'by engine';
  return wagons.some(({ humping }) => humping === 'careful') ? 'careful' : '';
}

export function cutNote(cut: Cut): string {
  return { '': '', 'by engine': t`by engine`, careful: t`careful` }[cutMark(cut)];
}

type SheetRecord = Readonly<Record<string, string | number>>;

function cutRecord(control: ControlName, cut: Cut): SheetRecord {
  return {
    control,
    cut: cut.index + 1,
    firstWagon: cut.wagons[0].id,
    wagons: cut.wagons.length,
    massT: Math.round(10 * cut.massT) / 10,
    track: cut.route.track.id,
    note: cutMark(cut),
  };
}

/** One record for each printed speed. */
export function speedRecords({ printed }: BrakingStudy): SheetRecord[] {
  return printed.job.cuts.flatMap((cut) =>
    shownPlaces(printed).flatMap((place) => {
      const exitKmh = speedAt(printed, cut, place);
      const position = place.isShoes ? 'shoes' : POSITION_NAMES[place.position];
      return exitKmh === undefined ? [] : { ...cutRecord('exitSpeeds', cut), position, exitKmh };
    }),
  );
}

/** One record for each sheet of steps and times, cut and brake on its route. */
export function sheetRecords({ train: { job }, advice }: BrakingStudy): SheetRecord[] {
  const sheets = [
    // Scripts know the steps and times of `robustOpenLoop` by this name.
    ['robust', advice.sheet],
    ['meanResistance', advice.mean.sheet],
  ] as const;
  return sheets.flatMap(([control, sheet]) =>
    job.cuts.flatMap((cut) =>
      cut.route.brakes.map((retarder) => {
        const setting = sheet[cut.index].at(retarder.index) ?? RELEASED;
        return {
          ...cutRecord(control, cut),
          retarder: retarderName(job, retarder, 'shoe'),
          step: setting.step,
          ...bandS(setting),
        };
      }),
    ),
  );
}

export function sheetCsv(study: BrakingStudy): string {
  return tableCsv(
    [
      'control',
      'cut',
      'firstWagon',
      'wagons',
      'massT',
      'track',
      'note',
      'retarder',
      'step',
      'fromS',
      'toS',
      'position',
      'exitKmh',
    ],
    [...sheetRecords(study), ...speedRecords(study)],
  );
}

export function sheetRows({ printed }: BrakingStudy): Rows {
  const places = shownPlaces(printed);
  const rows = printed.job.cuts.map((cut) => [
    `${cut.index + 1} ${cutNote(cut)}`,
    String(cut.wagons.length),
    formatNumber(cut.massT),
    cut.route.track.id,
    ...places.map((place) => speedText(printed, cut, place)),
  ]);
  const names = places.map((place) => t`${placeName(place)}, km/h ## exit speed`);
  return [[t`Cut`, t`Wagons`, t`t ## tonnes`, t`Track`, ...names], ...rows];
}
