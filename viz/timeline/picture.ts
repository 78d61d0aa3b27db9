import type { Span, Track, Wagon } from '../../model/yard/parts.js';
import { latest } from '../base/steps.js';
import { distance, pointAt, type Point } from '../layout/route.js';
import { metresAt, wagonAt, type Vehicle } from './vehicle.js';

/** A vehicle as it is drawn, by its middle. */
export interface Pose extends Point {
  readonly vehicle: Vehicle;
  /** With the block and goods that it has now. */
  readonly wagon: Wagon | undefined;
  readonly angle: number;
  readonly lengthPx: number;
  readonly track: Track | undefined;
}

/** Undefined while the vehicle is outside the diagram. */
export function poseAt(vehicle: Vehicle, atS: number): Pose | undefined {
  const leg = atS < vehicle.goneS ? latest(vehicle.legs, atS) : undefined;
  if (!leg) return undefined;
  const { route, track } = leg;
  const middleM = metresAt(leg, atS);
  const halfM = vehicle.lengthM / 2;
  if (middleM + halfM <= route.startM || middleM - halfM >= route.endM) return undefined;
  const wagon = vehicle.kind === 'wagon' ? wagonAt(vehicle, atS) : undefined;
  const last = vehicle.lastDrawn;
  if (last?.leg === leg && last.middleM === middleM && last.pose.wagon === wagon) return last.pose;
  const back = pointAt(route, middleM - halfM);
  const front = pointAt(route, middleM + halfM);
  const { x, y } = pointAt(route, middleM);
  const angle = Math.atan2(front.y - back.y, front.x - back.x);
  const pose = { vehicle, wagon, x, y, angle, lengthPx: distance(back, front), track };
  vehicle.lastDrawn = { leg, middleM, pose };
  return pose;
}

/** Everything in sight at a moment. It depends on nothing but the moment, so time can be set at will. */
export function pictureAt(vehicles: readonly Vehicle[], atS: number): Pose[] {
  const poses: Pose[] = [];
  for (const vehicle of vehicles) {
    const pose = poseAt(vehicle, atS);
    if (pose) poses.push(pose);
  }
  return poses;
}

/** The vehicles that may be in sight at some time in a span. A long run has far more that are not. */
export function castOf(vehicles: readonly Vehicle[], { startS, endS }: Span): Vehicle[] {
  return vehicles.filter(({ legs, goneS }) => legs.length > 0 && legs[0].startS <= endS && goneS > startS);
}
