import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import { attempt, refusal, type InputFile, type Notify } from '../text/source.js';
import type { PlacedRows } from '../wagons/placed-rows.js';
import { consistOf } from './consist.js';
import { SERVICE_FIELDS } from './fields.js';
import { fieldPlace, isTelegramFile, parseTelegrams, type Telegram } from './telegram.js';

/** A train as its telegram announces it. */
export interface Announced {
  readonly train: string;
  /** Where its number is written. */
  readonly place: string;
  /** The forming station, the consist's number and its destination, which together name it. */
  readonly index: string;
  /** When it was formed or left, as `02.03 07:10`. */
  readonly formed: string;
  /** The same in minutes of a leap year, since a telegram has no year. */
  readonly minuteOfYear: number;
  readonly wagons: PlacedRows;
}

const TRAIN_DIGITS = 4;
const LEAP_YEAR = 2000;
const YEAR_MIN = 366 * 1440;

export function minuteOfYear(month: number, day: number, minuteOfDay: number): number {
  return (Date.UTC(LEAP_YEAR, month - 1, day) - Date.UTC(LEAP_YEAR, 0, 1)) / 60_000 + minuteOfDay;
}

/** How much later the first is, by the shorter way round the year. */
export function minutesAfter(later: number, earlier: number): number {
  return ((later - earlier + 1.5 * YEAR_MIN) % YEAR_MIN) - YEAR_MIN / 2;
}

function announcedBy(telegram: Telegram, notify: Notify): Announced {
  const { train = '', origin = '', consist, destination = '' } = telegram;
  const [day, month, hour, minute] = [telegram.day, telegram.month, telegram.hour, telegram.minute].map(
    (part = '') => part.padStart(2, '0'),
  );
  if (new Date(Date.UTC(LEAP_YEAR, Number(month) - 1, Number(day))).getUTCDate() !== Number(day))
    throw new InputError(
      t`${fieldPlace(telegram.place, SERVICE_FIELDS, 'day')}: there is no day ${day} in month ${month}`,
    );
  const place = fieldPlace(telegram.place, SERVICE_FIELDS, 'train');
  if (train.length !== TRAIN_DIGITS)
    notify(t`${place}: ${train} does not have the usual ${TRAIN_DIGITS} digits; check it`);
  return {
    train,
    place,
    index: [origin.slice(0, 4), String(Number(consist)).padStart(3, '0'), destination.slice(0, 4)].join('-'),
    formed: `${day}.${month} ${hour}:${minute}`,
    minuteOfYear: minuteOfYear(Number(month), Number(day), 60 * Number(hour) + Number(minute)),
    wagons: consistOf(telegram, notify),
  };
}

function telegramsInFolder(file: InputFile, notify: Notify): Telegram[] {
  const telegrams = /\.txt$/i.test(file.name) || isTelegramFile(file) ? parseTelegrams(file, notify) : [];
  if (telegrams.length === 0) notify(t`${file.name}: ignored this file, which holds no consist telegram`);
  return telegrams;
}

function announcedIn(source: InputFile, notify: Notify, complaints: string[]): Announced[] {
  const complaintsBefore = complaints.length;
  const read = source.files ? telegramsInFolder : parseTelegrams;
  const found = (source.files ?? [source]).flatMap((file) => {
    const telegrams = attempt(complaints, () => read(file, notify)) ?? [];
    return telegrams.flatMap((telegram) => attempt(complaints, () => announcedBy(telegram, notify)) ?? []);
  });
  if (found.length > 0 || complaints.length > complaintsBefore) return found;
  throw new InputError(
    t`${source.name}: holds no consist telegram; one opens with "(:02", "(:902" or "(:904"`,
  );
}

const numbersOf = ({ wagons }: Announced): unknown[] => wagons.rows.map(({ wagon }) => wagon);
const guessesIn = ({ wagons }: Announced): number =>
  wagons.rows.map(({ assumed = '' }) => assumed).join('').length;
const gistOf = ({ wagons }: Announced): string =>
  wagons.rows
    .map(({ wagon, station, netT, coverCode = 0, humping }) =>
      [wagon, String(station).slice(0, 5), netT, coverCode, humping].join(),
    )
    .join();

/** A consist is often announced again, or copied as 902 or 904. The latest counts, and of copies the fullest. */
function withoutRepeats(all: readonly Announced[], notify: Notify): Announced[] {
  const kept: Announced[] = [];
  const latestFirst = all.toSorted(
    (a, b) => minutesAfter(b.minuteOfYear, a.minuteOfYear) || guessesIn(a) - guessesIn(b),
  );
  for (const train of latestFirst) {
    const numbers = new Set(numbersOf(train));
    // Consist numbers come round again, so the wagons must be shared too.
    const newer = kept.find(
      (other) => other.index === train.index && numbersOf(other).some((number) => numbers.has(number)),
    );
    if (!newer) kept.push(train);
    else if (
      newer.formed === train.formed &&
      (gistOf(newer) !== gistOf(train) || Number(newer.train) !== Number(train.train))
    )
      throw new InputError(
        t`${train.place}: consist ${train.index} is announced otherwise, with the same time, in ${newer.place}; remove one`,
      );
    else
      notify(
        t`${train.place}: ignored this telegram, since consist ${train.index} is announced again in ${newer.place}`,
      );
  }
  return kept.sort((a, b) => minutesAfter(a.minuteOfYear, b.minuteOfYear) || all.indexOf(a) - all.indexOf(b));
}

function checkNoWagonIsShared(trains: readonly Announced[]): void {
  const holders = new Map<unknown, Announced>();
  for (const train of trains) {
    numbersOf(train).forEach((number, at) => {
      const other = holders.get(number);
      if (other)
        throw new InputError(
          t`${train.wagons.locate([at, 'wagon'])}: ${String(number)} is in the train of ${other.place} too; remove the older telegram`,
        );
      holders.set(number, train);
    });
  }
}

/** The trains that some files and folders of telegrams announce, in the order in which they were formed. */
export function readTelegrams(sources: readonly InputFile[], notify: Notify): Announced[] {
  const complaints: string[] = [];
  const all = sources.flatMap((source) => announcedIn(source, notify, complaints));
  if (complaints.length > 0) throw refusal(complaints);
  const trains = withoutRepeats(all, notify);
  checkNoWagonIsShared(trains);
  return trains;
}
