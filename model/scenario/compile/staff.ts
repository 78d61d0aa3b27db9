import { t } from '../../base/language/language.js';
import { OF_PARK } from '../../yard/park-words.js';
import { WEEKDAYS } from '../../base/fields.js';
import type { DataPath } from '../../base/problems.js';
import { DAY_S, toSeconds, type Calendar } from '../../base/time.js';
import { hasDay, parseMoment, quotedTime } from '../../base/written-time.js';
import { mergeSpans, spansBetween } from '../../yard/closures.js';
import type { Engine, EngineStop, Span } from '../../yard/parts.js';
import { JOBS, TASKS, type Roster, type Shift, type Staff } from '../../yard/staff.js';
import type { Scenario } from '../schema/scenario.js';
import { hoursIn, taskWord } from '../schema/staff.js';
import { Directory, limit, type Compilation, type Draft } from './compilation.js';

type RosterData = NonNullable<Scenario['rosters']>[number];

/** Day 0 counts, since the night before may not be over. */
function daysUntil(untilS: number): number[] {
  return Array.from({ length: Math.ceil(untilS / DAY_S) + 2 }, (_, day) => day);
}

function onDay(calendar: Calendar, day: number, clockS: number): number {
  return calendar.laterByClock(0, (day - 1) * DAY_S + clockS - calendar.startClockS);
}

function spanOn(calendar: Calendar, day: number, text: string): Span {
  const { fromS = 0, lastsS = 0 } = hoursIn(text) ?? {};
  return { startS: onDay(calendar, day, fromS), endS: onDay(calendar, day, fromS + lastsS) };
}

export function compileStaff(compilation: Compilation, untilS: number): Staff | undefined {
  const { scenario, problems } = compilation;
  const { rosters: entries = [], norms } = scenario;
  const claimId = compilation.uniqueIds(t`roster ## used twice`);
  const rosters = entries.map((entry, index): Roster => {
    claimId(entry.id, ['rosters', index, 'id']);
    const { parks, tasks } = entry;
    const jobs = JOBS.filter(
      ({ task, park }) => (tasks?.includes(task) ?? true) && (parks?.includes(park) ?? true),
    );
    const lost = tasks?.find((task) => !jobs.some((job) => job.task === task));
    if (lost) {
      const where = JOBS.flatMap(({ task, park }) => (task === lost ? OF_PARK[park] : [])).join(t` or `);
      problems.add(
        ['rosters', index, 'tasks'],
        t`${taskWord(lost)} belongs to the ${where} park, which is not among its parks`,
      );
    }
    return { index, id: entry.id, jobs, mostPerDay: limit(entry.peoplePerDay) };
  });
  const shifts = rosters.flatMap((roster) => shiftsOf(compilation, roster, entries[roster.index], untilS));
  shifts.sort((a, b) => a.startS - b.startS).forEach((shift, index) => (shift.index = index));
  applyStaffing(compilation, rosters, shifts, untilS);
  if (rosters.length === 0) return undefined;
  const teamSizes = Object.fromEntries(TASKS.map((task) => [task, norms.people?.[task] ?? 1]));
  return { rosters, shifts, teamSizes: teamSizes as Staff['teamSizes'] };
}

function peopleOf({ problems }: Compilation, entry: RosterData, path: DataPath): number[] {
  const { shifts, people, peoplePerDay } = entry;
  if (!people) return shifts.map((_, at) => Math.ceil(Math.max(0, (peoplePerDay ?? 0) - at) / shifts.length));
  if (people.length > 1 && people.length !== shifts.length)
    problems.add([...path, 'people'], t`must be one number, or one for each of its ${shifts.length} shifts`);
  const each = shifts.map((_, at) => people[at % people.length]);
  const total = each.reduce((sum, count) => sum + count);
  if (total > (peoplePerDay ?? Infinity))
    problems.add([...path, 'people'], t`come to ${total} a day, which is more than its peoplePerDay`);
  return each;
}

