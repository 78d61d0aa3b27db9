import { InputError } from '../problems.js';
import { checkSize, type InputFile } from './source.js';
import { containerOf } from './workbook/container.js';
import { DAMAGED, Unreadable } from './workbook/faults.js';
import type { Sheet } from './workbook/sheet.js';

export type { Merge, Sheet } from './workbook/sheet.js';

/** Goes by the content, since old systems call any table .xls. */
export function isWorkbook(file: InputFile): boolean {
  return containerOf(file) !== undefined;
}

/** The sheets of cells, without the tabs of charts, macros and dialogs. */
export async function readWorkbook(file: InputFile): Promise<Sheet[]> {
  checkSize(file.name, file.bytes.length);
  const { readSheets } = await import('./workbook/read-sheets.js');
  try {
    return await readSheets(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The parsers throw all manner of things at a damaged file.
    throw new InputError(`${file.name}: ${error instanceof Unreadable ? error.message : DAMAGED}`);
  }
}
