/** Keys and list indexes that lead to a value in a scenario or a plan, such as `['wagons', 12, 'train']`. */
export type DataPath = readonly (string | number)[];

/** Something wrong with the input. Whoever read the files turns the path into a file, line and column. */
export interface Problem {
  readonly path: DataPath;
  readonly message: string;
}

/** Input that a person has to correct. Its message is complete, so it is shown without a stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Every problem found in one scenario or plan. */
export class DataError extends InputError {
  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'));
  }
}

/** The problems of the `DataError` that `work` throws, if it throws one. */
export function problemsFrom(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof DataError) return error.problems;
    throw error;
  }
}

/** Gathers problems, so that a person hears of them all at once. */
export class Problems {
  private readonly found: Problem[] = [];

  get count(): number {
    return this.found.length;
  }

  add(path: DataPath, message: string): void {
    this.found.push({ path, message });
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new DataError(this.found);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
