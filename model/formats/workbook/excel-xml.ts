import { EPOCH_1900_MS } from '../../base/written-time.js';
import { styleOf, uncalculated, writtenNumberText, type NumberStyle } from './cell-text.js';
import { EPOCH_1904_MS, excelIsoText } from './moment-text.js';
import type { SheetCollector } from './sheet-collector.js';
import { countOf, isTrue, walkXml, type Attributes, type XmlVisitor } from './xml.js';

const NAMED_FORMAT = /^(General|Fixed|Standard|Percent|Scientific|Currency|Euro|Yes\/|True\/|On\/)/;

function namedStyle(format: string): NumberStyle {
  if (/^\w+ (Date|Time)$/.test(format)) return { isMoment: true };
  return NAMED_FORMAT.test(format) ? {} : styleOf(format);
}

/** Rows, columns and cells follow one another, unless they give an index. */
function placeOf({ Index: index }: Attributes, next: number): number {
  return index === undefined ? next : countOf(index) - 1;
}

class ExcelXmlReader implements XmlVisitor {
  #epochMs = EPOCH_1900_MS;
  readonly #styles = new Map<string | undefined, NumberStyle | undefined>();
  #styleId?: string;
  #columns: { end: number; start: number; styleId?: string }[] = [];
  #row = { index: -1, span: 0, styleId: undefined as string | undefined };
  #column = 0;
  #cell: Attributes = {};
  #data?: { type?: string; text: string };
  /** The element whose text is being read. */
  #within?: 'Data' | 'Visible' | 'Comment';

  constructor(private readonly sheets: SheetCollector) {}

  open(tag: string, attributes: Attributes): void {
    if (this.#within) return;
    if (tag === 'Date1904') this.#epochMs = EPOCH_1904_MS;
    else if (tag === 'Style')
      this.#styles.set((this.#styleId = attributes.ID), this.#styles.get(attributes.Parent));
    else if (tag === 'NumberFormat') this.#styles.set(this.#styleId, namedStyle(attributes.Format ?? ''));
    else if (tag === 'Worksheet') this.#openSheet(attributes);
    else if (tag === 'Column') this.#openColumn(attributes);
    else if (tag === 'Row') this.#openRow(attributes);
    else if (tag === 'Cell')
      [this.#cell, this.#data, this.#column] = [attributes, undefined, placeOf(attributes, this.#column)];
    else if (tag === 'Data') [this.#within, this.#data] = [tag, { type: attributes.Type, text: '' }];
    else if (tag === 'Visible' || tag === 'Comment') this.#within = tag;
  }

  text(text: string): void {
    if (this.#within === 'Data' && this.#data) this.#data.text += text;
    else if (this.#within === 'Visible' && text.includes('Hidden')) this.sheets.current.isHidden = true;
  }

  close(tag: string): void {
    if (tag === this.#within) this.#within = undefined;
    else if (tag === 'Cell') this.#closeCell();
  }

  #openSheet({ Name: name = '' }: Attributes): void {
    this.sheets.add(name);
    this.#columns = [];
    this.#row = { index: -1, span: 0, styleId: undefined };
  }

  #openColumn(attributes: Attributes): void {
    const start = placeOf(attributes, this.#columns.at(-1)?.end ?? 0);
    this.#columns.push({ start, end: start + countOf(attributes.Span, 0) + 1, styleId: attributes.StyleID });
  }

  #openRow(attributes: Attributes): void {
    const index = placeOf(attributes, this.#row.index + this.#row.span + 1);
    this.#row = { index, span: countOf(attributes.Span, 0), styleId: attributes.StyleID };
    this.#column = 0;
    if (isTrue(attributes.Hidden)) this.sheets.current.hideRows(index, this.#row.span + 1);
  }

  #closeCell(): void {
    const [top, left] = [this.#row.index, this.#column];
    const right = left + countOf(this.#cell.MergeAcross, 0);
    this.sheets.current.put(top, left, this.#cellText());
    this.sheets.current.merge({ top, left, bottom: top + countOf(this.#cell.MergeDown, 0), right });
    this.#column = right + 1;
  }

  #cellText(): string {
    const { type, text = '' } = this.#data ?? {};
    if (!text.trim()) return this.#cell.Formula && type !== 'String' ? uncalculated() : '';
    if (type === 'DateTime') return excelIsoText(text.trim(), this.#epochMs);
    if (type === 'Boolean') return String(isTrue(text.trim().toLowerCase()));
    if (type !== 'Number') return text;
    const styleId =
      this.#cell.StyleID ??
      this.#row.styleId ??
      this.#columns.find(({ start, end }) => start <= this.#column && this.#column < end)?.styleId;
    return writtenNumberText(text, this.#styles.get(styleId ?? 'Default') ?? {}, this.#epochMs);
  }
}

/** Reads the "XML Spreadsheet 2003" that many systems export under the name .xls. */
export function readExcelXml(xml: string, sheets: SheetCollector): void {
  walkXml(xml, new ExcelXmlReader(sheets));
}
