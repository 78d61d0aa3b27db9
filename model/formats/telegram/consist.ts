// A telegram's wagons as rows of a wagon table, checked against the totals in its first line.
import { sumSimple as sum } from 'simple-statistics';
import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { GRAVEST_COVER_CODES, WORST_BY_COVER_CODE } from '../../rules/cover-codes.js';
import { CONVENTIONAL_WAGON_CM, DEFAULT_LENGTH_M, DEFAULT_TARE_T } from '../../yard/wagon-defaults.js';
import { typeOf } from '../../yard/wagon-types.js';
import type { Notify } from '../text/source.js';
import type { PlacedRows, RawRow } from '../wagons/placed-rows.js';
import { SERVICE_FIELDS, WAGON_FIELDS } from './fields.js';
import { fieldPlace, type Telegram, type WagonPhrase } from './telegram.js';

/** Assumptions: how far the unknown tares and lengths of a train may be from the usual ones, on the whole. */
const TARE_FACTOR = { least: 0.7, most: 2.2 };
const LENGTH_FACTOR = { least: 0.75, most: 2 };
/** A train of ordinary gondolas, tanks, flats and covered wagons has no very heavy one to raise the mean. */
const ORDINARY_WAGON = /^[2467][0-8]/;
const ORDINARY_TARE_FACTOR = { least: 0.7, most: 1.6 };

const CONVENTIONAL_M = CONVENTIONAL_WAGON_CM / 100;

/** Sums of tenths and hundredths are not exact. */
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;

function refuse({ place }: Telegram, key: keyof typeof SERVICE_FIELDS, cause: string): never {
  throw new InputError(
    t`${fieldPlace(place, SERVICE_FIELDS, key)}: ${cause}; a line is lost or a figure is garbled`,
  );
}

interface Measure {
  /** Zero where the telegram does not give it. */
  readonly given: readonly number[];
  readonly usual: readonly number[];
  /** What the first line leaves for them all. It is rounded up to a whole number. */
  readonly total: number;
  readonly factor: { readonly least: number; readonly most: number };
}

/** What the usual values must be multiplied by to fit the total, or undefined if none that is likely would. */
function factorFor({ given, usual, total, factor: { least, most } }: Measure): number | undefined {
  const left = tidy(total - sum(given));
  const unknown = sum(usual.filter((_, at) => given[at] === 0));
  if (left >= unknown && left < unknown + 1) return 1;
  return least * unknown <= left && left < most * unknown + 1 ? Math.min(left / unknown, most) : undefined;
}

/** What the wagons come to, with the usual values for those that are not given. */
function totalText({ given, usual }: Measure, besides = 0): string {
  const total = Math.ceil(tidy(besides + sum(given.map((one, at) => one || usual[at]))));
  return given.includes(0) ? t`about ${total}` : String(total);
}

const typeIn = ({ number, cover }: WagonPhrase): ReturnType<typeof typeOf> =>
  typeOf({ wagon: number, hazardClass: WORST_BY_COVER_CODE[Number(cover)] });

function taresOf(telegram: Telegram): { given: number[]; taresT: number[] } {
  const { wagons, gross } = telegram;
  const netT = sum(wagons.map(({ net }) => Number(net)));
  const given = wagons.map(({ tare, exactTare }) => Number(exactTare ?? 0) / 10 || Number(tare ?? 0));
  const usual = wagons.map((wagon) => DEFAULT_TARE_T[typeIn(wagon)]);
  const isOrdinary = wagons.every(({ number = '' }) => ORDINARY_WAGON.test(number));
  const tares = {
    given,
    usual,
    total: Number(gross) - netT,
    factor: isOrdinary ? ORDINARY_TARE_FACTOR : TARE_FACTOR,
  };
  const cause = t`is ${Number(gross)} t, but the wagons' loads and tares come to ${totalText(tares, netT)} t`;
  const factor = factorFor(tares) ?? refuse(telegram, 'gross', cause);
  const taresT = given.map((tareT, at) => tareT || Math.floor(tidy(100 * factor * usual[at])) / 100);
  return { given, taresT };
}

