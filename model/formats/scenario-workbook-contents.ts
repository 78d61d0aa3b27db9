// Any scenario as the sheets of a workbook.
import { hasName, NAMED_SETTINGS } from '../base/names.js';
import { valueAt } from '../base/value-at.js';
import { scenarioSchema, type Scenario } from '../scenario/schema/scenario.js';
import { PARKS } from '../yard/parts.js';
import { rowsOfSheet } from './scenario-workbook-rows.js';
import { pathOfSheet, ROW_SHEETS, sheetSchemas, USUAL_COLUMNS } from './scenario-workbook-sheets.js';
import { MORE_ENTRIES } from './scenario-workbook-sheets.js';
import type { SheetContent, WorkbookContents } from './scenario-workbook-writer.js';

type Entry = readonly [path: string, value: unknown];

/** Excel's own limit is 32,767. */
const MOST_CELL_LETTERS = 30_000;
/** These are listed whatever their values, for people to fill in. */
const ALWAYS_SHOWN = /^(version|name|start|horizonHours|(norms|costs)\..*|yard\..*([eE]ngines|crews))$/;
const ON_SHEETS = new Set([
  ...ROW_SHEETS.filter((sheet) => sheet !== 'tracks').map((sheet) => pathOfSheet(sheet).join('.')),
  ...PARKS.map((park) => `yard.${park}.tracks`),
]);

function entriesOf(path: string, value: unknown): Entry[] {
  if (value === undefined || ON_SHEETS.has(path)) return [];
  const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
  // A named map, such as the losses by class, is one setting. A layout has a name too, but is too long for a cell.
  const isWhole = (hasName(path) && path !== 'yard.layout') || path.split('.').length > 4;
  if (isWhole || keys.length === 0 || !keys.every((key) => /^[a-z]\w*$/i.test(key))) return [[path, value]];
  return keys.flatMap((key) => entriesOf(path ? `${path}.${key}` : key, valueAt(value, [key])));
}

/** A list that is too long for a cell goes on in further rows. */
function inCells([path, value]: Entry): Entry[] {
  const text = typeof value === 'object' ? JSON.stringify(value) : '';
  if (!Array.isArray(value) || value.length < 2 || text.length <= MOST_CELL_LETTERS)
    return [[path, text || value]];
  const half = Math.ceil(value.length / 2);
  const more = path.endsWith(MORE_ENTRIES) ? path : path + MORE_ENTRIES;
  return [...inCells([path, value.slice(0, half)]), ...inCells([more, value.slice(half)])];
}

/** A scenario that says nothing but what it must. */
export function barestScenario(): Scenario {
  const park = { tracks: [{ lengthM: 1 }] };
  return scenarioSchema.parse({ version: 1, yard: { reception: park, sorting: park, departure: park } });
}

function settingsOf(scenario: Scenario): SheetContent {
  const usual = barestScenario();
  const isUsual = ([path, value]: Entry): boolean =>
    JSON.stringify(value) === JSON.stringify(valueAt(usual, path.split('.')));
  const given = new Map(
    entriesOf('', scenario).filter((entry) => ALWAYS_SHOWN.test(entry[0]) || !isUsual(entry)),
  );
  const named = NAMED_SETTINGS.filter((path) => given.has(path) || ALWAYS_SHOWN.test(path));
  const entries = [...new Set([...named, ...given.keys()])].flatMap((path) =>
    inCells([path, given.get(path)]),
  );
  return {
    keys: ['setting', 'value', 'meaning'],
    rows: entries.map(([setting, value]) => ({ setting, value })),
  };
}

export function workbookContents(scenario: Scenario): WorkbookContents {
  const sheets = ROW_SHEETS.flatMap((sheet) => {
    const [rows, usual] = [rowsOfSheet(scenario, sheet), USUAL_COLUMNS[sheet]];
    const all = Object.keys(sheetSchemas[sheet].shape);
    const keys = all.filter(
      (key) => (usual ?? all).includes(key) || rows.some((row) => row[key] !== undefined),
    );
    return rows.length > 0 || usual ? [[sheet, { keys, rows }]] : [];
  });
  return { settings: settingsOf(scenario), ...Object.fromEntries(sheets) };
}
