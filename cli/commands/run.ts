import { t } from '../../model/base/language/language.js';
import { NO_DAMAGE } from '../../model/damage/strikes.js';
import { withDamage } from '../../model/scenario/disturb.js';
import { pricingOf } from '../../sim/day/pricing.js';
import { runYard } from '../../sim/day/run.js';
import { advisedRun } from '../../sim/planner/mending/advice.js';
import { runLines } from '../../viz/text/run.js';
import { INCIDENTS_FILE } from '../files/names.js';
import { checkResults, papersLine, runFileNames, runFiles, writeResults } from '../files/results.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { printJson, printLines } from '../terminal/print.js';
import { readDay, type DayOptions } from '../usage/day.js';
import { paperOptions, type PaperFlags } from '../usage/papers.js';

interface Options extends DayOptions, PaperFlags {
  json?: boolean;
}

export default async function run(name: string, options: Options): Promise<void> {
  const { plan: planPath, draw, seed, out, json } = options;
  const { model, plan, hump, inputs } = await readDay(name, options);
  const names = [...runFileNames(model), ...(hump === 'physics' ? [INCIDENTS_FILE] : [])];
  const papers = paperOptions(model, options);
  if (out) checkResults(out, names, inputs);
  const pricing = pricingOf(model);
  const { result, events } = advisedRun(model, { plan, seed, hump, pricing });
  // A plan is made for its damage, so only the traditional dispatcher has an undamaged day to compare with.
  const undamaged =
    model.damage && !plan
      ? runYard(withDamage(model, NO_DAMAGE), { seed, hump, pricing }).figures
      : undefined;
  if (out) await writeResults(out, await runFiles({ model, result, events, undamaged }, papers), inputs);

  const { figures, violations, inherited, verdict, unread, assumptions, incidents } = result;
  if (violations.length > 0) process.exitCode = EXIT_STATUS.ruleBroken;
  if (json)
    return printJson({
      figures,
      violations,
      inherited,
      verdict,
      unread,
      assumptions,
      facts: result.facts,
      hump: result.hump,
      incidents,
    });
  printLines(
    ...runLines({ model, result, events, undamaged }, { planPath, draw, seed }),
    out ? t`Wrote ${names.join(', ')} to ${out}` : t`Add --out DIR to save the plan and a report.`,
    out && papersLine(model, papers, out),
  );
}
