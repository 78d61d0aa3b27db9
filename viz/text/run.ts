import { language, t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Figures, RunResult } from '../../sim/meters/base/results.js';
import { damageLog } from '../../sim/meters/damage-log.js';
import type { YardEvent } from '../../sim/yard/state/events.js';
import { defectsSentence } from './departures.js';
import { damageSentences, outageRows } from './damage.js';
import { briefRows, describeScenario, exposureExplained, figurePairs } from './figures.js';
import { humpLines } from './hump.js';
import { aligned, type Printed } from './table.js';
import { verdictLines } from './verdict.js';

/** What the terminal and the report tell a run from. */
export interface ToldRun {
  readonly model: YardModel;
  readonly result: RunResult;
  /** Those of the run that gave `result`. `recordedRun` gives both. */
  readonly events: readonly YardEvent[];
  /** The figures of the same traffic with no damage and no alert. */
  readonly undamaged?: Figures;
}

function damageLines({ model, result, events, undamaged }: ToldRun): string[] {
  if (!model.damage) return [];
  const log = damageLog(events, model.horizonS);
  const outages = log.outages.length > 0 ? aligned(outageRows(model, log), 5) : [];
  return [...outages, ...damageSentences(model, log, result.figures, undamaged), ''];
}

export function runLines(
  run: ToldRun,
  { planPath, draw, seed }: { planPath?: string; draw?: number; seed: number },
): Printed[] {
  const { model, result } = run;
  return [
    describeScenario(model),
    planPath ? t`Worked to the plan ${planPath}.` : t`Worked by the traditional dispatcher.`,
    result.hump ? t`Hump by physics: every cut rolls.` : t`Hump by norms.`,
    draw !== undefined && t`Damage as in run ${draw} of a study with seed ${seed}.`,
    '',
    figurePairs(briefRows(model), result.figures),
    // In English the term explains itself.
    language() === 'uk' && result.figures.riskExposure > 0 && exposureExplained(),
    '',
    ...damageLines(run),
    ...humpLines(model, result),
    defectsSentence(model, result),
    ...verdictLines(model, result),
  ];
}
