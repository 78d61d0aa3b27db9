// Works out a wagon's block, mass, length and class from the columns that an export has in their place.
import type { z } from 'zod';
import { t } from '../../base/language/language.js';
import { name } from '../../base/fields.js';
import { placardsOfUnNumber } from '../../base/un-numbers.js';
import { judged } from '../../base/validate.js';
import { WORST_BY_COVER_CODE } from '../../rules/cover-codes.js';
import type { FormationPlan } from '../../scenario/schema/formation-plan.js';
import { standInSchema, type ASSUMED } from '../../scenario/schema/table.js';
import { EXPLOSIVE_CLASS, hazardsOf, placardsIn } from '../../yard/placards.js';
import { CONVENTIONAL_WAGON_CM, DEFAULT_TARE_T } from '../../yard/wagon-defaults.js';
import { typeOf, wagonType } from '../../yard/wagon-types.js';
import { numberIn, type Complain, type PlacedRows, type RawRow } from './placed-rows.js';

export interface CodeTables {
  /** Without one, each station is a block. */
  readonly plan?: FormationPlan;
  readonly coverCodes?: Readonly<Partial<Record<string, string>>>;
}

const measuresSchema = standInSchema.omit({ count: true });
const MEASURES = Object.keys(measuresSchema.shape);

/** Where a value comes from when its own column is not given. */
const SOURCES: Readonly<Partial<Record<string | number, readonly string[]>>> = {
  block: ['station', 'outbound'],
  massT: ['netT', 'tareT'],
  lengthM: ['conventionalLength'],
  hazardClass: ['unNumber', 'coverCode'],
};

const UN_NUMBERS = /^(?:(?:UN|[OО]{2}[HН])?[\s№-]*\d{1,4}(?:[\s,;/+]+|$))+$/i;
const FIRST_UN_NUMBER_AFTER_EXPLOSIVES = 1000;

/** Loads and tares are often rounded to whole tonnes. */
const MASS_TOLERANCE_T = 2;

const rounded = (value: number): number => Math.round(1000 * value) / 1000;

/** One row, on its way to having only the columns of a loaded scenario. */
class Wagon {
  private readonly given: z.output<typeof measuresSchema>;

  constructor(
    readonly row: RawRow,
    private readonly complain: (key: string, message: string) => void,
  ) {
    const { data = {}, problems } = judged(measuresSchema, row);
    for (const { path, message } of problems) complain(String(path[0]), message);
    this.given = data;
    for (const key of MEASURES) Reflect.deleteProperty(row, key);
  }

  takeUnNumbers(): void {
    const { row } = this;
    const { unNumber, coverCode } = this.given;
    if (unNumber === undefined) return;
    // A spreadsheet keeps UN 0006 as 6, which is no class 6.
    const isList = UN_NUMBERS.test(unNumber) && !/^\d,\d$/.test(unNumber);
    const numbers = isList ? (unNumber.match(/\d+/g) ?? []).map((digits) => digits.padStart(4, '0')) : [];
    const known = numbers.flatMap((number) => placardsOfUnNumber(number) ?? []);
    const explosive = numbers.find(
      (number) => Number(number) > 0 && Number(number) < FIRST_UN_NUMBER_AFTER_EXPLOSIVES,
    );
    if (row.hazardClass !== undefined) {
      const isUntold = explosive && !String(row.hazardClass).startsWith(EXPLOSIVE_CLASS);
      const more = [row.placards ?? [], known, isUntold ? EXPLOSIVE_CLASS : []].flat();
      if (more.length > 0)
        row.placards = more.map((one) => placardsIn(String(one))?.join('+') ?? one).join('+');
      return;
    }
    const unknown = explosive ?? numbers.find((number) => !placardsOfUnNumber(number));
    if (!isList) this.complain('unNumber', t`must be a UN number such as 1203, not "${unNumber}"`);
    else if (!unknown) row.hazardClass = known.join('+');
    else if (explosive || !coverCode) {
      this.complain(
        'unNumber',
        explosive
          ? t`UN number "${unknown}" is an explosive, and not among the common bulk goods; write its hazard class`
          : t`UN number "${unknown}" is not among the common bulk goods; write its hazard class`,
      );
    }
  }

