import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { workspace } from '../cli/harness.js';
import { filesOf, PAGES } from './manual.js';

const { loadPlan, loadScenario, runYard } = library;

/** A yard with the names that the manual's pieces of a scenario use. */
const BASE = `version: 1
start: 2026-01-05 08:00
horizonHours: 6
yard:
  reception: { tracks: [{ count: 2, lengthM: 900 }] }
  sorting: { engines: 2, tracks: [{ count: 3, lengthM: 900 }] }
  departure: { tracks: [{ count: 2, lengthM: 900 }] }
trains: [{ train: 2107, arrival: '09:15' }]
wagons: [{ train: 2107, block: Kharkiv }]
`;
const FOR_TRAFFIC = `directions: [{ id: East }, { id: West }]
services: [{ blocks: [Kharkiv, Odesa, Lviv], direction: East }]
sidings: [{ id: Depot, distanceM: 500, frontWagons: 10, returnBlock: Lviv }]
drawTraffic: { days: 1 }
`;

const pageAt = (path) => PAGES.find((page) => page.path === path);
const SMALL_YARD = pageAt('docs/reference/scenario.md').blocks.find(
  ({ language }) => language === 'yaml',
).code;

const isPlan = (code) => /^operations:|^time,operation/m.test(code);
// A named file is run by its page's commands, and a lesson by test/sim/training.
const isScenario = ({ language, file, code }) =>
  language === 'yaml' && !file && !isPlan(code) && !/^steps:/m.test(code);

const examples = (isWanted) =>
  PAGES.flatMap((page) =>
    page.blocks
      .filter(isWanted)
      .map((block) => ({ ...block, page, title: `${page.path}, ${block.code.split(/[:,]/)[0]}` })),
  );

test.each(examples(isScenario))('the scenario or its part runs: $title', async ({ page, code }) => {
  const isWhole = /^(version|extends):/m.test(code);
  const { path } = workspace({
    ...filesOf(page),
    'base.yaml': BASE,
    'example.yaml': isWhole
      ? code
      : `extends: base.yaml\n${code}${/^traffic:/.test(code) ? FOR_TRAFFIC : ''}`,
  });
  const scenario = await loadScenario(path('example.yaml'), { onNotice: () => undefined });
  expect(runYard(scenario).figures.wagonsIn).toBeGreaterThan(0);
});

test.each(examples(({ code }) => isPlan(code)))(
  'the plan holds in the small yard: $title',
  async ({ language, code }) => {
    const { path } = workspace({ 'yard.yaml': SMALL_YARD, [`plan.${language}`]: code });
    const plan = await loadPlan(path(`plan.${language}`));
    const { violations, wagons } = runYard(await loadScenario(path('yard.yaml')), { plan });
    expect(violations).toEqual([]);
    expect(wagons.map(({ outbound }) => outbound)).toContain('F1');
  },
);

test("the library's page names all that it exports", () => {
  const { text } = pageAt('docs/reference/library.md');
  expect(Object.keys(library).filter((name) => !text.includes(`\`${name}`))).toEqual([]);
});
