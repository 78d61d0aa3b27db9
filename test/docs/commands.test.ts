import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../cli/harness.js';
import { commandsOf, filesOf, PAGES } from './manual.js';

/** What a page takes its reader to have already. */
const AT_HAND = {
  'docs/guides/live-yard.md': {
    'today/plan.yaml': "version: 1\noperations: [{ at: '08:10', do: receive, train: 2014 }]",
  },
  'docs/models/specialise.md': {
    'tracks.csv': readFileSync('test/fixtures/station-s-tracks.csv', 'utf8'),
    'flows.csv': readFileSync('test/fixtures/station-s-flows.csv', 'utf8'),
  },
};

/** The last of a repeated option counts. */
const SHORTER = {
  start: '--seconds 0.1 --no-open',
  plan: '--generations 1 --workers 1',
  study: '--runs 1 --days 1 --workers 1',
  brake: '--runs 2',
  safety: '--runs 2',
  specialise: '--generations 1',
};

/** A synopsis has placeholders, such as `SCENARIO` or `HOST`, so only its options can be checked. */
const isSynopsis = (line) => /\b[A-Z]{3,}\b|\[/.test(line);
const optionsIn = (text) => text.match(/--[a-z][a-z-]*/g) ?? [];
const nameOf = (line) => line.split(' ')[0];
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));

function shortened(line) {
  const brief = line
    .replace(/--seconds \S+/, '')
    .replace(/--runs \d+/, '--runs 2')
    .replace(/(--sweep \S+=)\S+,/, '$1');
  if (nameOf(line) === 'view' && !line.includes('--out')) return `${brief} --out page`;
  return `${brief} ${SHORTER[nameOf(line)] ?? ''}`;
}

const examplesOf = (page) => commandsOf(page).filter((line) => !isSynopsis(line));

test.each(PAGES.filter((page) => examplesOf(page).length > 0))(
  'the commands of $path run in their order',
  async (page) => {
    const { node } = workspace({ ...AT_HAND[page.path], ...filesOf(page) });
    for (const line of examplesOf(page)) {
      const { child, ended, printed } = node(resolve('dist/cli.js'), ...wordsOf(shortened(line)));
      child.stdin.end();
      // It has no --out, and serves until the test ends.
      if (nameOf(line) === 'start') await printed(/http:\/\/127\.0\.0\.1:\d+/);
      else {
        const { status, stdout, stderr } = await ended;
        // After damage, even the best plan may break a rule.
        expect(line.includes('damage') ? [0, 1] : [0], `${line}\n${stdout}${stderr}`).toContain(status);
      }
    }
  },
);

test('the manual and the help name the same commands and options', async () => {
  const { run } = workspace();
  const names = (await run('--help')).stdout.split('Commands:')[1].match(/(?<=^ {2})(?!help)\w+/gm);
  const lines = PAGES.flatMap(commandsOf);
  const written = PAGES.flatMap(({ text }) => optionsIn(text));
  expect(new Set(lines.map(nameOf))).toEqual(new Set(names));
  for (const name of names) {
    const offered = optionsIn((await run(`${name} --help`)).stdout);
    const used = lines.filter((line) => nameOf(line) === name).flatMap(optionsIn);
    const unknown = used.filter((option) => !offered.includes(option));
    const unwritten = offered.filter((option) => option !== '--help' && !written.includes(option));
    expect({ name, unknown, unwritten }).toEqual({ name, unknown: [], unwritten: [] });
  }
});