function lengthsOf(telegram: Telegram): { given: number[]; lengthsM: number[] } {
  const { wagons, length } = telegram;
  const given = wagons.map((wagon) => Number(wagon.length ?? 0) / 100);
  const usual = wagons.map((wagon) => DEFAULT_LENGTH_M[typeIn(wagon)] / CONVENTIONAL_M);
  const lengths = { given, usual, total: Number(length), factor: LENGTH_FACTOR };
  const cause = t`is ${Number(length)}, but the wagons come to ${totalText(lengths)}`;
  const factor = factorFor(lengths) ?? refuse(telegram, 'length', cause);
  const lengthsM = given.map(
    (one, at) => Math.floor(tidy(100 * CONVENTIONAL_M * (one || factor * usual[at]))) / 100,
  );
  return { given, lengthsM };
}

const isDangerous = (cover: string | undefined): boolean => Number(cover) in WORST_BY_COVER_CODE;

function checkCover(telegram: Telegram, notify: Notify): void {
  const { place, cover, wagons } = telegram;
  if (!isDangerous(cover) || wagons.some((wagon) => wagon.cover === cover)) return;
  const cause = t`is ${String(cover)}, but no wagon has that code`;
  if (GRAVEST_COVER_CODES.includes(Number(cover)) || !wagons.some((wagon) => isDangerous(wagon.cover)))
    refuse(telegram, 'cover', cause);
  notify(
    t`${fieldPlace(place, SERVICE_FIELDS, 'cover')}: ${cause}; compare the wagons' codes with their papers`,
  );
}

/** Livestock, loads out of gauge and long wagons roll as usual. A mark whose meaning is not known calls for care. */
const HUMPING_BY_MARK: Readonly<Partial<Record<string, string>>> = {
  0: '',
  1: '',
  3: '',
  5: '',
  7: 'careful',
  9: 'barred',
};

const FIELD_BY_COLUMN: Readonly<Partial<Record<string | number, keyof typeof WAGON_FIELDS>>> = {
  wagon: 'number',
  block: 'station',
  station: 'station',
  massT: 'net',
  netT: 'net',
};

/** From the head of the train, and still without it. Throws an `InputError` if the wagons belie the first line. */
export function consistOf(telegram: Telegram, notify: Notify): PlacedRows {
  const { wagons } = telegram;
  const [tares, lengths] = [taresOf(telegram), lengthsOf(telegram)];
  checkCover(telegram, notify);
  const odd = wagons.find(({ mark = '0' }) => !(mark in HUMPING_BY_MARK));
  if (odd)
    notify(
      t`${fieldPlace(odd.place, WAGON_FIELDS, 'mark')}: the meaning of ${String(odd.mark)} is not known, so such wagons are humped with care`,
    );
  // Only the slash of the containers shows that no one-digit field before it is lost.
  const areLinesFull = wagons.some(({ containers }) => containers);
  const listed = wagons.map(({ place, number, station, net, cover, containers, mark = '0' }, at) => {
    const isUnsure = cover === undefined || (areLinesFull && !containers && !isDangerous(cover));
    const humping = HUMPING_BY_MARK[mark] ?? 'careful';
    const assumed = [
      tares.given[at] ? [] : 'tare',
      lengths.given[at] ? [] : 'length',
      isUnsure && isDangerous(telegram.cover) ? 'cover' : [],
    ].flat();
    const row: RawRow = {
      wagon: number,
      station,
      netT: Number(net),
      tareT: tares.taresT[at],
      lengthM: lengths.lengthsM[at],
      coverCode: cover,
    };
    if (humping) row.humping = humping;
    if (assumed.length > 0) row.assumed = assumed.join(' ');
    return { place, row };
  });
  if (telegram.side === '2') listed.reverse();
  return {
    rows: listed.map(({ row }, at) => ({ ...row, position: at + 1 })),
    locate: ([index, column]) => {
      const [{ place }, key] = [listed[Number(index)], FIELD_BY_COLUMN[column]];
      return key ? fieldPlace(place, WAGON_FIELDS, key) : place;
    },
  };
}
