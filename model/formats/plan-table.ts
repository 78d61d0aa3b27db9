import { z } from 'zod';
import { language, t, translated } from '../base/language/language.js';
import type { Problem } from '../base/problems.js';
import { meaningIn } from '../base/spelling.js';
import type { DateOrder } from '../base/written-date.js';
import { parseMoment, plainTime } from '../base/written-time.js';
import { STEP_KINDS } from '../plan/kinds.js';
import { stepSchema, type PlanStep } from '../plan/schema.js';
import { groupsText, parseGroups, parsePortions, portionsText, type Portion } from '../base/list-cells.js';
import { readTable } from './tables/read-table.js';
import type { InputFile, Locate, Notify } from './text/source.js';

const cell = z.string().optional();

export const planRowSchema = z.object({
  at: z.string().meta({ headings: ['time'] }),
  do: z.string().meta({ headings: ['operation', 'action'] }),
  train: cell,
  track: cell,
  engine: cell,
  from: cell,
  to: cell,
  wagons: cell,
  leave: cell,
  service: cell.meta({ headings: ['service', 'категорія поїзда'] }),
  slot: cell,
  siding: cell,
  direction: cell,
  asset: cell,
  note: cell,
  crew: cell.meta({ headings: ['crew', 'бригада'] }),
  // Both come from a work order. The first is only for people, and the second is the time with its seconds.
  attention: cell.meta({ headings: ['увага'] }),
  exactTime: cell.meta({ headings: ['точний час'] }),
});

/** What a work order calls its columns. Each is read back, whatever the language of the moment. */
export const PLAN_HEADINGS = translated((): Record<keyof PlanRow, string> => ({
  at: t`Time ## work order`,
  do: t`Operation ## work order`,
  train: t`Train ## work order`,
  track: t`Track ## work order`,
  engine: t`Engine ## work order`,
  from: t`From ## work order`,
  to: t`To ## work order`,
  wagons: t`Wagons ## work order`,
  leave: t`Leave ## work order`,
  service: t`Service ## work order`,
  slot: t`Slot ## work order`,
  siding: t`Siding ## work order`,
  direction: t`Direction ## work order`,
  asset: t`Asset ## work order`,
  note: t`Note ## work order`,
  crew: t`Crew ## work order`,
  attention: t`Attention ## work order`,
  exactTime: t`Exact time ## work order`,
}));

/** What may stand above the header, each as a name and a value side by side. */
const settingsSchema = z.object({
  workOrder: cell.meta({ headings: ['наряд на роботу'] }),
  scenario: cell.meta({ headings: ['сценарій'] }),
  complete: cell.meta({ headings: ['повний план'] }),
  toleranceMin: cell.meta({ headings: ['допуск, хв'] }),
});

export type PlanRow = Partial<z.output<typeof planRowSchema>>;

const KEYS_BY_OPERATION = new Map<string | undefined, string[]>(
  stepSchema.options.map(({ shape }) => [shape.do.value, Object.keys(shape)]),
);

type Complain = (column: string, message: string) => undefined;

function takesOf({ from = '', wagons, leave }: PlanRow, complain: Complain): object[] | undefined {
  let takes = parsePortions(from);
  if (!takes) return complain('from', t`must be tracks such as "11" or "11 (20) + 12 (5)", not "${from}"`);
  if (takes.length === 0) return undefined;
  if (wagons !== undefined) {
    if (takes.length === 1 && takes[0].wagons === undefined) takes = [{ ...takes[0], wagons }];
    else complain('wagons', t`must be empty here; give the counts under from, as in "11 (20) + 12 (5)"`);
  }
  if (leave === undefined) return takes;
  const left = parseGroups(leave);
  const tracks = takes.map(({ track }) => track);
  if (!left || [...left].some(([track, ids]) => !tracks.includes(track) || ids.some((id) => id.wagons)))
    complain(
      'leave',
      t`must be a track under from and its wagons, such as "11: 5001 + 5002", not "${leave}"`,
    );
  return takes.map((take) => {
    const ids = left?.get(take.track)?.map(({ track: id }) => id);
    return ids ? { ...take, leave: ids } : take;
  });
}

