import type { StepOf } from '../../../model/plan/kinds.js';
import type { Slot, Train } from '../../../model/yard/parts.js';
import { NOTICE_S, type YardView } from '../../yard/state/view.js';

/** The last moment at which a train's remaining work can begin, by the norms, if it is to leave in this slot. */
export function lastChanceS(
  yard: YardView,
  trainId: string,
  slot: Slot,
  pull: StepOf<'pull'> | undefined,
): number {
  const { durations } = yard;
  const testS = slot.atS - durations.testS(slot.direction);
  const unlessAfter = (soonestS: number, latestS: number): number =>
    soonestS > latestS ? -Infinity : latestS;
  if (pull)
    return unlessAfter(
      pull.atS,
      testS - durations.departureInspectionS - durations.pullS(pull.from.length, 1),
    );
  const stay = yard.departure.find(({ train }) => train.id === trainId);
  if (stay?.phase === 'testing' || stay?.phase === 'tested') return unlessAfter(stay.testedS, slot.atS);
  if (stay) return unlessAfter(stay.readyS, testS);
  const isIt = ({ id }: Train): boolean => id === trainId;
  // A train that is not announced comes no sooner than the timetable says, nor within the time of notice.
  const arrivalS =
    (yard.signal.find(isIt) ?? yard.announced.find(isIt))?.arrivalS ??
    Math.max(yard.timetable.find(isIt)?.arrivalS ?? Infinity, yard.nowS + NOTICE_S);
  return unlessAfter(arrivalS, testS - durations.transitInspectionS - durations.receptionS);
}
