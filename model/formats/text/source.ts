import { DataError, InputError, type DataPath, type Problem } from '../../base/problems.js';
import { LIMITS, overLimit } from '../../base/limits.js';

/** A file's content, and the name by which messages call it. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What is in it, if it is a folder. */
  readonly files?: readonly InputFile[];
}

/** Receives what a person should know about their files, though it does not stop the work. */
export type Notify = (notice: string) => void;

/** Says in words where a value was written: file, line or row, and column. */
export type Locate = (path: DataPath) => string;

export function checkSize(name: string, bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit) throw new InputError(`${name}: holds ${overLimit(limit, 'bytes')}`);
}

const MOST_SHOWN = 20;

class Refusal extends InputError {
  constructor(
    message: string,
    readonly complaints: readonly string[],
  ) {
    super(message);
  }
}

/** All that an `InputError` has to say, including what its message leaves out. Throws any other error again. */
export function complaintsOf(error: unknown): readonly string[] {
  if (!(error instanceof InputError)) throw error;
  return error instanceof Refusal ? error.complaints : error.message.split('\n');
}

/** A slip in a cell that stands for several wagons is told once. */
export function refusal(all: readonly string[]): InputError {
  const complaints = [...new Set(all)];
  const shown = complaints.slice(0, MOST_SHOWN);
  const hidden = complaints.length - shown.length;
  return new Refusal([...shown, ...(hidden > 0 ? [`… and ${hidden} more`] : [])].join('\n'), complaints);
}

export function wordingBy(locate: Locate): (problem: Problem) => string {
  return ({ path, message }) => `${locate(path)}: ${message}`;
}

/** Runs `work`, and restates the problems that it finds by their places in the files. */
export function located<Result>(locate: Locate, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw refusal(error.problems.map(wordingBy(locate)));
  }
}
