import { Option } from 'commander';
import { InputError } from '../../model/base/problems.js';
import { withScript } from '../../model/disturbance/damage-script.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { drawDamage } from '../../sim/day/damage-day.js';
import { seedFor } from '../../sim/kernel/random.js';
import { MAX_SEED } from './limits.js';
import { wholeNumber } from './options.js';

export function drawOption(): Option {
  return new Option(
    '--draw <n>',
    "meet the random damage of a study's run n, with the same --seed",
  ).argParser(wholeNumber(1, MAX_SEED));
}

/** The yard with the damage of a study's run, numbered from 1, as its scripted damage. */
export function withDrawnDamage(
  model: YardModel,
  { draw, seed }: { draw?: number; seed: number },
): YardModel {
  if (draw === undefined) return model;
  if (!model.damage) throw new InputError('--draw needs a scenario that has a damage section');
  return compile(withScript(model, drawDamage(model, seedFor(seed, 'study damage', draw - 1))));
}
