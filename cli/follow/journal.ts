import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeFileSync,
  writeSync,
  rmSync,
} from 'node:fs';
import { uptime } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { Notify } from '../../model/formats/text/source.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { entrySchema, type Entry } from '../../sim/shift/state.js';
import { digest } from '../files/digest.js';
import { makeFolders } from '../files/replace.js';
import { explaining } from '../files/system-error.js';

export const JOURNAL_FILE = 'journal.txt';
const LOCK_FILE = 'journal.lock';
const VERSION = 1;

/** The journal's first line. Every version must have these keys. */
interface Heading {
  readonly version: number;
  readonly scenario: string;
  readonly start: string;
}

function lineOf(value: object): string {
  const json = JSON.stringify(value);
  return `${digest(json)} ${json}\n`;
}

/** Undefined if the line is not as it was written. */
function valueOf(line: string): Record<string, unknown> | undefined {
  const json = line.slice(line.indexOf(' ') + 1).trimEnd();
  return line.startsWith(`${digest(json)} `) ? JSON.parse(json) : undefined;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The lock names its process and when the machine started, so that one left by a kill or a power cut is known. */
function lock(folder: string): void {
  const path = join(folder, LOCK_FILE);
  const bootMin = Math.round((Date.now() / 1000 - uptime()) / 60);
  const [pid, lockedBootMin] = (existsSync(path) ? readFileSync(path, 'utf8') : '').split(' ').map(Number);
  if (isRunning(pid) && Math.abs(lockedBootMin - bootMin) <= 1)
    throw new InputError(
      t`${folder}: process ${pid} is following a yard there already; stop it, or if it is another program, delete ${LOCK_FILE}`,
    );
  explaining(path, () => writeFileSync(path, `${process.pid} ${bootMin}\n`));
}

/** All the news of a followed yard, a line each with a checksum. A line is on the disk before its news is used. */
export class ShiftJournal {
  readonly entries: Entry[] = [];
  private readonly path: string;
  private readonly file: number;
  private bytes = 0;

  constructor(folder: string, { name, start }: Scenario, notify: Notify) {
    const path = (this.path = join(folder, JOURNAL_FILE));
    makeFolders(folder);
    const text = existsSync(path) ? explaining(path, () => readFileSync(path)) : Buffer.alloc(0);
    // A line with no end was being written when the power went, and nobody was told that it had been taken.
    this.bytes = text.lastIndexOf('\n') + 1;
    const [first, ...lines] = text.subarray(0, this.bytes).toString().split('\n').slice(0, -1);
    if (first !== undefined) this.checkHeading(valueOf(first) as Heading | undefined, name, start);
    lines.forEach((line, at) => {
      const entry = entrySchema.safeParse(valueOf(line)?.entry).data;
      if (entry) this.entries.push(entry);
      else notify(t`${t`${path}, line ${at + 2}`}: is damaged, and is passed over; report its news again`);
    });
    lock(folder);
    this.file = explaining(path, () => openSync(path, existsSync(path) ? 'r+' : 'w'));
    if (first === undefined) this.begin({ version: VERSION, scenario: name, start });
  }

  append(entry: Entry): void {
    this.write(lineOf({ at: new Date().toISOString(), entry }));
  }

  close(): void {
    closeSync(this.file);
    rmSync(join(dirname(this.path), LOCK_FILE), { force: true });
  }

  private checkHeading(heading: Heading | undefined, name: string, start: string): void {
    const { path } = this;
    if (typeof heading?.version !== 'number')
      throw new InputError(t`${path}: is not a journal of humpyard's; choose another folder for --out`);
    if (heading.version > VERSION)
      throw new InputError(
        t`${path}: is of version ${heading.version}, newer than this release reads (${VERSION}); update humpyard`,
      );
    if (heading.scenario !== name || heading.start !== start)
      throw new InputError(
        t`${path}: is the journal of "${heading.scenario}" from ${heading.start}; give that scenario, or choose another folder for --out`,
      );
  }

  private begin(heading: Heading): void {
    this.write(lineOf(heading));
    // The file's name must outlast a power cut too. Windows cannot open a folder, and needs no such step.
    if (process.platform === 'win32') return;
    const folder = openSync(dirname(this.path), 'r');
    fsyncSync(folder);
    closeSync(folder);
  }

  /** A write that fails leaves a piece behind, which the next one cuts off. */
  private write(line: string): void {
    const bytes = Buffer.from(line);
    explaining(this.path, () => {
      ftruncateSync(this.file, this.bytes);
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.file, bytes, done, bytes.length - done, this.bytes + done);
      fsyncSync(this.file);
    });
    this.bytes += bytes.length;
  }
}
