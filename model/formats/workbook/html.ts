import { Parser, type Handler } from 'htmlparser2';
import { t } from '../../base/language/language.js';
import { FAULTS, refuse } from './faults.js';
import { HtmlTable, isHiddenElement } from './html-table.js';
import type { SheetCollector } from './sheet-collector.js';

const ROW_GROUP = /^t(head|body|foot)$/;
const BLOCK = /^(p|div|li|h[1-6])$/;
/** LibreOffice writes a cell's comment into the cell. */
const UNSHOWN = /^(script|style|title|comment)$/;
/** The parser slows down with the square of the depth. */
const MOST_DEPTH = 20_000;

class HtmlReader implements Partial<Handler> {
  tableCount = 0;
  /** The innermost is last. */
  readonly openTables: HtmlTable[] = [];
  isPageOpen = false;
  #isUnshown = false;
  #depth = 0;

  constructor(private readonly sheets: SheetCollector) {}

  onopentag(tag: string, attributes: Record<string, string>): void {
    if (++this.#depth > MOST_DEPTH) refuse(FAULTS.damaged);
    const table = this.openTables.at(-1);
    if (tag === 'html' || tag === 'body') this.isPageOpen = true;
    else if (tag === 'table') this.#openTable(attributes);
    else if (tag === 'tr') table?.openRow(attributes);
    else if (tag === 'td' || tag === 'th') table?.openCell(attributes);
    else if (ROW_GROUP.test(tag)) table?.nextGroup(attributes);
    else if (tag === 'br' || BLOCK.test(tag)) this.#write('\n');
    else if (UNSHOWN.test(tag)) this.#isUnshown = true;
  }

  ontext(text: string): void {
    if (!this.#isUnshown) this.#write(text.replace(/[\t\n\f\r]/g, ' '));
  }

  /** The parser makes up end tags for all that is open when the text ends, and those prove nothing. */
  onclosetag(tag: string, isImplied: boolean): void {
    this.#depth--;
    if (UNSHOWN.test(tag)) this.#isUnshown = false;
    if (isImplied) return;
    const table = this.openTables.at(-1);
    if (tag === 'html' || tag === 'body') this.isPageOpen = false;
    else if (tag === 'table') this.openTables.pop()?.nextGroup();
    else if (tag === 'tr') table?.closeRow();
    else if (tag === 'td' || tag === 'th') table?.closeCell();
    else if (ROW_GROUP.test(tag)) table?.nextGroup();
  }

  #openTable(attributes: Record<string, string>): void {
    const draft = this.sheets.add(t`Table ${++this.tableCount}`);
    draft.isHidden = isHiddenElement(attributes);
    this.#write('\n');
    this.openTables.push(new HtmlTable(draft));
  }

  /** The text of a table within a cell is also that cell's text. */
  #write(text: string): void {
    for (const table of this.openTables.slice(-2)) table.write(text);
  }
}

/** Each table of a web page is a sheet, with its text as written: no cell is taken for a number or a date. */
export function readHtml(html: string, sheets: SheetCollector): void {
  const reader = new HtmlReader(sheets);
  new Parser(reader).end(html);
  const endsInTag = html.lastIndexOf('<') > html.lastIndexOf('>');
  if (reader.openTables.length > 0 || reader.isPageOpen || endsInTag) refuse(FAULTS.cutOff);
  if (reader.tableCount === 0) refuse(FAULTS.noTable);
}
