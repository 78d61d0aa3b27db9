import { Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import { NO_DAMAGE } from '../../model/damage/strikes.js';
import { withDamage } from '../../model/disturbance/damage-script.js';
import { recordedRun, runYard, type HumpMode } from '../../sim/day/run.js';
import { readScenarioAndPlan } from '../files/load.js';
import { checkResults, INCIDENTS_FILE, RUN_FILES, runFiles, writeResults } from '../files/results.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { damageLines } from '../terminal/damage.js';
import { figureLines, verdictLines } from '../terminal/figures.js';
import { chooseHump, humpLines } from '../terminal/hump.js';
import { printJson, printLines } from '../terminal/print.js';
import { describeScenario } from '../terminal/scenario.js';
import { drawOption, withDrawnDamage } from '../usage/draw.js';
import {
  humpOption,
  jsonOption,
  languageOption,
  outOption,
  planOption,
  scenarioArgument,
  seedOption,
} from '../usage/options.js';

interface Options {
  plan?: string;
  hump?: HumpMode;
  draw?: number;
  seed: number;
  out?: string;
  json?: boolean;
}

async function run(name: string, options: Options): Promise<void> {
  const { plan: planPath, hump: asked, draw, seed, out, json } = options;
  const { model: scripted, plan, inputs } = await readScenarioAndPlan(name, planPath);
  const model = withDrawnDamage(scripted, options);
  const hump = chooseHump(model, asked, inputs[0]);
  const names = hump === 'physics' ? [...RUN_FILES, INCIDENTS_FILE] : RUN_FILES;
  if (out) checkResults(out, names, inputs);
  const { result, events } = recordedRun(model, { plan, seed, hump });
  // A plan is made for its damage, so only the traditional dispatcher has an undamaged day to compare with.
  const undamaged =
    model.damage && !plan ? runYard(withDamage(model, NO_DAMAGE), { seed, hump }).figures : undefined;
  if (out) await writeResults(out, await runFiles({ model, result, events, undamaged }), inputs);

  const { figures, violations, verdict, unread, assumptions, incidents } = result;
  if (violations.length > 0) process.exitCode = EXIT_STATUS.ruleBroken;
  if (json)
    return printJson({ figures, violations, verdict, unread, assumptions, hump: result.hump, incidents });
  printLines(
    describeScenario(model),
    planPath ? t`Worked to the plan ${planPath}.` : t`Worked by the traditional dispatcher.`,
    hump === 'physics' ? t`Hump by physics: every cut rolls.` : t`Hump by norms.`,
    ...(draw ? [t`Damage as in run ${draw} of a study with seed ${seed}.`] : []),
    '',
    ...figureLines(model, figures),
    '',
    ...damageLines(model, events, figures, undamaged),
    ...humpLines(model, result),
    ...verdictLines(model, result),
    out ? t`Wrote ${names.join(', ')} to ${out}` : t`Add --out DIR to save the plan and a report.`,
  );
}

export function runYardCommand(): Command {
  return new Command('run')
    .description('simulate the yard under the traditional dispatcher or a written plan')
    .addArgument(scenarioArgument())
    .addOption(planOption())
    .addOption(humpOption())
    .addOption(drawOption())
    .addOption(seedOption())
    .addOption(outOption(`${RUN_FILES.join(', ')} and, under physics, ${INCIDENTS_FILE}`))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(run);
}
