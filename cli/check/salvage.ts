import type { z } from 'zod';
import { DataError, type DataPath, type Problem } from '../../model/base/problems.js';
import { validated } from '../../model/base/validate.js';

type Holder = Record<string | number, unknown>;

const isHolder = (value: unknown): value is Holder => typeof value === 'object' && value !== null;

/** Stands in for a capacity that could not be read, so that what names the track can still be checked. */
const AMPLE_WAGONS = 100_000;
const MOST_ROUNDS = 12;

/** What is left of a scenario's data without the values that the schema refuses. */
export class Salvage<Schema extends z.ZodType> {
  /** Undefined if something that no scenario can do without is gone. */
  readonly rest: z.output<Schema> | undefined;
  readonly refused: readonly Problem[] = [];
  /** The top-level keys that have lost more than a single value within them. */
  readonly incomplete = new Set<string>();
  private readonly firstIndexes = new Map<unknown, number[]>();

  constructor(
    schema: Schema,
    private data: Holder,
  ) {
    for (let round = 0; round < MOST_ROUNDS && !this.rest; round++) {
      try {
        this.rest = validated(schema, this.data);
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        // Later rounds find only what the removals have caused.
        if (round === 0) [this.refused, this.data] = [error.problems, structuredClone(data)];
        if (!this.removeAll(error.problems)) break;
      }
    }
  }

  /** The path in the files, where rows that have been dropped still count. */
  pathInFiles(path: DataPath): DataPath {
    let value: unknown = this.data;
    return path.map((step) => {
      const first = this.firstIndexes.get(value)?.[Number(step)] ?? step;
      value = isHolder(value) ? value[step] : undefined;
      return first;
    });
  }

  private removeAll(problems: readonly Problem[]): boolean {
    const targets = problems.map(({ path }) => this.deepestPresent(path));
    if (targets.some((target) => !target)) return false;
    const lists = new Set<unknown[]>();
    for (const { holder, path } of targets.filter((target) => target !== undefined)) {
      const key = path[path.length - 1];
      const value = holder[key];
      if (path.at(-2) === 'tracks' && isHolder(value)) {
        value.capacityWagons = AMPLE_WAGONS;
        continue;
      }
      if (path.length === 1 || isHolder(value) || key === 'count') this.incomplete.add(String(path[0]));
      if (Array.isArray(holder)) lists.add(holder);
      Reflect.deleteProperty(holder, key);
    }
    for (const list of lists) this.closeGaps(list);
    return true;
  }

  /** A value that is missing takes with it the row or section that needs it. */
  private deepestPresent(path: DataPath): { holder: Holder; path: DataPath } | undefined {
    let found;
    let value: unknown = this.data;
    for (const [depth, step] of path.entries()) {
      if (!isHolder(value) || !Object.hasOwn(value, step)) break;
      found = { holder: value, path: path.slice(0, depth + 1) };
      value = value[step];
    }
    return found;
  }

  private closeGaps(list: unknown[]): void {
    const before = this.firstIndexes.get(list);
    const kept = Object.keys(list).map(Number);
    kept.forEach((from, to) => (list[to] = list[from]));
    list.length = kept.length;
    this.firstIndexes.set(list, before ? kept.map((index) => before[index]) : kept);
  }
}
