import { existsSync, lstatSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { explaining } from './system-error.js';

/** What a file is to hold, or the path of a draft on the same disk that holds it. */
export type Content = string | Uint8Array | { readonly draft: string };

/** For tidying up, whose failure must not hide the outcome of the work. */
function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Makes a folder and those above it. Gives what removes the new ones again, if they are empty. */
export function makeFolders(folder: string): () => void {
  const missing: string[] = [];
  for (let path = folder; !existsSync(path) && path !== dirname(path); path = dirname(path))
    missing.push(path);
  explaining(folder, () => mkdirSync(folder, { recursive: true }));
  return () => missing.forEach((path) => succeeds(() => rmdirSync(path)));
}

/**
 * Writes and removes files as one step. The new ones are written in full under other names, and the old ones are
 * moved aside, so that every step can be undone until all are in place.
 */
export function replaceFiles(files: ReadonlyMap<string, Content>, stale: readonly string[]): void {
  const draftOf = (path: string): string => `${path}.${process.pid}.tmp`;
  const asideOf = (path: string): string => `${path}.${process.pid}.old`;
  const old = [...files.keys(), ...stale].filter((path) => lstatSync(path, { throwIfNoEntry: false }));
  const undoing: (() => void)[] = [];
  const move = (subject: string, from: string, to: string): void => {
    explaining(subject, () => renameSync(from, to));
    undoing.unshift(() => renameSync(to, from));
  };
  try {
    for (const [path, content] of files) {
      undoing.unshift(() => rmSync(draftOf(path), { force: true }), makeFolders(dirname(path)));
      if (typeof content === 'object' && 'draft' in content) move(path, content.draft, draftOf(path));
      else explaining(path, () => writeFileSync(draftOf(path), content));
    }
    for (const path of old) move(path, path, asideOf(path));
    for (const path of files.keys()) move(path, draftOf(path), path);
  } catch (error) {
    undoing.forEach(succeeds);
    const stranded = old.map(asideOf).filter((path) => existsSync(path));
    if (stranded.length === 0) throw error;
    const advice = t`These earlier files could not be given their names back: ${stranded.join(', ')}`;
    throw new InputError(`${(error as Error).message}\n${advice}`);
  }
  for (const path of old) succeeds(() => rmSync(asideOf(path)));
  // This removes a folder only if it has become empty.
  for (const path of stale) succeeds(() => rmdirSync(dirname(path)));
}
