// The small file system inside an .xls file, from [MS-CFB]. SheetJS has a reader of it,
// which follows a damaged chain of sectors round and round until memory runs out.
import { decoded } from '../text/decode.js';
import { joined, viewOf } from './bytes.js';
import { FAULTS, refuse } from './faults.js';

const HEADER = { sectorShift: 30, fatCount: 44, directory: 48, miniFat: 60, moreFat: 68, fat: 76, end: 512 };
const ENTRY = { nameBytes: 64, left: 68, right: 72, child: 76, start: 116, size: 120, end: 128 };
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_UNDER_BYTES = 4096;

interface Volume {
  readonly sectors: Uint8Array;
  readonly sectorBytes: number;
  /** For each sector, the number of the next, or a negative number after the last. */
  readonly table: DataView;
}

function sectorAt({ sectors, sectorBytes }: Omit<Volume, 'table'>, index: number): Uint8Array {
  if (index < 0 || index * sectorBytes >= sectors.length) refuse(FAULTS.cutOff);
  return sectors.subarray(index * sectorBytes, (index + 1) * sectorBytes);
}

function chainFrom(volume: Volume, start: number, size?: number): Uint8Array {
  const seen = new Set<number>();
  const mostSectors = (size ?? Infinity) / volume.sectorBytes;
  for (let at = start; at >= 0 && seen.size < mostSectors; at = volume.table.getInt32(at * 4, true)) {
    if (seen.has(at)) refuse(FAULTS.damaged);
    seen.add(at);
  }
  const content = joined([...seen].map((index) => sectorAt(volume, index)));
  return content.length < (size ?? 0) ? refuse(FAULTS.cutOff) : content.subarray(0, size);
}

function mainVolume(bytes: Uint8Array): Volume {
  const header = viewOf(bytes);
  const sectorBytes = 2 ** header.getUint16(HEADER.sectorShift, true);
  if (sectorBytes !== 512 && sectorBytes !== 4096) refuse(FAULTS.damaged);
  const disk = { sectors: bytes.subarray(sectorBytes), sectorBytes };
  const count = header.getUint32(HEADER.fatCount, true);
  if (count * sectorBytes > bytes.length) refuse(FAULTS.cutOff);
  // The header lists the first sectors of the table, and a chain of further lists has the rest.
  const pieces: Uint8Array[] = [];
  let list = viewOf(bytes.subarray(HEADER.fat, HEADER.end));
  let next = header.getInt32(HEADER.moreFat, true);
  for (let at = 0; pieces.length < count; at += 4) {
    if (at === list.byteLength) {
      const sector = sectorAt(disk, next);
      [list, at, next] = [viewOf(sector.subarray(0, -4)), 0, viewOf(sector).getInt32(sectorBytes - 4, true)];
    }
    pieces.push(sectorAt(disk, list.getInt32(at, true)));
  }
  return { ...disk, table: viewOf(joined(pieces)) };
}

/** By name in lower case. Those further down belong to embedded documents, which may be workbooks too. */
function topEntries(directory: Uint8Array): Map<string, DataView> {
  const entries = new Map<string, DataView>();
  const indexes = new Set([viewOf(directory).getInt32(ENTRY.child, true)]);
  for (const index of indexes) {
    if (index < 0) continue;
    const bytes = directory.subarray(index * ENTRY.end, (index + 1) * ENTRY.end);
    const entry = viewOf(bytes);
    const [name] = decoded(bytes.subarray(0, ENTRY.nameBytes), 'utf-16le').split('\0');
    entries.set(name.toLowerCase(), entry);
    indexes.add(entry.getInt32(ENTRY.left, true)).add(entry.getInt32(ENTRY.right, true));
  }
  return entries;
}

export function workbookStream(bytes: Uint8Array): Uint8Array {
  const [header, volume] = [viewOf(bytes), mainVolume(bytes)];
  const directory = chainFrom(volume, header.getInt32(HEADER.directory, true));
  const entries = topEntries(directory);
  // An .xlsx file with a password is wrapped in this older form.
  if (entries.has('encryptedpackage')) refuse(FAULTS.locked);
  const entry = entries.get('workbook') ?? entries.get('book') ?? refuse(FAULTS.damaged);
  const [start, size] = [entry.getInt32(ENTRY.start, true), entry.getUint32(ENTRY.size, true)];
  if (size >= MINI_STREAM_UNDER_BYTES) return chainFrom(volume, start, size);
  const miniVolume = {
    sectors: chainFrom(volume, viewOf(directory).getInt32(ENTRY.start, true)),
    sectorBytes: MINI_SECTOR_BYTES,
    table: viewOf(chainFrom(volume, header.getInt32(HEADER.miniFat, true))),
  };
  return chainFrom(miniVolume, start, size);
}
