import { appendFileSync, createReadStream } from 'node:fs';
import { open, rm, truncate, type FileHandle } from 'node:fs/promises';
import type { RunOutcome } from '../../sim/studies/damage/outcome.js';
import { digest } from '../files/digest.js';
import { explainFor, explaining } from '../files/system-error.js';

function lineOf(run: number, json: string): string {
  return `${run} ${digest(json)} ${json}\n`;
}

/** The outcomes of a study's finished runs on disk: in order, a line each, with a checksum. */
export class Journal {
  private constructor(
    private readonly path: string,
    private readonly file: FileHandle,
  ) {}

  static async open(path: string): Promise<Journal> {
    return new Journal(path, await open(path, 'a+').catch(explainFor(path)));
  }

  /** Gives up to `most` outcomes. If they fall short, what follows the last sound line is cut off. */
  async *read(most: number): AsyncGenerator<RunOutcome> {
    let run = 0;
    let soundBytes = 0;
    for await (const line of this.lines()) {
      const json = line.slice(line.indexOf('{'), -1);
      if (line !== lineOf(run, json)) break;
      yield JSON.parse(json);
      soundBytes += Buffer.byteLength(line);
      if (++run === most) return;
    }
    await truncate(this.path, soundBytes).catch(explainFor(this.path));
  }

  append(run: number, outcome: RunOutcome): void {
    explaining(this.path, () => appendFileSync(this.file.fd, lineOf(run, JSON.stringify(outcome))));
  }

  /** An empty journal is not left behind. */
  async close(): Promise<void> {
    const { size } = await this.file.stat();
    await this.file.close();
    if (size === 0) await rm(this.path, { force: true });
  }

  /** Only lines that have their ending. */
  private async *lines(): AsyncGenerator<string> {
    let rest = '';
    for await (const chunk of createReadStream(this.path, 'utf8')) {
      const lines = (rest + chunk).split('\n');
      rest = lines.pop() ?? '';
      yield* lines.map((line) => `${line}\n`);
    }
  }
}
