import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { createProgram } from '../../cli/program.js';
import { workspace } from '../cli/harness.js';
import { commandsOf, filesOf, PAGES } from './manual.js';

/** A scenario of one's own wins over a bundled one, so these small yards stand in for those, which are slow. */
const STAND_INS = {
  'station-s/scenario.yaml': `version: 1
start: 2026-01-05 08:00
horizonHours: 12
yard:
  reception: { tracks: [{ count: 2, capacityWagons: 20 }] }
  sorting: { tracks: [{ count: 2, capacityWagons: 40 }] }
  departure: { tracks: [{ count: 2, capacityWagons: 20 }] }
norms: { trainMinWagons: 4 }
traffic: { flows: [{ block: A, wagonsPerDay: 30 }], warmStartDays: 0 }
trains: [{ train: 2014, arrival: '08:10' }, { train: 2021, arrival: '15:00' }]
wagons: [{ train: 2014, block: A, count: 4, hazardClass: 3 }, { train: 2021, block: A, count: 4 }]`,
  'station-s-damage/scenario.yaml': "extends: ../station-s\ndamage: { events: [{ at: '13:00', asset: R2 }] }",
  'station-s-damage/reception/scenario.yaml': 'extends: ../scenario.yaml',
};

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
  init: '--wagons-per-day 60',
  start: '--seconds 0.1 --no-open',
  follow: '--seconds 0.1 --workers 1 --no-open',
  plan: '--generations 1 --workers 1',
  validate: '--workers 1',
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
    const { run, launch } = workspace({ ...STAND_INS, ...AT_HAND[page.path], ...filesOf(page) });
    for (const line of examplesOf(page)) {
      const words = wordsOf(shortened(line));
      // These serve until the test ends.
      if (['start', 'follow'].includes(nameOf(line)))
        await launch(words).printed(/http:\/\/127\.0\.0\.1:\d+/);
      else {
        const { status, stdout, stderr } = await run(words);
        // After damage, even the best plan may break a rule.
        expect(line.includes('damage') ? [0, 1] : [0], `${line}\n${stdout}${stderr}`).toContain(status);
      }
    }
  },
);

test('the real bundled yards have the trains and tracks that the commands name', async () => {
  const lines = PAGES.flatMap(examplesOf).map(wordsOf);
  const isBundled = (name) => name?.startsWith('station-s');
  for (const name of new Set(lines.map(([, name]) => name).filter(isBundled)))
    expect(
      ['', '.yaml'].some((ending) => existsSync(`scenarios/${name}${ending}`)),
      name,
    ).toBe(true);

  const { model } = await readScenario('station-s');
  const ids = [...model.trains, ...model.tracks].map(({ id }) => id);
  const text = lines.flat().join(' ');
  const named = [...text.matchAll(/--(?:late|close) (\w+)=/g)].map(([, id]) => id);
  expect(named).not.toEqual([]);
  expect(ids).toEqual(expect.arrayContaining(named));
});

const { commands } = createProgram();
const offeredBy = ({ options }) => options.map(({ long }) => long);

test('the manual has an example of every command, with options that it takes', () => {
  const lines = PAGES.flatMap(commandsOf);
  expect(new Set(lines.map(nameOf))).toEqual(new Set(commands.map((command) => command.name())));
  for (const command of commands) {
    const used = lines.filter((line) => nameOf(line) === command.name()).flatMap(optionsIn);
    expect(offeredBy(command)).toEqual(expect.arrayContaining(used));
  }
});

test('the guides, reference and models name every option, and no other', () => {
  const pages = PAGES.filter(({ path }) => /^docs\/\w+\//.test(path));
  const written = pages.flatMap(({ text }) => optionsIn(text.replace(/NODE_OPTIONS=\S+/, '')));
  expect(new Set(written)).toEqual(new Set(commands.flatMap(offeredBy)));
});
