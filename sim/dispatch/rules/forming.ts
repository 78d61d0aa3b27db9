import { holds, nominalCapacity } from '../../../model/yard/consist.js';
import type { Service, Slot, Track } from '../../../model/yard/parts.js';
import { sortFew } from '../../kernel/sort-few.js';
import { hasParkLimits, mustAwaitParkRoom } from '../../yard/checks/park-limits.js';
import { pullPassages } from '../../yard/operations/pull.js';
import { mover, leaving } from '../../yard/work/passages.js';
import { trainOn } from '../../yard/state/obstacle.js';
import type { Finish, Pull } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import { sourcesFor } from '../../yard/work/sources.js';
import { wagonsTaken } from '../../yard/work/takes.js';
import { Composer, type Composition } from './composing.js';
import { dueTimes, formingS, preparingS, type Proposal } from './due-times.js';
import { freeEngine, hasCome, ifAllowed } from './free-assets.js';
import { tracksKeptForPriority, type Outlook } from './outlook.js';
import { alsoKeeping, type Claims, type Policy } from './policy.js';
import { pullOf } from './pulling.js';
import { TrainNames } from './train-names.js';

/** Trains that wait long for their slot leave this share of the departure park to those that cannot wait. */
const RESERVE = 1 / 3;

/** Chooses which train is formed next. One that waits for a slot goes on accumulating until it is due or full. */
export class FormingRules {
  /** The slots for which a train had accumulated when an engine was last free. */
  upcoming: readonly Slot[] = [];
  private readonly composer: Composer;
  private readonly names: TrainNames;
  private readonly sendsInPlace: boolean;
  private readonly longestFirst: readonly Track[];

  constructor(
    private readonly yard: YardView,
    private readonly policy: Policy,
    private readonly claims: Claims,
    private readonly outlook: Outlook,
  ) {
    this.composer = new Composer(yard, policy, claims);
    this.names = new TrainNames(yard, claims, 'F');
    this.sendsInPlace = yard.model.parks.sorting.some(({ sends }) => sends);
    this.longestFirst = yard.model.parks.departure.toSorted(
      (a, b) => nominalCapacity(b) - nominalCapacity(a),
    );
  }

  /** `pressed` means that the hump is waiting for room. */
  next(pressed: boolean): Finish | Pull | undefined {
    const { yard, claims } = this;
    const { nowS, model } = yard;
    const canFinish = yard.durations.finishingS !== undefined && freeEngine(yard, 'finish', nowS, claims);
    if (!canFinish && !freeEngine(yard, 'pull', nowS, claims)) return undefined;
    const { departure } = model.parks;
    let freeTracks = -tracksKeptForPriority(yard);
    let longestFree: Track | undefined;
    for (const track of this.longestFirst) {
      if (trainOn(yard, track) || !yard.isOpen(track, nowS, nowS) || claims.track(track)) continue;
      freeTracks++;
      longestFree ??= track;
    }
    const room =
      freeTracks > 0 ? longestFree : canFinish || this.sendsInPlace ? this.longestFirst.at(0) : undefined;
    if (!room) return undefined;
    const hasSpare = freeTracks > Math.max(1, RESERVE * departure.length);

    const proposals = this.proposals(room, pressed);
    const timesS = dueTimes(yard, this.policy, proposals);
    const upcoming: Slot[] = [];
    for (const { slot } of proposals) if (slot) upcoming.push(slot);
    this.upcoming = upcoming;
    for (let at = 0; at < proposals.length; at++) {
      const proposal = proposals[at];
      const { work, composition, slot } = proposal;
      const mayGoEarly = composition.full && (hasSpare || work === 'finish');
      if (!pressed && !mayGoEarly && !hasCome(yard, timesS[at])) continue;
      // When the hump waits for this pull too, keeping to the limit would be a gridlock.
      const mustWait = work === 'pull' && hasParkLimits(yard) && !(pressed && yard.departure.length === 0);
      if (mustWait && mustAwaitParkRoom(yard, wagonsTaken(yard, composition.takes))) continue;
      const operation =
        work === 'finish'
          ? this.finish(proposal)
          : (freeTracks > 0 && this.pull(proposal)) || this.inPlace(proposal);
      if (!operation) continue;
      if (work === 'pull') this.upcoming = this.upcoming.filter((other) => other !== slot);
      return operation;
    }
    return undefined;
  }

