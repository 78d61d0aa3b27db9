import { t } from '../../base/language/language.js';
import { refusal } from '../text/source.js';
import { bareName } from '../../base/spelling.js';
import { numberOf, type FoundSheet } from './sheets.js';

/** How each parameter's label begins. The endings differ between the data sets. */
const LABELS = {
  receptionTracks: 'Number of receiving tracks',
  receptionWagons: 'Capacity of each receiving track',
  sortingTracks: 'Number of classification tracks',
  sortingWagons: 'Capacity of each classification track',
  departureTracks: 'Number of departure tracks',
  departureWagons: 'Capacity of each departure track',
  headwayMin: 'Minimum outbound train interval',
  humpWagonsPerMin: 'Hump rate',
  humpIntervalMin: 'Minimum humping interval',
  inspectionMin: 'Technical inspection time',
  pullMin: 'Time for a single pull',
  pullExtraTrackMin: 'Time to perform a multiple tracks pull',
  combiningMin: 'Average time of combining blocks',
  humps: 'Maximum simultaneous hump',
  pullEngines: 'Maximum simultaneous pulls',
  trainMaxWagons: 'Maximum outbound train size',
  trainMinWagons: 'Minimum outbound train size',
  dayEndHours: 'Planning horizon',
  warmUpDays: 'Warm up period',
  lastDay: 'Evaluation period',
};

export type Parameters = Record<keyof typeof LABELS, number>;

/** For the parameters that are written in words: "09:00-12:30, day 3", "2 days" and "day 3-day 18". */
const READERS: Partial<Record<string, (cell: string) => number>> = {
  dayEndHours: (cell) => {
    const clock = /[-–]\s*(\d+):(\d\d)/.exec(cell);
    return Number(clock?.[1]) + Number(clock?.[2]) / 60;
  },
  warmUpDays: (cell) => Number(/^(\d+)\s*(days?)?$/i.exec(cell)?.[1]),
  lastDay: (cell) => Number(/(\d+)$/.exec(cell)?.[1]),
};

export function readParameters(sheet: FoundSheet): Parameters {
  const complaints: string[] = [];
  const entries = Object.entries(LABELS).map(([key, label]) => {
    const row = sheet.rows.find(({ cells }) => bareName(cells[0]).startsWith(bareName(label)));
    if (!row) {
      // Only set 1 lists the combining time. The others include it in their pull times.
      if (key !== 'combiningMin') complaints.push(t`${sheet.place}: there is no row "${label}"`);
      return [key, 0];
    }
    const [, cell = ''] = row.cells;
    const value = (READERS[key] ?? numberOf)(cell);
    if (!(value >= 0)) complaints.push(t`${row.place}: "${cell}" is no value for "${label}"`);
    else if (key === 'humps' && value !== 1) complaints.push(t`${row.place}: the yard must have one hump`);
    return [key, value];
  });
  if (complaints.length > 0) throw refusal(complaints);
  return Object.fromEntries(entries) as Parameters;
}
