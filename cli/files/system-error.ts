import { InputError } from '../../model/base/problems.js';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'a part of this path is a file, not a folder',
  EEXIST: 'is a file, not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EADDRINUSE: 'is in use; choose another with --port',
};

/** A `catch` handler that restates what the operating system refused in a person's words. */
export function explainFor(subject: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code ? new InputError(`${subject}: ${CAUSES[error.code] ?? error.message}`) : error;
  };
}

/** The same, for work that does not wait. */
export function explaining<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return explainFor(subject)(error as NodeJS.ErrnoException);
  }
}
