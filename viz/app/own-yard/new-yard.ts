import { t } from '../../../model/base/language/language.js';
import { scenarioSchema, type Scenario } from '../../../model/scenario/schema/scenario.js';

const TRACK_M = 850;
const PARKS = { reception: ['1', '2'], sorting: ['11', '12', '13', '14'], departure: ['21', '22'] };
const SHIFT_HOURS = 12;
const FIRST_SHIFT_HOUR = 8;

/** Of the shift that is on duty, by this computer's clock. */
function shiftStart(now: Date): string {
  const start = new Date(now);
  start.setHours(
    FIRST_SHIFT_HOUR + SHIFT_HOURS * Math.floor((now.getHours() - FIRST_SHIFT_HOUR) / SHIFT_HOURS),
  );
  const [month, day, hour] = [start.getMonth() + 1, start.getDate(), start.getHours()].map((part) =>
    String(part).padStart(2, '0'),
  );
  return `${start.getFullYear()}-${month}-${day} ${hour}:00`;
}

/** It opens as it stands and takes any telegram, so that people change an example and fill no blank page. */
export function newYard(now: Date): Scenario {
  const parks = Object.entries(PARKS).map(([park, ids]) => [
    park,
    { tracks: ids.map((id) => ({ id, lengthM: TRACK_M })) },
  ]);
  return scenarioSchema.parse({
    version: 1,
    name: t`My yard`,
    start: shiftStart(now),
    horizonHours: 24,
    yard: { ...Object.fromEntries(parks), layout: 'none' },
    directions: [{ id: t`Main line` }],
    blocks: [{ id: t`The rest ## a block`, stations: 'other' }],
  });
}
