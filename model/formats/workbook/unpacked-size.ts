import { Unzip, UnzipInflate } from 'fflate';
import { LIMITS } from '../../base/limits.js';

/** Small enough that one piece cannot unpack to much. */
const PIECE_BYTES = 16_384;

/** Counts what comes out, since a zip file may understate it. */
export function unpacksHugely(bytes: Uint8Array, statedBytes: number): boolean {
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
