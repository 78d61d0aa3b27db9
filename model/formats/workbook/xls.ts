import type { CellObject, WorkBook } from '@e965/xlsx';
import { strToU8 } from 'fflate';
import { decoded, decodeText } from '../text/decode.js';
import { isKnownEncoding } from './bytes.js';
import type { SheetCollector } from './sheet-collector.js';
import { collectBook, parseBook } from './sheetjs.js';
import { tidyRecords } from './xls-records.js';

const NON_ASCII = /\P{ASCII}/u;
const NAMED_CODE_PAGES: Readonly<Partial<Record<number, string>>> = {
  866: 'ibm866',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  32768: 'macintosh',
  65001: 'utf-8',
};
/** Exporters state this one whatever they write. */
const DEFAULT_CODE_PAGE = 1252;

/** SheetJS, without its 470 kB of code page tables, gives one character for each byte. */
function bytesOf(text: string): Uint8Array {
  return strToU8(text, true);
}

function lettersOf(text: string): string {
  return text.normalize().replace(/\P{L}/gu, '');
}

/** Whichever encoding `decodeText` would choose for all the workbook's text together. */
function guessedEncoding(name: string, book: WorkBook): string {
  const texts = Object.values(book.Sheets)
    .flatMap((sheet) => Object.values<CellObject[]>(sheet['!data'] ?? []))
    .flatMap((cells) => Object.values(cells).map(({ v: value }) => String(value)));
  const telling = [...book.SheetNames, ...texts].filter((text) => NON_ASCII.test(text));
  const sample = bytesOf(telling.join(' ').replaceAll('\0', ''));
  const text = decodeText({ name, bytes: sample }, () => undefined);
  const agrees = (encoding: string): boolean => lettersOf(decoded(sample, encoding)) === lettersOf(text);
  return ['utf-8', 'windows-1251'].find(agrees) ?? 'windows-1252';
}

export async function readXls(name: string, stream: Uint8Array, sheets: SheetCollector): Promise<void> {
  const { bytes, isUnicode, codePage = DEFAULT_CODE_PAGE } = tidyRecords(stream);
  const book = await parseBook(bytes);
  if (isUnicode) return collectBook(book, sheets);
  const stated = NAMED_CODE_PAGES[codePage] ?? `windows-${codePage}`;
  const encoding =
    codePage !== DEFAULT_CODE_PAGE && isKnownEncoding(stated) ? stated : guessedEncoding(name, book);
  collectBook(book, sheets, (text) => (NON_ASCII.test(text) ? decoded(bytesOf(text), encoding) : text));
}
