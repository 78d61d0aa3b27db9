import { Command } from 'commander';
import type { Language } from '../../model/base/language/language.js';
import { readScenario } from '../files/load.js';
import {
  languageOption,
  noOpenOption,
  optionalScenarioArgument,
  portOption,
  secondsOption,
  seedOption,
} from '../usage/options.js';
import { catchingCtrlC, printSearchResult, searchWithProgress } from '../terminal/search.js';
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
  const plan = await catchingCtrlC(async (signal) => {
    const result = await searchWithProgress(model, { seconds, seed, signal });
    printSearchResult(model, result);
    return signal.aborted ? undefined : result.chosen.plan;
  });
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
