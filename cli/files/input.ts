import { readFile, stat } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { t } from '../../model/base/language/language.js';
import { checkSize } from '../../model/formats/text/source.js';
import type { FileWithRoom } from '../../model/formats/yaml/memory.js';
import { checkTableFits, freeHeapBytes } from './heap.js';
import { explainFor } from './system-error.js';

const LARGE_BYTES = 10_000_000;

export function printNotice(notice: string): void {
  process.stderr.write(`${t`Note: ${notice}`}\n`);
}

export async function readInput(path: string): Promise<FileWithRoom> {
  const { size } = await stat(path).catch(explainFor(path));
  checkSize(path, size);
  // Left alone, V8 lets garbage grow to three times the live data, which for a large yard is gigabytes.
  if (size > LARGE_BYTES) setFlagsFromString('--heap-growing-percent=25');
  const bytes = await readFile(path).catch(explainFor(path));
  const file = { name: path, bytes, freeHeapBytes: freeHeapBytes() };
  if (/\.[ct]sv$/i.test(path)) checkTableFits(file, file.freeHeapBytes);
  return file;
}