  takeCoverCode({ coverCodes }: CodeTables): void {
    const { row } = this;
    const { coverCode = 0 } = this.given;
    const classes = coverCodes?.[coverCode] ?? WORST_BY_COVER_CODE[coverCode];
    if (classes === undefined || classes === 'none') return;
    if (hazardsOf({ hazardClass: classes.split('+')[0] }).explosive) row.explosive = true;
    if (row.hazardClass !== undefined) return;
    row.hazardClass = classes;
    this.assume('class');
  }

  takeMeasures(isBlankEmpty: boolean): void {
    const { row } = this;
    const { netT, tareT, conventionalLength } = this.given;
    if (conventionalLength) row.lengthM ??= rounded((conventionalLength * CONVENTIONAL_WAGON_CM) / 100);
    // Of two masses that disagree, the greater is the safer.
    if (netT !== undefined && tareT && netT + tareT > numberIn(row.massT) + MASS_TOLERANCE_T) {
      row.massT = rounded(netT + tareT);
      this.assume('mass');
    }
    if (row.massT !== undefined || (netT === undefined && !(tareT && isBlankEmpty))) return;
    const described = {
      wagon: String(row.wagon),
      type: wagonType.safeParse(row.type).data,
      hazardClass: String(row.hazardClass),
    };
    row.massT = rounded((netT ?? 0) + (tareT || DEFAULT_TARE_T[typeOf(described)]));
    if (!tareT) this.assume('tare');
    if (netT === undefined) this.assume('mass');
  }

  private assume(what: (typeof ASSUMED)[number]): void {
    this.row.assumed = [this.row.assumed ?? [], what].flat().join(' ');
  }
}

/** Gives the block of a row. A station that no block takes is reported once. */
function blockFinder({ plan }: CodeTables, complain: Complain): (row: RawRow, index: number) => unknown {
  const found = new Map<unknown, unknown>();
  return (row, index) => {
    // "Destination" may hold either.
    const isCode = plan && /^\d{5,6}$/.test(String(row.block)) && !plan.hasBlock(String(row.block));
    const key = isCode ? 'block' : 'station';
    if (!isCode && (row.block !== undefined || row.station === undefined)) return row.block ?? row.outbound;
    if (!found.has(row[key])) {
      const station = name.safeParse(row[key]).data;
      const block = plan && station ? plan.blockFor(station) : row[key];
      if (block === undefined && row.outbound !== undefined) return row.outbound;
      if (block === undefined)
        complain(
          [index, key],
          t`station ${String(station)} is in no block; add it under blocks, or give one block "stations: other"`,
        );
      found.set(row[key], block ?? station);
    }
    return found.get(row[key]);
  };
}

/** The rows with only the columns of a loaded scenario, but for `count`. */
export function withoutStandIns(
  { rows, locate }: PlacedRows,
  tables: CodeTables,
  complain: Complain,
): PlacedRows {
  const given = new Set<string>();
  for (const row of rows) for (const key in row) given.add(key);
  // Where a table gives loads and never a zero, a wagon with no load is likely empty.
  const isBlankEmpty = given.has('netT') && rows.every(({ netT }) => numberIn(netT) !== 0);
  const blockOf = blockFinder(tables, complain);
  const settled = rows.map((written, index) => {
    const block = blockOf(written, index);
    const hasMeasures = MEASURES.some((key) => key in written);
    if (block === written.block && !hasMeasures) return written;
    const row: RawRow = { ...written, block };
    if (written.block === undefined && block === row.station) delete row.station;
    if (!hasMeasures) return row;
    const wagon = new Wagon(row, (key, message) => complain([index, key], message));
    wagon.takeUnNumbers();
    wagon.takeCoverCode(tables);
    wagon.takeMeasures(isBlankEmpty);
    return row;
  });
  const sourceOf = (key: string | number): string | number =>
    given.has(String(key)) ? key : (SOURCES[key]?.find((one) => given.has(one)) ?? key);
  return {
    rows: settled,
    locate: (path) => locate(path.length > 1 ? path.with(1, sourceOf(path[1])) : path),
  };
}
