import { join } from 'node:path';
import { Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import type { Language } from '../../model/base/language/language.js';
import { writeOutput } from '../files/output.js';
import { printLines } from '../terminal/print.js';
import { addDayOptions, readDay, type DayOptions } from '../usage/day.js';
import {
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  outOption,
  portOption,
} from '../usage/options.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';

const PAGE_FILE = 'index.html';

interface Options extends DayOptions, ServeOptions {
  lang?: Language;
  out?: string;
}

async function view(name: string, options: Options): Promise<void> {
  const { model, plan, hump, inputs } = await readDay(name, options);
  const { scenario } = model;
  const page = await yardPage({ scenario, plan, hump, seed: options.seed, language: options.lang });
  if (!options.out) return void (await servePage(page, options));
  await writeOutput(options.out, { [PAGE_FILE]: page }, inputs);
  printLines(t`Wrote ${join(options.out, PAGE_FILE)}, which opens in a browser with no network`);
}

export function viewCommand(): Command {
  const command = new Command('view')
    .description('watch the yard work, in a browser')
    .addArgument(optionalScenarioArgument());
  return addDayOptions(command)
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .addOption(outOption(`one self-contained ${PAGE_FILE}, in place of serving it,`))
    .action(view);
}
