import type { InputFile } from '../text/source.js';

/** How a workbook is wrapped. `biff` is the records of an .xls file, without the compound file around them. */
export type Container = 'zip' | 'compound' | 'biff' | 'excelXml' | 'flatOds' | 'html' | 'unknown';

const SIGNATURES: readonly (readonly [Container, readonly number[]])[] = [
  ['zip', [0x50, 0x4b, 3, 4]],
  ['compound', [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]],
];

const HEAD_BYTES = 65_536;
const WORKBOOK_NAME = /\.(xls[xmb]?|ods)$/i;

/** The first record's type tells the version, and its length is at most 16. */
function startsAsBiff([low, version, length, high]: Uint8Array): boolean {
  return low === 9 && [0, 2, 4, 8].includes(version) && high === 0 && [4, 6, 8, 16].includes(length);
}

/** Tags read the same in every encoding, once the byte order mark and the zeros of UTF-16 are gone. */
function asciiHead(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES).filter((byte) => byte > 0 && byte < 128));
}

function markupOf(head: string, hasWorkbookName: boolean): Container | undefined {
  if (!/^\s*<[a-z!?]/i.test(head))
    return hasWorkbookName && /<table[\s>]/i.test(head) && /<t[dh][\s>]/i.test(head) ? 'html' : undefined;
  const root = /<([a-z][\w:-]*)/i.exec(head)?.[1] ?? '';
  if (/^(\w+:)?Workbook$/.test(root)) return 'excelXml';
  if (root === 'office:document') return 'flatOds';
  if (/<(table|html|!doctype html)[\s>]/i.test(head)) return 'html';
  return hasWorkbookName && /^\s*<[!?]/.test(head) ? 'unknown' : undefined;
}

/** Text has next to no control characters, though in UTF-16 they are halves of Cyrillic letters. */
function isText(bytes: Uint8Array): boolean {
  return ['utf-8', 'utf-16le', 'utf-16be'].some((encoding) => {
    const head = new TextDecoder(encoding).decode(bytes.subarray(0, HEAD_BYTES));
    return /[\w,;\t\n]/.test(head) && !/[^\P{Cc}\t-\r]./su.test(head);
  });
}

/** Undefined for a file that is to be read as plain text. */
export function containerOf({ name, bytes }: InputFile): Container | undefined {
  const signed = SIGNATURES.find(([, signature]) => signature.every((byte, at) => bytes[at] === byte));
  if (signed) return signed[0];
  if (startsAsBiff(bytes)) return 'biff';
  const hasWorkbookName = WORKBOOK_NAME.test(name);
  return (
    markupOf(asciiHead(bytes), hasWorkbookName) ?? (hasWorkbookName && !isText(bytes) ? 'unknown' : undefined)
  );
}
