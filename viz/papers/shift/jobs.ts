import { grouped } from '../../../model/base/grouped.js';
import { t } from '../../../model/base/language/language.js';
import { spansBetween } from '../../../model/yard/closures.js';
import type { Span, Wagon } from '../../../model/yard/parts.js';
import { postsOf } from '../../../model/yard/staff.js';
import { wagonsHandled } from '../../../sim/yard/state/events.js';
import { jobWords } from './job-words.js';
import type { RunRecord, TimedWork } from './run-record.js';
import { touchesShift, type DutyShift } from './shifts.js';

export interface SheetJob extends Span {
  readonly words: string;
  /** How many it moves or works on. */
  readonly count: number;
  /** With the rest of their train, for the warning. */
  readonly wagons: readonly Wagon[];
  readonly isPause?: boolean;
}

export interface JobSheet {
  readonly owner: string;
  readonly jobs: readonly SheetJob[];
}

/** The stretches of one operation are one job. */
function jobsOf(record: RunRecord, shift: DutyShift, works: readonly TimedWork[]): SheetJob[] {
  return [
    ...grouped(works, ({ work }) => (work.kind === 'coupling' ? work : (work.operation ?? work))).values(),
  ].flatMap((own) => {
    const [{ work, startS }] = own;
    const span = { startS, endS: Math.max(...own.map(({ endS }) => endS)) };
    if (!touchesShift(shift, span)) return [];
    const count = Math.max(...own.map((each) => wagonsHandled(each.work).length));
    const wagons = work.operation ? record.wagonsIn(work.operation) : wagonsHandled(work);
    return { ...span, words: jobWords(record, work), count, wagons };
  });
}

function engineSheets(record: RunRecord, shift: DutyShift): JobSheet[] {
  return record.model.engines.map((engine) => {
    const own = record.works.filter(({ work }) => work.kind !== 'repair' && work.assets.includes(engine));
    return { owner: t`engine ${engine.id} ## sheet`, jobs: jobsOf(record, shift, own) };
  });
}

/** People of one roster who do all their jobs together are one crew, and share a sheet. */
function rosterSheets(record: RunRecord, shift: DutyShift): JobSheet[] {
  const { staff } = record.model;
  if (!staff) return [];
  const posts = postsOf(staff);
  return staff.shifts.flatMap((duty) => {
    if (duty.endS <= shift.startS || duty.startS >= shift.endS) return [];
    const pauses = spansBetween(duty, duty.spells)
      .filter((pause) => touchesShift(shift, pause))
      .map((pause): SheetJob => ({
        ...pause,
        words: t`Handover or break`,
        count: 0,
        wagons: [],
        isPause: true,
      }));
    const works = record.works.filter(({ work }) => work.team?.shift === duty);
    const people = posts[duty.index].map((name, place) => ({
      name,
      jobs: jobsOf(
        record,
        shift,
        works.filter(({ work }) => work.team?.places.includes(place)),
      ),
    }));
    const { calendar } = record.model;
    const isSameHours = duty.startS <= shift.startS && duty.endS >= shift.endS;
    const hours = isSameHours ? '' : ` (${calendar.clock(duty.startS)}–${calendar.clock(duty.endS)})`;
    const crews = grouped(people, ({ jobs }) => jobs.map(({ startS, words }) => `${startS} ${words}`).join());
    return [...crews.values()].map((crew) => ({
      owner: crew.map(({ name }) => name).join(', ') + hours,
      jobs: [...crew[0].jobs, ...pauses].sort((a, b) => a.startS - b.startS),
    }));
  });
}

/** Where no roster names people, each job goes to the first crew that is free. */
function unnamedSheets(record: RunRecord, shift: DutyShift): JobSheet[] {
  const ownerOf = ({ work: { kind, team, train } }: TimedWork): string | undefined => {
    if (team) return undefined;
    if (kind === 'inspection') return train?.direction ? t`departure inspection` : t`arrival inspection`;
    if (kind === 'test') return t`brake tests ## sheet`;
    if (kind === 'coupling') return t`coupling ## sheet`;
    return kind === 'repair' ? t`repairs ## sheet` : undefined;
  };
  const lasting = record.works.filter(({ startS, endS }) => endS > startS);
  return [...grouped(lasting, ownerOf)].flatMap(([name, works]) => {
    if (name === undefined) return [];
    const crews: TimedWork[][] = [];
    for (const next of works)
      if (!crews.find((crew) => crew[crew.length - 1].endS <= next.startS)?.push(next)) crews.push([next]);
    return crews
      .map((crew, at) => ({
        owner: crews.length > 1 ? t`${name}, crew ${at + 1}` : name,
        jobs: jobsOf(record, shift, crew),
      }))
      .filter(({ jobs }) => jobs.length > 0);
  });
}

export function jobSheetsOf(record: RunRecord, shift: DutyShift): JobSheet[] {
  return [engineSheets, rosterSheets, unnamedSheets].flatMap((sheets) => sheets(record, shift));
}
