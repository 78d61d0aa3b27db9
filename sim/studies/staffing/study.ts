import { mean, sum } from 'simple-statistics';
import { t } from '../../../model/base/language/language.js';
import { DataError } from '../../../model/base/problems.js';
import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import type { Staff } from '../../../model/yard/staff.js';
import { drawDay } from '../../day/disturbed-day.js';
import { UNPRICED } from '../../day/work.js';
import { randomStream } from '../../kernel/random.js';
import { StaffingSearch } from './search.js';
import { judged, lengthS, tryDay, withPeople, type Judgement, type Trial } from './trial.js';

export const USUAL_STAFFING = { tries: 3000, signalWaitMin: 30, runs: 20 };

export interface StaffingOptions extends Partial<typeof USUAL_STAFFING> {
  readonly seed: number;
}

/** How the run goes with one staffing. */
export interface StaffingOutcome {
  readonly personShifts: number;
  readonly keepsTimetable: boolean;
  readonly departures: number;
  /** The mean over the disturbed days. */
  readonly departuresWhenDisturbed: number;
  readonly meanDwellHours: number;
  readonly longestSignalWaitMin: number;
}

export interface StaffingStudy {
  readonly given: StaffingOutcome;
  readonly fewest: StaffingOutcome;
  /** With people enough for everything on every shift, which is what keeping the timetable is measured against. */
  readonly unlimited: Omit<StaffingOutcome, 'personShifts' | 'keepsTimetable'>;
  /** The further departures that work round the clock, with no breaks, would make. */
  readonly departuresLostToShifts: number;
  /** What the work that was done would take if nobody ever stood idle. */
  readonly leastPersonShifts: number;
  readonly shifts: readonly {
    roster: string;
    startMin: number;
    endMin: number;
    given: number;
    fewest: number;
  }[];
  readonly tries: number;
  readonly runs: number;
  readonly signalWaitMin: number;
}

/** Searches for the fewest people on each shift with whom the traditional dispatcher keeps the timetable. */
export function studyStaffing(
  model: YardModel,
  options: StaffingOptions,
  onTry?: (done: number) => void,
): StaffingStudy {
  const {
    tries = USUAL_STAFFING.tries,
    runs = USUAL_STAFFING.runs,
    signalWaitMin = USUAL_STAFFING.signalWaitMin,
    seed,
  } = options;
  const { staff } = model;
  if (!staff)
    throw new DataError([
      { path: ['rosters'], message: t`is missing; list the crews with their shifts and parks` },
    ]);
  const open = staff.shifts.filter(({ startS }) => startS < model.horizonS);
  const plenty = (model.tracks.length + model.engines.length) * Math.max(...Object.values(staff.teamSizes));
  const ample = withPeople(
    staff,
    staff.shifts.map(() => plenty),
  );
  const best = tryDay({ model }, ample);
  const judge = (people: readonly number[]): Judgement & { trial: Trial } => {
    const trial = tryDay({ model }, withPeople(staff, people));
    return { trial, ...judged(trial, best, toSeconds(signalWaitMin), model.horizonS) };
  };
  const search = new StaffingSearch(staff, open, best.needed, judge, randomStream(seed, 'staffing'));
  for (let done = 0; done < tries; done++) {
    search.step(done / tries);
    onTry?.(done + 1);
  }

  const days = Array.from({ length: runs }, (_, run) =>
    drawDay({ model, pricing: UNPRICED }, seed, run, 'norms'),
  );
  const figuresOf = ({ departures, wagonHours, waits }: Trial, own: Staff): StaffingStudy['unlimited'] => ({
    departures,
    departuresWhenDisturbed: mean(days.map((day) => tryDay(day, own).departures)),
    longestSignalWaitMin: Math.ceil(Math.max(0, ...[...waits.values()].map(lengthS)) / MINUTE_S),
    meanDwellHours:
      wagonHours / Math.max(1, model.wagons.filter(({ arrivalS }) => arrivalS <= model.horizonS).length),
  });
  const outcomeOf = (people: readonly number[]): StaffingOutcome => {
    const { trial, shortfall } = judge(people);
    const personShifts = sum(open.map(({ index }) => people[index]));
    return { personShifts, keepsTimetable: shortfall === 0, ...figuresOf(trial, withPeople(staff, people)) };
  };
  const found = search.result;
  const longestS = Math.max(1, ...open.map(({ spells }) => sum(spells.map(lengthS))));
  return {
    given: outcomeOf(staff.shifts.map(({ people }) => people)),
    fewest: outcomeOf(found.people),
    unlimited: figuresOf(best, ample),
    departuresLostToShifts: Math.max(0, tryDay({ model }, undefined).departures - best.departures),
    leastPersonShifts: Math.ceil(sum(found.trial.workedS.slice()) / longestS),
    shifts: open.map(({ roster, startS, endS, people, index }) => ({
      roster: roster.id,
      startMin: startS / MINUTE_S,
      endMin: endS / MINUTE_S,
      given: people,
      fewest: found.people[index],
    })),
    tries,
    runs,
    signalWaitMin,
  };
}

/** The scenario with the people that were found. */
export function withStaffing({ scenario, calendar }: YardModel, { shifts }: StaffingStudy): Scenario {
  const staffing = shifts.map(({ roster, startMin, fewest }) => ({
    roster,
    start: calendar.format(toSeconds(startMin)),
    people: fewest,
  }));
  return { ...scenario, staffing };
}
