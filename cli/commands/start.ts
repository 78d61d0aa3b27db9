import { Command } from 'commander';
import type { Language } from '../../model/base/language/language.js';
import type { Plan } from '../../model/plan/schema.js';
import { searchLines } from '../../viz/text/planning.js';
import { readScenario } from '../files/load.js';
import { interruptible } from '../process/interrupt.js';
import { printLines } from '../terminal/print.js';
import { searchWithProgress } from '../terminal/search.js';
import {
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  portOption,
  secondsOption,
  seedOption,
} from '../usage/options.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';

const SEARCH_SECONDS = 10;

interface Options extends ServeOptions {
  seconds: number;
  seed: number;
  lang?: Language;
}

async function start(name: string, { seconds, seed, lang, ...serving }: Options): Promise<void> {
  const { model, scenario } = await readScenario(name);
  const search = async (signal: AbortSignal): Promise<Plan | undefined> => {
    const result = await searchWithProgress(model, { seconds, seed, signal });
    printLines(...searchLines(model, result));
    return signal.aborted ? undefined : result.chosen.plan;
  };
  const plan = await interruptible(search, { meansEnough: true });
  // By the norms, as the search was, so that the page shows the figures just printed.
  if (plan) await servePage(await yardPage({ scenario, plan, seed, hump: 'norms', language: lang }), serving);
}

export function startCommand(): Command {
  return new Command('start')
    .description('plan a yard, print the gain and open the live yard (the default command)')
    .addArgument(optionalScenarioArgument())
    .addOption(secondsOption(SEARCH_SECONDS))
    .addOption(seedOption())
    .addOption(languageOption())
    .addOption(portOption())
    .addOption(noOpenOption())
    .action(start);
}
