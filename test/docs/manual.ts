import { readdirSync, readFileSync } from 'node:fs';

const FENCED = /^ *```(\w*)(.*)\n([^]*?)^ *```$/gm;

function readPage(path) {
  const text = readFileSync(path, 'utf8');
  const blocks = [...text.matchAll(FENCED)].map(([, language, info, code]) => ({
    language,
    file: /file=(\S+)/.exec(info)?.[1],
    code,
  }));
  return { path, text, blocks, prose: text.replace(FENCED, '') };
}

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
].map(readPage);

/** The files that a page tells its reader to save. */
export const filesOf = ({ blocks }) =>
  Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]));

/** A page's humpyard commands in order, each without the program's name. An indented line goes on from the last. */
export const commandsOf = ({ blocks }) =>
  blocks
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) =>
      code
        .replace(/(^| +)#.*/gm, '')
        .replace(/ *\\?\n +/g, ' ')
        .split('\n'),
    )
    .flatMap((line) => /^(?:npx )?humpyard (.+)/.exec(line)?.[1] ?? []);
