import { InputError } from '../../base/problems.js';
import { checkSize, type InputFile } from '../text/source.js';
import { containerOf } from './container.js';
import { FAULTS, Unreadable } from './faults.js';
import type { Sheet } from './sheet.js';

export type { Merge, Sheet } from './sheet.js';

/** Goes by the content, since old systems call any table .xls. */
export function isWorkbook(file: InputFile): boolean {
  return containerOf(file) !== undefined;
}

/** The sheets of cells, without the tabs of charts, macros and dialogs. */
export async function readWorkbook(file: InputFile): Promise<Sheet[]> {
  checkSize(file.name, file.bytes.length);
  const { readSheets } = await import('./read-sheets.js');
  try {
    return await readSheets(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The parsers throw all manner of things at a damaged file.
    throw new InputError(`${file.name}: ${error instanceof Unreadable ? error.message : FAULTS.damaged}`);
  }
}
