import { expect, test } from 'vitest';
import { withDrawnDamage } from '../../../cli/usage/day.js';
import { createStudyRunner } from '../../../sim/studies/damage/job.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { runYard } from '../../../sim/day/run.js';
import { smallYard } from '../../support/small-yard.js';

test("--draw N has the damage of the study's run N, counted from 1", () => {
  const model = smallYard({
    trains: [['1', '01:00', 'AAAA']],
    damage: { random: [{ asset: ['hump', 'sorting', 'engines'], perDay: 8 }] },
  });
  const studied = createStudyRunner(model, studySetting(model, { seed: 9 }));
  for (const draw of [1, 2, 3]) {
    const { costTerms } = runYard(withDrawnDamage(model, { draw, seed: 9 })).figures;
    expect(costTerms.restoration).toBeGreaterThan(0);
    expect(studied(draw - 1).cases[0].measures.drawnRestoration).toBe(costTerms.restoration);
  }
});
