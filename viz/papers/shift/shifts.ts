import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import { DAY_S, HOUR_S } from '../../../model/base/time.js';
import { isoDate, plainTime } from '../../../model/base/written-time.js';
import { presentS, type KnownYard } from '../../../model/scenario/model.js';
import type { Span } from '../../../model/yard/parts.js';

const SHIFT_S = 12 * HOUR_S;
const DAY_SHIFT_FROM_S = 8 * HOUR_S;

type Timed = Pick<KnownYard, 'calendar' | 'horizonS'>;

/** Twelve hours by the clock from 08:00 or 20:00, as far as they lie within the run. */
export interface DutyShift extends Span {
  /** From 1. */
  readonly number: number;
  readonly isNight: boolean;
  /** The last shift also has what happens at the very end of the run. */
  readonly isLast: boolean;
}

export function shiftsOf({ calendar, horizonS }: Timed): DutyShift[] {
  const sinceDayShiftS = (calendar.startClockS - DAY_SHIFT_FROM_S + DAY_S) % DAY_S;
  const shifts: DutyShift[] = [];
  for (let startS = 0, number = 1; startS < horizonS; number++) {
    const endS = Math.min(horizonS, calendar.laterByClock(0, number * SHIFT_S - (sinceDayShiftS % SHIFT_S)));
    const isNight = sinceDayShiftS >= SHIFT_S === (number % 2 === 1);
    shifts.push({ startS, endS, number, isNight, isLast: endS === horizonS });
    startS = endS;
  }
  return shifts;
}

export function isInShift({ startS, endS, isLast }: DutyShift, atS: number): boolean {
  return atS >= startS && (atS < endS || (isLast && atS === endS));
}

/** Work that runs over the handover belongs to both shifts. */
export function touchesShift(shift: DutyShift, { startS, endS }: Span): boolean {
  return isInShift(shift, startS) || (startS < shift.startS && endS > shift.startS);
}

/** The nearest one, for a moment outside the run. */
export function shiftAt(model: Timed, atS: number): DutyShift {
  const shifts = shiftsOf(model);
  return shifts.findLast(({ startS }) => startS <= atS) ?? shifts[0];
}

/** By its number, or by any time in it. With neither, the one that holds `nowS`. */
export function chooseShift(model: KnownYard, asked?: string, nowS = presentS(model)): DutyShift {
  if (asked === undefined) return shiftAt(model, nowS);
  const shifts = shiftsOf(model);
  const isNumber = /^\d{1,4}$/.test(asked);
  const atS = isNumber ? undefined : model.calendar.resolve(plainTime(asked));
  const found = shifts.find((shift) =>
    isNumber ? shift.number === Number(asked) : atS !== undefined && atS >= shift.startS && atS < shift.endS,
  );
  if (found) return found;
  const [from, to] = [model.calendar.label(0), model.calendar.label(model.horizonS)];
  throw new InputError(
    t`--shift ${asked}: there is no such shift; give a number from 1 to ${shifts.length}, or a time from ${from} and before ${to}`,
  );
}

function dayName({ calendar }: Timed, atS: number): string {
  const day = calendar.day(atS);
  if (calendar.startDate === undefined) return t`day ${day} ## of a shift`;
  const date = isoDate(calendar.startDate + day - 1);
  return date.split('-').reverse().join('.');
}

/** `Day shift, 03.03.2026, 08:00–20:00`. */
export function shiftName(model: Timed, { startS, endS, isNight }: DutyShift): string {
  const when = `${dayName(model, startS)}, ${model.calendar.clock(startS)}–${model.calendar.clock(endS)}`;
  return isNight ? t`Night shift, ${when}` : t`Day shift, ${when}`;
}
