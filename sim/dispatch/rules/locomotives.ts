import { MINUTE_S } from '../../../model/base/time.js';
import {
  UNLIMITED,
  type Direction,
  type InboundTrain,
  type Slot,
  type Train,
} from '../../../model/yard/parts.js';
import { sortFew } from '../../kernel/sort-few.js';
import type { Durations } from '../../yard/state/durations.js';
import type { LightRun, Test } from '../../yard/state/operations.js';
import { OUTLOOK_S, type YardView } from '../../yard/state/view.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import { hasCome, ifAllowed } from './free-assets.js';
import type { ExpectedDeparture, Outlook } from './outlook.js';
import { PERIOD_S, periodOf, periodStartS, type Claims, type Policy } from './policy.js';

/** A locomotive should be there this long before the brake test has to begin. */
export const IN_HAND_S = 5 * MINUTE_S;

/** A direction's need for light runs, with what it was worked out from. */
interface Balance {
  readonly callS: number;
  readonly hasSpare: boolean;
  readonly expected: readonly ExpectedDeparture[];
  readonly pool: number;
  readonly delaysHeard: number;
  readonly upcoming: number;
  readonly period: number;
}

const inOrder = (a: number, b: number): number => a - b;

/** A brake test begins this long before its train leaves, so that it is done with a third of its validity to spare. */
export function testLeadS({ brakeTestS, brakeTestValidS }: Durations): number {
  return brakeTestS + Math.floor(brakeTestValidS / 3);
}

