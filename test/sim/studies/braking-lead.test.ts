import { sum } from 'simple-statistics';
import { expect, it } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { advise, humpOnce } from '../../../sim/studies/braking/controls.js';
import { trainsAtCrest } from '../../../sim/studies/braking/trains.js';

const SEED = 7;

it.each([
  ['station-s', 0.1, 0.75],
  ['station-s', 0.15, 1],
  ['kalk-nord', 0.1, 0.75],
])(
  'on %s at a scatter of %f, robust has at most %f of the incidents of the rule, and no more gaps',
  async (name, retarderForceSpread, share) => {
    const { scenario } = await readScenario(`scenarios/${name}`, () => undefined);
    const model = compile({
      ...scenario,
      yard: { ...scenario.yard, hump: { ...scenario.yard.hump, retarderForceSpread } },
    });
    const trains = trainsAtCrest(model, SEED)
      .slice(3, 6)
      .map((train) => ({ train, ...advise(model, train, SEED) }));
    const [rule, robust] = ['rule', 'robust'].map((control) => {
      const descents = trains.flatMap(({ train, controls }) =>
        Array.from({ length: 12 }, (_, run) => humpOnce(model, train, controls[control](), SEED, run)),
      );
      return {
        incidents: sum(descents.map(({ incidents }) => incidents.length)),
        gapsM: sum(descents.map(({ gapsM }) => gapsM)),
      };
    });
    expect(rule.incidents).toBeGreaterThan(30);
    expect(robust.incidents).toBeLessThanOrEqual(share * rule.incidents);
    expect(robust.gapsM).toBeLessThanOrEqual(rule.gapsM);
  },
);
