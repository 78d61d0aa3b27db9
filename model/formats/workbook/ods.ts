import { EPOCH_1900_MS } from '../../base/written-time.js';
import { uncalculated, writtenNumberText } from './cell-text.js';
import { FAULTS, refuse } from './faults.js';
import { isoText } from './moment-text.js';
import { OdsStyles } from './ods-styles.js';
import type { SheetCollector } from './sheet-collector.js';
import type { Merge } from './sheet.js';
import { countOf, isTrue, walkXml, type Attributes, type XmlVisitor } from './xml.js';

const MOST_SPACES = 1000;
/** Comments, drawings and cached links have text and tables of their own. */
const ASIDES =
  /^(annotation|shapes|frame|custom-shape|dde-links|tracked-changes|g|rect|ellipse|line|caption)$/;

class OdsReader implements XmlVisitor {
  #epochMs = EPOCH_1900_MS;
  #isSpreadsheet = false;
  #asideDepth = 0;
  #columns: { end: number; styleName?: string }[] = [];
  #row = { index: 0, count: 0, styleName: undefined as string | undefined, merges: [] as Merge[] };
  #column = 0;
  #cell?: { attributes: Attributes; lines: string[]; isInLine: boolean };

  constructor(
    private readonly styles: OdsStyles,
    private readonly sheets: SheetCollector,
  ) {}

  open(tag: string, attributes: Attributes): void {
    if (this.#asideDepth > 0 || ASIDES.test(tag)) this.#asideDepth++;
    else if (this.#cell) this.#openInCell(this.#cell, tag, attributes);
    else if (tag === 'spreadsheet') this.#isSpreadsheet = true;
    else if (tag === 'null-date')
      this.#epochMs = Date.parse(`${attributes['date-value']?.slice(0, 10) ?? '1899-12-30'}T00:00Z`);
    else if (tag === 'table') this.#openSheet(attributes);
    else if (tag === 'table-column') this.#openColumn(attributes);
    else if (tag === 'table-row') this.#openRow(attributes);
    else if (tag === 'table-cell') this.#cell = { attributes, lines: [], isInLine: false };
    else if (tag === 'covered-table-cell') this.#column += countOf(attributes['number-columns-repeated']);
    else this.styles.open(tag, attributes);
  }

  text(text: string): void {
    if (this.#cell?.isInLine && this.#asideDepth === 0) this.#cell.lines[this.#cell.lines.length - 1] += text;
  }

  close(tag: string): void {
    if (this.#asideDepth > 0) this.#asideDepth--;
    else if (tag === 'p' && this.#cell) this.#cell.isInLine = false;
    else if (tag === 'table-cell' && this.#cell) this.#closeCell(this.#cell.attributes, this.#cell.lines);
    else if (tag === 'table-row') this.#closeRow();
    // A text document or a drawing is packed in the same way.
    else if (tag === 'body' && !this.#isSpreadsheet) refuse(FAULTS.damaged);
    else this.styles.close(tag);
  }

  #openSheet({ name = '', 'style-name': styleName }: Attributes): void {
    this.sheets.add(name).isHidden = this.styles.hidesTable(styleName);
    this.#columns = [];
    this.#row = { ...this.#row, index: 0, count: 0 };
  }

  #openColumn(attributes: Attributes): void {
    const end = (this.#columns.at(-1)?.end ?? 0) + countOf(attributes['number-columns-repeated']);
    this.#columns.push({ end, styleName: attributes['default-cell-style-name'] });
  }

  #openRow(attributes: Attributes): void {
    const [index, count] = [this.#row.index + this.#row.count, countOf(attributes['number-rows-repeated'])];
    this.#row = { index, count, styleName: attributes['default-cell-style-name'], merges: [] };
    this.#column = 0;
    if ((attributes.visibility ?? 'visible') !== 'visible') this.sheets.current.hideRows(index, count);
  }

  #closeRow(): void {
    const { index, count, merges } = this.#row;
    this.sheets.current.repeatRow(index, count);
    const copies = this.sheets.current.height > index ? count : 1;
    for (const merge of merges)
      for (let down = 0; down < copies; down++)
        this.sheets.current.merge({ ...merge, top: merge.top + down, bottom: merge.bottom + down });
  }

  #openInCell(cell: { lines: string[]; isInLine: boolean }, tag: string, attributes: Attributes): void {
    if (tag === 'p') {
      cell.lines.push('');
      cell.isInLine = true;
    } else if (tag === 's') this.text(' '.repeat(Math.min(countOf(attributes.c, 1), MOST_SPACES)));
    else if (tag === 'tab') this.text('\t');
    else if (tag === 'line-break') this.text('\n');
  }

  #closeCell(attributes: Attributes, lines: readonly string[]): void {
    const [top, left] = [this.#row.index, this.#column];
    const count = countOf(attributes['number-columns-repeated']);
    this.sheets.current.put(top, left, this.#cellText(attributes, lines), count);
    const bottom = top + countOf(attributes['number-rows-spanned']) - 1;
    const right = left + countOf(attributes['number-columns-spanned']) - 1;
    if (bottom > top || right > left) this.#row.merges.push({ top, left, bottom, right });
    this.#column += count;
    this.#cell = undefined;
  }

  #cellText(attributes: Attributes, lines: readonly string[]): string {
    const { 'value-type': type, value, formula } = attributes;
    const shown = lines.join('\n');
    if (attributes['calcext:value-type'] === 'error') return shown.startsWith('#') ? shown : `#${shown}`;
    if (type === 'string') return attributes['string-value'] ?? shown;
    const moment = attributes['date-value'] ?? attributes['time-value'];
    if (moment) return isoText(moment, this.#epochMs);
    if (attributes['boolean-value']) return String(isTrue(attributes['boolean-value'].toLowerCase()));
    if (!value) return formula && lines.length === 0 ? uncalculated() : shown;
    const styleName =
      attributes['style-name'] ??
      this.#row.styleName ??
      this.#columns.find(({ end }) => this.#column < end)?.styleName;
    return writtenNumberText(value, this.styles.ofCell(styleName), this.#epochMs);
  }
}

/** Reads an OpenDocument spreadsheet. A flat one has its styles in with its content. */
export function readOds(content: string, sharedStyles: string | undefined, sheets: SheetCollector): void {
  const styles = new OdsStyles();
  if (sharedStyles !== undefined) walkXml(sharedStyles, styles);
  walkXml(content, new OdsReader(styles, sheets));
}
