import { textFile } from '../../../model/formats/amend-scenario.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import { LAYOUT_FILE } from '../../../model/formats/write-scenario.js';

const TEXTS = import.meta.glob<string>(['./*/*.{yaml,csv}', '!./lessons/**'], {
  base: '../../../scenarios',
  query: '?raw',
  import: 'default',
  eager: true,
});

const nameOf = (path: string): string => path.replace(/^\.\//, '');

export function bundledFiles(): InputFile[] {
  return Object.entries(TEXTS).map(([path, text]) => textFile(nameOf(path), text));
}

/** As the command line knows them: a folder's scenario as `folder`, and its variants as `folder/variant`. */
export const BUNDLED_NAMES = Object.keys(TEXTS)
  .filter((path) => path.endsWith('.yaml') && !path.endsWith(`/${LAYOUT_FILE}`))
  .map((path) => nameOf(path).replace(/(\/scenario)?\.yaml$/, ''))
  .sort();
