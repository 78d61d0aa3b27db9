import type { Direction, Service, Siding, Track } from '../../../model/yard/parts.js';
import { isLongEnough } from '../../yard/checks/breaches.js';
import { hasParkLimits, mustAwaitParkRoom } from '../../yard/checks/park-limits.js';
import type { Operation, Pull } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { mayHaveAccumulated, sourcesFor } from '../../yard/work/sources.js';
import { formationOf, inServiceOrder, wagonsTaken } from '../../yard/work/takes.js';
import type { Composition } from '../rules/composing.js';
import { DraftTrain } from '../rules/draft-train.js';
import { freeEngine, hasCome } from '../rules/free-assets.js';
import { NO_CLAIMS, type Claims, type Policy } from '../rules/policy.js';
import { pullOf } from '../rules/pulling.js';
import { TrainNames } from '../rules/train-names.js';
import type { FormationPlan, FormedTrain, PassingTrain, Trip } from './choices.js';
import { oldestFirst } from './sorting-times.js';
import { roomFor } from './stream.js';

/** Carries out a formation plan. As `Claims`, it tells the rules when each train is meant to leave. */
export class IntendedTrains {
  private formed: FormedTrain[] = [];
  private passing: PassingTrain[] = [];
  private trips: Trip[] = [];
  private readonly leavingS = new Map<string, number>();
  private revisions = 0;
  private readonly names: TrainNames;
  readonly claims: Claims;

  /** `isTaken` knows the names that a new train must not get. */
  constructor(
    private readonly yard: YardView,
    isTaken: (name: string) => boolean,
  ) {
    this.claims = {
      ...NO_CLAIMS,
      trainId: isTaken,
      revision: () => this.revisions,
      departureS: ({ id, bookedSlot }) => (bookedSlot ? undefined : this.leavingS.get(id)),
      departuresAhead: (direction) => this.departuresAhead(direction),
    };
    this.names = new TrainNames(yard, this.claims, 'F');
  }

  /** What is still to be done. */
  get pending(): FormationPlan {
    return { formed: this.formed, passing: this.passing, trips: this.trips };
  }

  adopt({ formed, passing, trips }: FormationPlan): void {
    this.trips = trips.slice();
    this.formed = formed.slice();
    this.passing = passing;
    for (const { id, leavesS } of passing) this.leavingS.set(id, leavesS);
    this.revisions++;
  }

  /** `nameOf` gives the name that an earlier plan has for the train, if it has one. */
  next(policy: Policy, nameOf: (train: FormedTrain) => string | undefined): Pull | undefined {
    const { yard, formed } = this;
    for (let at = 0; at < formed.length; at++) {
      const intended = formed[at];
      if (!hasCome(yard, intended.pullS)) return undefined;
      if (!freeEngine(yard, 'pull', yard.nowS, NO_CLAIMS)) return undefined;
      if (formed.findIndex(({ service }) => service === intended.service) < at) continue;
      const service = yard.model.services[intended.service];
      const train = standingTrain(yard, service, intended.wagons);
      if (!train || (train.wagons < intended.wagons && isFilling(yard, service))) continue;
      if (hasParkLimits(yard) && mustAwaitParkRoom(yard, wagonsTaken(yard, train.takes))) continue;
      const leavesS = intended.leavesS < Infinity ? intended.leavesS : undefined;
      const pull = this.names.ifAllowed((name) =>
        pullOf(yard, policy, NO_CLAIMS, train, { id: nameOf(intended) ?? name, service, leavesS }),
      );
      if (pull) return pull;
    }
    return undefined;
  }

  isDue(kind: Trip['kind'], { index }: Siding): boolean {
    const { yard } = this;
    const trip = this.trips.find(({ siding }) => siding === index);
    return trip?.kind === kind && hasCome(yard, trip.startS);
  }

  /** For every operation, since the rules act out of turn when the hump lacks room. */
  note(operation: Operation): void {
    if ((operation.kind === 'deliver' && !operation.train) || operation.kind === 'collect') {
      const done = this.trips.find(
        ({ kind, siding }) => kind === operation.kind && siding === operation.siding.index,
      );
      this.trips = this.trips.filter((trip) => trip !== done);
    }
    if (operation.kind !== 'pull') return;
    const { trainId, service } = operation;
    const at = this.formed.findIndex((train) => train.service === service.index);
    if (at < 0) return;
    const [{ direction, leavesS }] = this.formed.splice(at, 1);
    this.leavingS.set(trainId, leavesS);
    this.passing = [...this.passing, { id: trainId, direction, leavesS }];
    this.revisions++;
  }

  private departuresAhead({ index }: Direction): number[] {
    const { nowS, departure, model } = this.yard;
    const timesS: number[] = [];
    const add = ({ direction, leavesS }: FormedTrain | PassingTrain): unknown =>
      direction === index && leavesS > nowS && leavesS <= model.horizonS && timesS.push(leavesS);
    for (const train of this.formed) add(train);
    for (const train of this.passing)
      if (train.direction === index && !departure.some((stay) => stay.train.id === train.id)) add(train);
    return timesS;
  }
}

function isFilling({ sorting }: YardView, { lots }: Service): boolean {
  return lots.some((lot) => sorting.holding(lot).some(({ expected }) => expected > 0));
}

/** A train of up to so many of a service's wagons, those that have stood longest first, `from` some tracks or from any. */
export function standingTrain(
  yard: YardView,
  service: Service,
  mostWagons: number,
  from?: ReadonlySet<Track>,
): Omit<Composition, 'gain' | 'full'> | undefined {
  if (!mayHaveAccumulated(yard, service)) return undefined;
  const { nowS, model, durations } = yard;
  const room = roomFor(model);
  const draft = new DraftTrain(model.rules, service, {
    ...room,
    capacityWagons: Math.min(room.capacityWagons, mostWagons),
  });
  const sources = sourcesFor(yard, service)
    .filter(
      ({ state }) =>
        !state.worked && yard.isOpen(state.track, nowS, nowS) && (from?.has(state.track) ?? true),
    )
    .sort((a, b) => oldestFirst(a.state, b.state));
  for (const source of sources) {
    const offer = draft.offer(source);
    if (offer.take.count > 0) draft.add(offer);
  }
  const { wagons, lengthCm, massKg, goods } = draft;
  if (wagons === 0 || !isLongEnough(service, wagons, lengthCm, massKg))
    return mostWagons < draft.maxWagons + 1 && mostWagons < service.maxWagons
      ? standingTrain(yard, service, service.maxWagons)
      : undefined;
  const takes = inServiceOrder(yard, draft.takes, service);
  const { extraS, unmet } = formationOf(yard, takes, service);
  return unmet.length > 0
    ? undefined
    : { takes, wagons, lengthCm, goods, pullS: durations.pullS(takes.length, wagons) + extraS };
}
