import { currencyOf } from '../../viz/text/format.js';
import { t } from '../../model/base/language/language.js';
import { located } from '../../model/formats/text/source.js';
import type { YardModel } from '../../model/scenario/model.js';
import { studySafety } from '../../sim/studies/safety/study.js';
import { describeScenario } from '../../viz/text/figures.js';
import { safetyLines } from '../../viz/text/safety.js';
import { printNotice } from '../files/input.js';
import { readScenario } from '../files/load.js';
import { printJson, printLines } from '../terminal/print.js';
import { nowAndThen } from '../terminal/progress.js';

const USUAL = { wagons: 15_000, leastRuns: 4, mostRuns: 100 };

interface Options {
  runs?: number;
  seed: number;
  json?: boolean;
}

/** About the same precision, and the same wait, for a small yard and a large one. */
function usualRuns({ wagons }: YardModel): number {
  return Math.min(USUAL.mostRuns, Math.max(USUAL.leastRuns, Math.ceil(USUAL.wagons / wagons.length)));
}

export default async function safety(name: string, options: Options): Promise<void> {
  const { model, locate } = await readScenario(name);
  const { runs = usualRuns(model), seed, json } = options;
  if (!model.scenario.yard.hump.profile)
    printNotice(t`the scenario has no hump profile, so one is generated`);
  const tell = nowAndThen();
  const onRun = (done: number): void => tell(t`Run ${done} of ${runs}`);
  const study = located(locate, () => studySafety(model, { runs, seed, onRun }));
  if (json) return printJson(study);
  printLines(describeScenario(model), ...safetyLines(study, currencyOf(model.scenario)));
}
