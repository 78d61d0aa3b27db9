import { t } from '../base/language/language.js';
import { InputError, type DataPath } from '../base/problems.js';
import { bareName, columnName, didYouMean } from '../base/spelling.js';
import { isTimeZone } from '../base/time-zone.js';
import { Calendar } from '../base/time.js';
import { validated } from '../base/validate.js';
import { plainTime } from '../base/written-time.js';
import { coverCodesSchema } from '../rules/schema.js';
import { trackNames } from '../scenario/compile/tracks.js';
import { blocksSchema, FormationPlan } from '../scenario/schema/formation-plan.js';
import { readingFields, tableFormSchema, type TableForm } from '../scenario/schema/reading.js';
import { scenarioSchema } from '../scenario/schema/scenario.js';
import { writtenRowSchemas, type TableName } from '../scenario/schema/table.js';
import type { Findings } from './findings.js';
import { isMap, layerOf, loadingSchema, type Layer, type OpenFile } from './layers.js';
import type { TableFile } from './tables/grid.js';
import { readTable, type Table } from './tables/read-table.js';
import { Vocabulary, type Mapping } from './tables/vocabulary.js';
import { readTelegrams } from './telegram/announced.js';
import { withAnnounced } from './telegram/into-table.js';
import { complaintsOf, located, refusal, type Locate, type Notify } from './text/source.js';
import { settleColumnSenses } from './wagons/column-senses.js';
import { oneRowEach } from './wagons/groups.js';
import type { Complain, PlacedRows, RawRow } from './wagons/placed-rows.js';
import { withoutStandIns } from './wagons/stand-ins.js';
import { trainsOfWagons } from './wagons/trains-of-wagons.js';

const TABLES = Object.keys(writtenRowSchemas) as TableName[];

const keysOf = (table: TableName): readonly string[] => new Vocabulary(writtenRowSchemas[table]).keys;

/** What a column of tracks or directions can name, as far as the scenario is sound. */
function namesIn(data: Record<string, unknown>): Mapping['names'] {
  const { yard, directions, sidings } = scenarioSchema.shape;
  const idsOf = (items?: readonly { id: string }[]): string[] | undefined => items?.map(({ id }) => id);
  const [parks, lines] = [yard.safeParse(data.yard).data, idsOf(directions.safeParse(data.directions).data)];
  const direction = lines?.length === 0 ? ['main'] : lines;
  const track = parks && [...trackNames(parks), ...(idsOf(sidings.safeParse(data.sidings).data) ?? [])];
  return { track, direction, from: direction, to: direction };
}

/** Reads the tables and telegrams that a scenario's data names, and puts their rows in the names' place. */
export class ScenarioTables {
  readonly origins: Record<string, TableForm> = {};
  readonly locators = new Map<unknown, Locate>();
  private readonly fileNames = new Map<string, string | undefined>();

  constructor(
    private readonly data: Record<string, unknown>,
    private readonly layers: readonly Layer[],
    private readonly open: OpenFile,
    private readonly notify: Notify,
    private readonly findings: Findings,
  ) {}

  async readAll(): Promise<void> {
    const { data } = this;
    const tables: Partial<Record<TableName, Table>> = {};
    for (const key of TABLES) {
      if (data[key] === undefined || Array.isArray(data[key])) continue;
      tables[key] = await this.findings.read(key, () => this.read(key, key));
      if (this.mayListTrains(key) && tables.wagons?.rows.some(({ train, arrival }) => train && arrival))
        tables.trains = await this.findings.read('trains', () => this.read('trains', key));
      this.put(key, tables[key] ?? { ...this.placed(key), rows: [] });
    }
    const { trains, wagons } = tables;
    if (trains && trains.place === wagons?.place) {
      this.put('trains', trainsOfWagons(trains, wagons, this.complainer(trains), this.notify));
      delete tables.trains;
    }
    const places = Object.values(tables).map((table) => table?.place);
    for (const [table, read] of Object.entries(tables)) {
      const file = this.fileNames.get(table);
      const doubts =
        read && read === wagons ? settleColumnSenses(read, this.notify, this.complainer(read)) : [];
      for (const suspicion of [...(read?.suspicions ?? []), ...doubts]) {
        const isOtherTable =
          suspicion.subject === 'sheet' &&
          places.some((place) => place?.endsWith(t`${''}, sheet "${suspicion.heading}"`));
        if (!isOtherTable) this.findings.unread.push({ table, ...(file && { file }), ...suspicion });
      }
    }
    // The schema says what is wrong with a list whose entries are no rows.
    if (![data.trains, data.wagons].every((rows = []) => Array.isArray(rows) && rows.every(isMap))) return;
    if (data.telegrams !== undefined) await this.findings.read('wagons', () => this.addTelegrams());
    if (data.wagons !== undefined) this.settleWagons();
  }

