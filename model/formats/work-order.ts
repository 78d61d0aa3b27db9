import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/universal';
import { t } from '../base/language/language.js';
import type { Plan, PlanStep } from '../plan/schema.js';
import {
  operationWord,
  PLAN_HEADINGS,
  planRow,
  planRowSchema,
  withoutSeconds,
  type PlanRow,
} from './plan-table.js';
import { shownName } from '../base/language/shown-name.js';

/** What people should know of a step, beyond what the plan says. It is printed, and not read back. */
export interface Remark {
  readonly warnings: readonly string[];
  /** Of explosives. */
  readonly isGrave?: boolean;
  readonly note?: string;
}

/** In characters. Longer text wraps. */
const WIDEST: Partial<Record<keyof PlanRow, number>> = { to: 24, attention: 34 };
const USUALLY_WIDEST = 11;
const TIME_WIDTH = 11;
const NOTE_WIDTH = 8;
const LINE_POINTS = 13.5;

/** Typed as text, so that Excel neither runs `=…` nor turns `007` or `11 (20)` into a number when it is edited. */
function text(value: string | undefined, style: Partial<CellObject> = {}): CellObject {
  return { value: value ?? '', type: String, format: '@', alignVertical: 'top', ...style };
}

function titleRows({ scenario, complete, toleranceMin }: Plan): Row[] {
  const settings = [
    [t`Scenario ## work order`, scenario],
    [t`Complete ## work order`, complete ? t`yes ## work order` : t`no ## work order`],
    [t`Tolerance, min ## work order`, toleranceMin?.toString()],
  ].filter(([, value]) => value !== undefined);
  return [
    [text(t`Work order`, { fontWeight: 'bold', fontSize: 15, height: 22 })],
    ...settings.map(([label, value]) => [text(label, { textColor: '#566270' }), text(value)]),
    [],
  ];
}

/** The names that a bundled yard has in the reader's language. They read back. */
function withShownNames(step: PlanStep): PlanStep {
  const named = ['direction', 'siding', 'service'].flatMap((key) => {
    const id: unknown = Reflect.get(step, key);
    return typeof id === 'string' ? [[key, shownName(id)]] : [];
  });
  const routes = Object.entries(('to' in step && step.to) || {}).map(([block, to]) => [shownName(block), to]);
  return {
    ...step,
    ...Object.fromEntries(named),
    ...(routes.length > 0 && { to: Object.fromEntries(routes) }),
  };
}

function shownRow(step: PlanStep, remark: Remark | undefined): PlanRow {
  const minute = withoutSeconds(step.at);
  const lines = [...(remark?.warnings ?? []).map((warning) => `◆ ${warning}`), remark?.note];
  return {
    ...planRow(withShownNames(step)),
    at: minute.replace(/^day (\S+)/i, (_, day: string) => t`day ${day} ## of a shift`),
    do: operationWord(step.do),
    attention: lines.filter(Boolean).join('\n'),
    exactTime: minute === step.at ? undefined : step.at,
  };
}

function widthOf(key: keyof PlanRow, rows: readonly PlanRow[]): number {
  const longestOf = (texts: readonly string[]): number =>
    texts.reduce((most, { length }) => Math.max(most, length), 0);
  const cells = rows.map((row) => row[key] ?? '');
  const longestWord = longestOf(cells.flatMap((cell) => cell.split(/\s/)));
  // A heading is bold.
  const heading = longestOf(PLAN_HEADINGS[key].split(' ')) + 1;
  const least = key === 'at' ? TIME_WIDTH : key === 'note' ? NOTE_WIDTH : 0;
  const widest = WIDEST[key] ?? USUALLY_WIDEST;
  return Math.max(least, heading, Math.min(longestWord, 2 * widest), Math.min(longestOf(cells), widest)) + 1;
}

/** Lines break between words. */
function linesOf(cell: string, width: number): number {
  let lines = 0;
  for (const line of cell.split('\n')) {
    let room = 0;
    for (const { length } of line.split(' ')) {
      if (length > room) [lines, room] = [lines + Math.ceil(length / width), width];
      room -= length + 1;
    }
  }
  return lines;
}

