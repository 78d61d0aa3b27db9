import type { YardModel } from '../../model/scenario/model.js';
import { damageLog } from '../../sim/meters/damage-log.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { YardEvent } from '../../sim/yard/events.js';
import { damageSentences, outageHeadings, outageRows } from '../../viz/text/damage.js';
import { aligned } from './figures.js';

export function damageLines(
  model: YardModel,
  events: readonly YardEvent[],
  figures: Figures,
  undamaged: Figures | undefined,
): string[] {
  if (!model.damage) return [];
  const log = damageLog(events, model.horizonS);
  const rows = outageRows(model, log);
  return [
    ...(rows.length > 0 ? aligned([outageHeadings(), ...rows], 5) : []),
    ...damageSentences(model, log, figures, undamaged),
    '',
  ];
}