function shiftsOf(
  compilation: Compilation,
  roster: Roster,
  entry: RosterData,
  untilS: number,
): Draft<Shift>[] {
  const { calendar, problems } = compilation;
  const { days, breaks = [], handoverMin = 0 } = entry;
  const path = ['rosters', roster.index];
  const isEveryDay = !days || WEEKDAYS.every((day) => days.includes(day));
  if (!isEveryDay && calendar.startDate === undefined)
    problems.add([...path, 'days'], t`are days of the week, so the scenario's start needs a date`);
  if (new Set(entry.shifts.map((text) => hoursIn(text)?.fromS)).size < entry.shifts.length)
    problems.add(
      [...path, 'shifts'],
      t`has two that begin at the same time; give the second a roster of its own`,
    );
  const people = peopleOf(compilation, entry, path);
  return daysUntil(untilS)
    .filter((day) => isEveryDay || days.includes(WEEKDAYS[calendar.weekday(day) ?? 0]))
    .flatMap((day) =>
      entry.shifts.map((text, at) => {
        const { startS, endS } = spanOn(calendar, day, text);
        const pauses = [-1, 0, 1].flatMap((later) =>
          breaks.map((each) => spanOn(calendar, day + later, each)),
        );
        const spells = spansBetween({ startS: startS + toSeconds(handoverMin), endS }, mergeSpans(pauses));
        return { index: 0, roster, day, startS, endS, people: people[at], spells };
      }),
    )
    .filter(({ startS, endS }) => endS > 0 && startS <= untilS);
}

function applyStaffing(
  compilation: Compilation,
  rosters: readonly Roster[],
  shifts: Draft<Shift>[],
  untilS: number,
): void {
  const { scenario, problems } = compilation;
  const named = new Directory(t`roster ## there is no`, rosters, problems);
  const dayOf = ({ roster, day }: Shift): string => `${roster.index} ${day}`;
  const lastRows = new Map<string, { index: number; roster: Roster }>();
  scenario.staffing?.forEach(({ roster: id, start, people }, index) => {
    const roster = named.find(id, ['staffing', index, 'roster']);
    const startS = compilation.time(start, ['staffing', index, 'start']);
    const shift = shifts.find((each) => each.roster === roster && each.startS === startS);
    if (shift) {
      shift.people = people;
      lastRows.set(dayOf(shift), { index, roster: shift.roster });
    } else if (roster && startS >= 0 && startS <= untilS) {
      // Rows for the days outside this run do no harm.
      problems.add(['staffing', index, 'start'], t`no shift of roster ${id} begins at ${quotedTime(start)}`);
    }
  });
  for (const [day, { index, roster }] of lastRows) {
    const total = shifts.reduce((sum, each) => sum + (dayOf(each) === day ? each.people : 0), 0);
    if (total > roster.mostPerDay)
      problems.add(
        ['staffing', index, 'people'],
        t`gives roster ${roster.id} ${total} people that day, which is more than its peoplePerDay`,
      );
  }
}

export function compileEngineStops(
  { scenario, calendar, problems }: Compilation,
  engines: readonly Engine[],
  untilS: number,
): EngineStop[] {
  const named = new Directory(t`engine ## there is no`, engines, problems);
  const stops = (scenario.engineStops ?? []).flatMap(
    ({ engine: id, for: purpose, from, to = from, minutes }, index) => {
      const [first, last] = [from, to].map(parseMoment);
      if ([first, last].some(hasDay))
        problems.add(
          ['engineStops', index],
          t`comes every day, so from and to must be clock times such as 08:00`,
        );
      const fromS = first?.clockS ?? 0;
      const byS = fromS + (((last?.clockS ?? 0) - fromS + DAY_S) % DAY_S);
      const own =
        id === 'engines' ? engines : [named.find(id, ['engineStops', index, 'engine']) ?? []].flat();
      return own.flatMap((engine) =>
        daysUntil(untilS).map((day) => ({
          engine,
          purpose,
          fromS: onDay(calendar, day, fromS),
          byS: onDay(calendar, day, byS),
          lastsS: toSeconds(minutes),
        })),
      );
    },
  );
  return stops.filter(({ byS }) => byS >= 0).sort((a, b) => a.byS - b.byS);
}
