import { decoded, decodeText } from '../text/decode.js';
import type { InputFile } from '../text/source.js';
import { isKnownEncoding } from './bytes.js';

const DECLARATION = /<(?:meta|\?xml)\s[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w-]+)/i;
const HEAD_BYTES = 8192;
/** Templates declare these whatever they are filled with, so the text itself is the better guide. */
const DEFAULT_ENCODINGS = /^(utf-|windows-1252)/;

/** The text of an HTML or XML file. Valid UTF-8 is taken as such, whatever the file declares. */
export function markupText(file: InputFile): string {
  const declared = DECLARATION.exec(decoded(file.bytes.subarray(0, HEAD_BYTES), 'utf-8'))?.[1];
  const isDeclaredTruly =
    declared &&
    isKnownEncoding(declared) &&
    !DEFAULT_ENCODINGS.test(new TextDecoder(declared).encoding) &&
    decoded(file.bytes, 'utf-8').includes('\uFFFD');
  const bytes = isDeclaredTruly ? new TextEncoder().encode(decoded(file.bytes, declared)) : file.bytes;
  return decodeText({ name: file.name, bytes }, () => undefined);
}
