import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';
import { DataError, InputError, type DataPath, type Problem } from '../../base/problems.js';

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
  if (bytes > limit) throw new InputError(t`${name}: holds ${overLimit(limit, 'bytes')}`);
}

const MOST_SHOWN = 20;

class Refusal extends InputError {
  constructor(readonly complaints: readonly string[]) {
    const hidden = complaints.length - MOST_SHOWN;
    super([...complaints.slice(0, MOST_SHOWN), ...(hidden > 0 ? [t`… and ${hidden} more`] : [])].join('\n'));
  }
}

/** All that an `InputError` has to say, including what its message leaves out. Throws any other error again. */
export function complaintsOf(error: unknown): readonly string[] {
  if (!(error instanceof InputError)) throw error;
  return error instanceof Refusal ? error.complaints : error.message.split('\n');
}

/** A slip in a cell that stands for several wagons is told once. */
export function refusal(complaints: readonly string[]): InputError {
  return new Refusal([...new Set(complaints)]);
}

/** Runs `work`. If that refuses its input, the complaints are added to the list, so that the reading can go on. */
export function attempt<Result>(complaints: string[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    complaints.push(...complaintsOf(error));
    return undefined;
  }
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
