import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { t, type Language } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import { SCENARIO_WORKBOOK } from '../../model/formats/scenario-workbook-sheets.js';
import { SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import { starterOf } from '../../sim/starter/starter.js';
import { writeOutput } from '../files/output.js';
import { askAtTerminal, completeFacts, withCheckedNames } from '../init/facts.js';
import { textFiles, workbookFiles } from '../init/files.js';
import type { Asked } from '../init/questions.js';
import { printJson, printLines } from '../terminal/print.js';

interface Options extends Partial<Record<Asked, unknown>> {
  small?: boolean;
  excel?: boolean;
  lang?: Language;
  yes?: boolean;
  json?: boolean;
}

async function refuseExisting(folder: string, names: readonly string[]): Promise<void> {
  for (const file of names.map((name) => join(folder, name))) {
    if (await lstat(file).catch(() => undefined))
      throw new InputError(t`${file}: is already there, and init never overwrites; name another folder`);
  }
}

export default async function init(
  folder: string,
  { excel, lang, yes, json, ...typed }: Options,
  command: Command,
): Promise<void> {
  const given = withCheckedNames(typed, command);
  // Before the questions, and of either kind, since one scenario in a folder would hide the other.
  await refuseExisting(folder, [SCENARIO_FILE, SCENARIO_WORKBOOK]);
  const asks = !yes && !json && process.stdin.isTTY && process.stderr.isTTY;
  const starter = starterOf(await (asks ? askAtTerminal(given) : completeFacts(given)));
  // The keys of YAML are English, and only a workbook can be wholly Ukrainian.
  const files = (excel ?? lang === 'uk') ? await workbookFiles(starter) : textFiles(starter);
  const names = Object.keys(files);
  await refuseExisting(folder, names);
  await writeOutput(folder, files, []);
  if (json) return printJson({ out: folder, files: names });
  const words = (/\s/.test(folder) ? `"${folder}"` : folder) + (lang ? ` --lang ${lang}` : '');
  printLines(
    t`Wrote ${names.map((name) => join(folder, name)).join(', ')}`,
    t`It runs as it stands, with a made-up day of trains. Put in your own figures, and then:`,
    `  humpyard check ${words}`,
    `  humpyard start ${words}`,
  );
}
