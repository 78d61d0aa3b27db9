import { HOUR_S } from '../../../model/base/time.js';
import { fitsSome } from '../../../model/yard/consist.js';
import type { Direction, Slot, Track, Train } from '../../../model/yard/parts.js';
import { sortFew } from '../../kernel/sort-few.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import type { Stay, YardView } from '../../yard/state/view.js';
import type { Claims, Policy } from './policy.js';

const PRIORITY_NOTICE_S = 2 * HOUR_S;

/** How many departure tracks must stay free for priority trains. */
export function tracksKeptForPriority(yard: YardView): number {
  const { model, nowS, announced, signal } = yard;
  let kept = 0;
  for (const train of announced) {
    if (train.arrivalS > nowS + PRIORITY_NOTICE_S) break;
    if (needsTrack(model.parks.departure, train)) kept++;
  }
  for (const train of signal) if (needsTrack(model.parks.departure, train)) kept++;
  return kept;
}

const needsTrack = (tracks: readonly Track[], train: Train): boolean =>
  train.priority && !!train.direction && fitsSome(tracks, train);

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
  readonly revision: number;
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
    const { yard } = this;
    const known = this.kept[direction.index];
    const isSame =
      known !== undefined &&
      known.revision === yard.departureRevisions[direction.index] &&
      known.holdsUntilS >= yard.nowS &&
      known.claims === this.claims.revision() &&
      known.surprises === yard.surprises;
    return (isSame ? known : (this.kept[direction.index] = this.workOut(direction))).expected;
  }

  private workOut(direction: Direction): KeptOutlook {
    const { yard, claims } = this;
    const expected = expectedDepartures(yard, direction, this.policy, claims);
    let holdsUntilS = Infinity;
    for (const { stay, leavesS } of expected)
      holdsUntilS = Math.min(holdsUntilS, leavesS - (isTested(stay) ? 0 : yard.durations.testS(direction)));
    return {
      expected,
      revision: yard.departureRevisions[direction.index],
      claims: claims.revision(),
      surprises: yard.surprises,
      holdsUntilS,
    };
  }
}

function expectedDepartures(
  yard: YardView,
  direction: Direction,
  policy: Policy,
  claims: Claims,
): ExpectedDeparture[] {
  const { nowS, durations } = yard;
  const order = (stay: Readonly<Stay>): number =>
    isTested(stay) ? 0 : stay.train.priority ? 1 : stay.phase === 'ready' ? 2 : 3;
  const rank = (stay: Readonly<Stay>): number =>
    isTested(stay) ? stay.testedS : stay.phase === 'ready' ? policy.departureRank(stay) : stay.readyS;
  const stays = sortFew(
    yard.departure.filter(({ train }) => train.direction === direction),
    (a, b) => order(a) - order(b) || rank(a) - rank(b),
  );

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
