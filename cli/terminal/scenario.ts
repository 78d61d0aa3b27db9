import { t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { describeScenario } from '../../viz/text/figures.js';
import { printJson, printLines } from './print.js';

export function printWrittenScenario(model: YardModel, { out, json }: { out: string; json?: boolean }): void {
  if (!json) return printLines(describeScenario(model), t`Wrote the scenario to ${out}`);
  printJson({
    out,
    trains: model.trains.length,
    wagons: model.wagons.length,
    horizonHours: model.horizonS / HOUR_S,
  });
}
