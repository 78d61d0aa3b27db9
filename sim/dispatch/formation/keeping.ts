import { MINUTE_S } from '../../../model/base/time.js';
import type { FormationPlan, FormedTrain } from './choices.js';
import type { Situation } from './situation.js';

/** A planned time that moves by no more than this has not changed. */
export const SAME_TIME_S = 10 * MINUTE_S;

const isSame = (aS: number, bS: number): boolean => Math.abs(aS - bS) <= SAME_TIME_S;

/** Prices how a schedule differs from an earlier plan. What is kept earns, so that no train gains by being dropped. */
export class Keeping {
  private readonly formed: ReadonlyMap<number, readonly FormedTrain[]>;
  private readonly leavingS: ReadonlyMap<string, number>;

  constructor(
    private readonly situation: Situation,
    { formed, passing }: FormationPlan,
  ) {
    this.formed = new Map(
      situation.streams.map(({ service: { index } }) => [
        index,
        formed.filter(({ service }) => service === index),
      ]),
    );
    this.leavingS = new Map(passing.map(({ id, leavesS }) => [id, leavesS]));
  }

  /** A new train is one change. Each of its pull, test and departure that stays as it was is one less. */
  ofFormed(service: number, turn: number, pullS: number, leavesS: number): number {
    const trains = this.formed.get(service) ?? [];
    const was = trains.find((other) => isSame(other.leavesS, leavesS));
    const changes = was ? (isSame(was.pullS, pullS) ? -3 : -2) : 1;
    return this.situation.aims.changePrice * changes - this.ifInTime(trains.at(turn)?.leavesS, leavesS);
  }

  ofPassing(id: string, leavesS: number): number {
    const wasS = this.leavingS.get(id);
    const changes = wasS !== undefined && isSame(wasS, leavesS) ? -2 : 0;
    return this.situation.aims.changePrice * changes - this.ifInTime(wasS, leavesS);
  }

  private ifInTime(wasS: number | undefined, leavesS: number): number {
    const { aims, endS } = this.situation;
    return wasS !== undefined && wasS <= endS && leavesS <= wasS ? (aims.delayPrice ?? 0) : 0;
  }
}
