import type { Step, StepOf } from '../../../model/plan/steps.js';
import { allGoods, totalLengthCm, totalMassKg } from '../../../model/yard/consist.js';
import type { Duty, Engine, Track, Train, Wagon } from '../../../model/yard/parts.js';
import { isLongEnough } from '../../yard/breaches.js';
import { humpWorkEndS } from '../../yard/hump.js';
import type { Obstacle } from '../../yard/obstacle.js';
import type { Operation } from '../../yard/operations.js';
import { parkFor } from '../../yard/reception.js';
import { Router } from '../../yard/router.js';
import { tripEndS, wagonsOnSiding } from '../../yard/sidings.js';
import { formationOf, takesObstacle, wagonsTaken } from '../../yard/takes.js';
import type { YardView } from '../../yard/view.js';
import { slotFor } from '../rules/departing.js';
import { freeEngine, freeTrack } from '../rules/free-assets.js';
import { NO_CLAIMS, type Claims } from '../rules/policy.js';
import { trackToReceive } from '../rules/receiving.js';
import { collectable, countForFront } from '../rules/serving.js';
import { filledTakes, leastTake, plannedTargets } from './planned-wagons.js';

export type Reading =
  { operation: Operation; obstacle?: undefined } | { obstacle: Obstacle; others?: readonly Obstacle[] };

/** Turns a plan's step into an operation for the yard as it is now, choosing what the plan leaves open. */
export class Interpreter {
  private readonly router: Router;

  constructor(
    private readonly yard: YardView,
    private readonly claims: Claims,
  ) {
    this.router = new Router(yard);
  }

