import { studyScope, studyTables, type StudyInput } from '../../viz/text/study.js';
import { aligned } from './print.js';

/** Paragraphs end in an empty line. */
export function studyLines(input: StudyInput): string[] {
  return [
    studyScope(input),
    '',
    ...studyTables(input).flatMap(({ title, head, rows, notes }) => [
      `${title}:`,
      ...aligned([head, ...rows]).map((line) => `  ${line}`),
      ...notes,
      '',
    ]),
  ];
}
