import { mean } from 'simple-statistics';
import { DAY_S, MINUTE_S, toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { TrainRow, WagonRow } from '../../model/scenario/schema/table.js';
import type { Service, Siding, Slot, Track, Train, Wagon } from '../../model/yard/parts.js';
import { Durations } from '../yard/state/durations.js';
import type { Tables } from './drawn-trains.js';
import type { Presence } from './snapshot.js';
import type { TrainNumbers } from './train-numbers.js';

/** Writes what the `past` run left as rows of the scenario that follows it. */
export class StartRows {
  private readonly inbound: ReadonlyMap<string, TrainRow>;
  private readonly testS: number;
  private readonly spokenFor = new Set<Slot>();

  constructor(
    private readonly model: YardModel,
    private readonly past: YardModel,
    private readonly numbers: Pick<TrainNumbers, 'issue'>,
    private readonly returnedS: ReadonlyMap<Wagon, number>,
    /** No wagon is written as having come before this time of the past run. */
    private readonly oldestS: number,
  ) {
    this.testS = new Durations(model.scenario.norms, model.usualTimes).brakeTestS;
    this.inbound = new Map(past.scenario.trains.map((row) => [row.train, row]));
  }

  ofTrack(track: Track, wagons: readonly Wagon[]): WagonRow[] {
    return wagons.map((wagon, at) => ({
      ...this.rowOf(wagon),
      track: track.id,
      position: at + 1,
      arrival: this.timeText(this.cameS(wagon)),
    }));
  }

  /** The row is that of the wagon as it went there. */
  ofSiding({ index, arrivalS }: Wagon, siding: Siding, readyS: number): WagonRow {
    return {
      ...this.rowOf(this.past.wagons[index]),
      track: siding.id,
      arrival: this.timeText(arrivalS),
      ...(readyS > this.past.horizonS && { ready: this.timeText(readyS) }),
    };
  }

  /** A scenario cannot start with a brake test done, and to repeat this one would make a booked train late. */
  isLeaving({ bookedSlot }: Train, { tested = false }: Presence): boolean {
    return tested && bookedSlot !== undefined && bookedSlot.atS < this.past.horizonS + this.testS;
  }

  ofTrain(train: Train, { track, readyS }: Presence): Tables {
    // A train has one arrival time. For one formed here, the mean keeps the dwell of its wagons.
    const arrivalS = Math.floor(mean(train.wagons.map((wagon) => this.cameS(wagon))) / MINUTE_S) * MINUTE_S;
    const row: TrainRow = {
      ...(train.service
        ? this.formed(train.service, readyS)
        : (this.inbound.get(train.id) ?? { train: `${train.id}/0`, kind: 'hump' })),
      arrival: this.timeText(arrivalS),
    };
    delete row.ready;
    delete row.inspected;
    if (track) row.track = track.id;
    if (train.exchange?.isMadeUp) delete row.attach;
    if (readyS !== undefined && readyS > this.past.horizonS) row.ready = this.timeText(readyS);
    else if (readyS !== undefined) row.inspected = true;
    const wagons = train.wagons.map((wagon, at) => ({
      ...this.rowOf(wagon),
      train: row.train,
      position: at + 1,
    }));
    const slot = train.bookedSlot;
    const timetable = slot
      ? [{ train: slot.id, departure: this.timeText(slot.atS), direction: slot.direction.id }]
      : [];
    return { trains: [row], wagons, timetable };
  }

  private timeText(pastS: number): string {
    return this.model.calendar.format(pastS - this.past.horizonS);
  }

  /** A wagon's allowed stay begins anew when it is back from a siding. */
  private cameS(wagon: Wagon): number {
    return Math.min(Math.max(this.oldestS, this.returnedS.get(wagon) ?? wagon.arrivalS), this.past.horizonS);
  }

  /** The wagon with its present load, and without a place. */
  private rowOf(wagon: Wagon): WagonRow {
    const row = { ...this.past.scenario.wagons[wagon.index] };
    for (const key of ['train', 'track', 'position', 'arrival', 'ready']) Reflect.deleteProperty(row, key);
    if (!this.returnedS.has(wagon)) return row;
    const { id, block, type, massT, axles, hazardClass } = wagon;
    return {
      wagon: id,
      block: block.id,
      type,
      lengthM: row.lengthM,
      massT,
      axles,
      ...(hazardClass && { hazardClass }),
      ...(row.condition && { condition: row.condition }),
    };
  }

  /** In the table a formed train is like a transit one, so a slot that is kept for its service must be booked. */
  private formed(service: Service, readyS: number | undefined): TrainRow {
    const { scenario, directions } = this.model;
    const direction = directions[service.direction.index];
    const inspectedS =
      readyS === undefined
        ? toSeconds(scenario.norms.transitInspectionMin)
        : Math.max(0, readyS - this.past.horizonS);
    const fromS = inspectedS + (direction.hasBrakeTest ? this.testS : 0);
    const slot = direction.openSlots.find(
      (open) => open.atS >= fromS && (open.service ?? service.id) === service.id && !this.spokenFor.has(open),
    );
    if (slot) this.spokenFor.add(slot);
    return {
      train: this.numbers.issue(-DAY_S, direction.id),
      kind: 'transit',
      to: direction.id,
      ...(slot?.service !== undefined && { outbound: slot.id }),
    };
  }
}
