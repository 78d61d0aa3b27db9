import { joined, viewOf } from './bytes.js';
import { knownFormatId } from './cell-text.js';
import { FAULTS, refuse } from './faults.js';
import type { PartTidier } from './xlsx-parts.js';

// The types of record, from [MS-XLSB] 2.3.
const TEXT_CELL = 6;
const SHORT_TEXT_CELL = 17;
const LAST_CELL_TYPE = 18;
const STRING = 19;
const FORMAT = 44;
const CELL_FORMAT = 47;
const RICH_CELL = 62;
const BEGIN_SHEET = 129;
const END_SHEET = 130;
const END_BOOK = 132;
const BOOK_PROPERTIES = 153;
const TAB = 156;
const END_STRINGS = 160;
const MERGE = 176;
const END_STYLES = 279;
const BEGIN_CELL_FORMATS = 617;
const END_CELL_FORMATS = 618;

/** A formula's record begins as that of a cell with its result does: text, number, boolean or error. */
const RESULT_TYPES: Readonly<Partial<Record<number, number>>> = { 8: TEXT_CELL, 9: 5, 10: 4, 11: 3 };

/** Where in a record its texts start, and how many follow one another. */
const TEXTS: Readonly<Partial<Record<number, { at: number; count: number }>>> = {
  [TEXT_CELL]: { at: 8, count: 1 },
  [SHORT_TEXT_CELL]: { at: 4, count: 1 },
  [STRING]: { at: 1, count: 1 },
  [FORMAT]: { at: 2, count: 1 },
  [RICH_CELL]: { at: 9, count: 1 },
  [BOOK_PROPERTIES]: { at: 8, count: 1 },
  [TAB]: { at: 8, count: 2 },
};
const NO_TEXT = 0xffffffff;

interface BinaryRecord {
  readonly type: number;
  readonly whole: Uint8Array;
  readonly body: Uint8Array;
}

function* recordsOf(part: Uint8Array, endType: number): Generator<BinaryRecord> {
  let at = 0;
  /** Seven bits to a byte, the eighth saying that more follow. */
  const nextNumber = (): number => {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = part[at++] ?? refuse(FAULTS.cutOff);
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value;
  };
  for (;;) {
    const [start, type, length] = [at, nextNumber(), nextNumber()];
    if (type === endType) return;
    at += length;
    if (at > part.length) refuse(FAULTS.cutOff);
    yield { type, whole: part.subarray(start, at), body: part.subarray(at - length, at) };
  }
}

/** SheetJS believes any count of letters, font runs or formula terms, and fills the memory with them. */
function madeSafe({ type, whole, body }: BinaryRecord): Uint8Array {
  const resultType = RESULT_TYPES[type];
  if (resultType) whole[0] = resultType;
  const texts = TEXTS[resultType ?? type];
  if (!texts || (type === BOOK_PROPERTIES && body.length <= texts.at)) return whole;
  // The flags before a rich text say whether font runs follow it.
  if (type === STRING || type === RICH_CELL) body[texts.at - 1] = 0;
  for (let [index, at] = [0, texts.at]; index < texts.count; index++) {
    const letters = viewOf(body).getUint32(at, true);
    at += 4 + (letters === NO_TEXT && index < texts.count - 1 ? 0 : letters * 2);
    if (at > body.length) refuse(FAULTS.damaged);
  }
  return whole;
}

function keeping(part: Uint8Array, endType: number, isKept: (type: number) => boolean): Uint8Array {
  const kept: Uint8Array[] = [];
  for (const record of recordsOf(part, endType)) if (isKept(record.type)) kept.push(madeSafe(record));
  return joined(kept);
}

function tidyStyles(part: Uint8Array): Uint8Array {
  const types = [FORMAT, CELL_FORMAT, BEGIN_CELL_FORMATS, END_CELL_FORMATS];
  const defined = new Set<number>();
  for (const { type, body } of recordsOf(part, END_STYLES)) {
    const view = viewOf(body);
    if (type === FORMAT) defined.add(view.getUint16(0, true));
    if (type === CELL_FORMAT) view.setUint16(2, knownFormatId(view.getUint16(2, true), defined), true);
  }
  return keeping(part, END_STYLES, (type) => types.includes(type));
}

export function binaryParts(workbook: Uint8Array): PartTidier {
  return {
    workbook: keeping(workbook, END_BOOK, (type) => type === BOOK_PROPERTIES || type === TAB),
    worksheet: (part) =>
      keeping(
        part,
        END_SHEET,
        (type) => type <= LAST_CELL_TYPE || [RICH_CELL, MERGE, BEGIN_SHEET].includes(type),
      ),
    styles: tidyStyles,
    strings: (part) => keeping(part, END_STRINGS, (type) => type === STRING),
  };
}
