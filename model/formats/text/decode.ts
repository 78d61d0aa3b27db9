import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import type { InputFile, Notify } from './source.js';

const SAMPLE_BYTES = 1000;
const CLEAR_MAJORITY = 0.8;

/** Unless it streams, Node 20 reads Windows-1252 as Latin-1. */
export function decoded(bytes: Uint8Array, encoding: string, options?: TextDecoderOptions): string {
  const decoder = new TextDecoder(encoding, options);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decoded(bytes, encoding, { fatal: true });
  } catch {
    return undefined;
  }
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no mark, UTF-16 shows by the zero byte beside each Latin letter, digit and separator.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 8) return 'utf-8';
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

const CYRILLIC_LETTER = /[А-яЁёІіЇїЄєҐґ]/g;
/** What stands alone in Windows text, and is a letter in DOS text. */
const LONE_PUNCTUATION = /(?<=^|\p{ASCII})[–—‘’“”«»…\u00A0](?=\p{ASCII}|$)/gu;

/** The two share few letters, so the right one finds more of them. */
function cyrillicPage(bytes: Uint8Array): { encoding: string; text: string } {
  const [windows, dos] = ['Windows-1251', 'CP866'].map((encoding) => ({
    encoding,
    text: new TextDecoder(encoding).decode(bytes),
  }));
  const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  const isDos =
    count(dos.text, CYRILLIC_LETTER) >
    count(windows.text, CYRILLIC_LETTER) + count(windows.text, LONE_PUNCTUATION);
  return isDos ? dos : windows;
}

/** A Cyrillic word is made of bytes above 127, whereas a Western one has an accent here and there. */
function codePage(bytes: Uint8Array): string | undefined {
  const { encoding, text } = cyrillicPage(bytes);
  const telling = (text.match(/\p{L}+/gu) ?? []).filter((word) => /[^a-z]/i.test(word));
  const cyrillic = telling.filter((word) => word.replace(/[a-z]/gi, '').length > word.length / 2);
  if (cyrillic.length > CLEAR_MAJORITY * telling.length) return encoding;
  return cyrillic.length <= (1 - CLEAR_MAJORITY) * telling.length ? 'Windows-1252' : undefined;
}

/** CP866 has no І. Ukrainian systems put it in the place of Ў, and their own CP1125 moves Ґ, Є and Ї too. */
function withUkrainianLetters(text: string): string {
  const [from, to] = /\p{L}[°∙]|[°∙][а-я]/u.test(text) ? ['ЄєЇїЎў°∙', 'ҐґЄєІіЇї'] : ['Ўў', 'Іі'];
  return text.replace(new RegExp(`[${from}]`, 'g'), (letter) => to[from.indexOf(letter)]);
}

function legacyText({ name, bytes }: InputFile, notify: Notify): string {
  const lenient = new TextDecoder().decode(bytes);
  const damagedUtf8 = (lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) > lenient.split('\uFFFD').length;
  const encoding = damagedUtf8 || (bytes[0] === 0xef && bytes[1] === 0xbb) ? undefined : codePage(bytes);
  const text = encoding && strictly(encoding, bytes);
  if (!text) {
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
    throw new InputError(
      t`${name}, line ${line}: the encoding of the text is unclear; save the file as UTF-8`,
    );
  }
  notify(t`${name}: is not UTF-8, and was read as ${encoding}`);
  return encoding === 'CP866' ? withUkrainianLetters(text) : text;
}

/**
 * The text of a file in any encoding that spreadsheets and Notepad save, with `\n` for line ends. Where only its
 * digits are read, an unclear code page is no fault.
 */
export function decodeText(given: InputFile, notify: Notify, reads: 'words' | 'digits' = 'words'): string {
  const encoding = unicodeEncoding(given.bytes);
  // Some decoders of DOS text move its end-of-file byte.
  const file =
    encoding === 'utf-8' && given.bytes.at(-1) === 0x1a
      ? { ...given, bytes: given.bytes.subarray(0, -1) }
      : given;
  const text = strictly(encoding, file.bytes);
  if (text === undefined ? encoding !== 'utf-8' || file.bytes.includes(0) : text.includes('\0')) {
    throw new InputError(
      t`${file.name}: is not a text file; save a table as CSV, and a scenario or plan as YAML`,
    );
  }
  return (text ?? (reads === 'digits' ? cyrillicPage(file.bytes).text : legacyText(file, notify)))
    .replace(/\r*\n|\r/g, '\n')
    .replace(/[\uFEFF\u200B]/g, '')
    .replace(/\p{Cc}$/u, (last) => (last === '\x1A' ? '' : last))
    .normalize();
}
