import { Document, isMap, isNode, isScalar, visit, type Pair } from 'yaml';
import { t, translated } from '../../model/base/language/language.js';
import { SCENARIO_WORKBOOK } from '../../model/formats/scenario-workbook-sheets.js';
import { SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import { tableCsv } from '../../model/formats/text/write-table.js';
import { starterEntries, type Starter } from '../../sim/starter/starter.js';
import { starterSheets } from '../../sim/starter/workbook.js';

const COMMENTS = translated((): Record<string, string> => ({
  'yard.reception.tracks': t`Each holds one train. Give capacityWagons, lengthM or both.`,
  'yard.sorting.tracks': t`One with no block is open to any. The overflow track takes wagons that find no room.`,
  'yard.departure.tracks': t`Transit trains use these too. One with the id of a reception track is that track.`,
  directions: t`The lines that meet here. Limit their trains with maxLengthM and maxMassT.`,
  services: t`Which blocks may leave in one train, and on which line.`,
  sidings: t`Defective wagons are repaired on this one. Add those of your customers.`,
  rosters: t`Who is on duty when. Work that no roster may do needs nobody.`,
  engineStops: t`Every day. With "to", a stop may begin at any time up to then.`,
  traffic: t`An average day, from which "generate" and "study" draw new ones.`,
  trains: t`Arrivals. Fill in "to" for a transit train.`,
  wagons: t`A row for each wagon, with its train, or the sorting track on which it stands at the start.`,
  timetable: t`The slots in which trains may leave.`,
}));

function pairAt(document: Document, path: string): Pair | undefined {
  const steps = path.split('.');
  const map = document.getIn(steps.slice(0, -1), true);
  return isMap(map) ? map.items.find(({ key }) => isScalar(key) && key.value === steps.at(-1)) : undefined;
}

function scenarioYaml(starter: Starter): string {
  const draft = new Document({});
  for (const [path, value] of starterEntries(starter)) draft.setIn(path.split('.'), value);
  for (const table of Object.keys(starter.tables)) draft.set(table, `${table}.csv`);
  const document = new Document(draft.toJS());
  document.commentBefore = [
    t`A first scenario. Every figure that you did not give is an assumption, and the trains and wagons are made up.`,
    t`Replace them with your own, and run "humpyard check" on this folder after each change.`,
  ]
    .map((line) => ` ${line}`)
    .join('\n');
  visit(document, { Map: (role, map) => void (map.flow = typeof role === 'number') });
  for (const { setting, meaning } of starter.settings) {
    const value = pairAt(document, setting)?.value;
    if (isNode(value)) value.comment = ` ${meaning}`;
  }
  for (const [path, comment] of Object.entries(COMMENTS)) {
    const key = pairAt(document, path)?.key;
    if (isNode(key)) Object.assign(key, { commentBefore: ` ${comment}`, spaceBefore: !path.includes('.') });
  }
  return document.toString({ lineWidth: 0 });
}

export function textFiles(starter: Starter): Record<string, string> {
  const tables = Object.entries(starter.tables).map(([table, { keys, rows }]) => [
    `${table}.csv`,
    tableCsv(keys, rows),
  ]);
  return { [SCENARIO_FILE]: scenarioYaml(starter), ...Object.fromEntries(tables) };
}

export async function workbookFiles(starter: Starter): Promise<Record<string, Uint8Array>> {
  const { scenarioWorkbookXlsx } = await import('../../model/formats/scenario-workbook-writer.js');
  return { [SCENARIO_WORKBOOK]: await scenarioWorkbookXlsx(starterSheets(starter)) };
}
