import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { digest } from './digest.js';

const STAMP = /^# As imported: \w+\n/m;

/** A YAML text with a last line by which any later edit shows. */
export function stamped(text: string): string {
  return `${text}# As imported: ${digest(text)}\n`;
}

/** Throws if one of these files is there, and is not as an import left it. */
export async function checkUnedited(folder: string, names: readonly string[]): Promise<void> {
  for (const path of names.map((name) => join(folder, name))) {
    const text = (await readFile(path, 'utf8').catch(() => undefined))?.replaceAll('\r\n', '\n');
    if (text !== undefined && text !== stamped(text.replace(STAMP, '')))
      throw new InputError(
        t`${path}: holds data of its own, and would be overwritten; choose another folder for --out`,
      );
  }
}
