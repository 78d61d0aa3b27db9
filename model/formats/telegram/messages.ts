import { InputError } from '../../base/problems.js';

export interface Line {
  /** From 1, in the file. */
  readonly number: number;
  readonly words: readonly string[];
}

/** What stands between `(:` and `:)`, without its empty lines. */
export interface Message {
  readonly lines: readonly Line[];
}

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

/** The messages in a text. What stands between them is passed over, unless it is a piece of one. */
export function messagesIn(fileName: string, text: string): Message[] {
  const messages: Message[] = [];
  let open: { from: number; lines: Line[] } | undefined;
  const refuse = (line: number, cause: string): never => {
    throw new InputError(`${fileName}, line ${line}: ${cause}`);
  };
  const refuseUnclosed = ({ from, lines }: NonNullable<typeof open>): never => {
    const last = lines.at(-1);
    const field = last ? `, field ${last.words.length}` : '';
    throw new InputError(
      `${fileName}, line ${last?.number ?? from}${field}: the telegram that opens in line ${from} is cut off here, with no ":)"`,
    );
  };
  for (const [index, whole] of text.split('\n').entries()) {
    const number = index + 1;
    for (const [at, piece] of whole.split(MARK).entries()) {
      const line = { number, words: piece.split(/[\s\p{Cc}]+/u).filter(Boolean) };
      if (at % 2 === 0) {
        if (open && line.words.length > 0) open.lines.push(line);
        else if (looksLikeWagon(line))
          refuse(
            number,
            'is a wagon outside any telegram; a "(:" line is missing above it, or a ":)" came too early',
          );
      } else if (piece.startsWith('(')) open = open ? refuseUnclosed(open) : { from: number, lines: [] };
      else if (open) {
        messages.push({
          lines: open.lines.length > 0 ? open.lines : refuse(number, 'the telegram is empty'),
        });
        open = undefined;
      }
    }
  }
  return open ? refuseUnclosed(open) : messages;
}
