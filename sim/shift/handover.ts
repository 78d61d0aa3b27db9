import { DAY_S, HOUR_S, MINUTE_S } from '../../model/base/time.js';
import { isoDate } from '../../model/base/written-time.js';
import type { Stage } from '../../model/facts/schema.js';
import type { Plan, PlanStep } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { presentS, type YardModel } from '../../model/scenario/model.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import type { SlotRow } from '../../model/scenario/schema/table.js';
import type { Slot } from '../../model/yard/parts.js';
import { recordedRun, type RecordedRun } from '../day/run.js';
import { UNPRICED } from '../day/work.js';
import { orderOf } from '../yard/operations/table.js';
import type { YardEvent } from '../yard/state/events.js';
import type { Operation } from '../yard/state/operations.js';
import { dailyClock } from '../traffic/empty-yard.js';
import { trafficFrom } from './carried-traffic.js';
import { fitted, type ShiftState } from './state.js';
import { surroundingsFrom, underWay } from './surroundings.js';

/** The first whole minute after the present. */
export function handoverS(model: YardModel): number {
  return Math.min(model.horizonS, (Math.floor(presentS(model) / MINUTE_S) + 1) * MINUTE_S);
}

function isReported({ past }: YardModel, trainId: string | undefined, stages: readonly Stage[]): boolean {
  return !!past?.trains.some(({ id, stages: own }) => id === trainId && stages.some((stage) => own[stage]));
}

const STAGES_OF: Partial<Record<PlanStep['do'], readonly Stage[]>> = {
  receive: ['received'],
  hump: ['hump-start', 'hump-end'],
  pull: ['pull-start', 'pull-end'],
  depart: ['departed'],
};

/** The forecast starts what is overdue at the present, and that is still to be done. */
function isDone(model: YardModel, step: PlanStep): boolean {
  const atS = model.calendar.resolve(step.at) ?? 0;
  return (
    atS < presentS(model) ||
    ('train' in step && atS === presentS(model) && isReported(model, step.train, STAGES_OF[step.do] ?? []))
  );
}

/** Those for which an engine has set off, but which are not known to have reached the crest. */
function unbegunHumpings(model: YardModel, events: readonly YardEvent[]): Set<Operation> {
  const atCrest = new Set(
    events.flatMap((event) =>
      event.type === 'began' && event.work.kind === 'humping' && event.atS < presentS(model)
        ? [event.work.operation]
        : [],
    ),
  );
  const isUnbegun = (operation: Operation): boolean =>
    operation.kind === 'hump' &&
    !!operation.train &&
    !operation.train.direction &&
    !atCrest.has(operation) &&
    !isReported(model, operation.train.id, ['hump-start', 'hump-end']);
  return new Set([...underWay(events, 'humping')].filter(isUnbegun));
}

function startText({ calendar }: YardModel, atS: number): string {
  if (calendar.startDate === undefined) return calendar.clock(atS);
  const date = isoDate(calendar.startDate + calendar.day(atS) - 1);
  return `${date} ${calendar.exactly(atS).replace(/^day \S+ /, '')}`;
}

/** Daily slots stay daily, and so get new ids. One that has passed is kept only for a train that is booked on it. */
function timetableFrom(
  model: YardModel,
  empty: YardModel,
  cutS: number,
  booked: ReadonlySet<string | undefined>,
): { rows: SlotRow[]; idOf: (id: string) => string } {
  const { scenario, calendar, slots } = model;
  const daily = scenario.timetable
    .filter((row) => row.daily)
    .map((row) => ({ ...row, departure: dailyClock(calendar, row.departure) }));
  const dailyIn = ({ id }: Slot): SlotRow | undefined =>
    daily.find(({ train }) => id === train || id.startsWith(`${train}/`));
  const newId = (slot: Slot): string => {
    const row = dailyIn(slot);
    if (!row) return slot.id;
    const atS = slot.atS - cutS;
    if (atS < 0) return `${row.train}/0`;
    return atS === empty.calendar.daily(row.departure)
      ? row.train
      : `${row.train}/${empty.calendar.day(atS)}`;
  };
  const once = slots
    .filter(
      (slot) =>
        (slot.atS < cutS || slot.booked ? booked.has(slot.id) : true) && (slot.atS < cutS || !dailyIn(slot)),
    )
    .map((slot) => ({
      train: newId(slot),
      departure: empty.calendar.exactly(slot.atS - cutS),
      direction: slot.direction.id,
      service: slot.service,
    }));
  const ids = new Map(slots.map((slot) => [slot.id, newId(slot)]));
  return { rows: [...daily, ...once], idOf: (id) => ids.get(id) ?? id };
}

/**
 * The shift that starts where this one stands: a scenario with the yard as it stands now,
 * and the rest of the plan. Moves that are under way count as finished.
 */
export function nextShift(
  model: YardModel,
  { result }: Pick<RecordedRun, 'result'>,
): Pick<ShiftState, 'scenario' | 'plan'> {
  const cutS = handoverS(model);
  const done = result.plan.operations.filter((step) => isDone(model, step));
  const { events } = recordedRun(model, {
    plan: { ...result.plan, operations: done },
    hump: 'norms',
    pricing: UNPRICED,
  });
  const before = events.filter(({ atS, type }) => atS < cutS && type !== 'ended');
  const unbegun = unbegunHumpings(model, before);
  const again = [...unbegun].map((operation) => ({ at: model.calendar.format(cutS), ...orderOf(operation) }));

  const { scenario } = model;
  const start = startText(model, cutS);
  const horizonHours = Math.max(DAY_S, model.horizonS - cutS) / HOUR_S;
  const bare = {
    ...scenario,
    start,
    horizonHours,
    warmUpHours: 0,
    facts: undefined,
    trains: [],
    wagons: [],
    timetable: [],
  };
  const yard: Scenario = { ...bare, ...surroundingsFrom(model, before, cutS, start) };
  const empty = compile(yard, () => undefined);
  const traffic = trafficFrom(model, empty, before, cutS, unbegun);
  const { rows, idOf } = timetableFrom(
    model,
    empty,
    cutS,
    new Set([...traffic.trains, ...traffic.wagons].map(({ outbound }) => outbound)),
  );
  const rebooked = <Row extends { outbound?: string }>(row: Row): Row => ({
    ...row,
    outbound: row.outbound && idOf(row.outbound),
  });
  const next: Scenario = JSON.parse(
    JSON.stringify({
      ...yard,
      trains: traffic.trains.map(rebooked),
      wagons: traffic.wagons.map(rebooked),
      timetable: rows,
    }),
  );

  const rest = [...again, ...result.plan.operations.filter((step) => !done.includes(step))];
  const operations = rest.flatMap((step): PlanStep | [] => {
    const atS = Math.max(0, (model.calendar.resolve(step.at) ?? 0) - cutS);
    const slot = step.do === 'depart' && step.slot ? { slot: idOf(step.slot) } : {};
    // Strikes are numbered anew, so repairs are left to the rules.
    return step.do === 'repair' ? [] : { ...step, ...slot, at: empty.calendar.format(atS) };
  });
  const plan: Plan = { ...result.plan, complete: false, operations };
  return { scenario: next, plan: fitted(compile(next), plan) };
}
