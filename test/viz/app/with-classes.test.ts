import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { simulation } from '../../../viz/app/worker/simulation.js';
import { withClasses, restoreClasses } from '../../../viz/app/worker/with-classes.js';

function classesIn(root) {
  const found = new Set([root]);
  const counts = {};
  for (const value of found) {
    const name = value.constructor?.name;
    counts[name] = (counts[name] ?? 0) + 1;
    const parts = value instanceof Map || value instanceof Set ? [...value].flat() : Object.values(value);
    for (const part of parts) if (Object(part) === part) found.add(part);
  }
  return counts;
}

test('a run with rolling cuts and damage crosses between threads with all its classes', async () => {
  const { scenario } = await readScenario('station-s-damage', () => undefined);
  const sent = simulation({ scenario, seed: 1, hump: 'physics' });
  const received = restoreClasses(structuredClone(withClasses(sent)));
  expect(classesIn(received)).toEqual(classesIn(sent));
  const { train } = received.events.find(({ type }) => type === 'arrived');
  expect(received.model.trains).toContain(train);
  expect(received.model.calendar.label(3600)).toBe(sent.model.calendar.label(3600));
});
