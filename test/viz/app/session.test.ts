import { expect, test, vi } from 'vitest';
import { announce, newsLog } from '../../../viz/app/edit/news-log.js';
import { change, open, redo, run, session, undo } from '../../../viz/app/store/session.js';
import { smallScenario } from '../../support/small-yard.js';

vi.mock('../../../viz/app/worker/background.js', async () => {
  const { withClasses } = await import('../../../viz/app/worker/with-classes.js');
  const { simulation } = await import('../../../viz/app/worker/simulation.js');
  return { inBackground: async (_, data) => withClasses(simulation(data)) };
});

const told = () => newsLog.value.map(({ text }) => text());

async function openAndDelay() {
  await open({ scenario: smallScenario({ trains: [['1', '01:00', 'AAAA']] }), seed: 1, hump: 'norms' });
  const before = run.value.result;
  await announce(600, { late: { 1: 30 } }, () => 'late');
  return before;
}

test('undo and redo bring back the list of changes and the result to compare with', async () => {
  const before = await openAndDelay();
  await undo();
  expect([told(), session.value.resultBefore]).toEqual([[], undefined]);
  await redo();
  expect(told()).toEqual(['late']);
  expect(session.value.resultBefore).toBe(before);
});

test('the list of changes outlives a copy of the scenario', async () => {
  await openAndDelay();
  await change({ scenario: { ...session.value.scenario, ignoreColumns: ['note'] } });
  expect(told()).toEqual(['late']);
});

test('a run with another seed is not compared with the one before an edit', async () => {
  await openAndDelay();
  await change({ seed: 2 });
  expect(session.value.resultBefore).toBeUndefined();
});
