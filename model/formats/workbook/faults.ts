import { t, translated } from '../../base/language/language.js';

/** Says why a workbook is refused and what to do, in words that follow the file's name. */
export class Unreadable extends Error {}

export const FAULTS = translated(() => {
  const saveAgain = t`get a new copy, or open it in a spreadsheet and save it as .xlsx`;
  return {
    damaged: t`is not an Excel workbook (.xlsx), or is damaged; ${saveAgain}`,
    cutOff: t`is cut off before its end; ${saveAgain}`,
    locked: t`is protected by a password; open it in a spreadsheet and save it without one`,
    noTable: t`is a web page with no table in it; open it in a spreadsheet and save it as .xlsx`,
  };
});

export const deleteStrays = (): string => t`delete the stray rows and columns beyond the table`;

export function refuse(reason: string): never {
  throw new Unreadable(reason);
}
