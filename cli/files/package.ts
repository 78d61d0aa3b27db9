import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as written from '../../model/formats/write-scenario.js';

// Help lists the bundled scenarios, and must not wait for that module's schemas. The types keep the names the same.
const SCENARIO_FILE: typeof written.SCENARIO_FILE = 'scenario.yaml';
const LAYOUT_FILE: typeof written.LAYOUT_FILE = 'layout.yaml';

function rootAbove(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(join(folder, 'package.json')) ? folder : rootAbove(folder);
}

/** A file of this package, whether the code runs from its source or from `dist`. */
export function packagePath(...parts: string[]): string {
  return join(rootAbove(fileURLToPath(import.meta.url)), ...parts);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
}

/** The file of each bundled name: a folder's scenario as `folder`, and its variants as `folder/variant`. */
export function bundledFiles(): Map<string, string> {
  const root = packagePath('scenarios');
  const files = new Map<string, string>();
  for (const folder of readdirSync(root).filter((name) => existsSync(join(root, name, SCENARIO_FILE)))) {
    files.set(folder, join(root, folder, SCENARIO_FILE));
    for (const file of readdirSync(join(root, folder))) {
      if (file.endsWith('.yaml') && file !== SCENARIO_FILE && file !== LAYOUT_FILE)
        files.set(`${folder}/${basename(file, '.yaml')}`, join(root, folder, file));
    }
  }
  return files;
}

export function bundledScenarios(): string[] {
  return [...bundledFiles().keys()];
}
