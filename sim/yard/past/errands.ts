import { MINUTE_S } from '../../../model/base/time.js';
import type { Past, Reported, TrackList, TrainHistory } from '../../../model/facts/past.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { YardView } from '../state/view.js';

/** For the same second: what gives a track up comes before what takes one. */
const KINDS = ['inspected', 'test', 'depart', 'list', 'receive', 'hump', 'pull'] as const;

export interface TrainErrand {
  readonly kind: Exclude<(typeof KINDS)[number], 'list'>;
  atS: number;
  readonly history: TrainHistory;
  /** The fact that asks for it. */
  readonly report: Reported;
}

export interface ListErrand {
  readonly kind: 'list';
  atS: number;
  readonly list: TrackList;
  /** What the twin had on the track at that time. Cuts that were rolling then may have joined it since. */
  standing?: readonly Wagon[];
}

/** Something that the facts have the yard do at a set time. */
export type Errand = TrainErrand | ListErrand;

/** A train of which only the departure is known is formed this long before it would just be ready. */
const IN_HAND_S = 10 * MINUTE_S;
const USUAL_TRAIN_WAGONS = 45;

/** When a humping's first wagon was at the crest. */
export function crestS({ durations, timetable }: YardView, { id, stages }: TrainHistory): number | undefined {
  const { 'hump-start': start, 'hump-end': end, inspected, received, arrived } = stages;
  if (start || !end) return start?.atS;
  const wagons = timetable.find((train) => train.id === id && !train.direction)?.wagons ?? [];
  return Math.max(end.atS - durations.humpingS(wagons), (inspected ?? received ?? arrived)?.atS ?? 0);
}

function pullS({ durations }: YardView, { stages }: TrainHistory): number {
  const { 'pull-start': start, 'pull-end': end, inspected, departed } = stages;
  const readyS = inspected?.atS ?? (departed?.atS ?? 0) - durations.brakeTestS - IN_HAND_S;
  const endS = end?.atS ?? readyS - durations.departureInspectionS;
  return start?.atS ?? Math.max(0, endS - durations.pullS(1, USUAL_TRAIN_WAGONS));
}

function errandsOf(yard: YardView, history: TrainHistory): TrainErrand[] {
  const { stages } = history;
  const { received, inspected, departed } = stages;
  const errands: TrainErrand[] = [];
  // Nothing is done to a train before what is known to have come first.
  const add = (
    kind: TrainErrand['kind'],
    atS: number,
    report: Reported,
    ...after: (Reported | undefined)[]
  ): void =>
    void errands.push({
      kind,
      history,
      report,
      atS: Math.max(atS, errands.at(-1)?.atS ?? 0, ...after.map((each) => each?.atS ?? 0)),
    });
  const pulled = stages['pull-start'] ?? stages['pull-end'] ?? departed;
  const [humped, atCrestS] = [stages['hump-start'] ?? stages['hump-end'], crestS(yard, history)];
  const arrivalS = yard.timetable.find(({ id }) => id === history.id)?.arrivalS ?? 0;
  if (received) add('receive', received.atS, received);
  if (history.kind === 'formed' && pulled) add('pull', pullS(yard, history), pulled);
  if (inspected) add('inspected', inspected.atS, inspected);
  if (humped && atCrestS !== undefined)
    add('hump', Math.min(atCrestS, Math.max(arrivalS, atCrestS - yard.durations.humpApproachS)), humped);
  if (departed) {
    const testS = departed.atS - yard.durations.brakeTestS;
    add(
      'test',
      history.kind === 'formed' ? testS : Math.max(arrivalS, testS),
      departed,
      stages['pull-end'],
      stages['hump-start'],
    );
    add('depart', departed.atS, departed);
  }
  return errands;
}

/** An engine sets off for a train when the one before it is over the hump, or with a second engine at the crest. */
function queueForCrest(yard: YardView, errands: readonly TrainErrand[]): void {
  const humps = errands
    .filter(({ kind }) => kind === 'hump')
    .map((errand) => ({ errand, atCrestS: crestS(yard, errand.history) ?? 0 }))
    .sort((a, b) => a.atCrestS - b.atCrestS);
  const isAlone = yard.model.enginesFor.hump.length === 1;
  let freeS = 0;
  for (const { errand, atCrestS } of humps) {
    errand.atS = Math.min(atCrestS, Math.max(errand.atS, freeS));
    freeS = (isAlone && errand.history.stages['hump-end']?.atS) || atCrestS;
  }
}

/** In time order. */
export function errandsFor(yard: YardView, { trains, lists }: Past): Errand[] {
  const onTrains = trains.flatMap((history) => errandsOf(yard, history));
  queueForCrest(yard, onTrains);
  const all: Errand[] = [
    ...onTrains,
    ...lists.map((list) => ({ kind: 'list' as const, atS: list.atS, list })),
  ];
  return all.sort((a, b) => a.atS - b.atS || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** The order in which one train's errands come, whatever their times. */
export function isEarlierStep(one: TrainErrand, other: TrainErrand): boolean {
  const steps: readonly TrainErrand['kind'][] = ['receive', 'pull', 'inspected', 'hump', 'test', 'depart'];
  return one.history === other.history && steps.indexOf(one.kind) < steps.indexOf(other.kind);
}
