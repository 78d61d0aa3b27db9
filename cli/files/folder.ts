import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InputFile } from '../../model/formats/text/source.js';
import { readInput } from './input.js';
import { explainFor } from './system-error.js';

/** A folder gives the files that lie in it, but not those of its own folders, where old ones are put away. */
export async function readFileOrFolder(path: string): Promise<InputFile> {
  if (!(await stat(path).catch(explainFor(path))).isDirectory()) return readInput(path);
  const files: InputFile[] = [];
  for (const name of (await readdir(path).catch(explainFor(path))).sort()) {
    const inner = join(path, name);
    if (!/^(\.|~\$)/.test(name) && (await stat(inner).catch(explainFor(inner))).isFile())
      files.push(await readInput(inner));
  }
  return { name: path, bytes: new Uint8Array(), files };
}
