import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { idsOf, UNLIMITED, type Slot, type Train, type Wagon } from '../../../model/yard/parts.js';
import type { Stay } from '../state/view.js';
import type { Violation } from '../state/violation.js';
import type { Yard } from '../state/yard.js';
import { wagonCount } from './describe-obstacle.js';

/** A transit train that comes in late is due as soon as the norms allow: the yard answers only for its own delay. */
function deadlineS({ model, durations }: Yard, slot: Slot, priority: boolean): number {
  const transit = model.trains.find((train) => train.bookedSlot === slot && !train.startTrack);
  const workS = durations.transitReceptionS + durations.transitInspectionS + durations.testS(slot.direction);
  const soonestS = transit ? transit.arrivalS + workS + durations.lateToleranceS : 0;
  return Math.max(soonestS, slot.atS + (priority ? durations.priorityToleranceS : durations.lateToleranceS));
}

/** For a booked train that leaves now or, without `leaving`, is still to leave at the horizon. */
export function checkPunctuality(yard: Yard, slot: Slot, leaving: Train | undefined): void {
  const { nowS, model } = yard;
  if (nowS <= slot.atS) return;
  const priority = (leaving ?? model.trains.find((train) => train.bookedSlot === slot))?.priority ?? false;
  if (nowS <= deadlineS(yard, slot, priority)) return;
  const lateMin = Math.ceil((nowS - slot.atS) / MINUTE_S);
  const train = priority ? t`Priority train ${slot.id}` : t`Train ${slot.id}`;
  const booked = model.calendar.label(slot.atS);
  yard.report({
    rule: priority ? 'priority-train' : 'late-departure',
    atMin: slot.atS / MINUTE_S,
    message: leaving
      ? t`${train}, booked for ${booked}, leaves at ${model.calendar.label(nowS)}, ${lateMin} min late.`
      : t`${train}, booked for ${booked}, has not left by the end of the run.`,
    mend:
      slot.direction.locomotives === undefined
        ? t`Start its work ${lateMin} min sooner, and keep a departure track for it.`
        : t`Start its work ${lateMin} min sooner, and keep a departure track and a locomotive for it.`,
    where: slot.direction.id,
    train: slot.id,
    excess: { value: lateMin, unit: 'min' },
  });
}

const named = ({ urgent, id }: Wagon): string => (urgent ? t`Urgent wagon ${id}` : t`Dangerous wagon ${id}`);

const inAll = (group: readonly Wagon[]): string =>
  group.length > 1
    ? ' ' + t`${wagonCount(group.length)} for ${shownName(group[0].block.id)} overstay in all.`
    : '';

/** For each block, the wagons whose stay norm had run out by the start. No plan can be blamed for those. */
export function inheritedOverstays({ wagons, blocks, onSidings }: YardModel): Violation[] {
  const overS = ({ arrivalS, stayNormS }: Wagon): number => -arrivalS - stayNormS;
  const loading = new Set([...onSidings.values()].flat().map(({ wagon }) => wagon.index));
  const late = wagons
    .filter((wagon) => overS(wagon) >= 0 && !loading.has(wagon.index))
    .sort((a, b) => overS(b) - overS(a));
  return blocks.flatMap((block): Violation | [] => {
    const group = late.filter((wagon) => wagon.block === block);
    if (group.length === 0) return [];
    const [first] = group;
    const overMin = Math.ceil(overS(first) / MINUTE_S);
    return {
      rule: 'stay-norm',
      atMin: 0,
      message:
        t`${named(first)} for ${shownName(block.id)} is ${overMin} min over the norm of ${first.stayNormS / HOUR_S} h at the start.` +
        inAll(group),
      mend: t`Its norm ran out before the start, so move it on first.`,
      wagons: idsOf(group),
      excess: { value: overMin, unit: 'min' },
    };
  });
}

/** One violation for all the wagons of a block that end their stay now, or are still here at the horizon. */
export function checkStays(yard: Yard, wagons: readonly Wagon[], leavingIn?: Train): void {
  const endOfStayS = (wagon: Wagon): number =>
    (yard.returnedS.get(wagon) ?? wagon.arrivalS) + wagon.stayNormS;
  let late: Map<string, Wagon[]> | undefined;
  for (const wagon of wagons) {
    if (
      wagon.stayNormS === UNLIMITED ||
      wagon.arrivalS + wagon.stayNormS >= yard.nowS ||
      endOfStayS(wagon) >= yard.nowS ||
      endOfStayS(wagon) <= 0
    )
      continue;
    late ??= new Map();
    if (!late.get(wagon.block.id)?.push(wagon)) late.set(wagon.block.id, [wagon]);
  }
  for (const [block, group] of late ?? []) {
    const first = group.reduce((oldest, wagon) => (endOfStayS(wagon) < endOfStayS(oldest) ? wagon : oldest));
    const overMin = Math.ceil((yard.nowS - endOfStayS(first)) / MINUTE_S);
    yard.report({
      rule: 'stay-norm',
      atMin: endOfStayS(first) / MINUTE_S,
      message:
        t`${named(first)} for ${block} stays ${overMin} min longer than the norm of ${first.stayNormS / HOUR_S} h.` +
        inAll(group),
      mend: t`Have it away by ${yard.model.calendar.label(endOfStayS(first))}.`,
      train: leavingIn?.id,
      wagons: group.map(({ id }) => id),
      excess: { value: overMin, unit: 'min' },
    });
  }
}

export function checkDeadlinesAtHorizon(yard: Yard, present: readonly Wagon[]): void {
  for (const slot of yard.model.slots)
    if (slot.booked && !yard.isUsed(slot)) checkPunctuality(yard, slot, undefined);
  for (const stay of yard.departure) checkBrakeTest(yard, stay);
  const onSidings = new Set(
    yard.sidings
      .filter((_, at) => !yard.model.sidings[at].repairs)
      .flatMap(({ wagons }) => wagons.map(({ wagon }) => wagon)),
  );
  checkStays(yard, onSidings.size > 0 ? present.filter((wagon) => !onSidings.has(wagon)) : present);
}

/** For a train that leaves now, or is still there at the horizon. Only then is it known how early the test was. */
export function checkBrakeTest(yard: Yard, { train, track, lapsedTestS }: Stay): void {
  if (lapsedTestS === undefined) return;
  const { calendar } = yard.model;
  const validMin = yard.durations.brakeTestValidS / MINUTE_S;
  const waitedMin = Math.ceil((yard.nowS - lapsedTestS) / MINUTE_S);
  const overMin = Math.ceil(waitedMin - validMin);
  yard.report({
    rule: 'brake-test',
    atMin: lapsedTestS / MINUTE_S + validMin,
    message: t`Train ${train.id} stands on track ${track.id} for ${waitedMin} min after its brake test ends at ${calendar.label(lapsedTestS)}. A test holds for ${validMin} min, so it must be repeated.`,
    mend: t`Time the test to end no more than ${validMin} min before the train leaves.`,
    where: track.id,
    train: train.id,
    excess: { value: overMin, unit: 'min' },
  });
}
