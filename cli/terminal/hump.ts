import type { YardModel } from '../../model/scenario/model.js';
import { defaultHumpMode, type HumpMode } from '../../sim/day/run.js';
import { printNotice } from '../files/input.js';

export { humpLines } from '../../viz/text/hump.js';

/** The model that was asked for, or else the scenario's own. Says so if a hump has to be generated. */
export function chooseHump(model: YardModel, asked: HumpMode | undefined, scenarioPath: string): HumpMode {
  const own = defaultHumpMode(model);
  if (asked === 'physics' && own === 'norms')
    printNotice(`${scenarioPath}: has no hump profile, so cuts roll down a generated hump`);
  return asked ?? own;
}