function routesOf(to: string, complain: Complain): object | undefined {
  const groups = parseGroups(to);
  if (!groups)
    return complain(
      'to',
      t`must give each block once with its tracks, such as "Lviv: 11; Odesa: 12 (6) + 14", not "${to}"`,
    );
  const shortest = (list: Portion[]): Portion[] | string =>
    list.length === 1 && list[0].wagons === undefined ? list[0].track : list;
  return Object.fromEntries([...groups].map(([block, list]) => [block, shortest(list)]));
}

const UKRAINIAN_OPERATIONS = meaningIn(
  Object.fromEntries(Object.entries(STEP_KINDS).map(([word, { ukrainian }]) => [word, ukrainian])),
);

export function operationWord(kind: PlanStep['do']): string {
  return language() === 'uk' ? STEP_KINDS[kind].ukrainian[0] : kind;
}

export function withoutSeconds(time: string): string {
  return time.replace(/(?<=\d:\d\d):\d\d(\.\d+)?/, '');
}

/** The exact time counts only while the row still shows its minute, so a time that somebody has changed wins. */
function withExactTime({ exactTime, ...row }: PlanRow): PlanRow {
  delete row.attention;
  if (exactTime === undefined || row.at === undefined) return row;
  const [shown, minute] = [row.at, withoutSeconds(exactTime)].map((time) => parseMoment(plainTime(time)));
  return shown && JSON.stringify(shown) === JSON.stringify(minute) ? { ...row, at: exactTime } : row;
}

function stepOf(row: PlanRow, complain: Complain): object {
  const kind = UKRAINIAN_OPERATIONS(row.do ?? '') ?? row.do?.toLowerCase();
  const keys = KEYS_BY_OPERATION.get(kind);
  // The plan's schema says what is wrong with an unknown operation.
  if (!keys) return row;
  const hasTakes = keys.includes('from');
  const usable = [
    ...keys,
    'note',
    ...(hasTakes ? ['wagons'] : []),
    ...(kind === 'pull' || kind === 'attach' ? ['leave'] : []),
  ];
  for (const column of Object.keys(row)) {
    if (usable.includes(column)) continue;
    const taken = keys.slice(2).map((key) => PLAN_HEADINGS[key as keyof PlanRow].toLowerCase());
    complain(
      column,
      t`must be empty for ${operationWord(kind as PlanStep['do'])}, which takes ${taken.join(', ')}`,
    );
  }
  return {
    ...Object.fromEntries(Object.entries(row).filter(([column]) => keys.includes(column))),
    do: kind,
    ...(hasTakes && { from: takesOf(row, complain) }),
    ...(row.to && { to: routesOf(row.to, complain) }),
  };
}

/** A table of operations as the data of a plan file, which is still to be checked against the schema. */
export async function readPlanTable(
  file: InputFile,
  notify: Notify,
  dateOrder?: DateOrder,
): Promise<{ data: Record<string, unknown>; locate: Locate; problems: readonly Problem[] }> {
  const table = await readTable(file, planRowSchema, notify, { settings: settingsSchema, dateOrder });
  const locate: Locate = (path) => {
    if (path[0] !== 'operations') return table.locate(path);
    const isOwnCount = path.at(-1) === 'wagons' && table.rows[Number(path[1])].wagons;
    return table.locate(isOwnCount ? [path[1], 'wagons'] : path.slice(1));
  };
  const problems: Problem[] = [];
  const operations = table.rows.map((row, index) =>
    stepOf(
      withExactTime(row),
      (column, message) => void problems.push({ path: ['operations', index, column], message }),
    ),
  );
  const { scenario, complete, toleranceMin } = table.settings;
  return { data: { version: 1, scenario, complete, toleranceMin, operations }, locate, problems };
}

export function planRow(step: PlanStep): PlanRow {
  const plain = Object.entries(step).filter(([, value]) => typeof value !== 'object');
  const row: PlanRow = Object.fromEntries(plain.map(([key, value]) => [key, String(value ?? '')]));
  if ('from' in step) row.from = portionsText(step.from);
  if (step.do === 'pull' || step.do === 'attach') {
    row.leave = groupsText(
      step.from.flatMap(({ track, leave }) =>
        leave ? [[track, leave.map((id) => ({ track: id }))] as const] : [],
      ),
    );
  }
  if ('to' in step) {
    row.to = groupsText(
      Object.entries(step.to ?? {}).map(([block, to]) => [
        block,
        typeof to === 'string' ? [{ track: to }] : to,
      ]),
    );
  }
  return row;
}
