import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';

export interface Line {
  /** From 1, in the file. */
  readonly number: number;
  /** The file and the line, for messages. */
  readonly place: string;
  readonly words: readonly string[];
}

/** What stands between `(:` and `:)`, without its empty lines. */
export type Message = readonly Line[];

const MARK = /(\( ?:|: ?\))/;
const WAGON_LINE = /^\d{1,3} \d{8} \d{1,4} \d{1,3} \d{5,6}( |$)/;

export function looksLikeWagon({ words }: Line): boolean {
  return WAGON_LINE.test(words.join(' '));
}

export function showsTelegram(text: string): boolean {
  return (
    /\( ?:\s*\d+\s+\d/.test(text) ||
    text.split('\n').some((line) => WAGON_LINE.test(line.trim().replace(/\s+/g, ' ')))
  );
}

interface OpenMessage {
  readonly from: Line;
  readonly lines: Line[];
}

function refuseUnclosed({ from, lines }: OpenMessage): never {
  const last = lines.at(-1);
  const place = last ? t`${last.place}, field ${last.words.length}` : from.place;
  throw new InputError(
    t`${place}: the telegram that opens in line ${from.number} is cut off here, with no ":)"`,
  );
}

/** The messages in a text. What stands between them is passed over, unless it is a piece of one. */
export function messagesIn(fileName: string, text: string): Message[] {
  const messages: Message[] = [];
  let open: OpenMessage | undefined;
  for (const [index, whole] of text.split('\n').entries()) {
    const number = index + 1;
    const place = t`${fileName}, line ${number}`;
    for (const [at, piece] of whole.split(MARK).entries()) {
      const line = { number, place, words: piece.split(/[\s\p{Cc}]+/u).filter(Boolean) };
      if (at % 2 === 0) {
        if (open && line.words.length > 0) open.lines.push(line);
        else if (looksLikeWagon(line))
          throw new InputError(
            t`${place}: is a wagon outside any telegram; a "(:" line is missing above it, or a ":)" came too early`,
          );
      } else if (piece.startsWith('(')) open = open ? refuseUnclosed(open) : { from: line, lines: [] };
      else if (open) {
        if (open.lines.length === 0) throw new InputError(t`${place}: the telegram is empty`);
        messages.push(open.lines);
        open = undefined;
      }
    }
  }
  return open ? refuseUnclosed(open) : messages;
}
