import type { z } from 'zod';
import { scenarioSchema, type Scenario } from '../../scenario/schema/scenario.js';
import { Calendar } from '../../base/time.js';
import { validated } from '../../base/validate.js';
import { located, type Locate } from '../text/source.js';
import { readInbound, type InboundWagon } from './inbound.js';
import { readParameters, type Parameters } from './parameters.js';
import { findSheet } from './sheets.js';
import type { Sheet } from '../workbook/workbook.js';

type Draft = z.input<typeof scenarioSchema>;

// Rules of the competition that its workbooks do not list.
const PULL_MAX_WAGONS = 140;
const ENGINE_RETURN_MIN = 10;

function yardOf(given: Parameters): Draft['yard'] {
  return {
    reception: { tracks: [{ count: given.receptionTracks, capacityWagons: given.receptionWagons }] },
    hump: { engines: 1 },
    sorting: {
      tracks: [{ count: given.sortingTracks, capacityWagons: given.sortingWagons }],
      specialisation: 'flexible',
      engines: given.pullEngines,
    },
    departure: { tracks: [{ count: given.departureTracks, capacityWagons: given.departureWagons }] },
  };
}

function normsOf(given: Parameters): Draft['norms'] {
  return {
    receptionMin: 0,
    arrivalInspectionMin: given.inspectionMin,
    humpApproachMin: 0,
    humpFixedMin: 0,
    humpWagonsPerMin: given.humpWagonsPerMin,
    trimmingMinPerWagon: 0,
    humpIntervalMin: given.humpIntervalMin,
    pullMin: given.pullMin + given.combiningMin,
    pullExtraTrackMin: given.pullExtraTrackMin + given.combiningMin,
    pullMinPerWagon: 0,
    pullMaxWagons: PULL_MAX_WAGONS,
    engineReturnMin: ENGINE_RETURN_MIN,
    departureInspectionMin: given.inspectionMin,
    departureHeadwayMin: given.headwayMin,
    trainMinWagons: given.trainMinWagons,
    trainMaxWagons: given.trainMaxWagons,
  };
}

function periodOf(
  given: Parameters,
  wagons: readonly InboundWagon[],
): Pick<Draft, 'horizonHours' | 'warmUpHours'> {
  // The days of sets 2 to 5 run from 01:00 to 25:00, which only their arrival times show.
  const shiftHours = wagons.reduce((most, { hours }) => Math.max(most, Math.ceil(hours) - 24), 0);
  const lastDay = wagons.reduce((last, { day }) => Math.max(last, day), given.lastDay);
  return {
    horizonHours: (lastDay - 1) * 24 + given.dayEndHours + shiftHours,
    warmUpHours: given.warmUpDays * 24 + shiftHours,
  };
}

/** The scenario of a workbook from the 2013 problem solving competition of INFORMS RAS. */
export function ras2013Scenario(
  fileName: string,
  name: string,
  sheets: readonly Sheet[],
): { scenario: Scenario; locate: Locate } {
  const parameterSheet = findSheet(fileName, sheets, ['Parameter']);
  const given = readParameters(parameterSheet);
  const combinations = findSheet(fileName, sheets, ['combination', 'sequence']).rows;
  const wagons = readInbound(findSheet(fileName, sheets, ['train_id']));
  const trains = [...new Map(wagons.map((wagon) => [wagon.train, wagon])).values()];
  const calendar = new Calendar('00:00');

  const draft: Draft = {
    version: 1,
    name,
    description: 'From the 2013 problem solving competition of the INFORMS Railway Applications Section.',
    ...periodOf(given, wagons),
    yard: yardOf(given),
    norms: normsOf(given),
    directions: [{ id: 'Out', departures: 'whenReady' }],
    // Combinations come in straight and curly quotes, and with stray commas.
    services: combinations.map(({ cells }) => ({
      blocks: cells.join().match(/[\p{L}\p{N}_-]+/gu) ?? [],
    })),
    costs: { homeSignalTrainHour: 0, chargeLeftovers: false },
    trains: trains.map(({ train, arrivalS }) => ({ train, arrival: calendar.format(arrivalS) })),
    wagons: wagons.map(({ block, train, position }) => ({ block, train, position })),
  };
  const origins: Partial<Record<string, readonly { place: string }[]>> = {
    services: combinations,
    trains,
    wagons,
  };
  const locate: Locate = (path) =>
    `${origins[path[0]]?.[Number(path[1])]?.place ?? parameterSheet.place} (${path.findLast((step) => typeof step === 'string')})`;
  return { scenario: located(locate, () => validated(scenarioSchema, draft)), locate };
}
