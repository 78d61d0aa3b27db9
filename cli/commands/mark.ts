import { readdirSync } from 'node:fs';
import { t } from '../../model/base/language/language.js';
import type { InputFile } from '../../model/formats/text/source.js';
import { markClass } from '../../sim/training/marking.js';
import { marksHtml } from '../../viz/papers/marks/page.js';
import { markLines } from '../../viz/text/marks.js';
import { readFileOrFolder } from '../files/folder.js';
import { readInput } from '../files/input.js';
import { MARKS_FILES } from '../files/names.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { packagePath, packageVersion } from '../files/package.js';
import { EXIT_STATUS } from '../process/exit-status.js';
import { printJson, printLines } from '../terminal/print.js';
import { nowAndThen } from '../terminal/progress.js';

interface Options {
  out?: string;
  json?: boolean;
}

function bundledLessons(): Promise<InputFile[]> {
  const names = readdirSync(packagePath('scenarios', 'lessons')).sort();
  return Promise.all(names.map((name) => readInput(packagePath('scenarios', 'lessons', name))));
}

export default async function mark(paths: string[], { out, json }: Options): Promise<void> {
  if (out) checkOutput(out, MARKS_FILES, paths);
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
    await writeOutput(
      out,
      { [MARKS_FILES[0]]: await marksXlsx(marks), [MARKS_FILES[1]]: marksHtml(marks) },
      paths,
    );
  }
  if (json) return printJson(marks);
  const last = out
    ? t`Wrote ${MARKS_FILES.join(', ')} to ${out}`
    : t`Add --out DIR to save the tables for Excel and for printing.`;
  printLines(...markLines(marks), !isEmpty && last);
}
