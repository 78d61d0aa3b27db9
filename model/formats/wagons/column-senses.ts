// Headings that mean one thing in one export and another in the next, told apart by the whole column.
import { t } from '../../base/language/language.js';
import { AXLE_LOAD_T, CONVENTIONAL_WAGON_CM, DEFAULT_AXLES, LENGTH_M } from '../../yard/wagon-defaults.js';
import type { Notify } from '../text/source.js';
import type { Table } from '../tables/read-table.js';
import type { Suspicion } from '../tables/unread-columns.js';
import { columnName } from '../../base/spelling.js';
import { holderOf, numberIn, type Complain } from './placed-rows.js';

type Row = Table['rows'][number];

const MOST_CONVENTIONAL = (100 * LENGTH_M.most) / CONVENTIONAL_WAGON_CM;
const GROSS = /брутто|gross|^mass_?t$/i;

const axlesOf = (row: Row): number => numberIn(row.axles) || DEFAULT_AXLES;

const LEAST_T = AXLE_LOAD_T.least * DEFAULT_AXLES;
/** So many rows that each give their own number as a count are hardly groups. */
const LEAST_ROWS_OF_TALLY = 5;

/** What one wagon can have. */
const BOUNDS: Readonly<Record<string, { least: number; most: (row: Row) => number }>> = {
  massT: { least: LEAST_T, most: (row) => AXLE_LOAD_T.most * axlesOf(row) },
  netT: { least: 1, most: (row) => AXLE_LOAD_T.most * axlesOf(row) },
  tareT: { least: LEAST_T, most: (row) => (AXLE_LOAD_T.most * axlesOf(row)) / 2 },
  lengthM: { least: LENGTH_M.least, most: () => LENGTH_M.most },
  conventionalLength: {
    least: (100 * LENGTH_M.least) / CONVENTIONAL_WAGON_CM,
    most: () => MOST_CONVENTIONAL,
  },
};

class WagonColumns {
  readonly suspicions: Suspicion[] = [];
  private readonly rows: Row[];

  constructor(
    private readonly table: Table,
    private readonly notify: Notify,
    private readonly complain: Complain,
  ) {
    this.rows = table.rows;
  }

  /** A count may be the whole train's, repeated in each wagon's row. Beside wagon numbers it can be no group's. */
  settleCount(): void {
    const counted = this.rows.filter(({ count }) => numberIn(count) > 1);
    const column = this.column('count');
    if (!column || counted.length === 0) return;
    const sizes = new Map<string, number>();
    for (const row of this.rows) sizes.set(holderOf(row), (sizes.get(holderOf(row)) ?? 0) + 1);
    const areWagons = counted.some(({ wagon }) => wagon);
    const seemWagons =
      column.isGuess && (counted.length >= LEAST_ROWS_OF_TALLY || counted.every(({ position }) => position));
    const isTally = this.rows.every((row) => !row.count || numberIn(row.count) === sizes.get(holderOf(row)));
    if (isTally && (areWagons || seemWagons)) {
      this.note('count', t`as each train's total, since it is the number of its rows`);
      for (const row of this.rows) delete row.count;
    } else if (areWagons && column.rank >= 0) this.leaveUnread('count', 'count');
    else {
      const blank = this.rows.findIndex(({ count, wagon }) => !count && !wagon);
      if (blank >= 0)
        this.notify(
          t`${this.table.locate([blank, 'count'])}: is empty, so such a row is read as one wagon; write 0 for none`,
        );
    }
  }

  /** "Путь" beside a train is where that train is to go. */
  settleTrack(): void {
    if (this.column('track')?.isGuess) for (const row of this.rows) if (row.train) delete row.track;
  }

  /** "№ п/п" may number only some rows, or start anew on each page. */
  settlePosition(): void {
    if (!this.column('position')?.isGuess) return;
    const numbered = this.rows.filter(({ position }) => position);
    const holders = new Set(numbered.map(holderOf));
    const hasGaps = this.rows.some((row) => !row.position && holders.has(holderOf(row)));
    const hasRepeats = new Set(numbered.map((row) => holderOf(row) + row.position)).size < numbered.length;
    if (hasGaps || hasRepeats) this.leaveUnread('position', 'order');
  }