function warningStyle(remark: Remark | undefined): Partial<CellObject> {
  if (remark?.isGrave) return { fontWeight: 'bold', backgroundColor: '#000000', textColor: '#ffffff' };
  return remark?.warnings.length ? { fontWeight: 'bold' } : {};
}

function operationRow(
  row: PlanRow,
  keys: readonly (keyof PlanRow)[],
  widths: readonly number[],
  remark: Remark | undefined,
): Row {
  const lines = keys.map((key, at) => (key === 'exactTime' ? 1 : linesOf(row[key] ?? '', widths[at])));
  const style = {
    wrap: true,
    height: Math.max(...lines) * LINE_POINTS + 2,
    borderStyle: 'thin',
    borderColor: '#b8c0ca',
  } as const;
  const own: Partial<Record<keyof PlanRow, Partial<CellObject>>> = {
    at: { fontWeight: 'bold' },
    train: warningStyle(remark),
    attention: warningStyle(remark),
  };
  return keys.map((key) => text(row[key], { ...style, ...own[key] }));
}

/** The library has no options for these: one page wide, the header on every page, page numbers, and a hidden column. */
function setUpPrinting(parts: Record<string, Uint8Array>, headerRow: number, hiddenColumn: number): void {
  const edit = (name: string, pattern: RegExp, replacement: string): void => {
    parts[name] = strToU8(strFromU8(parts[name]).replace(pattern, () => replacement));
  };
  const sheet = 'xl/worksheets/sheet1.xml';
  edit(sheet, new RegExp(`(?<=<col )(?=min="${hiddenColumn}")`), 'hidden="1" ');
  edit(sheet, /(?=<sheetViews)/, '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>');
  edit(
    sheet,
    /<pageMargins[^>]*\/><pageSetup[^>]*\/>/,
    '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.6" header="0.3" footer="0.3"/>' +
      '<pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>' +
      '<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>',
  );
  const titles = `<definedName name="_xlnm.Print_Titles" localSheetId="0">'${t`Work order`}'!$${headerRow}:$${headerRow}</definedName>`;
  edit('xl/workbook.xml', /<definedNames\s*\/>/, `<definedNames>${titles}</definedNames>`);
}

/**
 * A workbook to print or edit, which reads back as the same plan: it shows whole minutes, and hides the seconds in a
 * last column. `remarks` are by step. The same plan gives the same bytes.
 */
export async function workOrderXlsx(plan: Plan, remarks: readonly Remark[] = []): Promise<Uint8Array> {
  const rows = plan.operations.map((step, at) => shownRow(step, remarks.at(at)));
  const isNeeded = (key: keyof PlanRow): boolean =>
    !['crew', 'attention', 'exactTime'].includes(key) || rows.some((row) => row[key]);
  const keys = planRowSchema.keyof().options.filter(isNeeded);
  const widths = keys.map((key) => widthOf(key, rows));
  const headingStyle = {
    fontWeight: 'bold',
    backgroundColor: '#dde2e8',
    borderStyle: 'thin',
    wrap: true,
    height: 2 * LINE_POINTS,
  } as const;
  const top = [...titleRows(plan), keys.map((key) => text(PLAN_HEADINGS[key], headingStyle))];
  const workbook = await writeExcelFile(
    [...top, ...rows.map((row, at) => operationRow(row, keys, widths, remarks.at(at)))],
    {
      sheet: t`Work order`,
      columns: widths.map((width) => ({ width })),
      orientation: 'landscape',
      stickyRowsCount: top.length,
      showGridLines: false,
    },
    { fontFamily: 'Calibri', fontSize: 10 },
  ).toBlob();
  const parts = unzipSync(new Uint8Array(await workbook.arrayBuffer()));
  setUpPrinting(parts, top.length, keys.indexOf('exactTime') + 1);
  // A zip file holds the local time of writing, and the library's parts come in the order in which they finish.
  const inOrder = Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(inOrder), { mtime: new Date(2000, 0, 1, 12) });
}
