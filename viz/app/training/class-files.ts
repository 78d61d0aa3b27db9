// The files that the instructor has given the page, and their marks.
import { signal } from '@preact/signals';
import type { InputFile } from '../../../model/formats/text/source.js';
import { isResultFileName } from '../../../model/lesson/result-file.js';
import type { Marked } from '../../../sim/training/assignment.js';
import type { ClassMarks } from '../../../sim/training/class-marks.js';
import { drawerTab } from '../store/view.js';
import { filesUnder, inputFile } from '../work/opening.js';
import { Task } from '../work/task.js';
import { inBackground } from '../worker/background.js';
import { allLessons } from './library.js';
import { RELEASE } from './release.js';

export const isClassOpen = signal(false);
export const classFiles = signal<readonly InputFile[]>([]);
export const classMarks = signal<ClassMarks>();
/** Its progress is the number of files done. */
export const marking = new Task<number, void>();

let known = new Map<string, Marked>();

/** Marks all the files again, which is quick for those that were marked before, and words the result anew. */
export function openClass(more: Promise<readonly InputFile[]> = Promise.resolve([])): void {
  isClassOpen.value = true;
  void marking.start(async (report, cancelled) => {
    const added = await more;
    const files = (classFiles.value = [...classFiles.value, ...added]);
    if (files.length === 0) return;
    const request = { release: RELEASE, lessons: allLessons().map(({ file }) => file), files, known };
    const done = await inBackground('mark', request, report, cancelled);
    [classMarks.value, known] = [done.marks, done.known];
  });
}

export function addResults(files: readonly File[]): void {
  openClass(Promise.all(files.map((file) => inputFile(file))));
}

export function clearClass(): void {
  marking.cancel();
  classFiles.value = [];
  classMarks.value = undefined;
}

/** Takes results wherever they are dropped, a folder while Training is open, and any file while the table is. */
export function takeDroppedResults(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const hasFolder = entries.some(({ isDirectory }) => isDirectory);
  const areResults =
    files.some(({ name }) => isResultFileName(name)) || (hasFolder && drawerTab.value === 'training');
  if (files.length === 0 || !(areResults || isClassOpen.value)) return;
  event.preventDefault();
  if (hasFolder) openClass(Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()));
  else addResults(files);
}
