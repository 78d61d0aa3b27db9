import { Unzip, UnzipInflate, unzipSync, ZipPassThrough, type UnzipFileInfo } from 'fflate';
import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { viewOf } from './bytes.js';
import { FAULTS, refuse } from './faults.js';

/** The files in a zip, by their paths in lower case. */
export type Parts = ReadonlyMap<string, Uint8Array>;

const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_BYTES = 46;
const CHECKSUM_AT = 16;

export function partKey(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function entriesOf(bytes: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    // A damaged directory may claim billions of entries.
    filter: (entry) => entries.push(entry) > bytes.length / ENTRY_BYTES && refuse(FAULTS.damaged),
  });
  return entries;
}

/** Small enough that one piece cannot unpack to much. */
const PIECE_BYTES = 16_384;

/** Counts what comes out, since a zip file may understate it. */
function unpacksHugely(bytes: Uint8Array, statedBytes: number): boolean {
  let unpackedBytes = 0;
  const unzip = new Unzip((part) => {
    part.ondata = (error, piece) => (unpackedBytes += error ? 0 : piece.length);
    part.start();
  });
  unzip.register(UnzipInflate);
  const isOver = (): boolean => Math.max(statedBytes, unpackedBytes) > LIMITS.unpackedBytes;
  for (let at = 0; at < bytes.length && !isOver(); at += PIECE_BYTES)
    unzip.push(bytes.subarray(at, at + PIECE_BYTES));
  return isOver();
}

/** fflate does not tell them, so they are taken from the directory at the end of the file. */
function statedChecksums(bytes: Uint8Array, count: number): number[] {
  const view = viewOf(bytes);
  const checksums: number[] = [];
  for (let at = bytes.length - ENTRY_BYTES; checksums.length < count; at--)
    if (view.getUint32(at, true) === ENTRY_SIGNATURE) checksums.push(view.getInt32(at + CHECKSUM_AT, true));
  return checksums.reverse();
}

function checksumOf(content: Uint8Array): number {
  const part = new ZipPassThrough('');
  part.ondata = () => undefined;
  part.push(content, true);
  return part.crc;
}

/** Neither fflate nor SheetJS checks the CRCs, without which a flipped bit would pass for another number. */
export function unzipped(bytes: Uint8Array): Parts {
  const entries = entriesOf(bytes);
  const statedBytes = entries.reduce((sum, { originalSize }) => sum + originalSize, 0);
  if (unpacksHugely(bytes, statedBytes))
    refuse(t`unpacks to ${overLimit(LIMITS.unpackedBytes, 'bytes')}; save the table as CSV`);
  const contents = unzipSync(bytes);
  const checksums = statedChecksums(bytes, entries.length);
  if (entries.some(({ name }, index) => checksumOf(contents[name]) !== checksums[index]))
    refuse(FAULTS.damaged);
  return new Map(entries.map(({ name }) => [partKey(name), contents[name]]));
}
