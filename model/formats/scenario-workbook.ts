import { language, t } from '../base/language/language.js';
import { NAMED_SETTINGS, settingCalled, settingName, valueMeant } from '../base/names.js';
import { InputError } from '../base/problems.js';
import { didYouMean, nearestName } from '../base/spelling.js';
import { valueAt } from '../base/value-at.js';
import { tableRowSchemas } from '../scenario/schema/table.js';
import type { Findings } from './findings.js';
import { placeOfSheet, WorkbookData } from './scenario-workbook-data.js';
import { rowMeant, tracksByPark } from './scenario-workbook-rows.js';
import {
  MORE_ENTRIES,
  pathOfSheet,
  SHEET_KEYS,
  sheetKey,
  sheetSchemas,
  type SheetKey,
} from './scenario-workbook-sheets.js';
import type { SheetFile } from './tables/grid.js';
import { keysIn } from './tables/header.js';
import { readTable, type Table } from './tables/read-table.js';
import { readingOf } from './tables/sheet-choice.js';
import { Vocabulary } from './tables/vocabulary.js';
import { attempt, type InputFile, type Notify } from './text/source.js';
import { readWorkbook, type Sheet } from './workbook/workbook.js';
import { documentOf } from './write-scenario.js';
import { readYaml, type YamlSource } from './yaml/read-yaml.js';

export interface WorkbookSource extends YamlSource {
  /** The sheets of trains, wagons and the like, which are still to be read. */
  readonly tableFiles?: ReadonlyMap<string, SheetFile>;
}

/** A sheet of one of these names may as well be the user's own notes. */
const MAY_BE_NOTES: readonly SheetKey[] = ['blocks', 'strikes', 'threats'];
const FREE_TEXTS = ['name', 'description'];
const SETTING_PATH = /^[a-z]+(\.[\p{L}\p{N}][^.]*){0,5}$/iu;

function hasColumnsOf(key: SheetKey, sheet: Sheet): boolean {
  const vocabulary = new Vocabulary(sheetSchemas[key]);
  const keys = keysIn(readingOf(sheet, vocabulary).header);
  return vocabulary.needs.flat().every((needed) => keys.has(needed));
}

function listsWagons(sheet: Sheet): boolean {
  const keys = keysIn(readingOf(sheet, new Vocabulary(sheetSchemas.wagons)).header);
  return keys.has('wagon') || (keys.has('train') && (keys.has('block') || keys.has('station')));
}

async function filesBySheet(
  file: InputFile,
  { complaints, unread }: Findings,
  notify: Notify,
): Promise<Map<SheetKey, SheetFile>> {
  const sheets = await readWorkbook(file);
  const absent = SHEET_KEYS.filter((key) => !sheets.some((sheet) => sheetKey(sheet) === key));
  if (absent.includes('settings'))
    throw new InputError(
      t`${file.name}: has no sheet "Settings", so it is no scenario; "humpyard init --excel" writes one`,
    );
  const expected = absent.filter((key) => !MAY_BE_NOTES.includes(key));
  const files = new Map<SheetKey, SheetFile>();
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  for (const sheet of filled.toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden))) {
    const key = sheetKey(sheet);
    const meant = nearestName(sheet.name, [...expected, ...expected.map((one) => settingName(one, 'uk'))]);
    const place = placeOfSheet(file.name, sheet.name);
    if (sheet.isHidden && (!key || files.has(key))) notify(t`${place}: ignored this hidden sheet`);
    else if (key && files.has(key))
      complaints.push(t`${place}: is a second sheet of ${language() === 'en' ? key : settingName(key)}`);
    else if (key && (!MAY_BE_NOTES.includes(key) || hasColumnsOf(key, sheet)))
      files.set(key, { name: file.name, sheet });
    else if (meant && !key)
      complaints.push(
        t`${place}: is unknown; call it ${meant} if that is what it holds, or else something less alike`,
      );
    else if (listsWagons(sheet))
      unread.push({ table: 'wagons', place: file.name, heading: sheet.name, subject: 'sheet' });
    else notify(t`${place}: ignored this sheet, which is no part of a scenario`);
  }
  return files;
}

