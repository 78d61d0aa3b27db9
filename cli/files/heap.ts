import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { t } from '../../model/base/language/language.js';
import type { InputFile } from '../../model/formats/text/source.js';
import { tooLargeForHeap } from '../../model/formats/yaml/memory.js';

const MIB = 2 ** 20;
/** V8's limit includes the space for new objects, where nothing can stay. */
const YOUNG_BYTES = 48 * MIB;
/** The least that a row of a table was measured to take, so that no table that would fit is refused. */
const ROW_BYTES = 300;
const [LINE_FEED, COMMA, SEMICOLON] = Buffer.from('\n,;');

function heapLimit(): number {
  // Later versions of Node keep more for new objects, so the flag is the surer guide.
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  return Math.min(given * MIB || Infinity, getHeapStatistics().heap_size_limit - YOUNG_BYTES);
}

export function freeHeapBytes(): number {
  const limit = heapLimit();
  // What earlier files have left as garbage must not count against this one.
  if (getHeapStatistics().used_heap_size > limit / 4) {
    setFlagsFromString('--expose-gc');
    runInNewContext('globalThis.gc?.()');
  }
  return limit - getHeapStatistics().used_heap_size;
}

/** Spreadsheets may save a great many rows of separators alone, which take little room. */
function filledRows(bytes: Uint8Array): number {
  let rows = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] <= COMMA || bytes[at] === SEMICOLON) continue;
    rows++;
    at = bytes.indexOf(LINE_FEED, at);
    if (at < 0) break;
  }
  return rows;
}

export function checkTableFits({ name, bytes }: InputFile, freeBytes: number): void {
  if (ROW_BYTES * filledRows(bytes) > freeBytes) throw tooLargeForHeap(name, t`use fewer rows`);
}
