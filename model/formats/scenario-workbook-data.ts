import { language, t } from '../base/language/language.js';
import { settingName } from '../base/names.js';
import type { DataPath } from '../base/problems.js';
import type { Locate } from './text/source.js';

type Data = Record<string, unknown>;

export const placeOfSheet = (file: string, sheet: string): string => t`${file}, sheet "${sheet}"`;

function sharedSteps(one: DataPath, other: DataPath): number {
  const parting = one.findIndex((step, at) => step !== other[at]);
  return parting < 0 ? one.length : parting;
}

/** A scenario put together from the cells of a workbook, which remembers where each part was written. */
export class WorkbookData {
  readonly data: Data = {};
  private readonly places: { path: DataPath; locate: Locate }[] = [];

  constructor(
    private readonly fileName: string,
    readonly complaints: string[],
  ) {}

  /** `locate` is given the rest of a path that starts with this one. */
  put(path: readonly string[], value: unknown, locate: Locate): void {
    const rival = this.places.find(
      (place) => sharedSteps(place.path, path) === Math.min(place.path.length, path.length),
    );
    if (rival) {
      this.complaints.push(t`${locate([])}: is already given in ${rival.locate([])}`);
      return;
    }
    let map = this.data;
    for (const step of path.slice(0, -1)) {
      if (!Object.hasOwn(map, step)) map[step] = {};
      map = map[step] as Data;
    }
    map[path[path.length - 1]] = value;
    this.places.push({ path, locate });
  }

  readonly locate: Locate = (path) => {
    const holder = this.places.find((place) => sharedSteps(place.path, path) === place.path.length);
    if (holder) return holder.locate(path.slice(holder.path.length));
    const within = this.places.find((place) => sharedSteps(path, place.path) === path.length);
    if (within) return within.locate([]);
    const sheet = path[0] === 'yard' ? 'tracks' : path.includes('flows') ? 'flows' : 'settings';
    return `${placeOfSheet(this.fileName, settingName(sheet))} (${language() === 'en' ? path.join('.') : settingName(path)})`;
  };
}
