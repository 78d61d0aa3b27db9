import { access, constants, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../model/base/problems.js';
import { explainFor } from './system-error.js';

/** The same for every path, link and letter case that leads to one file. */
async function identity(path: string): Promise<string | undefined> {
  const entry = await stat(path, { bigint: true }).catch(() => undefined);
  return entry && `${entry.dev}:${entry.ino}`;
}

export async function isSameFile(one: string, other: string): Promise<boolean> {
  const own = await identity(one);
  return own !== undefined && own === (await identity(other));
}

/** Throws unless each file can be written without harm to the inputs. Makes the folders that they need. */
export async function prepareOutput(paths: readonly string[], inputs: readonly string[]): Promise<void> {
  const inputIdentities = await Promise.all(inputs.map(identity));
  for (const path of paths) {
    const existing = await identity(path);
    if (!existing) continue;
    if (inputIdentities.includes(existing)) {
      throw new InputError(`${path}: is an input, and would be overwritten; choose another folder for --out`);
    }
    if ((await stat(path)).isDirectory()) throw new InputError(`${path}: is a folder, where a file must go`);
  }
  for (const folder of new Set(paths.map((path) => dirname(path)))) {
    await mkdir(folder, { recursive: true }).catch(explainFor(folder));
    await access(folder, constants.W_OK).catch(explainFor(folder));
  }
}

/** Writes every file in full under another name before any of them takes its place. */
export async function writeOutput(
  folder: string,
  files: Readonly<Record<string, string | Uint8Array>>,
  inputs: readonly string[],
): Promise<void> {
  const targets = Object.entries(files).map(([name, content]) => ({ path: join(folder, name), content }));
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;
  await prepareOutput(
    targets.map(({ path }) => path),
    inputs,
  );
  try {
    for (const { path, content } of targets) await writeFile(draftOf(path), content).catch(explainFor(path));
    for (const { path } of targets) await rename(draftOf(path), path).catch(explainFor(path));
  } finally {
    await Promise.all(targets.map(({ path }) => rm(draftOf(path), { force: true })));
  }
}
