import { z } from 'zod';
import { withMainClass } from '../../yard/placards.js';
import { nthInDay } from '../../scenario/repeated-trains.js';
import { wagonRowSchema, type WagonRow } from '../../scenario/schema/table.js';
import { typeInNumber } from '../../yard/wagon-types.js';
import { validated } from '../../base/validate.js';
import { located } from '../text/source.js';
import { withoutStandIns } from '../wagons/stand-ins.js';
import { tableCsv } from '../text/write-table.js';
import type { Announced } from './announced.js';
import { wagonsOf } from './arrivals.js';

const WAGON_COLUMNS = [
  'wagon',
  'train',
  'position',
  'station',
  'type',
  'lengthM',
  'massT',
  'hazardClass',
  'placards',
  'explosive',
  'humping',
  'assumed',
] as const;

export interface TelegramTables {
  readonly wagons: readonly WagonRow[];
  readonly files: { readonly 'trains.csv': string; readonly 'wagons.csv': string };
}

/** The telegrams as a table of trains, whose arrivals are still to be filled in, and a table of wagons. */
export function telegramTables(announced: readonly Announced[]): TelegramTables {
  const trains = announced.map(({ train, index, formed }, at) => {
    const nth = announced.slice(0, at + 1).filter((other) => other.train === train).length;
    return { train: nthInDay(train, nth), arrival: undefined, index, formed };
  });
  const listed = wagonsOf(
    announced,
    trains.map(({ train }) => ({ train })),
  );
  // Every field has been checked, and without a formation plan no station is refused.
  const { rows, locate } = withoutStandIns(listed, {}, () => undefined);
  const wagons = located(locate, () => validated(z.array(wagonRowSchema), rows)).map((row) => ({
    ...withMainClass(row),
    station: row.block,
    type: typeInNumber(row.wagon),
  }));
  const files = {
    'trains.csv': tableCsv(['train', 'arrival', 'index', 'formed'], trains),
    'wagons.csv': tableCsv(WAGON_COLUMNS, wagons),
  };
  return { wagons, files };
}

/** Whether a table of trains is still as it was written here, with no arrival filled in. */
export function isUntouchedImport(trainsCsv: string): boolean {
  return /^train,arrival,index,formed\n([\d#]+,,[\d-]+,[\d.: ]+\n)+$/.test(trainsCsv);
}
