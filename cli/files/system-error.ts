import { t, theirsOrOurs, translated } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';

const CAUSES = translated((): Partial<Record<string, string>> => ({
  ENOENT: t`there is no such file`,
  EISDIR: t`is a folder, not a file`,
  ENOTDIR: t`a part of this path is a file, not a folder`,
  EEXIST: t`is a file, not a folder`,
  EACCES: t`permission is denied`,
  EPERM: t`permission is denied, or another program has it open`,
  EBUSY: t`another program has it open`,
  EROFS: t`the disk is read-only`,
  ENOSPC: t`the disk is full`,
  EADDRINUSE: t`is in use; choose another with --port`,
}));

/** A `catch` handler that restates what the operating system refused in a person's words. */
export function explainFor(subject: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw error.code
      ? new InputError(
          `${subject}: ${CAUSES[error.code] ?? theirsOrOurs(error.message, t`the system reports ${error.code}`)}`,
        )
      : error;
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
