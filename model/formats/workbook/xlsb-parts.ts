import { joined, viewOf } from './bytes.js';
import { DATE_TIME_FORMAT_ID, isLocalMomentFormat } from './cell-text.js';
import { CUT_OFF, refuse } from './faults.js';
import type { PartTidier } from './xlsx-parts.js';

// The types of record, from [MS-XLSB] 2.3.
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
      const byte = part[at++] ?? refuse(CUT_OFF);
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) break;
    }
    return value;
  };
  for (;;) {
    const [start, type, length] = [at, nextNumber(), nextNumber()];
    if (type === endType) return;
    at += length;
    if (at > part.length) refuse(CUT_OFF);
    yield { type, whole: part.subarray(start, at), body: part.subarray(at - length, at) };
  }
}

function keeping(part: Uint8Array, endType: number, isKept: (type: number) => boolean): Uint8Array {
  const kept: Uint8Array[] = [];
  for (const { type, whole } of recordsOf(part, endType)) if (isKept(type)) kept.push(whole);
  return joined(kept);
}

function tidyStyles(part: Uint8Array): Uint8Array {
  const types = [FORMAT, CELL_FORMAT, BEGIN_CELL_FORMATS, END_CELL_FORMATS];
  const defined = new Set<number>();
  for (const { type, body } of recordsOf(part, END_STYLES)) {
    const view = viewOf(body);
    if (type === FORMAT) defined.add(view.getUint16(0, true));
    const id = type === CELL_FORMAT ? view.getUint16(2, true) : 0;
    if (isLocalMomentFormat(id) && !defined.has(id)) view.setUint16(2, DATE_TIME_FORMAT_ID, true);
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
