import type { Language } from '../../model/base/language/language.js';
import type { Plan } from '../../model/plan/schema.js';
import type { OpenPool } from '../../sim/jobs/pool.js';
import { searchLines } from '../../viz/text/planning.js';
import { readScenario } from '../files/load.js';
import { interruptible } from '../process/interrupt.js';
import { printLines } from '../terminal/print.js';
import { searchWithProgress } from '../terminal/search.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';

interface Options extends ServeOptions {
  seconds: number;
  seed: number;
  lang?: Language;
}

export default async function start(
  name: string,
  { seconds, seed, lang, ...serving }: Options,
  openPool: OpenPool<'plan'>,
): Promise<void> {
  const { model, scenario } = await readScenario(name);
  const search = async (signal: AbortSignal): Promise<Plan | undefined> => {
    const result = await searchWithProgress(model, { seconds, seed }, openPool, signal);
    printLines(...searchLines(model, result));
    return signal.aborted ? undefined : result.chosen.plan;
  };
  const plan = await interruptible(search, { meansEnough: true });
  // By the norms, as the search was, so that the page shows the figures just printed.
  if (plan) await servePage(await yardPage({ scenario, plan, seed, hump: 'norms', language: lang }), serving);
}
