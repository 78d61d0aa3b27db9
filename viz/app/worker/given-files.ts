import { unzipSync } from 'fflate';
import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import type { OpenFile } from '../../../model/formats/layers.js';
import { isTelegramFile } from '../../../model/formats/telegram/telegram.js';
import type { InputFile } from '../../../model/formats/text/source.js';
import { isWorkbook } from '../../../model/formats/workbook/workbook.js';
import { SCENARIO_FILE } from '../../../model/formats/write-scenario.js';

export function baseName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}

export const isTable = ({ name }: InputFile): boolean => /\.([ct]sv|xls[xmb]?|ods)$/i.test(name);
export const stemOf = ({ name }: Pick<InputFile, 'name'>): string => baseName(name).replace(/\.[^.]*$/, '');
function beside(from: string, name: string): string {
  const steps = from.split('/').slice(0, -1);
  for (const step of name.split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

function unzipped(file: InputFile): InputFile[] {
  if (!/\.zip$/i.test(file.name)) return [file];
  try {
    return Object.entries(unzipSync(file.bytes)).map(([name, bytes]) => ({
      name: `${file.name}/${name}`,
      bytes,
    }));
  } catch {
    throw new InputError(t`${file.name}: is not a zip archive, or is damaged`);
  }
}

/** The files that a person gave and the bundled ones, in place of a disk. */
export class GivenFiles {
  readonly all: readonly InputFile[];
  readonly opened = new Set<InputFile>();

  constructor(
    given: readonly InputFile[],
    private readonly bundled: readonly InputFile[],
  ) {
    // Folders, and what an editor or a system leaves behind.
    this.all = given.flatMap(unzipped).filter(({ name }) => !/^($|\.|~\$)/.test(baseName(name)));
  }

  bundledScenario(name: string): InputFile | undefined {
    return this.bundled.find((file) => [`${name}/${SCENARIO_FILE}`, `${name}.yaml`].includes(file.name));
  }

  readonly open: OpenFile = (name, from, role) => {
    const file = this.find(name, from, role) ?? (role === 'telegrams' ? this.folder(name, from) : undefined);
    if (!file)
      return Promise.reject(new InputError(t`${name} is not among the files; open them all together`));
    for (const one of file.files ?? [file]) this.opened.add(one);
    return Promise.resolve(file);
  };

  /** Those that may be tables or telegrams, which only their content tells apart. */
  untyped(): InputFile[] {
    return this.all.filter(({ name }) => !/\.(ya?ml|json|html?|md)$/i.test(name));
  }

  /** A text file that comes alone and is no table can only be meant as a telegram, and is refused if it is none. */
  telegramFiles(hasTables = false): InputFile[] {
    const isLoneText = (file: InputFile): boolean =>
      !hasTables && this.all.length === 1 && /\.txt$/i.test(file.name);
    return this.untyped().filter((file) => !isWorkbook(file) && (isTelegramFile(file) || isLoneText(file)));
  }

  private folder(name: string, from: InputFile): InputFile | undefined {
    const path = beside(from.name, name);
    const inside = this.all.filter((file) => beside(file.name, '.') === path);
    // Files that are picked one by one have lost their folders.
    const isLoose = inside.length === 0 && !from.name.includes('/') && !/.\.\w+$/.test(name);
    const files = isLoose ? this.telegramFiles() : inside;
    return files.length > 0
      ? { name, bytes: new Uint8Array(), files: files.toSorted((a, b) => (a.name < b.name ? -1 : 1)) }
      : undefined;
  }

  private find(name: string, from: InputFile, role: Parameters<OpenFile>[2]): InputFile | undefined {
    const files = this.bundled.includes(from) ? this.bundled : this.all;
    const path = beside(from.name, name);
    const exact = files.find(
      (file) => file.name === path || (role === 'base' && file.name === `${path}/${SCENARIO_FILE}`),
    );
    // Files that are picked one by one have lost their folders.
    const loose = files.find((file) => file !== from && file.name === baseName(name));
    return exact ?? loose ?? (role === 'base' ? this.bundledScenario(name) : undefined);
  }
}
