import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { workspace } from './harness.js';

export const EXAMPLE = /```js\n([^]*?)```/.exec(readFileSync('docs/reference/library.md', 'utf8'))[1];

/** A folder with the package installed in it. */
export function consumer(files) {
  const space = workspace(files);
  mkdirSync(space.path('node_modules'));
  symlinkSync(resolve('.'), space.path('node_modules/humpyard'), 'junction');
  return space;
}
