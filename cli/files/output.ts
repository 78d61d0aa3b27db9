import { accessSync, closeSync, constants, existsSync, openSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { SCENARIO_WORKBOOK } from '../../model/formats/scenario-workbook-sheets.js';
import { SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import { interruptible } from '../process/interrupt.js';
import { makeFolders, replaceFiles, type Content } from './replace.js';
import { explainFor, explaining } from './system-error.js';

/** The same for every path, link and letter case that leads to one file. */
function identity(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

export function isAmong(path: string, others: readonly string[]): boolean {
  const own = identity(path);
  return own !== undefined && others.some((other) => identity(other) === own);
}

/** On Windows, a file that is open in Excel can be neither opened for writing nor replaced. */
function refuseLocked(path: string): void {
  try {
    closeSync(openSync(path, 'r+'));
  } catch (error) {
    const refusal = error as NodeJS.ErrnoException;
    if (refusal.code === 'EBUSY' || refusal.code === 'EPERM') explainFor(path)(refusal);
  }
}

function checkTarget(path: string, inputs: readonly string[]): void {
  if (isAmong(path, inputs))
    throw new InputError(t`${path}: is an input, and would be overwritten; choose another folder for --out`);
  const workbook = join(dirname(path), SCENARIO_WORKBOOK);
  if (basename(path) === SCENARIO_FILE && existsSync(workbook))
    throw new InputError(
      t`${workbook}: would be hidden by a ${SCENARIO_FILE} beside it; choose another folder for --out`,
    );
  if (!existsSync(path)) return;
  if (statSync(path).isDirectory()) throw new InputError(t`${path}: is a folder, where a file must go`);
  refuseLocked(path);
}

/**
 * Throws unless each of these files can be written or removed without harm to the inputs. Call it before the work,
 * so that nobody waits for a result that cannot be saved. It leaves nothing on the disk.
 */
export function checkOutput(folder: string, names: readonly string[], inputs: readonly string[]): void {
  const paths = names.map((name) => join(folder, name));
  for (const path of paths) checkTarget(path, inputs);
  for (const parent of new Set(paths.map((path) => dirname(path)))) {
    const unmake = makeFolders(parent);
    try {
      explaining(parent, () => accessSync(parent, constants.W_OK));
    } finally {
      unmake();
    }
  }
}

/** Writes all the files and removes the `stale` ones, or else changes nothing. Not even Ctrl-C cuts it short. */
export function writeOutput(
  folder: string,
  files: Readonly<Record<string, Content>>,
  inputs: readonly string[],
  stale: readonly string[] = [],
): Promise<void> {
  return interruptible(async () => {
    checkOutput(folder, [...Object.keys(files), ...stale], inputs);
    replaceFiles(
      new Map(Object.entries(files).map(([name, content]) => [join(folder, name), content])),
      stale.map((name) => join(folder, name)),
    );
  });
}
