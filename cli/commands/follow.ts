import { once } from 'node:events';
import { resolve } from 'node:path';
import { t, type Language } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { printNotice } from '../files/input.js';
import { readScenarioAndPlan } from '../files/load.js';
import { makeFolders } from '../files/replace.js';
import { checkResults, runFileNames } from '../files/results.js';
import { JOURNAL_FILE, ShiftJournal } from '../follow/journal.js';
import { printLines } from '../terminal/print.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';
import { onThreads } from '../workers/threads.js';

interface Options extends ServeOptions {
  inbox: string;
  out: string;
  plan?: string;
  seconds: number;
  workers?: number;
  seed: number;
  lang?: Language;
}

export default async function follow(name: string, options: Options): Promise<void> {
  const { inbox, out, seconds, seed, lang } = options;
  if (resolve(inbox) === resolve(out))
    throw new InputError(
      t`${out}: is the inbox too, and the results would be read as news; choose another folder for --out`,
    );
  const { scenario, model, plan, inputs } = await readScenarioAndPlan(name, options.plan);
  const { Follower, resumed } = await import('../follow/follower.js');
  const { NEXT_SHIFT_FOLDER, ShiftResults } = await import('../follow/results.js');
  checkResults(out, [...runFileNames(model), JOURNAL_FILE, `${NEXT_SHIFT_FOLDER}/scenario.yaml`], inputs);
  makeFolders(inbox);
  const journal = new ShiftJournal(out, scenario, printNotice);
  try {
    const start = await resumed({ scenario, plan }, journal);
    const results = new ShiftResults(out, inputs);
    const follower = new Follower(start, {
      inbox,
      journal,
      results,
      openPool: onThreads(options.workers),
      search: { seconds, seed },
    });
    const page = (): Promise<string> => {
      const { shift } = follower.view.value;
      return yardPage({
        scenario: shift.scenario,
        plan: shift.plan,
        hump: 'norms',
        seed,
        language: lang,
        following: true,
      });
    };
    if (journal.entries.length > 0)
      printLines(t`Going on from the journal in ${out}. Its entries: ${journal.entries.length}.`);
    const server = await servePage(page, options, follower.routes.handle);
    printLines(
      t`Drop telegrams and tables of facts into ${inbox}. The forecast and the papers are kept in ${out}.`,
    );
    const following = follower.follow();
    await Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
    following.unsubscribe();
    server.close().closeAllConnections();
  } finally {
    journal.close();
  }
}
