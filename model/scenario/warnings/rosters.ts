import { sum } from 'simple-statistics';
import { t } from '../../base/language/language.js';
import type { Problem } from '../../base/problems.js';
import { DAY_S, HOUR_S } from '../../base/time.js';
import { unmannedJobs } from '../../yard/staff.js';
import type { YardModel } from '../model.js';
import { hoursIn, taskWord } from '../schema/staff.js';

/** A shift with less time for work than this, or than half its length, is taken for a slip of the pen. */
const LEAST_WORK_S = HOUR_S;

function unmannedTasks({ staff, horizonS }: YardModel): Problem[] {
  if (!staff) return [];
  const unmanned = unmannedJobs(staff, horizonS);
  return staff.rosters.flatMap((roster) => {
    const tasks = new Set(unmanned.flatMap((each) => (each.roster === roster ? each.job.task : [])));
    const needs = [...tasks].map((task) => t`${taskWord(task)} takes ${staff.teamSizes[task]}`);
    const message = t`no shift has people enough, so some work is never done: ${needs.join(', ')}`;
    return tasks.size > 0 ? { path: ['rosters', roster.index], message } : [];
  });
}

function idleShifts({ staff, calendar }: YardModel): Problem[] {
  return (staff?.rosters ?? []).flatMap((roster) =>
    (staff?.shifts ?? [])
      .filter((shift) => shift.roster === roster)
      .flatMap(({ startS, endS, spells }) => {
        const workS = sum(spells.map((spell) => spell.endS - spell.startS));
        const message = t`the shift from ${calendar.clock(startS)} leaves ${Math.round(workS / 60)} min for work; check its hours and its breaks`;
        return workS < Math.max(LEAST_WORK_S, (endS - startS) / 2)
          ? { path: ['rosters', roster.index], message }
          : [];
      })
      .slice(0, 1),
  );
}

function overlaps(one: string, other: string): boolean {
  const [a, b] = [hoursIn(one), hoursIn(other)];
  return (
    !!a &&
    !!b &&
    ((b.fromS - a.fromS + DAY_S) % DAY_S < a.lastsS || (a.fromS - b.fromS + DAY_S) % DAY_S < b.lastsS)
  );
}

function strayBreaks({ scenario: { rosters = [] } }: YardModel): Problem[] {
  return rosters.flatMap(({ shifts, breaks = [] }, index) =>
    breaks
      .filter((pause) => !shifts.some((shift) => overlaps(pause, shift)))
      .map((pause) => ({
        path: ['rosters', index, 'breaks'],
        message: t`${pause} is in none of its shifts`,
      })),
  );
}

export function rosterWarnings(model: YardModel): Problem[] {
  return [...unmannedTasks(model), ...idleShifts(model), ...strayBreaks(model)];
}
