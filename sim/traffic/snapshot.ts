import type { Siding, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { Group, Work, YardEvent } from '../yard/state/events.js';
import type { Hump } from '../yard/state/operations.js';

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
      case 'held':
        this.trains.set(event.train, { track: event.track });
        break;
      case 'remade':
        for (const [train, presence] of [...this.trains]) {
          if (presence.track !== event.track) continue;
          this.trains.delete(train);
          this.trains.set(event.train, presence);
        }
        break;
      case 'freed':
        for (const [train, { track }] of this.trains) if (track === event.track) this.trains.delete(train);
        break;
      case 'departed':
      case 'diverted':
        this.trains.delete(event.train);
        break;
      case 'lost':
        return this.lose(event);
      case 'began':
        return this.begin(event.work, event.atS);
      case 'moved':
        return this.move(event.from, event.to);
    }
  }

  /** Has a humping that is under way count as done. Wagons that are set off a train do so from the crest anyway. */
  sort({ source, train, wagons, targets }: Hump): void {
    if (train?.direction) return;
    if (train) this.trains.delete(train);
    else this.takeOff(source, wagons);
    wagons.forEach((wagon, at) => this.wagonsOn(targets[at]).push(wagon));
  }

  /** A scenario cannot start with a train on a sorting track, so such a one counts as not yet formed. */
  unform(): void {
    for (const [train, { track }] of this.trains) {
      if (track?.park !== 'sorting') continue;
      this.takeOff(track, train.wagons);
      this.wagonsOn(track).unshift(...train.wagons);
      this.trains.delete(train);
    }
  }

  private lose({ track, wagons, remainder }: YardEvent & { type: 'lost' }): void {
    this.takeOff(track, wagons);
    for (const [train, presence] of [...this.trains]) {
      if (presence.track !== track || !train.wagons.some((wagon) => wagons.includes(wagon))) continue;
      this.trains.delete(train);
      if (remainder) this.trains.set(remainder, presence);
    }
  }

  private begin({ kind, operation, train, handles, dueS }: Work, atS: number): void {
    const presence = train && this.trains.get(train);
    if (presence && kind === 'inspection') presence.readyS = dueS;
    if (presence && kind === 'test') Object.assign(presence, { readyS: atS, tested: true });
    // Wagons that have left their train for the hump count as sorted.
    if (kind === 'humping' && operation?.kind === 'hump' && train?.direction)
      operation.wagons.forEach((wagon, at) => this.wagonsOn(operation.targets[at]).push(wagon));
    for (const group of handles) {
      if (group.at === 'front' && !this.onSidings.has(group.wagons[0]))
        for (const wagon of group.wagons) this.onSidings.set(wagon, { siding: group.siding, readyS: dueS });
      if (kind === 'pulling' && group.at === 'track') this.takeOff(group.track, group.wagons);
      if (group.at !== 'outward') continue;
      if (operation?.kind === 'deliver' && operation.train) this.trains.delete(operation.train);
      else if (operation?.kind === 'deliver') this.takeOff(operation.take.track, group.wagons);
      const { siding, wagons } = group;
      for (const wagon of wagons)
        this.onSidings.set(wagon.next ?? wagon, { siding, readyS: dueS + siding.workS });
    }
  }

  private move(from: readonly Group[], to: readonly Group[]): void {
    if (to.at(0)?.at === 'lead') return;
    for (const group of from) if ('track' in group) this.takeOff(group.track, group.wagons);
    for (const group of to) {
      if (group.at === 'track' && group.park === 'sorting') {
        this.takeOff(group.track, group.wagons);
        this.wagonsOn(group.track).push(...group.wagons);
      }
      if (group.at === 'siding' && !this.onSidings.has(group.wagons[0]))
        for (const wagon of group.wagons) this.onSidings.set(wagon, { siding: group.siding, readyS: 0 });
      if (group.at !== 'homeward') continue;
      for (const wagon of group.wagons) {
        this.onSidings.delete(wagon);
        this.returnedS.set(wagon, group.trip.endS);
      }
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
