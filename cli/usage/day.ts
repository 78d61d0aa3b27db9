import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { Plan } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { withScript } from '../../model/scenario/disturb.js';
import type { YardModel } from '../../model/scenario/model.js';
import { drawDamage } from '../../sim/day/damage-day.js';
import { defaultHumpMode, type HumpMode } from '../../sim/day/run.js';
import { seedFor } from '../../sim/kernel/random.js';
import { printNotice } from '../files/input.js';
import { readScenarioAndPlan } from '../files/load.js';

/** Which day of a scenario is worked, and how. */
export interface DayOptions {
  plan?: string;
  facts?: string;
  hump?: HumpMode;
  draw?: number;
  seed: number;
}

/** The model that was asked for, or else the scenario's own. Says so if a hump has to be generated. */
export function chooseHump(model: YardModel, asked: HumpMode | undefined, scenarioPath: string): HumpMode {
  const own = defaultHumpMode(model);
  if (asked === 'physics' && own === 'norms')
    printNotice(t`${scenarioPath}: has no hump profile, so cuts roll down a generated hump`);
  return asked ?? own;
}

/** The yard with the damage of a study's run, numbered from 1, as its scripted damage. */
export function withDrawnDamage(model: YardModel, { draw, seed }: DayOptions): YardModel {
  if (draw === undefined) return model;
  if (!model.damage) throw new InputError(t`--draw needs a scenario that has a damage section`);
  return compile(withScript(model, drawDamage(model, seedFor(seed, 'study damage', draw - 1))));
}

export async function readDay(
  name: string,
  options: DayOptions,
): Promise<{ model: YardModel; plan?: Plan; hump: HumpMode; inputs: readonly string[] }> {
  const { model, plan, inputs } = await readScenarioAndPlan(name, options.plan, options.facts);
  const hump = chooseHump(model, options.hump, inputs[0]);
  return { model: withDrawnDamage(model, options), plan, hump, inputs };
}
