import type { Siding, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../yard/events.js';

/** A train at the home signal, or on a reception or departure track. */
export interface Presence {
  track?: Track;
  /** When its inspection ends, if that has begun. */
  readyS?: number;
  /** Its brake test has begun. */
  tested?: boolean;
}

/**
 * Where everything stands after the events so far. A scenario cannot start in the middle of a move, so
 * wagons that are being received, pulled, delivered or collected count as there already, and a train that is
 * being humped as not yet begun.
 */
export class Snapshot {
  readonly trains = new Map<Train, Presence>();
  /** The first to be pulled comes first. */
  readonly standing = new Map<Track, Wagon[]>();
  /** When each wagon, as it will come back, is ready to be collected. The first to be collected comes first. */
  readonly onSidings = new Map<Wagon, { siding: Siding; readyS: number }>();
  /** When wagons came back from a siding. */
  readonly returnedS = new Map<Wagon, number>();

  apply(event: YardEvent): void {
    switch (event.type) {
      case 'arrived':
        this.trains.set(event.train, {});
        break;
      case 'receiving':
        this.trains.set(event.operation.train, { track: event.operation.track });
        break;
      case 'inspecting':
        this.trains.set(event.train, { track: event.track, readyS: event.endS });
        break;
      case 'humped': {
        const { train, source, wagons, targets } = event.operation;
        if (train) this.trains.delete(train);
        else this.takeOff(source, wagons);
        wagons.forEach((wagon, at) => this.wagonsOn(targets[at]).push(wagon));
        break;
      }
      case 'pulling':
        for (const { track } of event.operation.takes) this.takeOff(track, event.train.wagons);
        this.trains.set(event.train, { track: event.operation.track });
        break;
      case 'delivering': {
        const { siding, take } = event.operation;
        this.takeOff(take.track, event.wagons);
        for (const wagon of event.wagons)
          this.onSidings.set(wagon.next ?? wagon, { siding, readyS: event.endS + siding.workS });
        break;
      }
      case 'collecting':
        for (const wagon of event.train.wagons) {
          this.onSidings.delete(wagon);
          this.returnedS.set(wagon, event.endS);
        }
        this.trains.set(event.train, { track: event.operation.track });
        break;
      case 'testing':
        this.trains.set(event.operation.train, {
          track: event.operation.track,
          readyS: event.atS,
          tested: true,
        });
        break;
      case 'departed':
        this.trains.delete(event.operation.train);
        break;
    }
  }

  private takeOff(track: Track, wagons: readonly Wagon[]): void {
    const gone = new Set(wagons);
    this.standing.set(
      track,
      this.wagonsOn(track).filter((wagon) => !gone.has(wagon)),
    );
  }

  private wagonsOn(track: Track): Wagon[] {
    const wagons = this.standing.get(track) ?? [];
    this.standing.set(track, wagons);
    return wagons;
  }
}
