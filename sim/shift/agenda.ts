import { portionsText } from '../../model/base/list-cells.js';
import { HOUR_S, MINUTE_S } from '../../model/base/time.js';
import { HELD_WORK, type Fact, type Stage } from '../../model/facts/schema.js';
import { subjectOf, withStep, type Plan, type PlanStep } from '../../model/plan/schema.js';
import { presentS, type YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import { WorkSpans } from '../meters/work-spans.js';
import { orderOf } from '../yard/operations/table.js';
import type { Work, YardEvent } from '../yard/state/events.js';
import type { Operation } from '../yard/state/operations.js';
import type { Entry } from './state.js';

/** A shift's departures are promised this far ahead. */
export const AHEAD_S = 4 * HOUR_S;
/** What the twin has assumed can be confirmed for this long, and the end of a humping or a pull for less. */
const BEHIND_S = { operation: 2 * HOUR_S, end: 20 * MINUTE_S };

/** One line of the dispatcher's list. */
export interface Task {
  readonly step: PlanStep;
  readonly operation: Operation;
  /** Those of its train. */
  readonly wagons: readonly Wagon[];
  /** It is the end of work whose start has been reported. */
  readonly isEnd: boolean;
  /** By the forecast. For a humping, the time at the crest. */
  readonly atS: number;
  /** By the accepted plan, if that has it earlier by over a minute. */
  readonly plannedS: number | undefined;
  /** When it was done, if it was done as listed: as planned if it is overdue, and else as forecast. */
  readonly listedS: number;
  /** Staff know a train that is to leave by this. */
  readonly slot: string | undefined;
  /** What is reported when it is done. Undefined for work that no fact stands for. */
  readonly fact: Omit<Fact, 'time'> | undefined;
}

function factOf(operation: Operation): Task['fact'] {
  switch (operation.kind) {
    case 'receive':
      return { fact: 'received', train: operation.train.id, track: operation.track.id };
    case 'hump':
      return operation.train && { fact: 'hump-start', train: operation.train.id };
    case 'pull': {
      const { trainId, takes, track, service, engine } = operation;
      const from = portionsText(takes.map((take) => ({ track: take.track.id, wagons: take.count })));
      const left = takes.flatMap(({ leave = [] }) => leave.map(({ id }) => id));
      const how = {
        service: service.id,
        engine: engine.id,
        ...(left.length > 0 && { leave: left.join(' + ') }),
      };
      return { fact: 'pull-start', train: trainId, track: track.id, from, ...how };
    }
    case 'depart':
      return {
        fact: 'departed',
        train: operation.train.id,
        ...(operation.slot && { slot: operation.slot.id }),
      };
    default:
      return undefined;
  }
}

const isSameWork = (one: PlanStep, other: PlanStep): boolean =>
  one.do === other.do && subjectOf(one) === subjectOf(other);

/** The operations of the next hours, and those just past that nobody has reported, in time order. */
export function agendaOf(
  model: YardModel,
  events: readonly YardEvent[],
  plan: Plan | undefined,
  aheadS = AHEAD_S,
): Task[] {
  const { calendar, past } = model;
  const nowS = presentS(model);
  const spans = new WorkSpans(events);
  const works = new Map<Operation | undefined, Work>();
  for (const event of events)
    if (event.type === 'began' && (event.work.kind === 'humping' || event.work.kind === 'pulling'))
      works.set(event.work.operation, event.work);
  const stagesOf = ({ train, fact }: NonNullable<Task['fact']>): Stage[] =>
    (past?.trains ?? []).flatMap(({ id, kind, stages }) =>
      id === train && (kind !== 'formed' || fact !== 'received') ? (Object.keys(stages) as Stage[]) : [],
    );
  const lastReportS = ({ train }: NonNullable<Task['fact']>): number =>
    Math.max(
      0,
      ...(past?.trains ?? []).flatMap(({ id, stages }) =>
        id === train ? Object.values(stages).map(({ atS }) => atS) : [],
      ),
    );
  const slots = new Map(
    events.flatMap((event) => (event.type === 'departed' ? [[event.train.id, event.slot?.id]] : [])),
  );

  const tasks = events.flatMap((event): Task | [] => {
    if (event.type !== 'ordered') return [];
    const { operation } = event;
    const step = { at: calendar.format(event.atS), ...orderOf(operation) };
    const [fact, work] = [factOf(operation), works.get(operation)];
    const span = work && spans.of(work);
    const reported = fact ? stagesOf(fact) : [];
    const { wagons = [] } = work?.train ?? ('train' in operation ? operation.train : undefined) ?? {};
    const slotId = 'train' in step && operation.kind !== 'hump' ? slots.get(step.train) : undefined;
    const line = { step, operation, wagons, slot: slotId, isEnd: false, plannedS: undefined };
    if (!fact)
      return event.atS > nowS || (event.atS === 0 && !past)
        ? { ...line, atS: event.atS, listedS: event.atS, fact }
        : [];
    if (reported.some((stage) => stage === fact.fact)) {
      const end = fact.fact === 'hump-start' ? 'hump-end' : 'pull-end';
      const isOpen = span && !reported.includes(end) && span.endS > nowS - BEHIND_S.end;
      return isOpen
        ? { ...line, isEnd: true, atS: span.endS, listedS: span.endS, fact: { fact: end, train: fact.train } }
        : [];
    }
    const atS = operation.kind === 'hump' && span ? span.startS : event.atS;
    const isOvertaken = reported.some((stage) => stage !== 'arrived') && atS <= nowS && event.atS < nowS;
    if (atS < nowS - BEHIND_S.operation || isOvertaken) return [];
    const planned = plan?.operations.find((other) => isSameWork(other, step));
    const lateS = event.atS - ((planned && calendar.resolve(planned.at)) ?? event.atS);
    const plannedS = lateS > MINUTE_S ? atS - lateS : undefined;
    // Nothing but the want of a report has kept it from its planned time.
    const couldBeDone =
      operation.kind === 'depart' ||
      (operation.kind === 'receive' ? past?.overdue.includes(operation.train.id) : false) ||
      event.atS <= nowS + MINUTE_S;
    const isOverdue =
      plannedS !== undefined && plannedS <= nowS && couldBeDone && lastReportS(fact) <= plannedS;
    const slot = isOverdue && planned?.do === 'depart' ? planned.slot : undefined;
    return {
      ...line,
      atS,
      plannedS,
      listedS: isOverdue ? plannedS : atS,
      slot: slot ?? line.slot,
      fact: slot ? { ...fact, slot } : fact,
    };
  });
  return tasks.filter(({ listedS }) => listedS <= nowS + aheadS).sort((a, b) => a.listedS - b.listedS);
}

function retimed({ calendar }: YardModel, plan: Plan, { step, atS: wasS }: Task, atS: number): Plan {
  const apartS = (other: PlanStep): number =>
    isSameWork(other, step) ? Math.abs((calendar.resolve(other.at) ?? 0) - wasS) : Infinity;
  const nearest = plan.operations.reduce(
    (best, other) => (apartS(other) < apartS(best) ? other : best),
    plan.operations[0],
  );
  return nearest && apartS(nearest) < Infinity
    ? withStep(plan, plan.operations.indexOf(nearest), { at: calendar.format(atS) })
    : plan;
}

/** `plan` is the one that the list was made from. It goes with the news, so that the list stays as it was seen. */
export function doneEntry(model: YardModel, plan: Plan, task: Task, atS: number): Entry {
  const time = model.calendar.exactly(atS);
  if (task.fact) return { plan, facts: [{ time, ...task.fact }] };
  return { plan: retimed(model, plan, task, atS), facts: [{ time, fact: 'now' }] };
}

/** The task cannot start before `untilS`. */
export function lateEntry(model: YardModel, plan: Plan, task: Task, untilS: number): Entry {
  const { step, operation } = task;
  const time = model.calendar.exactly(untilS);
  const hasCome = (id: string): boolean =>
    !!model.past?.trains.some((train) => train.id === id && train.stages.arrived);
  if (operation.kind === 'receive' && !hasCome(operation.train.id))
    return { plan, facts: [{ time, fact: 'expected', train: operation.train.id }] };
  const held = { fact: 'held', operation: HELD_WORK.find((work) => work === operation.kind) } as const;
  // The planner could form the same train under another name, so it is the track that is held.
  if ('from' in step) return { plan, facts: [{ time, ...held, track: step.from[0].track }] };
  if (!('train' in step)) return { plan: retimed(model, plan, task, untilS) };
  // A humping is listed at its time at the crest, and its engine sets off before that.
  const leadS = task.atS - (model.calendar.resolve(step.at) ?? task.atS);
  return { plan, facts: [{ time: model.calendar.exactly(untilS - leadS), ...held, train: step.train }] };
}