/** A list or a map is written in its cell as it would be on one line of YAML. */
function settingValue(text: string, place: string): unknown {
  if (!/^[[{]/.test(text)) return String(Number(text)) === text ? Number(text) : text;
  const bytes = new TextEncoder().encode(`value: ${text}`);
  return readYaml({ name: place, bytes }, () => undefined).data.value;
}

/** A setting is written as its path, or by its name in any language. */
function pathOfSetting(written: string, place: string): string {
  const path = settingCalled(written) ?? written;
  if (SETTING_PATH.test(path)) return path;
  const guess = didYouMean(
    written,
    NAMED_SETTINGS.map((one) => settingName(one, /\p{Script=Cyrl}/u.test(written) ? 'uk' : 'en')),
  );
  throw new InputError(
    guess ? t`${place}: is not a known setting; ${guess}` : t`${place}: must be a name such as norms.pullMin`,
  );
}

function putSettings({ rows, locate }: Table, whole: WorkbookData): void {
  rows.forEach(({ setting = '', value }, index) => {
    if (value === undefined) return;
    const place = `${locate([index])} (${setting})`;
    attempt(whole.complaints, () => {
      const isMore = setting.endsWith(MORE_ENTRIES);
      const path = pathOfSetting(
        isMore ? setting.slice(0, -MORE_ENTRIES.length) : setting,
        locate([index, 'setting']),
      );
      const typed = FREE_TEXTS.includes(path) ? value : settingValue(valueMeant(path, value), place);
      const above = isMore && valueAt(whole.data, path.split('.'));
      if (Array.isArray(above) && Array.isArray(typed)) above.push(...typed);
      else whole.put(path.split('.'), typed, () => place);
    });
  });
}

function putTracks({ rows, locate }: Table, whole: WorkbookData): void {
  const byPark = tracksByPark(rows, (path, message) => whole.complaints.push(`${locate(path)}: ${message}`));
  for (const [park, entries] of byPark) {
    whole.put(
      ['yard', park, 'tracks'],
      entries.map(({ track }) => track),
      ([at, ...rest]) => locate(typeof at === 'number' ? [entries[at].index, ...rest] : []),
    );
  }
}

function putSheet(key: SheetKey, table: Table, whole: WorkbookData): void {
  if (key === 'settings') return putSettings(table, whole);
  if (key === 'tracks') return putTracks(table, whole);
  const rows = table.rows.map((row) => rowMeant(key, row));
  if (rows.length > 0) whole.put(pathOfSheet(key), rows, table.locate);
}

/** Reads a workbook that holds a whole scenario, as the YAML file and the table files that it stands for. */
export async function readScenarioWorkbook(
  file: InputFile,
  notify: Notify,
  findings: Findings,
): Promise<WorkbookSource> {
  const whole = new WorkbookData(file.name, findings.complaints);
  const tableFiles = new Map<string, SheetFile>();
  for (const [key, sheet] of await filesBySheet(file, findings, notify)) {
    if (key in tableRowSchemas) {
      tableFiles.set(key, sheet);
      whole.put([key, 'file'], `${key}.csv`, () => placeOfSheet(file.name, sheet.sheet.name));
      continue;
    }
    await findings.read(pathOfSheet(key)[0], async () => {
      const keepsSuspicions = key !== 'settings';
      const table = await readTable(sheet, sheetSchemas[key], notify, { keepsSuspicions });
      putSheet(key, table, whole);
      if (keepsSuspicions) findings.unread.push(...table.suspicions.map((one) => ({ table: key, ...one })));
    });
  }
  return { data: whole.data, document: documentOf(whole.data), locate: whole.locate, tableFiles };
}
