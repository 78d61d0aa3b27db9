import { existsSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from './manual.js';

/** As GitHub names them. */
const anchorsOf = ({ prose }) =>
  [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const linksOf = ({ path, prose }) =>
  [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, file, anchor]) => ({
    target: file ? posix.join(posix.dirname(path), file) : path,
    anchor,
  }));

function leadsSomewhere({ target, anchor }) {
  if (!anchor) return existsSync(target);
  return PAGES.some((page) => page.path === target && anchorsOf(page).includes(anchor));
}

test.each(PAGES)('every link of $path leads to a file or a heading', (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test('the README lists every page', () => {
  const [readme, ...pages] = PAGES;
  const listed = linksOf(readme).map(({ target }) => target);
  expect(pages.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([]);
});

test('every picture is shown on a page', () => {
  const shown = PAGES.flatMap(linksOf).map(({ target }) => target);
  const pictures = readdirSync('docs/guides/pictures').map((name) => `docs/guides/pictures/${name}`);
  expect(shown).toEqual(expect.arrayContaining(pictures));
});

test('every page opens with its title', () => {
  expect(PAGES.filter(({ text }) => !text.startsWith('# ')).map(({ path }) => path)).toEqual([]);
});
