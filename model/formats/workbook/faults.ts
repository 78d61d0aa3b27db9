/** Says why a workbook is refused and what to do, in words that follow the file's name. */
export class Unreadable extends Error {}

const SAVE_AGAIN = 'get a new copy, or open it in a spreadsheet and save it as .xlsx';

export const DELETE_STRAYS = 'delete the stray rows and columns beyond the table';
export const DAMAGED = `is not an Excel workbook (.xlsx), or is damaged; ${SAVE_AGAIN}`;
export const CUT_OFF = `is cut off before its end; ${SAVE_AGAIN}`;
export const LOCKED = 'is protected by a password; open it in a spreadsheet and save it without one';
export const NO_TABLE = 'is a web page with no table in it; open it in a spreadsheet and save it as .xlsx';

export function refuse(reason: string): never {
  throw new Unreadable(reason);
}
