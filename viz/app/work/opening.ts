import { signal } from '@preact/signals';
import { t } from '../../../model/base/language/language.js';
import { textFile } from '../../../model/formats/amend-scenario.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import type { TrainRow } from '../../../model/scenario/schema/table.js';
import { change, open, session } from '../store/session.js';
import { drawerTab } from '../store/view.js';
import { inBackground } from '../worker/background.js';
import type { TableQuestion } from '../worker/table-kinds.js';
import type { ColumnChoice } from '../worker/table-survey.js';
import { bundledFiles } from './bundled.js';
import { closeMap, editMap } from './map-roles.js';
import { Task } from './task.js';

/** Its result is the readers' notices. */
export const opening = new Task<never, readonly string[]>();

/** The sheets whose columns a person is being asked about. */
export const columnQuestions = signal<readonly TableQuestion[]>();
/** The last files, if they were tables for the open yard, so that their columns can be named anew. */
export const lastOpened = signal<{
  readonly files: readonly InputFile[];
  readonly choices?: readonly ColumnChoice[];
}>();

const TABLE_FILE = /\.([ct]sv|xls[xmb]?|ods)$/i;
const areTables = (files: readonly InputFile[]): boolean =>
  files.some(({ name }) => TABLE_FILE.test(name)) &&
  !files.some(({ name }) => /\.(ya?ml|json|zip)$/i.test(name));

function load(
  gather: () => Promise<readonly InputFile[] | string>,
  { newTrains = [], choices }: { newTrains?: readonly TrainRow[]; choices?: readonly ColumnChoice[] } = {},
): void {
  drawerTab.value = 'scenario';
  columnQuestions.value = undefined;
  closeMap();
  void opening.start(async (_, cancelled) => {
    const { scenario, seed } = session.peek();
    const current = { ...scenario, trains: [...scenario.trains, ...newTrains] };
    const wanted = await gather();
    lastOpened.value =
      typeof wanted !== 'string' && areTables(wanted) ? { files: wanted, choices } : undefined;
    const request = { wanted, bundled: bundledFiles(), current, choices };
    const { yard, plan, map, withFacts, questions, hasTables, notices } = await inBackground(
      'read',
      request,
      undefined,
      cancelled,
    );
    const played = plan && { plan: plan.plan, title: plan.name };
    if (typeof wanted !== 'string') lastOpened.value = hasTables ? { files: wanted, choices } : undefined;
    if (questions) columnQuestions.value = questions;
    else if (map) editMap(map);
    else
      await (yard
        ? open({ ...yard, ...played, seed })
        : change({ ...played, ...(withFacts && { scenario: withFacts }) }));
    return notices;
  });
}

export function openAsChosen(choices: readonly ColumnChoice[]): void {
  const files = lastOpened.value?.files ?? [];
  load(() => Promise.resolve(files), { choices });
}

export function askAboutColumns(): void {
  void opening.start(async () => {
    const questions = await inBackground('surveyTables', {
      wanted: lastOpened.value?.files ?? [],
      current: session.peek().scenario,
    });
    if (questions.length === 0) return [t`These files have no table whose columns can be named.`];
    columnQuestions.value = questions;
    return opening.result.value ?? [];
  });
}

export async function inputFile(file: File, name = file.webkitRelativePath || file.name): Promise<InputFile> {
  return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function filesUnder(entry: FileSystemEntry): Promise<InputFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [await inputFile(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: InputFile[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (entries.length === 0) return files;
    for (const inner of entries) if (!inner.name.startsWith('.')) files.push(...(await filesUnder(inner)));
  }
}

export function openBundled(name: string): void {
  load(() => Promise.resolve(name));
}

export function openPicked(files: readonly File[]): void {
  if (files.length > 0) load(() => Promise.all(files.map((file) => inputFile(file))));
}

/** `trains` are those of the telegrams that the scenario does not have yet. */
export function openPasted({ text, trains }: { text: string; trains: readonly TrainRow[] }): void {
  load(() => Promise.resolve([textFile(`${t`Pasted text`}.txt`, text)]), {
    newTrains: trains,
  });
}

export function allowDrop(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

/** Anywhere on the page, unless a part of it has taken the files for itself. */
export function openDropped(event: DragEvent): void {
  if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
  event.preventDefault();
  // They can be had only during the event.
  const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return openPicked([...event.dataTransfer.files]);
  load(async () => (await Promise.all(entries.map(filesUnder))).flat());
}
