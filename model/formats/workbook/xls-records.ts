import { viewOf } from './bytes.js';
import { knownFormatId } from './cell-text.js';
import { FAULTS, refuse } from './faults.js';

// The types of record, from [MS-XLS] 2.3. Those that come in several have one for each version.
const BEGINNINGS = [0x009, 0x209, 0x409, 0x809];
const FORMULA = 0x006;
const END = 0x00a;
const PASSWORD = 0x02f;
const CONTINUATION = 0x03c;
const CODE_PAGE = 0x042;
const TAB = 0x085;
const CELL_FORMAT = 0x0e0;
const FORMAT = 0x41e;
const BIFF5 = 0x500;
const BIFF8 = 0x600;
const FORMULA_LENGTH_AT = 20;
const KEPT = new Set([
  ...[...BEGINNINGS, END, TAB, CONTINUATION],
  ...[0x002, 0x003, 0x203, 0x27e, 0x0bd, 0x005, 0x205], // numbers, booleans and errors
  ...[0x004, 0x204, 0x0d6, 0x0fc, 0x0fd], // text
  ...[0x006, 0x206, 0x406, 0x007, 0x207], // formulas and their results
  ...[0x01e, FORMAT, 0x043, 0x243, 0x443, CELL_FORMAT, 0x022], // formats and the 1904 flag
  ...[0x000, 0x200, 0x208, 0x0e5, 0x081], // extent, rows, merges and the dialog flag
]);
/** SheetJS knows this type and passes over it. At one that it does not know, it writes to the console. */
const PASSED_OVER = 0x0d7;

export interface TidyStream {
  readonly bytes: Uint8Array;
  readonly isUnicode: boolean;
  readonly codePage?: number;
}

/** Checks that every sheet is there to its end, and blanks the records that do not bear on cells. */
export function tidyRecords(stream: Uint8Array): TidyStream {
  const bytes = new Uint8Array(stream);
  const view = viewOf(bytes);
  const word = (at: number): number => view.getUint16(at, true);
  if (!BEGINNINGS.includes(word(0))) refuse(FAULTS.damaged);
  const awaitedSheets = new Set<number>();
  const definedFormats = new Set<number>();
  let [at, depth] = [0, 0];
  let codePage;
  do {
    if (at + 4 > bytes.length || at + 4 + word(at + 2) > bytes.length) refuse(FAULTS.cutOff);
    const [type, body] = [word(at), at + 4];
    if (BEGINNINGS.includes(type)) {
      if (depth++ === 0 && at > 0 && !awaitedSheets.delete(at)) refuse(FAULTS.damaged);
    } else if (depth === 0) refuse(FAULTS.damaged);
    else if (type === END) depth--;
    else if (type === PASSWORD) refuse(FAULTS.locked);
    else if (type === CODE_PAGE) codePage = word(body);
    else if (type === TAB) awaitedSheets.add(view.getUint32(body, true));
    else if (type === FORMAT) definedFormats.add(word(body));
    else if (type === CELL_FORMAT)
      view.setUint16(body + 2, knownFormatId(word(body + 2), definedFormats), true);
    // Only the result is wanted, and SheetJS throws at terms that it does not know.
    if (type === FORMULA && word(4) >= BIFF5 && word(at + 2) >= FORMULA_LENGTH_AT + 2)
      view.setUint16(body + FORMULA_LENGTH_AT, 0);
    // Deeper records are those of a chart on the sheet.
    if (!KEPT.has(type) || (depth > 1 && type !== END && !BEGINNINGS.includes(type)))
      view.setUint16(at, PASSED_OVER, true);
    at = body + word(at + 2);
  } while (depth > 0 || awaitedSheets.size > 0 || (at + 4 <= bytes.length && BEGINNINGS.includes(word(at))));
  return { bytes: bytes.subarray(0, at), isUnicode: word(4) === BIFF8, codePage };
}
