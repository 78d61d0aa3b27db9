import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { HOUR_S } from '../../model/base/time.js';
import { counted } from '../../viz/text/format.js';
import { printJson, printLines } from './print.js';

export function describeScenario({ scenario, trains, wagons, blocks, horizonS }: YardModel): string {
  const facts = [
    counted(trains.length, 'train'),
    counted(wagons.length, 'wagon'),
    counted(blocks.length, 'block'),
    t`${Number((horizonS / HOUR_S).toFixed(2))} h`,
  ];
  return `${scenario.name}: ${facts.join(', ')}`;
}

export function printWrittenScenario(model: YardModel, { out, json }: { out: string; json?: boolean }): void {
  if (!json) return printLines(describeScenario(model), `Wrote the scenario to ${out}`);
  printJson({
    out,
    trains: model.trains.length,
    wagons: model.wagons.length,
    horizonHours: model.horizonS / HOUR_S,
  });
}
