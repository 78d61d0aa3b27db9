import { basename } from 'node:path';
import { watch } from 'chokidar';
import {
  catchError,
  concat,
  defer,
  EMPTY,
  groupBy,
  ignoreElements,
  map,
  mergeMap,
  Observable,
  of,
  retry,
  switchMap,
  timer,
} from 'rxjs';
import { t } from '../../model/base/language/language.js';
import { isTelegramFile, telegramText } from '../../model/formats/telegram/telegram.js';
import type { InputFile, Notify } from '../../model/formats/text/source.js';
import { isWorkbook } from '../../model/formats/workbook/workbook.js';
import type { News } from '../../sim/shift/intake.js';
import { readInput } from '../files/input.js';

/** A file is read when it has not changed for the first time. One that looks cut off gets the second on top. */
const STILL_MS = { any: 500, cutOff: 3000 };
/** A file that cannot be read may be held by the program that writes it. */
const RETRIES = { count: 5, delay: 1000 };

/** What editors, browsers and copying programs write first, and rename when it is whole. */
const DRAFT = /^(\.|~)|\.(tmp|temp|part|partial|crdownload|filepart|swp)$|^(thumbs\.db|desktop\.ini)$/i;

/** The paths of the files that are in the folder, and then of each that comes or changes. */
function changesIn(folder: string, notify: Notify): Observable<string> {
  return new Observable((subscriber) => {
    // A network drive tells nobody of its changes, and a folder this small is cheap to look through.
    const watcher = watch(folder, { depth: 0, usePolling: true, interval: 200, binaryInterval: 200 });
    const tell = (path: string): void => void (DRAFT.test(basename(path)) || subscriber.next(path));
    watcher.on('add', tell).on('change', tell);
    watcher.on('error', (error) => notify(t`${folder}: cannot be watched: ${String(error)}`));
    return () => void watcher.close();
  });
}

/** A table's last row may be half a row until its line ends, in any of the encodings that tables come in. */
function mayGrow(file: InputFile): boolean {
  const last = file.bytes.findLast((byte) => byte !== 0);
  return !isWorkbook(file) && !isTelegramFile(file) && last !== 0x0a && last !== 0x0d;
}

function looksCutOff(file: InputFile): boolean {
  return mayGrow(file) || (isTelegramFile(file) && /\( ?:(?![^]*: ?\))/.test(telegramText(file)));
}

/** The files that are dropped into a folder, each time that one has been written to its end. None is moved or changed. */
export function inboxNews(folder: string, notify: Notify): Observable<News> {
  const whenWhole = (path: string): Observable<News> =>
    timer(STILL_MS.any).pipe(
      switchMap(() => defer(() => readInput(path)).pipe(retry(RETRIES))),
      map((file) => ({ ...file, name: basename(path) })),
      switchMap((file) => {
        const news = of({ file, mayGrow: mayGrow(file) });
        if (file.bytes.length === 0) return EMPTY;
        return looksCutOff(file) ? concat(timer(STILL_MS.cutOff).pipe(ignoreElements()), news) : news;
      }),
      catchError((error: Error) => {
        notify(error.message);
        return EMPTY;
      }),
    );
  return changesIn(folder, notify).pipe(
    groupBy((path) => path),
    mergeMap((changes) => changes.pipe(switchMap(whenWhole))),
  );
}
