import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../yard/events.js';
import type { Meter } from './base/meter.js';
import type { WagonRecord } from './base/results.js';

/** Each wagon's way through the yard. Work that the horizon cuts short has a start and no end. */
export class WagonRecordMeter implements Meter<WagonRecord[]> {
  private readonly records: WagonRecord[];

  constructor(model: YardModel) {
    const numbers = new Map<unknown, string | undefined>(
      model.scenario.trains.map((row) => [row.train, row.listedAs]),
    );
    this.records = model.wagons.map(({ id, block, inbound, position }) => ({
      wagon: id,
      block: block.id,
      inbound: numbers.get(inbound) ?? inbound,
      position,
    }));
  }

  record(event: YardEvent): void {
    const atMin = event.atS / MINUTE_S;
    switch (event.type) {
      case 'placed':
        this.noteArrival(event.wagons);
        return this.note(event.wagons, {
          [`${event.track.park}Track`]: event.track.id,
          receivedMin: event.train && 0,
        });
      case 'arrived':
        return this.noteArrival(event.train.wagons);
      case 'receiving': {
        const { train, track } = event.operation;
        return this.note(train.wagons, { receivedMin: atMin, [`${track.park}Track`]: track.id });
      }
      case 'humping':
        return this.note(event.operation.wagons, {
          humpStartMin: atMin,
          humpEndMin: undefined,
          sortingTrack: undefined,
        });
      case 'humped': {
        const { wagons, targets } = event.operation;
        return wagons.forEach((wagon, at) =>
          this.note([wagon], { humpEndMin: atMin, sortingTrack: targets[at].id }),
        );
      }
      case 'pulling': {
        const { engine, track, trainId } = event.operation;
        return this.note(event.train.wagons, {
          pullStartMin: atMin,
          engine: engine.id,
          departureTrack: track.id,
          outbound: trainId,
        });
      }
      case 'pulled':
        return this.note(event.train.wagons, { pullEndMin: atMin });
      case 'loading':
        return event.delivered.length > 0 ? undefined : this.noteArrival(event.wagons);
      case 'collected':
        // Its second pass replaces the first.
        for (const { index, block } of event.train.wagons) {
          const { wagon, inbound, position, arrivalMin } = this.records[index];
          const receptionTrack = event.operation.track.id;
          this.records[index] = {
            wagon,
            block: block.id,
            inbound,
            position,
            arrivalMin,
            receivedMin: atMin,
            receptionTrack,
          };
        }
        return;
      case 'lost':
        return this.note(event.wagons, { lostMin: atMin });
      case 'diverted':
        return this.note(event.operation.train.wagons, { divertedMin: atMin });
      case 'departed': {
        const { train, slot } = event.operation;
        return this.note(train.wagons, { departureMin: atMin, outbound: slot?.id ?? train.id });
      }
    }
  }

  read(): WagonRecord[] {
    return this.records;
  }

  private note(wagons: readonly Wagon[], facts: Partial<WagonRecord>): void {
    for (const { index } of wagons) Object.assign(this.records[index], facts);
  }

  private noteArrival(wagons: readonly Wagon[]): void {
    for (const { index, arrivalS } of wagons) this.records[index].arrivalMin = arrivalS / MINUTE_S;
  }
}