  read(step: Step): Reading {
    const { yard } = this;
    const atSource =
      'from' in step &&
      takesObstacle(
        yard,
        step.from.map((portion) => leastTake(yard, portion)),
      );
    if (atSource) return { obstacle: atSource };
    switch (step.do) {
      case 'receive':
        return this.receive(step);
      case 'hump': {
        const stay = yard.reception.find(({ train }) => train.id === step.trainId);
        if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'reception' } };
        if (stay.phase !== 'ready') return { obstacle: { kind: 'notInspected' } };
        return this.hump(step, stay.track, stay.train, stay.train.wagons);
      }
      case 'rehump': {
        const { wagons } = yard.sorting.at(step.track);
        const count = step.wagons ?? Math.max(1, wagons.length);
        const obstacle = takesObstacle(yard, [{ track: step.track, count }]);
        return obstacle ? { obstacle } : this.hump(step, step.track, undefined, wagons.slice(0, count));
      }
      case 'finish': {
        const takes = step.from.map(({ track, wagons }) => ({
          track,
          count: wagons ?? yard.sorting.at(track).wagons.length,
        }));
        const endS = yard.nowS + (yard.durations.finishingS ?? 0);
        return this.withEngine(step, 'finish', endS, (engine) => ({
          operation: { kind: 'finish', takes, engine },
        }));
      }
      case 'pull':
        return this.pull(step);
      case 'deliver':
        return this.deliver(step);
      case 'collect':
        return this.collect(step);
      case 'call':
      case 'send':
        return { operation: { kind: step.do, direction: step.direction } };
      case 'repair':
        return { operation: { kind: 'repair', strike: step.strike } };
      case 'divert':
        return { operation: { kind: 'divert', train: step.train } };
      case 'test':
      case 'depart':
        return this.leave(step);
    }
  }

  /** Prefers what no other step has named. */
  private sparingClaims<T>(choose: (claims: Claims) => T | undefined): T | undefined {
    return choose(this.claims) ?? choose(NO_CLAIMS);
  }

  private withEngine(
    step: { engine: Engine | undefined },
    duty: Duty,
    endS: number,
    read: (engine: Engine) => Reading,
  ): Reading {
    const engine = step.engine ?? this.sparingClaims((claims) => freeEngine(this.yard, duty, endS, claims));
    return engine ? read(engine) : { obstacle: { kind: 'engineBusy', engine } };
  }

  private trackFor(park: Track['park'], wagons: readonly Wagon[], endS: number): Track | undefined {
    const size = { wagons: wagons.length, lengthCm: totalLengthCm(wagons), goods: allGoods(wagons) };
    return this.sparingClaims((claims) => freeTrack(this.yard, park, size, endS, claims));
  }

  private receive(step: StepOf<'receive'>): Reading {
    const { train } = step;
    if (!this.yard.signal.includes(train)) return { obstacle: { kind: 'trainAbsent', place: 'signal' } };
    const track = step.track ?? this.sparingClaims((claims) => trackToReceive(this.yard, train, claims));
    return track
      ? { operation: { kind: 'receive', train, track } }
      : { obstacle: { kind: 'noTrack', park: parkFor(train) } };
  }

  private hump(
    step: StepOf<'hump' | 'rehump'>,
    source: Track,
    train: Train | undefined,
    wagons: readonly Wagon[],
  ): Reading {
    const endS = humpWorkEndS(this.yard, source, wagons);
    return this.withEngine(step, 'hump', endS, (engine) => {
      const routing = this.router.route(source, wagons, endS, plannedTargets(wagons, step.routes));
      if (routing.homeless) return { obstacle: { kind: 'noRoute', lot: routing.homeless } };
      return { operation: { kind: 'hump', source, train, engine, wagons, targets: routing.targets } };
    });
  }

  private pull(step: StepOf<'pull'>): Reading {
    const { yard } = this;
    const first = wagonsTaken(
      yard,
      step.from.map((portion) => leastTake(yard, portion)),
    );
    const service =
      step.service ?? first[0].lot.services.find(({ lots }) => first.every(({ lot }) => lots.includes(lot)));
    if (!service) {
      const wagon = first.find(({ lot }) => lot !== first[0].lot) ?? first[0];
      return { obstacle: { kind: 'notInService', service, wagon } };
    }
    const destinations = step.track ? [step.track] : yard.model.parks.departure;
    const most = (key: 'capacityWagons' | 'lengthCm'): number =>
      Math.max(...destinations.map((track) => track[key]));
    const takes = filledTakes(yard, step.from, service, {
      capacityWagons: most('capacityWagons'),
      lengthCm: most('lengthCm'),
    });
    const { wagons, extraS } = formationOf(yard, takes);
    const takesWhatComes = step.from.some((portion) => portion.wagons === undefined);
    if (takesWhatComes && !isLongEnough(service, wagons.length, totalLengthCm(wagons), totalMassKg(wagons))) {
      return { obstacle: { kind: 'trainSize', service, wagons: wagons.length } };
    }
    const endS = yard.nowS + yard.durations.pullS(takes.length, wagons.length) + extraS;
    const track = step.track ?? this.trackFor('departure', wagons, endS);
    if (!track) return { obstacle: { kind: 'noTrack', park: 'departure' } };
    return this.withEngine(step, 'pull', endS, (engine) => ({
      operation: { kind: 'pull', trainId: step.trainId, service, takes, engine, track },
    }));
  }

  private deliver(step: StepOf<'deliver'>): Reading {
    const { yard } = this;
    const {
      siding,
      from: [{ track, wagons }],
    } = step;
    const count = wagons ?? Math.max(1, countForFront(yard, siding, yard.sorting.at(track).wagons));
    return this.withEngine(step, 'siding', tripEndS(yard, siding, count), (engine) => ({
      operation: { kind: 'deliver', siding, take: { track, count }, engine },
    }));
  }

  private collect(step: StepOf<'collect'>): Reading {
    const { yard } = this;
    const { siding, trainId } = step;
    const count =
      step.wagons ??
      Math.max(1, collectable(yard, siding, step.track ? [step.track] : yard.model.parks.reception).length);
    const endS = tripEndS(yard, siding, count);
    const track =
      step.track ?? this.trackFor('reception', wagonsOnSiding(yard, siding).slice(0, count), endS);
    if (!track) return { obstacle: { kind: 'noTrack', park: 'reception' } };
    return this.withEngine(step, 'siding', endS, (engine) => ({
      operation: { kind: 'collect', trainId, siding, count, engine, track },
    }));
  }

  /** A train that has missed its planned slot takes the next that no other step has named. */
  private leave(step: StepOf<'test' | 'depart'>): Reading {
    const { yard } = this;
    const stay = yard.departure.find(({ train }) => train.id === step.trainId);
    if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'departure' } };
    const { train, track } = stay;
    if (step.do === 'test') return { operation: { kind: 'test', train, track } };
    const isAhead = step.slot && (step.slot.booked || step.slot.atS >= yard.nowS);
    return {
      operation: {
        kind: 'depart',
        train,
        track,
        slot: isAhead ? step.slot : slotFor(yard, stay, this.claims),
      },
    };
  }
}
