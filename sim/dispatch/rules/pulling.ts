import type { Service, Track } from '../../../model/yard/parts.js';
import { needsSpecialTrack } from '../../yard/checks/breaches.js';
import { pullPassages } from '../../yard/operations/pull.js';
import type { Pull } from '../../yard/state/operations.js';
import type { Trip } from '../../yard/state/route-access.js';
import type { YardView } from '../../yard/state/view.js';
import { leaving, mover } from '../../yard/work/passages.js';
import { hasSlotLeft } from '../../yard/work/slots.js';
import { takesClosed } from '../../yard/work/takes.js';
import type { Composition } from './composing.js';
import { preparingS } from './due-times.js';
import { freeEngine, freeTrack } from './free-assets.js';
import type { Claims, Policy } from './policy.js';
import { forLeaving } from './sharing.js';

type Wagons = Omit<Composition, 'gain' | 'full'>;

interface NewTrain {
  readonly id: string;
  readonly service: Service;
  readonly leavesS: number | undefined;
}

/** Finds a train its engine and its track. */
export function pullOf(
  yard: YardView,
  policy: Policy,
  claims: Claims,
  composition: Wagons,
  train: NewTrain,
): Pull | undefined {
  const { id, service } = train;
  const { takes, wagons, lengthCm, goods, pullS } = composition;
  const endS = yard.nowS + pullS;
  const engine = takesClosed(yard, takes, endS) ? undefined : freeEngine(yard, 'pull', endS, claims);
  if (!engine) return undefined;
  const riskPerHour = takes.reduce((sum, { track }) => sum + yard.sorting.at(track).riskPerHour, 0);
  const aversion = (track: Track): number => policy.aversion?.(track, { id, riskPerHour }) ?? 0;
  const leavesS = train.leavesS && Math.max(train.leavesS, endS);
  const { layout } = yard.model;
  const trips =
    layout &&
    ((track: Track): Trip[] => [
      ...pullPassages(yard, { takes, track }, mover(engine)),
      ...leaving(layout, service.direction, track, { wagons, lengthM: lengthCm / 100 }),
    ]);
  const [own, size] = [ownTrack(yard, composition, service, trips), { wagons, lengthCm, goods, leavesS }];
  const standsS = (leavesS ?? endS + preparingS(yard, service)) - yard.nowS;
  const unkept = forLeaving(
    yard,
    { direction: service.direction, service, bookedSlot: service.bookedSlot },
    claims,
  );
  const track =
    own && policy.sendsInPlace(own, id, standsS)
      ? own
      : (freeTrack(yard, 'departure', size, endS, unkept, aversion, trips) ?? own);
  return track && { kind: 'pull', trainId: id, service, takes, engine, track };
}

/** The train's sorting track, if it could leave from there. */
function ownTrack(
  yard: YardView,
  { takes, goods, pullS }: Wagons,
  service: Service,
  trips: ((track: Track) => Trip[]) | undefined,
): Track | undefined {
  const [{ track }] = takes;
  if (!track.sends || takes.length > 1 || yard.sorting.at(track).expected > 0) return undefined;
  const isBarred =
    needsSpecialTrack(yard.model, 'departure', goods) ||
    !hasSlotLeft(yard, service.direction, service) ||
    (trips && yard.routes?.access.obstacleTo(() => trips(track), yard.nowS + pullS));
  return isBarred ? undefined : track;
}
