import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { runYard } from '../../sim/day/run.js';
import { readFiles } from '../../viz/app/worker/reading.js';
import { smallScenario } from '../support/small-yard.js';

const FOLDER = 'test/fixtures/real-files';
const CASES = Object.entries(JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')));

async function worked(folder) {
  const notices = [];
  const { model, scenario } = await readScenario(folder, (notice) => notices.push(notice));
  return { ...runYard(model), scenario, said: notices.join('\n').replaceAll(folder, '') };
}

function dropped(folder) {
  const names = readdirSync(folder).filter((name) => statSync(join(folder, name)).isFile());
  const wanted = names.map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
  return readFiles({ wanted, bundled: [], current: smallScenario() });
}

const camel = (column) => column.replace(/_(.)/g, (_, letter) => letter.toUpperCase());

describe.each(CASES.filter(([, { refused }]) => !refused))('%s', (name, want) => {
  const folder = join(FOLDER, name);

  test(want.what, async () => {
    const { figures, violations, wagons, said, unread } = await worked(folder);
    expect(figures).toMatchObject(want.figures ?? {});
    for (const key of want.positive ?? []) expect(figures[key]).toBeGreaterThan(0);
    expect(said).toMatch(new RegExp(want.says ?? ''));
    expect(unread).toEqual([]);
    const inOrder = wagons.toSorted((a, b) => a.position - b.position);
    for (const [column, values] of Object.entries(want.column ?? {}))
      expect(inOrder.slice(0, values.length).map((wagon) => wagon[camel(column)])).toEqual(values);
    if (!want.likeControl) return;
    const control = await worked(join(folder, 'control'));
    expect(figures).toEqual(control.figures);
    expect(violations.map(({ rule }) => rule)).toEqual(control.violations.map(({ rule }) => rule));
  });

  test('is read alike by the page', async () => {
    const { yard, notices } = await dropped(folder);
    expect(yard.scenario).toEqual((await worked(folder)).scenario);
    expect(notices.join('\n')).toMatch(new RegExp(want.says ?? ''));
  });
});

test.each(CASES.filter(([, { refused }]) => refused))(
  '%s is refused, by the page too',
  async (name, want) => {
    const folder = join(FOLDER, name);
    const [byCommand, byPage] = await Promise.all(
      [worked, dropped].map((read) => read(folder).then(expect.unreachable, ({ message }) => message)),
    );
    expect(byPage).toMatch(new RegExp(want.refused));
    expect(byPage).not.toMatch(new RegExp(want.neverSays ?? '^$'));
    expect(byCommand.replaceAll(`${folder}/`, '')).toBe(byPage);
  },
);
