import { join } from 'node:path';
import { t } from '../../model/base/language/language.js';
import type { Language } from '../../model/base/language/language.js';
import { PAGE_FILE } from '../files/names.js';
import { writeOutput } from '../files/output.js';
import { printLines } from '../terminal/print.js';
import { readDay, type DayOptions } from '../usage/day.js';
import { yardPage } from '../view/page.js';
import { servePage, type ServeOptions } from '../view/server.js';

interface Options extends DayOptions, ServeOptions {
  lang?: Language;
  out?: string;
}

export default async function view(name: string, options: Options): Promise<void> {
  const { model, plan, hump, inputs } = await readDay(name, options);
  const { scenario } = model;
  const page = await yardPage({ scenario, plan, hump, seed: options.seed, language: options.lang });
  if (!options.out) return void (await servePage(page, options));
  await writeOutput(options.out, { [PAGE_FILE]: page }, inputs);
  printLines(t`Wrote ${join(options.out, PAGE_FILE)}, which opens in a browser with no network`);
}
