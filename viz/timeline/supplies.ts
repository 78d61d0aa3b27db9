import type { YardModel } from '../../model/scenario/model.js';
import type { Direction, Siding } from '../../model/yard/parts.js';
import type { YardEvent } from '../../sim/yard/state/events.js';
import { latest } from '../base/steps.js';

interface Visit {
  readonly startS: number;
  readonly readyS: number;
  leaveS: number;
}

/** The locomotives at the station and the wagons on the sidings, at any moment. */
export class Supplies {
  private readonly pools: { startS: number; count: number }[][];
  /** One entry a wagon, in the order in which they are collected. */
  private readonly fronts: Visit[][];

  constructor(model: YardModel, events: readonly YardEvent[]) {
    const { directions, sidings } = model;
    this.pools = directions.map(() => []);
    this.fronts = sidings.map(() => []);
    const collected = sidings.map(() => 0);
    for (const event of events) {
      const startS = event.atS;
      if (event.type === 'locomotives')
        this.pools[event.direction.index].push({ startS, count: event.atStation });
      if (event.type !== 'began') continue;
      for (const group of event.work.handles) {
        if (!('siding' in group)) continue;
        const { index } = group.siding;
        const { dueS: readyS } = event.work;
        if (group.at === 'front')
          this.fronts[index].push(...group.wagons.map(() => ({ startS, readyS, leaveS: Infinity })));
        if (group.at === 'homeward')
          group.wagons.forEach(() => (this.fronts[index][collected[index]++].leaveS = startS));
      }
    }
  }

  /** Undefined where they are not counted. */
  locomotives(direction: Direction, atS: number): number | undefined {
    return latest(this.pools[direction.index], atS)?.count;
  }

  onSiding(siding: Siding, atS: number): { loading: number; ready: number } {
    const there = this.fronts[siding.index].filter(({ startS, leaveS }) => startS <= atS && atS < leaveS);
    const ready = there.filter(({ readyS }) => readyS <= atS).length;
    return { loading: there.length - ready, ready };
  }
}
