import { expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { smallYard, standing } from '../../support/small-yard.js';

const runWith = (urgentStayHours) =>
  runYard(
    smallYard({
      start: '2026-03-03 08:00',
      norms: { urgentStayHours },
      wagons: standing('S1', 'AAAA', { urgent: true, arrival: '2026-03-03 05:00' }),
    }),
  );

test("a norm that ran out before the start is reported, but is not the plan's fault", () => {
  expect(runWith(2)).toMatchObject({
    verdict: 'holds',
    violations: [],
    inherited: [
      {
        rule: 'stay-norm',
        excess: { value: 60 },
        message: expect.stringMatching(/60 min over the norm of 2 h at the start. 4 wagons/),
      },
    ],
  });
});

test('one that runs out after the start is a violation', () => {
  const { violations, inherited } = runWith(3.25);
  expect([violations.map(({ rule, atMin }) => [rule, atMin]), inherited]).toEqual([
    [['stay-norm', 15]],
    undefined,
  ]);
});

test('no day is drawn that inherits one', async () => {
  const { scenario } = await readScenario('station-s');
  const { violations, inherited } = runYard(compile(generateScenario(scenario, { days: 1, seed: 4401 })), {
    hump: 'norms',
  });
  expect([violations, inherited]).toEqual([[], undefined]);
});
