import { MINUTE_S } from '../../../../model/base/time.js';
import type { Past, TrainHistory } from '../../../../model/facts/past.js';
import type { Stage } from '../../../../model/facts/schema.js';
import type { YardModel } from '../../../../model/scenario/model.js';
import type { InboundTrain, Slot, Track, Train } from '../../../../model/yard/parts.js';
import type { Work, YardEvent } from '../../../yard/state/events.js';
import { MoveTimes } from './moves.js';

/** What was reported of one train, with its names looked up. */
export interface Visit {
  readonly history: TrainHistory;
  /** In minutes. */
  readonly at: Readonly<Partial<Record<Stage, number>>>;
  readonly inbound: InboundTrain | undefined;
  /** As it came, or as the replay formed it. */
  readonly train: Train | undefined;
  /** The replay's, which knows the wagons. */
  readonly pull: Work | undefined;
  readonly track: Track | undefined;
  readonly slot: Slot | undefined;
}

export interface Log {
  readonly model: YardModel;
  readonly visits: readonly Visit[];
  /** Undefined without a layout. */
  readonly moves: MoveTimes | undefined;
  /** The replay found nearly every pull where it was reported, so it probably has the right wagons in each. */
  readonly knowsConsists: boolean;
  /** The step to which times were rounded. */
  readonly stepMin: number;
}

const MOST_MISPLACED = 0.05;

/** The coarsest that nine in ten ends of work keep to. Arrivals and slots are on whole minutes anyway. */
function roundingStepS({ trains }: Past): number {
  const ends = trains.flatMap(({ stages }) =>
    [stages.inspected, stages['hump-start'], stages['hump-end'], stages['pull-end']].flatMap(
      (end) => end ?? [],
    ),
  );
  const keepsTo = (stepS: number): boolean =>
    ends.filter(({ atS }) => atS % stepS === 0).length >= 0.9 * ends.length;
  return (ends.length > 0 ? [300, 60, 30, 6].find(keepsTo) : MINUTE_S) ?? 1;
}

/** `replay` is the events of a run that repeats the facts. */
export function logOf(model: YardModel, past: Past, replay: readonly YardEvent[]): Log {
  const byId = <Thing extends { id: string }>(things: readonly Thing[]): Map<string | undefined, Thing> =>
    new Map(things.map((thing) => [thing.id, thing]));
  const [trains, tracks, slots] = [byId(model.trains), byId(model.tracks), byId(model.slots)];
  const pulls = new Map<string | undefined, Work>();
  for (const event of replay)
    if (event.type === 'began' && event.work.kind === 'pulling') pulls.set(event.work.train?.id, event.work);
  const visits = past.trains.map((history): Visit => {
    const { id, kind, stages } = history;
    const [inbound, pull] = kind === 'formed' ? [undefined, pulls.get(id)] : [trains.get(id), undefined];
    return {
      history,
      at: Object.fromEntries(Object.entries(stages).map(([stage, { atS }]) => [stage, atS / MINUTE_S])),
      inbound,
      train: inbound ?? pull?.train,
      pull,
      track: tracks.get((stages.received ?? stages['pull-start'])?.track),
      slot: slots.get(stages.departed?.slot),
    };
  });
  const moves = model.layout && new MoveTimes(model, model.layout);
  const remarked = new Set(replay.flatMap((event) => (event.type === 'remark' ? event.remark.fact : [])));
  const starts = past.trains.flatMap(({ stages }) => stages['pull-start'] ?? []);
  const knowsConsists =
    starts.filter(({ fact }) => remarked.has(fact)).length <= MOST_MISPLACED * starts.length;
  return { model, visits, moves, knowsConsists, stepMin: roundingStepS(past) / MINUTE_S };
}

/** Undefined unless the pull gives a count for each of its tracks. */
export function reportedWagons({ history }: Visit): number | undefined {
  return (
    history.stages['pull-start']?.from?.reduce((sum, { wagons }) => sum + (wagons ?? NaN), 0) || undefined
  );
}

/** Those for which a stage was reported, in its order. */
export function inOrderOf({ visits }: Log, stage: Stage): { visit: Visit; atMin: number }[] {
  return visits
    .flatMap((visit) => {
      const atMin = visit.at[stage];
      return atMin === undefined ? [] : { visit, atMin };
    })
    .sort((a, b) => a.atMin - b.atMin);
}
