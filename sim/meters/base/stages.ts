import type { Train, Wagon } from '../../../model/yard/parts.js';
import type { YardEvent } from '../../yard/events.js';
import type { Meter } from './meter.js';

/**
 * `signal` is for trains to be humped and `transitSignal` for the others, which have less ahead of them.
 * `loading` is at a siding's front, which is not the yard's time; `siding` is from then until the wagons are back.
 */
export const STAGES = [
  'signal',
  'transitSignal',
  'reception',
  'sorting',
  'departure',
  'loading',
  'siding',
] as const;
export type Stage = (typeof STAGES)[number];

/** The hours that a wagon left in each stage is taken to need before it departs. */
export type ClearingHours = Readonly<Record<Stage, number>>;

/** What a wagon that has yet to go to its siding needs beyond that. */
export function secondPassHours({ siding, departure }: ClearingHours): number {
  return siding - departure;
}

/** What is in one stage now, and the integrals of that over time so far. */
class StageTally {
  wagons = 0;
  trains = 0;
  wagonSeconds = 0;
  trainSeconds = 0;
  wagonsPassed = 0;
  private sinceS = 0;

  change(atS: number, sign: 1 | -1, wagons: readonly Wagon[]): void {
    this.advance(atS);
    this.wagons += sign * wagons.length;
    this.trains += sign;
    if (sign < 0) this.wagonsPassed += wagons.length;
  }

  advance(atS: number): void {
    const elapsedS = atS - this.sinceS;
    this.sinceS = atS;
    this.wagonSeconds += this.wagons * elapsedS;
    this.trainSeconds += this.trains * elapsedS;
  }
}

export type StageTallies = Readonly<Record<Stage, StageTally>>;

/** Follows wagons from stage to stage, a train at a time, and integrates exactly between the moves. */
export class StageMeter implements Meter<StageTallies> {
  private readonly stages: StageTallies = {
    signal: new StageTally(),
    transitSignal: new StageTally(),
    reception: new StageTally(),
    sorting: new StageTally(),
    departure: new StageTally(),
    loading: new StageTally(),
    siding: new StageTally(),
  };

  record(event: YardEvent): void {
    const { stages } = this;
    const { atS } = event;
    switch (event.type) {
      case 'placed':
        return stages[event.track.park].change(atS, 1, event.wagons);
      case 'arrived':
        return this.signalFor(event.train).change(atS, 1, event.train.wagons);
      case 'receiving':
        return move(
          atS,
          event.operation.train.wagons,
          this.signalFor(event.operation.train),
          stages[event.operation.track.park],
        );
      case 'humped':
        return (
          event.operation.train && move(atS, event.operation.train.wagons, stages.reception, stages.sorting)
        );
      case 'pulled':
        return move(atS, event.train.wagons, stages.sorting, stages.departure);
      case 'loading':
        stages.sorting.change(atS, -1, event.delivered);
        return stages.loading.change(atS, 1, event.wagons);
      case 'loaded':
        return move(atS, event.wagons, stages.loading, stages.siding);
      case 'collected':
        return move(atS, event.train.wagons, stages.siding, stages.reception);
      case 'lost':
        return stages[event.track.park].change(atS, -1, event.wagons);
      case 'diverted':
        return this.signalFor(event.operation.train).change(atS, -1, event.operation.train.wagons);
      case 'departed':
        return stages.departure.change(atS, -1, event.operation.train.wagons);
      case 'ended':
        for (const stage of STAGES) stages[stage].advance(atS);
    }
  }

  read(): StageTallies {
    return this.stages;
  }

  private signalFor(train: Train): StageTally {
    return train.direction ? this.stages.transitSignal : this.stages.signal;
  }
}

function move(atS: number, wagons: readonly Wagon[], from: StageTally, to: StageTally): void {
  from.change(atS, -1, wagons);
  to.change(atS, 1, wagons);
}
