import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { decodeText } from '../text/decode.js';
import { attempt, checkSize, refusal, type InputFile, type Notify } from '../text/source.js';
import { CARD_FIELDS, SERVICE_FIELDS, WAGON_FIELDS, type Field } from './fields.js';
import { looksLikeWagon, messagesIn, showsTelegram, type Line, type Message } from './messages.js';

type Values<Fields> = Partial<Record<keyof Fields, string>>;

export interface WagonPhrase extends Values<typeof WAGON_FIELDS & typeof CARD_FIELDS> {
  readonly place: string;
}

/** A consist telegram whose every field has the right look. */
export interface Telegram extends Values<typeof SERVICE_FIELDS> {
  /** Of its first line. */
  readonly place: string;
  /** As they are listed. */
  readonly wagons: readonly WagonPhrase[];
}

/** `2101.txt, line 3, field 4 (net load)` */
export function fieldPlace<Key extends string>(
  linePlace: string,
  fields: Record<Key, Field>,
  key: Key,
  before = 0,
): string {
  return t`${linePlace}, field ${before + Object.keys(fields).indexOf(key) + 1} (${fields[key].name})`;
}

/** Only the first fault of a line is told, since a lost field moves all that follow it. */
function valuesOf<Key extends string>(
  { place, words }: Line,
  fields: Record<Key, Field>,
  lastNeeded: NoInfer<Key>,
  before = 0,
): Partial<Record<Key, string>> {
  const keys = Object.keys(fields) as Key[];
  const values: Partial<Record<Key, string>> = {};
  for (const [at, key] of keys.entries()) {
    const [word, { pattern, example, check }] = [words.at(before + at), fields[key]];
    if (word === undefined && at > keys.indexOf(lastNeeded)) break;
    const fault =
      word === undefined
        ? t`is missing`
        : pattern.test(word)
          ? check?.(word)
          : t`must be like ${example}, not "${word.slice(0, 20)}"`;
    if (fault) throw new InputError(`${fieldPlace(place, fields, key, before)}: ${fault}`);
    values[key] = word;
  }
  return values;
}

/** A note has six signs. One that is much longer is the next line, run into this one. */
const LONGEST_NOTE = 12;

function wagonPhrase(line: Line, hasCard: boolean): WagonPhrase {
  const values = valuesOf(line, WAGON_FIELDS, 'station');
  const noteAt = Object.keys(WAGON_FIELDS).length;
  const rest = line.words.slice(noteAt);
  // The note may be blank or have a space in it, so the card's fields are counted from the end.
  const cardWords =
    hasCard && rest.length > 1 ? rest.length - Math.max(rest.length - 3, /^\d{4}$/.test(rest[0]) ? 0 : 1) : 0;
  const note = rest.slice(0, rest.length - cardWords).join(' ');
  if (note.length > LONGEST_NOTE)
    throw new InputError(
      t`${line.place}, field ${noteAt + 1} (note): is too long; each wagon needs a line of its own`,
    );
  const card = cardWords > 0 && valuesOf(line, CARD_FIELDS, 'exactTare', line.words.length - cardWords);
  return { place: line.place, ...values, ...card };
}

function telegramOf([head, ...rest]: Message): Telegram {
  const service = valuesOf(head, SERVICE_FIELDS, 'gross');
  const fieldCount = Object.keys(SERVICE_FIELDS).length;
  if (head.words.length > fieldCount)
    throw new InputError(
      t`${head.place}, field ${fieldCount + 1}: the first line has only ${fieldCount} fields; each wagon needs a line of its own`,
    );
  if (rest.length === 0) throw new InputError(t`${head.place}: the telegram lists no wagons`);
  const seen = new Map<string | undefined, number>();
  const wagons = rest.map((line, at) => {
    const wagon = wagonPhrase(line, Number(service.code) === 904);
    const place = (key: keyof typeof WAGON_FIELDS): string => fieldPlace(line.place, WAGON_FIELDS, key);
    // Two digits start again after 99.
    if (Number(wagon.position) % 100 !== (at + 1) % 100)
      throw new InputError(
        t`${place('position')}: is ${String(wagon.position)}, where ${at + 1} is due; a line is lost, repeated or out of order`,
      );
    if (seen.has(wagon.number))
      throw new InputError(
        t`${place('number')}: ${String(wagon.number)} is in line ${String(seen.get(wagon.number))} too`,
      );
    seen.set(wagon.number, line.number);
    return wagon;
  });
  return { place: head.place, ...service, wagons };
}

export function telegramText(file: InputFile): string {
  checkSize(file.name, file.bytes.length);
  return decodeText(file, () => undefined, 'digits');
}

/** A piece of a telegram counts too, so that it is refused and not passed over. */
export function isTelegramFile(file: InputFile): boolean {
  try {
    return showsTelegram(telegramText(file));
  } catch {
    return false;
  }
}

/** The consist telegrams in a file. Each that is cut off or garbled gives one complaint. */
export function parseTelegrams(file: InputFile, notify: Notify): Telegram[] {
  const complaints: string[] = [];
  const telegrams = messagesIn(file.name, telegramText(file)).flatMap((message) => {
    const [{ place, words }] = message;
    // A message that lists wagons may correct a consist, or be one with a garbled code.
    if (!SERVICE_FIELDS.code.pattern.test(words[0]) && !message.some(looksLikeWagon)) {
      notify(
        t`${place}: ignored message ${words[0].slice(0, 20)}, which is no consist telegram (02, 902 or 904)`,
      );
      return [];
    }
    return attempt(complaints, () => telegramOf(message)) ?? [];
  });
  if (complaints.length > 0) throw refusal(complaints);
  return telegrams;
}
