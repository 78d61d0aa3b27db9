import { join } from 'node:path';
import { Command } from 'commander';
import type { Language } from '../../model/base/language/language.js';
import type { HumpMode } from '../../sim/day/run.js';
import { drawOption, withDrawnDamage } from '../usage/draw.js';
import { readScenarioAndPlan } from '../files/load.js';
import { writeOutput } from '../files/output.js';
import {
  humpOption,
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  outOption,
  planOption,
  portOption,
  seedOption,
} from '../usage/options.js';
import { chooseHump } from '../terminal/hump.js';
import { printLines } from '../terminal/print.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';

const PAGE_FILE = 'index.html';

interface Options extends ServeOptions {
  plan?: string;
  hump?: HumpMode;
  draw?: number;
  seed: number;
  lang?: Language;
  out?: string;
}

async function view(name: string, options: Options): Promise<void> {
  const { model, plan, inputs } = await readScenarioAndPlan(name, options.plan);
  const hump = chooseHump(model, options.hump, inputs[0]);
  const { scenario } = withDrawnDamage(model, options);
  const page = await yardPage({ scenario, plan, hump, seed: options.seed, language: options.lang });
  if (!options.out) return servePage(page, options);
  await writeOutput(options.out, { [PAGE_FILE]: page }, inputs);
  printLines(`Wrote ${join(options.out, PAGE_FILE)}, which opens in a browser with no network`);
}

export function viewCommand(): Command {
  return new Command('view')
    .description('watch the yard work, in a browser')
    .addArgument(optionalScenarioArgument())
    .addOption(planOption())
    .addOption(humpOption())
    .addOption(drawOption())
    .addOption(seedOption())
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .addOption(outOption(`one self-contained ${PAGE_FILE}, in place of serving it,`))
    .action(view);
}
