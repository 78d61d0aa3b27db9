import { readdirSync } from 'node:fs';
import { Argument, Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import type { InputFile } from '../../model/formats/text/source.js';
import { markClass } from '../../sim/training/marking.js';
import { marksHtml } from '../../viz/papers/marks/page.js';
import { markLines } from '../../viz/text/marks.js';
import { readFileOrFolder } from '../files/folder.js';
import { readInput } from '../files/input.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { packagePath, packageVersion } from '../files/package.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { printJson, printLines } from '../terminal/print.js';
import { nowAndThen } from '../terminal/progress.js';
import { jsonOption, languageOption, outOption, path } from '../usage/options.js';

const FILES = ['marks.xlsx', 'marks.html'];

interface Options {
  out?: string;
  json?: boolean;
}

function bundledLessons(): Promise<InputFile[]> {
  const names = readdirSync(packagePath('scenarios', 'lessons')).sort();
  return Promise.all(names.map((name) => readInput(packagePath('scenarios', 'lessons', name))));
}

async function mark(paths: string[], { out, json }: Options): Promise<void> {
  if (out) checkOutput(out, FILES, paths);
  const files: InputFile[] = [];
  for (const each of paths) {
    const given = await readFileOrFolder(each);
    files.push(...(given.files ?? [given]));
  }
  const tell = nowAndThen();
  const marks = markClass({ release: packageVersion(), lessons: await bundledLessons(), files }, (done) =>
    tell(t`File ${done + 1} of ${files.length}`),
  );
  const isEmpty = marks.exercises.length === 0;
  if (isEmpty) {
    console.error(t`There is no result here that can be marked.`);
    process.exitCode = EXIT_STATUS.badInput;
  } else if (out) {
    const { marksXlsx } = await import('../../viz/papers/marks/workbook.js');
    await writeOutput(out, { [FILES[0]]: await marksXlsx(marks), [FILES[1]]: marksHtml(marks) }, paths);
  }
  if (json) return printJson(marks);
  const last = out
    ? t`Wrote ${FILES.join(', ')} to ${out}`
    : t`Add --out DIR to save the tables for Excel and for printing.`;
  printLines(...markLines(marks), !isEmpty && last);
}

export function markCommand(): Command {
  return new Command('mark')
    .description("work out a class's marks and common mistakes from the trainees' result files")
    .addArgument(
      new Argument(
        '<files...>',
        'result files or folders of them, and the lesson file of any exercise of your own',
      ).argParser((text, before: string[] = []) => [...before, path(text)]),
    )
    .addOption(outOption(FILES.join(', ')))
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(mark);
}
