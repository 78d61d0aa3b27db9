import { MINUTE_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Wagon } from '../../model/yard/parts.js';
import { wagonsHandled, type Group, type Work, type YardEvent } from '../yard/state/events.js';
import type { Meter } from './base/meter.js';
import type { WagonRecord } from './base/results.js';
import { stageOf } from './base/stages.js';

/** A wagon that is set off a train has yet to get to the one that it leaves in. */
const NOT_FORMED: Partial<WagonRecord> = {
  pullStartMin: undefined,
  pullEndMin: undefined,
  engine: undefined,
  departureTrack: undefined,
  outbound: undefined,
  outboundPosition: undefined,
};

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
      case 'moved':
        for (const group of event.to) this.noteMove(event.from.at(0), group, atMin);
        return;
      case 'began':
        return this.noteWork(event.work, atMin);
      case 'lost':
        return this.note(event.wagons, { lostMin: atMin });
      case 'defective':
        return this.note(event.wagons, { defectiveMin: atMin });
      case 'diverted':
        return this.note(event.train.wagons, { divertedMin: atMin });
      case 'departed':
        this.notePositions(event.train.wagons);
        return this.note(event.train.wagons, {
          departureMin: atMin,
          outbound: event.slot?.id ?? event.train.id,
        });
    }
  }

  read(): WagonRecord[] {
    return this.records;
  }

  private noteMove(from: Group | undefined, to: Group, atMin: number): void {
    const { wagons } = to;
    if (!from) for (const { index, arrivalS } of wagons) this.records[index].arrivalMin = arrivalS / MINUTE_S;
    if (to.at !== 'track' || (from?.at === 'track' && from.track === to.track && from.park === to.park))
      return;
    const [{ id }, park] = [to.track, to.park];
    if (from?.at === 'homeward') this.beginSecondPass(wagons);
    if (!from) this.note(wagons, { [`${park}Track`]: id, receivedMin: park === 'sorting' ? undefined : 0 });
    else if (park === 'sorting' && from.at === 'track' && from.park === 'sorting')
      this.note(wagons, { sortingTrack: id });
    else if (park === 'sorting') this.note(wagons, { humpEndMin: atMin, sortingTrack: id });
    else if (stageOf(from) === 'sorting') this.note(wagons, { pullEndMin: atMin });
    else this.note(wagons, { receivedMin: atMin, [`${park}Track`]: id });
  }

  private noteWork(work: Work, atMin: number): void {
    const { kind, operation } = work;
    if (kind === 'humping')
      this.note(wagonsHandled(work), { humpStartMin: atMin, humpEndMin: undefined, sortingTrack: undefined });
    if (kind === 'humping' && work.train?.direction) this.note(wagonsHandled(work), NOT_FORMED);
    if (!work.train || (operation?.kind !== 'pull' && operation?.kind !== 'attach')) return;
    const [{ engine, track }, outbound] = [operation, work.train.id];
    if (kind === 'pulling') this.notePositions(work.train.wagons);
    this.note(wagonsHandled(work), {
      pullStartMin: atMin,
      engine: engine.id,
      departureTrack: track.id,
      outbound,
    });
  }

  private notePositions(train: readonly Wagon[]): void {
    train.forEach(({ index }, at) => (this.records[index].outboundPosition = at + 1));
  }

  /** The second pass replaces the first. */
  private beginSecondPass(wagons: readonly Wagon[]): void {
    for (const { index, block } of wagons) {
      const { wagon, inbound, position, arrivalMin, defectiveMin } = this.records[index];
      this.records[index] = { wagon, block: block.id, inbound, position, arrivalMin, defectiveMin };
    }
  }

  private note(wagons: readonly Wagon[], facts: Partial<WagonRecord>): void {
    for (const { index } of wagons) Object.assign(this.records[index], facts);
  }
}
