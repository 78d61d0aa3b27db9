import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesOf, PAGES } from '../docs/manual.js';
import { workspace } from './harness.js';

const GUIDE = PAGES.find(({ path }) => path === 'docs/guides/real-files.md');
const [HOLDS, UNCONFIRMED] = GUIDE.blocks
  .filter(({ language, file }) => language === 'text' && !file)
  .map(({ code }) => code);

test("the guide's telegrams, arrivals and yard give a plan, with the verdict that it shows", async () => {
  const { run, read } = workspace(filesOf(GUIDE));
  const { status, stdout } = await run('plan shift --generations 1 --workers 1 --out today');
  expect([status, stdout]).toEqual([0, expect.stringContaining(HOLDS)]);
  expect(read('today/wagons.csv').match(/,Odesa,/g)).toHaveLength(4);
  expect(read('today/report.html')).toContain('class taken from the cover code for 2 wagons');
});

test('with a column unread, no output says that the plan holds', async () => {
  const { run, json, read } = workspace(filesOf(GUIDE));
  const scenario = 'shift/from-export.yaml';
  const lines = [
    `run ${scenario}`,
    `plan ${scenario} --generations 1 --workers 1`,
    `validate ${scenario} out0/plan.yaml`,
  ];
  for (const [at, line] of lines.entries()) {
    const { status, stdout } = await run(`${line} --out out${at}`);
    expect([status, stdout]).toEqual([0, expect.stringContaining(UNCONFIRMED)]);
    for (const text of [stdout, read(`out${at}/report.html`)]) {
      expect(text).not.toContain('The plan holds');
      expect(text).toMatch(/Ознака НВ[^]*ignoreColumns[^]*length assumed for 3 wagons/);
    }
    expect(await json(line)).toMatchObject({
      verdict: 'unconfirmed',
      unread: [{ heading: 'Ознака НВ', subject: 'hazard', column: 'hazard_class' }],
      assumptions: [{ kind: 'length', wagons: 3 }],
    });
  }
  expect((await json(`check ${scenario}`)).warnings).toContainEqual(expect.stringContaining('Ознака НВ'));
  expect((await run(`run ${scenario} --lang uk`)).stdout).toContain('Не підтверджено');
});

test('an import of telegrams writes two tables, and replaces no arrivals', async () => {
  const { run, json, read, write, path } = workspace(filesOf(GUIDE));
  expect(await json('import telegram shift/telegrams/2101.txt --out out')).toMatchObject({
    trains: 1,
    wagons: 4,
  });
  expect(await json('import telegram shift/telegrams --out out')).toMatchObject({ trains: 2, wagons: 7 });
  expect(read('out/wagons.csv').split('\n').slice(0, 4)).toEqual([
    'wagon,train,position,station,type,length_m,mass_t,hazard_class,placards,explosive,humping,assumed',
    '64001019,2101,1,45001,gondola,13.92,89,,,,,length',
    '64001027,2101,2,45102,gondola,13.92,23,,,,,length',
    '74001033,2101,3,37004,tank,12.02,86,3,5.1+8,,,length class',
  ]);

  const filled = read('out/trains.csv').replace('2101,,', '2101,09:00,');
  write('out/trains.csv', filled);
  expect(await run('import telegram shift/telegrams --out out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would be overwritten'),
  });
  expect(read('out/trains.csv')).toBe(filled);

  write('shift/telegrams/2103.txt', read('shift/telegrams/2103.txt').slice(0, -20));
  expect(await run('import telegram shift/telegrams --out other')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^\S+2103.txt, line 4, field \d+: .*cut off.*\n$/),
  });
  expect(existsSync(path('other'))).toBe(false);
});