/** Chooses brake tests and light runs. */
export class LocomotiveRules {
  private readonly balances: (Balance | undefined)[];
  /** By direction: while its outlook stands, no test is due before this time. */
  private readonly testRests: { expected: readonly ExpectedDeparture[] | undefined; untilS: number }[];

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
    private readonly outlook: Outlook,
  ) {
    this.balances = yard.model.directions.map(() => undefined);
    this.testRests = yard.model.directions.map(() => ({ expected: undefined, untilS: 0 }));
  }

  nextTest(mayTest: (train: Train) => boolean): Test | undefined {
    const { yard } = this;
    if (yard.damage?.alert) return undefined;
    for (const waiting of yard.departure) {
      const { direction } = waiting.train;
      if (waiting.phase !== 'ready' || !direction?.hasBrakeTest) continue;
      const expected = this.outlook.departures(direction);
      const rest = this.testRests[direction.index];
      if (rest.expected === expected && yard.nowS < rest.untilS) continue;
      rest.expected = expected;
      rest.untilS = UNLIMITED;
      for (const { stay, leavesS } of expected) {
        if (stay.phase !== 'ready') continue;
        const dueS = mayTest(stay.train) ? this.testDueS(leavesS) : undefined;
        rest.untilS = Math.min(rest.untilS, dueS ?? 0);
        const operation: Test = { kind: 'test', train: stay.train, track: stay.track };
        if (dueS !== undefined && hasCome(yard, dueS) && ifAllowed(yard, operation)) return operation;
      }
    }
    return undefined;
  }

  /** Sooner than usual where people have a break then, as long as the test still holds. */
  private testDueS(leavesS: number): number {
    const { crews, durations } = this.yard;
    const usualS = leavesS - testLeadS(durations);
    const mannedS =
      crews?.lastStartS({ task: 'test', park: 'departure', lastsS: durations.brakeTestS }, usualS) ?? usualS;
    return mannedS + durations.brakeTestS + durations.brakeTestValidS >= leavesS ? mannedS : usualS;
  }

  /**
   * Calls a light locomotive when none on hand or on its way will be in time for a train, and sends away those
   * that are spare. `upcoming` are the slots for which a train has accumulated.
   */
  nextLightRun(upcoming: readonly Slot[]): LightRun | undefined {
    const { yard } = this;
    for (const direction of yard.model.directions) {
      if (direction.locomotives === undefined || this.claims.locomotives(direction)) continue;
      const { callS, hasSpare } = this.balance(direction, upcoming);
      if (callS > yard.nowS && !hasSpare) continue;
      const operation: LightRun = { kind: callS <= yard.nowS ? 'call' : 'send', direction };
      if (ifAllowed(yard, operation)) return operation;
    }
    return undefined;
  }

  private balance(direction: Direction, slots: readonly Slot[]): Balance {
    const { yard } = this;
    const { nowS, delaysHeard } = yard;
    const { free, dueS } = yard.locomotives[direction.index];
    const expected = this.outlook.departures(direction);
    const pool = (this.waitingOutside().length << 20) + (free << 10) + dueS.length;
    const period = periodOf(nowS);
    let upcoming = 0;
    for (const slot of slots)
      if (slot.direction === direction) upcoming = (31 * upcoming + slot.index + 1) | 0;
    const known = this.balances[direction.index];
    if (
      known?.expected === expected &&
      known.pool === pool &&
      known.delaysHeard === delaysHeard &&
      known.upcoming === upcoming &&
      known.period === period
    )
      return known;
    const { callS, hasSpare } = this.weigh(direction, expected, slots);
    return (this.balances[direction.index] = {
      callS,
      hasSpare,
      expected,
      pool,
      delaysHeard,
      upcoming,
      period,
    });
  }

  private weigh(
    direction: Direction,
    expected: readonly ExpectedDeparture[],
    slots: readonly Slot[],
  ): Pick<Balance, 'callS' | 'hasSpare'> {
    const { yard, policy } = this;
    const { nowS, durations } = yard;
    const { free, dueS } = yard.locomotives[direction.index];
    const { leavingS, readyS } = this.needsAndSupply(direction, expected, slots);
    const leadS = durations.brakeTestS + (policy.locomotiveSlackS ?? policy.slackS);
    const patienceS = policy.locomotivePatienceS(direction);
    // When the first train leaves that would lack a locomotive, if some were sent away.
    const firstShortS = (sent: number, soonestS: number): number => {
      for (let at = 0; at < leavingS.length; at++) {
        const isInTime =
          at + sent < readyS.length &&
          readyS[at + sent] <= Math.max(leavingS[at] - leadS + patienceS, soonestS);
        if (!isInTime && leavingS[at] < Infinity) return leavingS[at];
      }
      return Infinity;
    };
    const calledS = nowS + durations.lightRunS;
    const callS = firstShortS(0, calledS) - leadS - durations.lightRunS - IN_HAND_S;
    const neededS = (spare: number): number =>
      firstShortS(1 + spare, policy.overlooksTransit ? calledS : nowS);
    // No policy may send one away that would have to be called back at once.
    const hasSpare =
      free > 0 &&
      neededS(0) - leadS - IN_HAND_S > calledS &&
      policy.sendsLocomotive(direction, {
        surplus: free + dueS.length - leavingS.length,
        surplusAhead: readyS.length - leavingS.length,
        neededS,
      });
    if (callS > nowS) yard.wakeAt(callS);
    // In an idle yard, nothing else would tell of a train that comes into view.
    if (!policy.overlooksTransit && yard.reception.length + yard.departure.length === 0)
      yard.wakeAt(periodStartS(nowS) + PERIOD_S);
    return { callS, hasSpare };
  }

  /** When trains will leave that still need a locomotive, and when locomotives will be ready, both in time order. */
  private needsAndSupply(
    direction: Direction,
    expected: readonly ExpectedDeparture[],
    slots: readonly Slot[],
  ): { leavingS: number[]; readyS: number[] } {
    const { yard } = this;
    const { nowS, durations } = yard;
    const { free, dueS } = yard.locomotives[direction.index];
    const leavingS: number[] = [];
    const readyS: number[] = [];
    for (let count = 0; count < free; count++) readyS.push(nowS);
    for (const atS of dueS) readyS.push(atS);
    for (const { stay, leavesS } of expected)
      if (!stay.hasLocomotive && leavesS < Infinity) leavingS.push(leavesS);
    for (const slot of slots)
      if (slot.direction === direction && slot.atS < nowS + OUTLOOK_S) leavingS.push(slot.atS);
    const planned = this.claims.departuresAhead?.(direction);
    for (const train of planned ? [] : this.waitingOutside())
      if (train.direction === direction) leavingS.push(this.transitLeavesS(train, direction, leavingS));
    for (const train of planned ? yard.coming : yard.announced) {
      if (train.locomotiveFor === direction)
        readyS.push(train.arrivalS + durations.entryS(train) + durations.locomotiveTurnS);
      if (train.direction !== direction || planned) continue;
      if (train.bookedSlot || !this.policy.overlooksTransit)
        leavingS.push(train.bookedSlot?.atS ?? this.transitLeavesS(train, direction, leavingS));
    }
    if (planned) leavingS.push(...planned);
    return { leavingS: sortFew(leavingS, inOrder), readyS: sortFew(readyS, inOrder) };
  }

  private waitingOutside(): readonly InboundTrain[] {
    return this.policy.overlooksTransit ? [] : this.yard.signal;
  }

  private transitLeavesS(
    { arrivalS, bookedSlot }: InboundTrain,
    direction: Direction,
    takenS: readonly number[],
  ): number {
    const { yard } = this;
    const { transitReceptionS, transitInspectionS, brakeTestS } = yard.durations;
    const soonestS = Math.max(yard.nowS, arrivalS) + transitReceptionS + transitInspectionS + brakeTestS;
    if (bookedSlot) return Math.max(soonestS, bookedSlot.atS);
    return (
      nextOpenSlot(yard, direction, undefined, soonestS, ({ atS }) => takenS.includes(atS))?.atS ?? soonestS
    );
  }
}
