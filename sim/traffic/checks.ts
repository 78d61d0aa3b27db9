import { sum } from 'simple-statistics';
import { t } from '../../model/base/language/language.js';
import type { Problems } from '../../model/base/problems.js';
import type { YardModel } from '../../model/scenario/model.js';
import { DAY_S, toSeconds } from '../../model/base/time.js';
import type { Traffic } from '../../model/scenario/schema/traffic.js';
import { totalWeight } from '../day/draws.js';
import type { Stream } from './streams.js';

export function checkFlows(
  traffic: Traffic,
  { scenario, directions, sidings }: YardModel,
  problems: Problems,
): void {
  const { flows, minWagons = 0, maxWagons = Infinity } = traffic;
  if (minWagons > maxWagons) problems.add(['traffic', 'minWagons'], t`is more than maxWagons (${maxWagons})`);
  const served = new Set(scenario.services.flatMap(({ blocks }) => blocks));
  const seen = new Set<string>();
  flows.forEach(({ block }, index) => {
    const path = ['traffic', 'flows', index, 'block'];
    if (seen.has(block)) problems.add(path, t`block "${block}" already has a flow`);
    else if (sidings.some((siding) => siding.block.id === block)) {
      problems.add(path, t`block "${block}" goes to a siding; list its wagons under local`);
    } else if (directions.length > 1 && !served.has(block)) {
      problems.add(path, t`block "${block}" is in no service, so it has no direction`);
    }
    seen.add(block);
  });
}

/** Trains must be able to come in at their headway, and transit trains to get away. */
export function checkLines(
  streams: readonly Stream[],
  traffic: Traffic,
  model: YardModel,
  problems: Problems,
): void {
  const most = DAY_S / toSeconds(traffic.headwayMin);
  for (const { id, byTimetable, openSlots } of model.directions) {
    const fromHere = ({ from, trainsPerDay }: Stream): number =>
      (trainsPerDay * totalWeight(from.filter(([line]) => line === id))) / totalWeight(from);
    const trains = sum(streams.map(fromHere));
    if (trains > most) {
      const message = t`lets ${Math.floor(most)} trains a day come from ${id}, but the traffic needs ${Math.ceil(trains)}`;
      problems.add(['traffic', 'headwayMin'], message);
    }
    const hasSlot = !byTimetable || openSlots.some(({ service }) => service === undefined);
    if (!hasSlot && streams.some(({ to, schedule }) => to?.id === id && !schedule)) {
      problems.add(
        ['traffic', 'transit'],
        t`the timetable to ${id} has no slot that a transit train may take`,
      );
    }
  }
}
