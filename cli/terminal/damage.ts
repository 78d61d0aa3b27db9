import type { YardModel } from '../../model/scenario/model.js';
import type { Figures } from '../../sim/meters/base/results.js';
import { damageLog } from '../../sim/meters/damage-log.js';
import type { YardEvent } from '../../sim/yard/events.js';
import { damageSentences, outageRows } from '../../viz/text/damage.js';
import { aligned } from './print.js';

export function damageLines(
  model: YardModel,
  events: readonly YardEvent[],
  figures: Figures,
  undamaged: Figures | undefined,
): string[] {
  if (!model.damage) return [];
  const log = damageLog(events, model.horizonS);
  const outages = log.outages.length > 0 ? aligned(outageRows(model, log), 5) : [];
  return [...outages, ...damageSentences(model, log, figures, undamaged), ''];
}
