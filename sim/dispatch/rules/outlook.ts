import { HOUR_S } from '../../../model/base/time.js';
import { fitsSome } from '../../../model/yard/consist.js';
import type { Direction, Slot, Train } from '../../../model/yard/parts.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import type { Stay, YardView } from '../../yard/state/view.js';
import type { Claims, Policy } from './policy.js';

const PRIORITY_NOTICE_S = 2 * HOUR_S;

/** How many departure tracks must stay free for priority trains. */
export function tracksKeptForPriority(yard: YardView): number {
  const { parks } = yard.model;
  const needsOne = (train: Train): boolean =>
    train.priority && !!train.direction && fitsSome(parks.departure, train);
  let kept = 0;
  for (const train of yard.announced)
    if (train.arrivalS <= yard.nowS + PRIORITY_NOTICE_S && needsOne(train)) kept++;
  for (const train of yard.signal) if (needsOne(train)) kept++;
  return kept;
}

export interface ExpectedDeparture {
  readonly stay: Readonly<Stay>;
  readonly slot: Slot | undefined;
  /** Infinite when the timetable has no slot left for it. */
  readonly leavesS: number;
}

const isTested = ({ phase }: Readonly<Stay>): boolean => phase === 'tested' || phase === 'testing';

interface KeptOutlook {
  readonly expected: readonly ExpectedDeparture[];
  /** What it was made from. */
  readonly stays: readonly Readonly<Stay>[];
  readonly states: readonly Pick<Stay, 'phase' | 'readyS' | 'testedS'>[];
  readonly claims: number;
  readonly surprises: number;
  readonly holdsUntilS: number;
}

/** When each train in the departure park will leave, if it gets a locomotive. */
export class Outlook {
  private readonly kept: (KeptOutlook | undefined)[];

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
  ) {
    this.kept = yard.model.directions.map(() => undefined);
  }

  /** The very same list, for as long as nothing that it depends on has changed. */
  departures(direction: Direction): readonly ExpectedDeparture[] {
    const { yard, claims } = this;
    const known = this.kept[direction.index];
    if (known && this.stillHolds(known, direction)) return known.expected;
    const stays = yard.departure.filter(({ train }) => train.direction === direction);
    const expected = expectedDepartures(yard, direction, stays.slice(), this.policy, claims);
    let holdsUntilS = Infinity;
    for (const { stay, leavesS } of expected)
      holdsUntilS = Math.min(holdsUntilS, leavesS - (isTested(stay) ? 0 : yard.durations.testS(direction)));
    const states = stays.map(({ phase, readyS, testedS }) => ({ phase, readyS, testedS }));
    this.kept[direction.index] = {
      expected,
      stays,
      states,
      claims: claims.revision(),
      surprises: yard.surprises,
      holdsUntilS,
    };
    return expected;
  }

  private stillHolds(
    { stays, states, claims, surprises, holdsUntilS }: KeptOutlook,
    direction: Direction,
  ): boolean {
    if (
      this.yard.nowS > holdsUntilS ||
      claims !== this.claims.revision() ||
      surprises !== this.yard.surprises
    )
      return false;
    let at = 0;
    for (const stay of this.yard.departure) {
      if (stay.train.direction !== direction) continue;
      if (at === stays.length || stays[at] !== stay) return false;
      const { phase, readyS, testedS } = states[at++];
      if (phase !== stay.phase || readyS !== stay.readyS || testedS !== stay.testedS) return false;
    }
    return at === stays.length;
  }
}

function expectedDepartures(
  yard: YardView,
  direction: Direction,
  stays: Readonly<Stay>[],
  policy: Policy,
  claims: Claims,
): ExpectedDeparture[] {
  const { nowS, durations } = yard;
  const order = (stay: Readonly<Stay>): number =>
    isTested(stay) ? 0 : stay.train.priority ? 1 : stay.phase === 'ready' ? 2 : 3;
  const rank = (stay: Readonly<Stay>): number =>
    isTested(stay) ? stay.testedS : stay.phase === 'ready' ? policy.departureRank(stay) : stay.readyS;
  if (stays.length > 1) stays.sort((a, b) => order(a) - order(b) || rank(a) - rank(b));

  const expected: ExpectedDeparture[] = [];
  let lineFreeS = yard.lineFreeS(direction);
  for (const stay of stays) {
    const { train, track } = stay;
    const soonestS = isTested(stay)
      ? Math.max(nowS, stay.testedS)
      : Math.max(nowS, stay.readyS + (direction.byTimetable && !train.bookedSlot ? policy.slackS : 0)) +
        durations.testS(direction);
    const plannedS = claims.departureS(train);
    if (plannedS !== undefined && plannedS >= soonestS && yard.isOpen(track, plannedS, plannedS)) {
      expected.push({ stay, slot: undefined, leavesS: plannedS });
    } else if (direction.byTimetable && !train.bookedSlot) {
      const isBarred = (slot: Slot): boolean =>
        expected.some((other) => other.slot === slot) ||
        claims.slot(slot) ||
        !yard.isOpen(track, slot.atS, slot.atS);
      const slot = nextOpenSlot(yard, direction, train.service, soonestS, isBarred);
      expected.push({ stay, slot, leavesS: slot?.atS ?? Infinity });
    } else {
      const isOnTime = train.bookedSlot && train.bookedSlot.atS >= soonestS;
      let leavesS = isOnTime ? train.bookedSlot.atS : Math.max(soonestS, lineFreeS);
      for (
        let closure;
        (closure =
          yard.closureDuring(direction, leavesS, leavesS) ?? yard.closureDuring(track, leavesS, leavesS));
      ) {
        leavesS = closure.endS;
      }
      if (!isOnTime) lineFreeS = leavesS + durations.headwayS;
      expected.push({ stay, slot: train.bookedSlot, leavesS });
    }
  }
  return expected;
}
