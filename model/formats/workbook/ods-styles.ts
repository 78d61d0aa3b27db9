import type { NumberStyle } from './cell-text.js';
import type { Attributes, XmlVisitor } from './xml.js';

const MOST_DIGITS = 255;

/** What the styles of an ODS file say of hidden sheets, leading zeros and dates. */
export class OdsStyles implements XmlVisitor {
  readonly #hiddenTables = new Set<string | undefined>();
  readonly #formatNames = new Map<string | undefined, string | undefined>();
  readonly #formats = new Map<string | undefined, NumberStyle>();
  #styleName?: string;
  /** The number format being read, and how many elements it has so far. */
  #format?: { name?: string; elements: number };

  open(tag: string, attributes: Attributes): void {
    const { name } = attributes;
    if (this.#format) this.#addElement(this.#format, tag, attributes);
    else if (tag === 'number-style') this.#format = { name, elements: 0 };
    else if (tag === 'date-style' || tag === 'time-style') this.#formats.set(name, { isMoment: true });
    else if (tag === 'table-properties' && attributes.display === 'false')
      this.#hiddenTables.add(this.#styleName);
    else if (tag === 'style') {
      this.#styleName = name;
      if (name && attributes.family === 'table-cell')
        this.#formatNames.set(
          name,
          attributes['data-style-name'] ?? this.#formatNames.get(attributes['parent-style-name']),
        );
    }
  }

  close(tag: string): void {
    if (tag === 'number-style') this.#format = undefined;
  }

  hidesTable(styleName: string | undefined): boolean {
    return this.#hiddenTables.has(styleName);
  }

  ofCell(styleName: string | undefined): NumberStyle {
    return this.#formats.get(this.#formatNames.get(styleName) ?? '') ?? {};
  }

  #addElement(format: { name?: string; elements: number }, tag: string, attributes: Attributes): void {
    const isOnlyZeros =
      ++format.elements === 1 &&
      tag === 'number' &&
      attributes.grouping !== 'true' &&
      !Number(attributes['decimal-places']);
    const digits = Math.min(Number(attributes['min-integer-digits'] ?? 0), MOST_DIGITS);
    this.#formats.set(format.name, isOnlyZeros ? { digits } : {});
  }
}