  /** With no table of trains, that of wagons may have the trains' columns too. */
  private mayListTrains(key: TableName): boolean {
    return key === 'wagons' && this.data.trains === undefined;
  }

  private place(path: DataPath): string {
    return layerOf(this.layers, path).locate(path);
  }

  private placed(key: TableName): PlacedRows {
    const { layers } = this;
    const inline: Locate = (path) => layerOf(layers, [key]).locate([key, ...path]);
    return { rows: (this.data[key] ?? []) as RawRow[], locate: this.locators.get(key) ?? inline };
  }

  private put(key: TableName, { rows, locate }: PlacedRows): void {
    this.data[key] = rows;
    this.locators.set(key, locate);
  }

  private complainer({ locate }: PlacedRows): Complain {
    return (path, message) => void this.findings.complaints.push(`${locate(path)}: ${message}`);
  }

  private async opened(key: string, name: string, role: Parameters<OpenFile>[2]): ReturnType<OpenFile> {
    return this.open(name, layerOf(this.layers, [key]).file, role).catch((error) => {
      throw refusal(complaintsOf(error).map((complaint) => `${this.place([key])}: ${complaint}`));
    });
  }

  /** The user's headings under our keys. */
  private columnsOf(table: TableName, key: TableName, { columns = {} }: TableForm): Record<string, string> {
    const known = [...new Set([...keysOf(key), ...(this.mayListTrains(key) ? keysOf('trains') : [])])];
    const entries = Object.entries(columns).map(([ours, heading]) => {
      const column = known.find((one) => bareName(one) === bareName(ours));
      if (column) return [column, heading];
      const names = known.map(columnName);
      const advice = didYouMean(ours, names) ?? t`on the left goes one of ${names.join(', ')}`;
      throw new InputError(t`${this.place([key, 'columns', ours])}: is not a column of ${key}; ${advice}`);
    });
    return Object.fromEntries(entries.filter(([column]) => keysOf(table).includes(column)));
  }

  /** Reads what is named under `key` as a `table`. */
  private async read(table: TableName, key: TableName): Promise<Table> {
    const { data } = this;
    const written = data[key];
    if (typeof written !== 'string' && !isMap(written))
      throw new InputError(
        t`${this.place([key])}: must be a file's name, { file, sheet, columns }, or a list of rows`,
      );
    const form = located(
      (path) => this.place([key, ...path]),
      () => validated(tableFormSchema, typeof written === 'string' ? { file: written } : written),
    );
    const columns = this.columnsOf(table, key, form);
    if (form.sheet ?? form.columns) this.origins[table] = { ...form, columns };
    const own = layerOf(this.layers, [key]).tableFiles?.get(key);
    if (!own && !form.file) throw new InputError(t`${this.place([key])}: needs a file`);
    if (!own) this.fileNames.set(table, form.file);
    const file: TableFile = own ?? (await this.opened(key, form.file ?? '', 'table'));
    return readTable(file, writtenRowSchemas[table], this.notify, {
      sheet: form.sheet,
      columns,
      ignoreColumns: readingFields.ignoreColumns.safeParse(data.ignoreColumns).data,
      dateOrder: readingFields.dateOrder.safeParse(data.dateOrder).data,
      names: namesIn(data),
      keepsSuspicions: true,
    });
  }

  private async addTelegrams(): Promise<void> {
    const { data, layers, notify } = this;
    const names = loadingSchema.shape.telegrams.safeParse(data.telegrams).data;
    if (!names) return void this.findings.failed.push('wagons');
    const sources = [];
    for (const name of names) sources.push(await this.opened('telegrams', name, 'telegrams'));
    const announced = readTelegrams(sources, notify);
    if (this.findings.failed.includes('trains')) return;

    const timeZone =
      typeof data.timeZone === 'string' && isTimeZone(data.timeZone) ? data.timeZone : undefined;
    const depthOf = (key: string): number => layers.indexOf(layerOf(layers, [key]));
    const tables = {
      trains: this.placed('trains').rows,
      wagons: this.placed('wagons'),
      calendar: new Calendar(plainTime(String(data.start)), timeZone),
      areOutdated: depthOf('telegrams') < depthOf('wagons'),
    };
    this.put('wagons', withAnnounced(announced, tables, notify));
  }

  private settleWagons(): void {
    const { data } = this;
    const blocks = blocksSchema.safeParse(data.blocks).data;
    const coverCodes = coverCodesSchema.safeParse(isMap(data.rules) ? data.rules.coverCodes : undefined).data;
    const plan = blocks?.length ? new FormationPlan(blocks) : undefined;
    const written = this.placed('wagons');
    const complaintsBefore = this.findings.complaints.length;
    const settled = withoutStandIns(written, { plan, coverCodes }, this.complainer(written));
    if (this.findings.complaints.length > complaintsBefore || (data.blocks !== undefined && !blocks))
      this.findings.failed.push('blocks');
    this.put('wagons', oneRowEach(settled, this.complainer(settled)));
  }
}