  /** The best train for each slot, the earliest slot first. */
  private proposals(room: Track, pressed: boolean): Proposal[] {
    const { yard, policy } = this;
    const proposals: Proposal[] = [];
    for (const service of yard.model.services) {
      const found = this.composer.best(service, room);
      if (!found) continue;
      const slot =
        service.bookedSlot ??
        this.slotLeftFor(
          service,
          yard.nowS + formingS(yard, found) + preparingS(yard, service) + policy.slackS,
        );
      const rank =
        policy.formationRank(service, found.composition, slot) ?? (pressed ? Number.MAX_VALUE : undefined);
      if (rank === undefined) continue;
      const proposal = { service, composition: found.composition, work: found.work, slot, rank };
      const rival = slot ? proposals.findIndex((other) => other.slot === slot) : -1;
      if (rival < 0) proposals.push(proposal);
      else if (rank < proposals[rival].rank) proposals[rival] = proposal;
    }
    if (proposals.length < 2) return proposals;
    // A train that can leave at any time gives way to one whose slot is about to be missed.
    const whenReadyS = yard.nowS + 3 * yard.durations.pullS(1, 0) + 2 * yard.durations.departureInspectionS;
    const leavesS = ({ slot, service }: Proposal): number =>
      slot?.atS ?? (service.direction.byTimetable ? Number.MAX_VALUE : whenReadyS);
    return sortFew(proposals, (a, b) => leavesS(a) - leavesS(b) || a.rank - b.rank);
  }

  /** The first slot that trains already in the departure park will not take. */
  private slotLeftFor(service: Service, readyS: number): Slot | undefined {
    const { yard, claims } = this;
    const { direction } = service;
    if (!direction.byTimetable) return undefined;
    const expected = this.outlook.departures(direction);
    return nextOpenSlot(
      yard,
      direction,
      service,
      readyS,
      (slot) => claims.slot(slot) || expected.some((other) => other.slot === slot),
    );
  }

  private finish({ composition }: Proposal): Finish | undefined {
    const { yard } = this;
    const { finishingS = 0 } = yard.durations;
    const takes = composition.takes.map(({ track, count, leave = [] }) => ({
      track,
      count: count + leave.length,
    }));
    const engine = freeEngine(yard, 'finish', yard.nowS + finishingS, this.claims);
    return ifAllowed<Finish>(yard, engine && { kind: 'finish', takes, engine });
  }

  /** The proposed train, or less of it where no lead or no track within reach is long enough. */
  private pullable({ service, composition }: Proposal): Composition | undefined {
    const { yard } = this;
    const [access, endS] = [yard.routes?.access, yard.nowS + composition.pullS];
    if (!access || access.isPlain(endS) || service.bookedSlot) return composition;
    const work = mover(yard.model.enginesFor.pull[0]);
    const canBePulled = ({ takes, wagons, lengthCm }: Composition): boolean =>
      yard.model.parks.departure.some(
        (track) =>
          holds(track, wagons, lengthCm) &&
          !access.obstacleTo(() => {
            const [, haul] = pullPassages(yard, { takes, track }, work);
            return [
              haul,
              ...leaving(access.layout, service.direction, track, { wagons, lengthM: lengthCm / 100 }),
            ];
          }, endS),
      );
    return canBePulled(composition) ? composition : this.composer.lesser(service, composition, canBePulled);
  }

  private pull(
    proposal: Proposal,
    composition = this.pullable(proposal),
    claims = this.claims,
  ): Pull | undefined {
    const { yard, policy } = this;
    const { service, slot } = proposal;
    if (!composition) return undefined;
    return this.names.ifAllowed((name) =>
      pullOf(yard, policy, claims, composition, {
        id: service.bookedSlot?.id ?? name,
        service,
        leavesS: slot?.atS,
      }),
    );
  }

  /** With no departure track to be had, a sorting track that sends may have a train of its own. */
  private inPlace(proposal: Proposal): Pull | undefined {
    if (!this.sendsInPlace) return undefined;
    const claims = alsoKeeping(this.claims, ({ park }) => park !== 'sorting');
    for (const { state } of sourcesFor(this.yard, proposal.service)) {
      const alone = state.track.sends ? this.composer.alone(proposal.service, state.track) : undefined;
      const pull = alone && this.pull(proposal, alone, claims);
      if (pull) return pull;
    }
    return undefined;
  }
}
