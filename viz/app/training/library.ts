import { signal } from '@preact/signals';
import { textFile } from '../../../model/formats/amend-scenario.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import { readLesson, type LessonSource } from '../../../model/lesson/read-lesson.js';
import { Assignment } from '../../../sim/training/assignment.js';
import { inputFile } from '../work/opening.js';

const BUNDLED = import.meta.glob<string>('../../../scenarios/lessons/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export interface Listed {
  readonly file: InputFile;
  readonly source: LessonSource;
  /** Of an exercise. */
  readonly assignment: Assignment | undefined;
}

let bundled: Listed[] | undefined;

/** By file name, so that a file which is opened again takes the place of its last version. */
export const ownLessons = signal<ReadonlyMap<string, Listed>>(new Map());

function read(file: InputFile): Listed {
  const source = readLesson(file, () => undefined);
  return { file, source, assignment: source.data.exercise && new Assignment(source) };
}

/** Read when the tab is first opened, which keeps them out of the time to the first picture. */
export function bundledLessons(): Listed[] {
  return (bundled ??= Object.entries(BUNDLED).map(([name, text]) => read(textFile(name, text))));
}

export const allLessons = (): Listed[] => [...bundledLessons(), ...ownLessons.value.values()];

export async function addLesson(file: File): Promise<Listed> {
  const listed = read(await inputFile(file));
  ownLessons.value = new Map([...ownLessons.value, [file.name, listed]]);
  return listed;
}
