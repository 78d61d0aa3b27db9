import { expect, test } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { factsCsv } from '../../model/formats/facts-table.js';
import { realDay } from '../support/facts.js';
import { SMALL_YARD, workspace } from './harness.js';

test('plan keeps the facts, and run and validate repeat its figures', async () => {
  const { model } = await readScenario('dibrovna', () => undefined);
  const facts = realDay(model, 1.3).facts.filter(({ time }) => model.calendar.resolve(time) < 8 * 3600);
  const { json, run, read } = workspace({ 'facts.csv': factsCsv(facts.toReversed()) });
  const planned = await json('plan dibrovna --facts facts.csv --generations 2 --workers 1 --out rest');
  expect(planned.facts).toMatchObject({ reported: facts.length, setAside: [] });
  const departed = facts.filter(({ fact }) => fact === 'departed');
  expect(departed.length).toBeGreaterThan(2);
  for (const { train, slot } of departed)
    expect(read('rest/plan.yaml')).toContain(`do: depart, train: ${train}, slot: ${slot} }`);
  for (const words of [
    'run dibrovna --facts facts.csv --hump norms --plan',
    'run rest/scenario --hump norms --plan',
  ])
    expect((await json(`${words} rest/plan.yaml`)).figures).toEqual(planned.chosen);
  for (const way of ['letter', 'flexibly', 'replanning']) {
    const { figures, reliability } = await json(
      `validate dibrovna rest/work-order.xlsx --facts facts.csv --runs 2 --workers 1 --follow ${way}`,
    );
    expect([figures, reliability.runs]).toEqual([planned.chosen, 2]);
  }
  expect(await run('view dibrovna --facts facts.csv --out page')).toMatchObject({ status: 0 });
  expect(read('page/index.html')).toContain('"fact":"hump-start"');
});

test('a table in Ukrainian is read, and what cannot be true is named by its row', async () => {
  const { run, read } = workspace({
    ...SMALL_YARD,
    'факти.csv': 'Час;Факт;Поїзд\n00:05;зараз;\n00:04;прибув;404\n',
  });
  const { status, stdout } = await run('run yard --facts факти.csv --lang uk --out out');
  expect(status).toBe(0);
  for (const text of [stdout, read('out/report.html')])
    expect(text).toContain('факти.csv, рядок 3: 00:04 прибув, поїзд 404: у сценарії немає поїзда 404');
});

test('a row that cannot be read refuses the table', async () => {
  const { run } = workspace({ ...SMALL_YARD, 'f.csv': 'time,fact,train\n00:05,flew,1\n' });
  expect(await run('run yard --facts f.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^f.csv, row 2, column fact: must be arrived, /),
  });
});
