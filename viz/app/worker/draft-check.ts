// Makes a scenario of what the forms hold, and says at which field or cell each problem lies.
import { t } from '../../../model/base/language/language.js';
import { valueMeant, valueText } from '../../../model/base/names.js';
import { problemsFrom, type DataPath, type Problem } from '../../../model/base/problems.js';
import { judged } from '../../../model/base/validate.js';
import { putDatesInOrder } from '../../../model/base/written-date.js';
import { isMap } from '../../../model/formats/layers.js';
import { rowMeant, tracksByPark } from '../../../model/formats/scenario-workbook-rows.js';
import { pathOfSheet, ROW_SHEETS, type RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { oneRowEach } from '../../../model/formats/wagons/groups.js';
import {
  viaSources,
  type Complain,
  type PlacedRows,
  type RawRow,
} from '../../../model/formats/wagons/placed-rows.js';
import { withoutStandIns } from '../../../model/formats/wagons/stand-ins.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { matchLookalikes } from '../../../model/scenario/compile/lookalike-names.js';
import { nameRepeatedTrains } from '../../../model/scenario/repeated-trains.js';
import { blocksSchema, FormationPlan } from '../../../model/scenario/schema/formation-plan.js';
import { scenarioSchema, type Scenario } from '../../../model/scenario/schema/scenario.js';
import { modelWarnings } from '../../../model/scenario/warnings/model-warnings.js';
import { wagonWarnings } from '../../../model/scenario/warnings/wagons.js';
import { PARKS } from '../../../model/yard/parts.js';
import { baseRows, type YardDraft } from './yard-draft.js';

/** In a table, perhaps at a row and a key of it, or else at the setting whose path is `key`. */
export interface Finding {
  readonly table?: RowSheet;
  readonly row?: number;
  readonly key?: string;
  readonly message: string;
}

export interface DraftCheck {
  /** Absent if there are errors. */
  readonly scenario?: Scenario;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

const MOST_FINDINGS = 200;

/** With no value it takes the key away, and with it any map that is left empty. */
function put(data: RawRow, [step, ...rest]: readonly string[], value: unknown): void {
  const inner = isMap(data[step]) ? data[step] : {};
  if (rest.length > 0) put(inner, rest, value);
  const kept = rest.length === 0 ? value : Object.keys(inner).length > 0 ? inner : undefined;
  if (kept === undefined) Reflect.deleteProperty(data, step);
  else data[step] = kept;
}

/** The readers of rows tell places as text, so here a place is the JSON of its table, row and key. */
function findingAt(place: string, message: string): Finding {
  const [table, row, key] = JSON.parse(place) as [RowSheet, unknown, unknown];
  return { table, ...(typeof row === 'number' && { row }), ...(typeof key === 'string' && { key }), message };
}

class DraftData {
  readonly data: RawRow;
  readonly errors: Finding[] = [];
  private readonly lists: { path: DataPath; locate: PlacedRows['locate'] }[] = [];

  constructor(
    private readonly base: Scenario,
    private readonly draft: YardDraft,
  ) {
    this.data = structuredClone(base);
    for (const [path, text] of Object.entries(draft.settings))
      put(this.data, path.split('.'), text.trim() ? valueMeant(path, text.trim()) : undefined);
    if (draft.unread.length > 0) this.data.unread = [...(base.unread ?? []), ...draft.unread];
    // Wagons need the blocks, whose sheet comes before theirs.
    for (const table of ROW_SHEETS) {
      const placed = this.rowsOf(table);
      if (table === 'tracks') this.putTracks(placed);
      else this.putList(pathOfSheet(table), table === 'wagons' ? this.settled(placed) : placed);
    }
  }

  readonly place = ({ path, message }: Problem): Finding => {
    const list = this.lists.find((one) => one.path.every((step, at) => step === path[at]));
    return list
      ? findingAt(list.locate(path.slice(list.path.length)), message)
      : { key: path.filter((step) => typeof step === 'string').join('.'), message };
  };

  private rowsOf(table: RowSheet): PlacedRows {
    const all = (this.draft.tables[table] ?? baseRows(this.base, table)).map((row) => rowMeant(table, row));
    const filled = [...all.keys()].filter((index) => Object.keys(all[index]).length > 0);
    return {
      rows: filled.map((index) => all[index]),
      locate: viaSources((path) => JSON.stringify([table, ...path]), filled),
    };
  }

  private complainer({ locate }: PlacedRows): Complain {
    return (path, message) => void this.errors.push(findingAt(locate(path), message));
  }

  private putList(path: readonly string[], { rows, locate }: PlacedRows, mayBeAbsent = true): void {
    put(this.data, path, rows.length === 0 && mayBeAbsent ? undefined : rows);
    this.lists.push({ path, locate });
  }

  private putTracks(placed: PlacedRows): void {
    const byPark = tracksByPark(placed.rows, this.complainer(placed));
    for (const park of PARKS) {
      const entries = byPark.get(park) ?? [];
      if (entries.length === 0)
        this.errors.push({
          table: 'tracks',
          message: t`There is no track in the park "${valueText('park', park)}".`,
        });
      const locate = viaSources(
        placed.locate,
        entries.map(({ index }) => index),
      );
      this.putList(['yard', park, 'tracks'], { rows: entries.map(({ track }) => track), locate }, false);
    }
  }

  private settled(written: PlacedRows): PlacedRows {
    const blocks = blocksSchema.safeParse(this.data.blocks).data;
    const codes = { plan: blocks && new FormationPlan(blocks), coverCodes: this.base.rules.coverCodes };
    const whole = withoutStandIns(written, codes, this.complainer(written));
    return oneRowEach(whole, this.complainer(whole));
  }
}

const isSamePlace = (one: Finding, other: Finding): boolean =>
  one.table === other.table && one.row === other.row && one.key === other.key;

/** One finding for each cell, and no more than a person can look through. */
function distinct(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings) {
    const isEcho = kept.some(
      (other) =>
        isSamePlace(other, finding) && (other.message === finding.message || (finding.table && finding.key)),
    );
    if (!isEcho && kept.push(finding) === MOST_FINDINGS) break;
  }
  return kept;
}

/** Such a block is refused only when its first wagon comes, which may be in the middle of a shift. */
function blocksWithNoWay({ blocks = [], directions, services, sidings }: Scenario): Problem[] {
  const served = [
    ...services.flatMap((service) => service.blocks),
    ...sidings.map(({ id, block = id }) => block),
  ];
  const message = t`is in no service, so its wagons will have no direction`;
  return blocks.flatMap(({ id }, index) =>
    directions.length > 1 && !served.includes(id) ? { path: ['blocks', index, 'id'], message } : [],
  );
}

export function checkDraft({ base, draft }: { base: Scenario; draft: YardDraft }): DraftCheck {
  const { data, errors, place } = new DraftData(base, draft);
  const refused = (problems: readonly Problem[]): DraftCheck => ({
    errors: distinct([...errors, ...problems.map(place)]),
    warnings: [],
  });
  const dateOrder = scenarioSchema.shape.dateOrder.safeParse(data.dateOrder).data;
  if (dateOrder) putDatesInOrder(data, dateOrder);
  const { data: scenario, problems } = judged(scenarioSchema, data);
  // An empty park has been told of in plainer words.
  const isEmptyPark = ({ path }: Problem): boolean =>
    path.at(-1) === 'tracks' && errors.some(({ table, row }) => table === 'tracks' && row === undefined);
  if (!scenario || errors.length > 0) return refused(problems.filter((problem) => !isEmptyPark(problem)));
  const warnings = [...matchLookalikes(scenario), ...blocksWithNoWay(scenario)];
  const clashes = nameRepeatedTrains(scenario);
  if (clashes.length > 0) return refused(clashes);
  const faults = problemsFrom(() =>
    warnings.push(...modelWarnings(compile(scenario)), ...wagonWarnings(scenario)),
  );
  return faults.length > 0
    ? refused(faults)
    : { scenario, errors: [], warnings: distinct(warnings.map(place)) };
}
