// The fields of messages 02, 902 and 904. Their widths vary, so each pattern is as loose as still shows a lost field.
import { t, translated } from '../../base/language/language.js';
import { checkDigit, wrongDigit } from '../../yard/wagon-number.js';

export interface Field {
  readonly name: string;
  readonly pattern: RegExp;
  readonly example: string;
  /** Says what is wrong with a value that has the right look. */
  readonly check?: (text: string) => string | undefined;
}

function field(name: string, pattern: string, example: string, check?: Field['check']): Field {
  return { name, pattern: new RegExp(`^(${pattern})$`), example, check };
}

/** Weights 1 to 5, modulo 11. If that gives 10, the weights are 3 to 7, and a second 10 is written as 0. */
export function codeCheckDigit(code: string): number {
  const from = (first: number): number =>
    [...code].reduce((sum, digit, at) => sum + Number(digit) * (first + at), 0) % 11;
  return from(1) < 10 ? from(1) : from(3) % 10;
}

const checkCode = (text: string): string | undefined =>
  text.length === 6 ? wrongDigit(text, codeCheckDigit(text.slice(0, 5))) : undefined;

const STATION = String.raw`\d{4,6}`;

export const SERVICE_FIELDS = translated(() => ({
  code: field(t`message code`, '0*(2|902|904)', t`02, 902 or 904`),
  sender: field(t`sending station`, STATION, '4100'),
  train: field(t`train number`, String.raw`\d{1,5}`, '2101'),
  origin: field(t`forming station`, STATION, '4670'),
  consist: field(t`consist number`, String.raw`\d{1,3}`, '12'),
  destination: field(t`destination ## field`, STATION, '4100'),
  side: field(t`listing side`, '[12]', t`1, from the head, or 2, from the tail`),
  day: field(t`day ## field`, String.raw`0?[1-9]|[12]\d|3[01]`, '02'),
  month: field(t`month ## field`, '0?[1-9]|1[0-2]', '03'),
  hour: field(t`hour ## field`, String.raw`[01]?\d|2[0-4]`, '07'),
  minute: field(t`minute ## field`, String.raw`[0-5]?\d`, '10'),
  length: field(t`conventional length`, String.raw`\d{1,3}`, '057'),
  gross: field(t`gross mass`, String.raw`\d{2,5}`, '4400'),
  cover: field(t`cover code`, String.raw`\d`, '0'),
  gauge: field(t`out-of-gauge index`, String.raw`\D?\d{1,4}`, '0000'),
  livestock: field(t`livestock mark`, String.raw`\d`, '0'),
  route: field(t`route mark`, String.raw`\d`, '0'),
}));

export const WAGON_FIELDS = translated(() => ({
  position: field(t`position ## field`, String.raw`\d{1,3}`, '01'),
  number: field(t`wagon number`, String.raw`\d{8}`, '64000011', (text) =>
    wrongDigit(text, checkDigit(text.slice(0, -1))),
  ),
  bearings: field(t`bearings ## field`, String.raw`\d{1,4}`, '1'),
  net: field(t`net load`, String.raw`\d{1,3}`, '065'),
  station: field(t`destination station`, String.raw`\d{5,6}`, '45001', checkCode),
  cargo: field(t`cargo code`, String.raw`\d{5,6}|0+`, '42100', checkCode),
  consignee: field(t`consignee ## field`, String.raw`\d{2,4}|0`, '1111'),
  route: field(t`route mark`, String.raw`\d`, '0'),
  cover: field(t`cover code`, String.raw`\d`, '0'),
  mark: field(t`special mark`, String.raw`\d`, '0'),
  seals: field(t`seals ## field`, String.raw`\d{1,2}`, '0'),
  containers: field(t`containers ## field`, String.raw`\d{1,2}/\d{1,2}|0`, '00/00'),
  border: field(t`border station`, String.raw`\d{4,6}|0+`, '00000'),
  tare: field(t`tare ## field`, String.raw`\d{1,3}`, '024'),
}));

/** Those that message 904 has after the note. */
export const CARD_FIELDS = translated(() => ({
  exactTare: field(t`tare in tenths of a tonne`, String.raw`\d{3,4}`, '0235'),
  length: field(t`conventional length`, String.raw`\d{3,4}`, '0100'),
  capacity: field(t`capacity ## field`, String.raw`\d{3,4}`, '0700'),
}));
