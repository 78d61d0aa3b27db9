import { expect, test } from 'vitest';
import { HAS_SIGNALS, SHIFT, SMALL_YARD, workspace } from './harness.js';

const SEARCH = 'plan shift.yaml --generations 3 --seed 1 --out out';

async function search(workers) {
  const { json, tree } = workspace(SHIFT);
  return { ...(await json(`${SEARCH} --workers ${workers}`)), files: tree('out') };
}

let kept;
const searchOnOneWorker = () => (kept ??= search(1));

test("saved plans replay to exactly the planner's figures", async () => {
  const { baseline, chosen, violations, front, files } = await searchOnOneWorker();
  const { json } = workspace({ ...SHIFT, ...files });
  expect(chosen.cost).toBeLessThan(baseline.cost);
  expect(await json('run shift.yaml --plan plan.yaml --hump norms')).toEqual({
    figures: chosen,
    violations,
    verdict: 'holds',
    unread: [],
    assumptions: [],
  });
  expect((await json('run shift.yaml --plan front/plan-01.yaml --hump norms')).figures).toEqual(front[0]);
  expect((await json('run shift.yaml --hump norms')).figures).toEqual(baseline);
});

test('a seed gives the same files on one worker and on two', async () => {
  const { front, files } = await searchOnOneWorker();
  expect(front.length).toBeGreaterThan(1);
  expect(Object.keys(files)).toHaveLength(9 + front.length);
  expect((await search(2)).files).toEqual(files);
});

test('with no dangerous goods there is one best plan, and an older front is cleared', async () => {
  const { json, tree } = workspace({
    ...SMALL_YARD,
    'out/front/plan-07.yaml': '',
    'out/front/notes.txt': '',
  });
  const { chosen, front } = await json('plan yard --generations 2 --workers 1 --out out');
  expect(chosen).toMatchObject({ cost: 160, riskExposure: 0 });
  expect(front).toEqual([chosen]);
  expect(Object.keys(tree('out/front')).sort()).toEqual(['notes.txt', 'plan-01.yaml']);
});

test('with next to no time, the search ends by its first generation and is no worse than tradition', async () => {
  const { baseline, chosen, evaluations } = await workspace(SHIFT).json('plan shift.yaml --seconds 0.001');
  expect([0, 32]).toContain(evaluations);
  expect(chosen.cost).toBeLessThanOrEqual(baseline.cost);
  expect(chosen.riskExposure).toBeLessThanOrEqual(baseline.riskExposure);
});

test.runIf(HAS_SIGNALS)('Ctrl-C keeps and writes the best plans so far', async () => {
  const { launch, json } = workspace(SHIFT);
  const { child, printed, ended } = launch('plan shift.yaml --seconds 3600 --workers 1 --out out --json');
  await printed(/\d plans/);
  child.kill('SIGINT');
  const { status, stdout } = await ended;
  const { chosen, evaluations } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(evaluations).toBeGreaterThan(0);
  expect((await json('run shift.yaml --plan out/plan.yaml --hump norms')).figures).toEqual(chosen);
});

test('replanning writes the amended scenario, on which its plan replays', async () => {
  const { json } = workspace(SMALL_YARD);
  const { chosen } = await json(
    'plan yard --generations 2 --workers 1 --from 00:30 --late 007=30 --damage P1=2 --out out',
  );
  // The train comes at 01:30 and is humped by 01:59. It waits for the engine until 02:30, and leaves at 03:01.
  expect(chosen.meanDwellHours).toBeCloseTo(91 / 60);
  expect((await json('run out/scenario --plan out/plan.yaml')).figures).toEqual(chosen);
});

test('replanning says how long a closure lasts, since its end may be on the next day', async () => {
  const { run } = workspace(SMALL_YARD);
  const { stdout } = await run('plan yard --generations 1 --workers 1 --from 02:00 --close R1=00:30');
  expect(stdout).toContain('Planned anew from 02:00.\nR1 is closed for 22.5 h, until day 2 00:30.');
});
