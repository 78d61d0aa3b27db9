// The fields of messages 02, 902 and 904. Their widths vary, so each pattern is as loose as still shows a lost field.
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

export const SERVICE_FIELDS = {
  code: field('message code', '0*(2|902|904)', '02, 902 or 904'),
  sender: field('sending station', STATION, '4100'),
  train: field('train number', String.raw`\d{1,5}`, '2101'),
  origin: field('forming station', STATION, '4670'),
  consist: field('consist number', String.raw`\d{1,3}`, '12'),
  destination: field('destination', STATION, '4100'),
  side: field('listing side', '[12]', '1, from the head, or 2, from the tail'),
  day: field('day', String.raw`0?[1-9]|[12]\d|3[01]`, '02'),
  month: field('month', '0?[1-9]|1[0-2]', '03'),
  hour: field('hour', String.raw`[01]?\d|2[0-4]`, '07'),
  minute: field('minute', String.raw`[0-5]?\d`, '10'),
  length: field('conventional length', String.raw`\d{1,3}`, '057'),
  gross: field('gross mass', String.raw`\d{2,5}`, '4400'),
  cover: field('cover code', String.raw`\d`, '0'),
  gauge: field('out-of-gauge index', String.raw`\D?\d{1,4}`, '0000'),
  livestock: field('livestock mark', String.raw`\d`, '0'),
  route: field('route mark', String.raw`\d`, '0'),
};

export const WAGON_FIELDS = {
  position: field('position', String.raw`\d{1,3}`, '01'),
  number: field('wagon number', String.raw`\d{8}`, '64000011', (text) =>
    wrongDigit(text, checkDigit(text.slice(0, -1))),
  ),
  bearings: field('bearings', String.raw`\d{1,4}`, '1'),
  net: field('net load', String.raw`\d{1,3}`, '065'),
  station: field('destination station', String.raw`\d{5,6}`, '45001', checkCode),
  cargo: field('cargo code', String.raw`\d{5,6}|0+`, '42100', checkCode),
  consignee: field('consignee', String.raw`\d{2,4}|0`, '1111'),
  route: field('route mark', String.raw`\d`, '0'),
  cover: field('cover code', String.raw`\d`, '0'),
  mark: field('special mark', String.raw`\d`, '0'),
  seals: field('seals', String.raw`\d{1,2}`, '0'),
  containers: field('containers', String.raw`\d{1,2}/\d{1,2}|0`, '00/00'),
  border: field('border station', String.raw`\d{4,6}|0+`, '00000'),
  tare: field('tare', String.raw`\d{1,3}`, '024'),
};

/** Those that message 904 has after the note. */
export const CARD_FIELDS = {
  exactTare: field('tare in tenths of a tonne', String.raw`\d{3,4}`, '0235'),
  length: field('conventional length', String.raw`\d{3,4}`, '0100'),
  capacity: field('capacity', String.raw`\d{3,4}`, '0700'),
};