  /** No wagon is 1.4 m long. */
  settleLength(): void {
    const lengths = this.rows.filter(({ lengthM }) => lengthM).map((row) => numberIn(row.lengthM));
    const isOwnName = (this.column('lengthM')?.rank ?? 0) <= 0;
    if (isOwnName || lengths.length === 0 || !lengths.every((length) => length <= MOST_CONVENTIONAL)) return;
    this.note('lengthM', t`as conventional length, in wagons of 14 m`);
    this.rename('lengthM', 'conventionalLength');
  }

  /** A bare "mass" may be the load. An empty wagon shows that, since no gross mass is so small. */
  settleMass(): void {
    const mass = this.column('massT');
    if (!mass || mass.rank < 0 || this.column('netT') || GROSS.test(mass.heading)) return;
    const hasTares = this.rows.some(({ tareT }) => tareT);
    if (this.rows.some(({ massT }) => numberIn(massT) < (mass.isGuess ? LEAST_T : 1))) {
      this.note('massT', t`as the load without the tare, since some of it is less than any wagon weighs`);
      this.rename('massT', 'netT');
    } else if (hasTares)
      this.leaveUnread('tareT', 'mass', { column: columnName('netT'), beside: mass.heading });
  }

  /** Where rows are groups, a mass or a length may be the whole group's. */
  shareTotals(): void {
    const groups = this.rows.filter(({ count }) => numberIn(count) > 1);
    const isOver = (key: string, row: Row): boolean => numberIn(row[key]) > BOUNDS[key].most(row);
    const couldBeShared = (key: string): boolean =>
      groups.every(
        (row) => !(numberIn(row[key]) > 0 && numberIn(row[key]) / numberIn(row.count) < BOUNDS[key].least),
      );
    const isMostlyOver = (key: string): boolean => {
      const given = groups.filter((row) => numberIn(row[key]) > 0);
      return given.length > 0 && 2 * given.filter((row) => isOver(key, row)).length >= given.length;
    };
    const keys = Object.keys(BOUNDS).filter((key) => groups.some((row) => row[key]));
    const hasTotals = keys.some(isMostlyOver);
    for (const key of keys) {
      const over = groups.find((row) => isOver(key, row));
      // A load of 60 could be either, so it goes only by its own figures.
      if (!hasTotals || !couldBeShared(key) || (key === 'netT' && !over)) {
        if (over)
          this.complain(
            [this.rows.indexOf(over), key],
            t`${over[key]} is too much for one wagon, though other rows seem to give each wagon's; give every row alike`,
          );
        continue;
      }
      this.note(key, t`as each group's total, and shared it evenly`);
      for (const row of groups.filter((one) => numberIn(one[key]) >= 0))
        row[key] = String(Number((numberIn(row[key]) / numberIn(row.count)).toFixed(3)));
    }
  }

  /** In a table with its trains, a mass or a length that no wagon could have is the whole train's. */
  dropOversize(): void {
    for (const [key, { most }] of Object.entries(BOUNDS)) {
      const given =
        (this.column(key)?.rank ?? 0) > 0 ? this.rows.filter((row) => numberIn(row[key]) > 0) : [];
      // Twice the most, for wagons of eight axles.
      const over = given.filter((row) => numberIn(row[key]) > 2 * most(row));
      if (2 * over.length > given.length) this.leaveUnread(key, key.endsWith('T') ? 'mass' : 'length');
    }
  }

  private column(key: string): Table['columns'][number] | undefined {
    return this.table.columns.find((column) => column.key === key);
  }

  private note(key: string, how: string): void {
    this.notify(
      t`${this.table.place}: read the column "${this.column(key)?.heading ?? columnName(key)}" ${how}`,
    );
  }

  private rename(from: string, to: string): void {
    for (const row of this.rows) {
      if (row[from]) row[to] ??= row[from];
      Reflect.deleteProperty(row, from);
    }
  }

  private leaveUnread(key: string, subject: Suspicion['subject'], advice?: Partial<Suspicion>): void {
    for (const row of this.rows) Reflect.deleteProperty(row, key);
    this.suspicions.push({
      place: this.table.place,
      heading: this.column(key)?.heading ?? key,
      subject,
      ...advice,
    });
  }
}

/** Changes the table's rows in place, and gives the columns that are left unread after all. */
export function settleColumnSenses(table: Table, notify: Notify, complain: Complain): Suspicion[] {
  const columns = new WagonColumns(table, notify, complain);
  columns.settleTrack();
  columns.settleCount();
  columns.settlePosition();
  columns.settleLength();
  columns.settleMass();
  columns.shareTotals();
  columns.dropOversize();
  return columns.suspicions;
}
