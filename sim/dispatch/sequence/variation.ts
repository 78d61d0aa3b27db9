import type { Service } from '../../../model/yard/parts.js';
import type { Random } from '../../kernel/random.js';
import type { Backlog } from './backlog.js';
import type { PlannedPull } from './timing.js';

/** How many places a train or a pull may move at once. */
const REACH = 6;

const pullOf = (service: Service, lots: readonly number[], after: number): PlannedPull => ({
  service,
  lots,
  after,
});

/** The small changes that the search makes to a sequence. */
export class Variation {
  /** By lot: those that could take it. */
  private readonly services: readonly (readonly Service[])[];
  private readonly lots: readonly number[];
  private readonly mostTracks: number;

  constructor(
    { yard: { model }, services }: Backlog,
    private readonly random: Random,
  ) {
    this.services = model.lots.map((lot) => lot.services.filter((service) => services.includes(service)));
    this.lots = [...this.services.keys()].filter((lot) => this.services[lot].length > 0);
    this.mostTracks = model.parks.sorting.length;
  }

  /** A place in a list that is mostly next to this one. At either end it may be the same. */
  near(at: number, { length }: readonly unknown[]): number {
    const steps = 1 + Math.floor(REACH * this.random() ** 2);
    return Math.max(0, Math.min(length - 1, at + this.sign() * steps));
  }

  /** Changes the pull at this place, or puts one in there. */
  vary(pulls: PlannedPull[], at: number): void {
    const draw = this.random();
    if (at === pulls.length || draw < 0.1) {
      const before = at > 0 ? pulls[at - 1].after : 0;
      return void pulls.splice(at, 0, this.anyPull(before + this.below(2)));
    }
    const { service, lots, after } = pulls[at];
    if (draw < 0.14) pulls.splice(at, 1);
    else if (draw < 0.2) pulls[at] = this.anyPull(after);
    else if (draw < 0.29) pulls[at] = this.withFurtherTrack(pulls[at]);
    else if (draw < 0.38) pulls[at] = pullOf(service, lots.toSpliced(this.below(lots.length), 1), after);
    else if (draw < 0.48) pulls[at] = pullOf(service, lots, Math.max(0, after + this.sign()));
    else if (draw < 0.64) this.reorder(pulls, at);
    else if (draw < 0.82) this.handOnTrack(pulls, at);
    else this.split(pulls, at);
  }

  private anyPull(after: number): PlannedPull {
    const first = this.oneOf(this.lots);
    const service = this.oneOf(this.services[first]);
    const lots = [first];
    for (const { index } of service.lots) if (index !== first && this.random() < 0.5) lots.push(index);
    return pullOf(service, lots, after);
  }

  /** That may make it a train of another service, which drops the lots that this cannot take. */
  private withFurtherTrack(pull: PlannedPull): PlannedPull {
    if (pull.lots.length === 0 || pull.lots.length >= this.mostTracks) return pull;
    const service = this.oneOf(this.services[this.oneOf(pull.lots)]);
    const kept = pull.lots.filter((lot) => this.services[lot].includes(service));
    kept.push(this.oneOf(service.lots).index);
    return pullOf(service, kept, pull.after);
  }

  /** The wait for a humping belongs to the turn, whichever train has that. */
  private reorder(pulls: PlannedPull[], at: number): void {
    const to = this.near(at, pulls);
    const [own, other] = [pulls[at], pulls[to]];
    const moved = pullOf(own.service, own.lots, other.after);
    if (this.random() < 0.5) {
      pulls.splice(at, 1);
      pulls.splice(to, 0, moved);
    } else {
      pulls[at] = pullOf(other.service, other.lots, own.after);
      pulls[to] = moved;
    }
  }

  /** Leaves one track to the pull before or after it that could take its wagons. */
  private handOnTrack(pulls: PlannedPull[], at: number): void {
    const { service, lots, after } = pulls[at];
    if (lots.length === 0) return;
    const [visit, step] = [this.below(lots.length), this.sign()];
    for (let to = at + step; to >= 0 && to < pulls.length; to += step) {
      const other = pulls[to];
      if (!this.services[lots[visit]].includes(other.service)) continue;
      pulls[at] = pullOf(service, lots.toSpliced(visit, 1), after);
      if (!other.lots.includes(lots[visit]))
        pulls[to] = pullOf(other.service, [...other.lots, lots[visit]], other.after);
      return;
    }
  }

  private split(pulls: PlannedPull[], at: number): void {
    const { service, lots, after } = pulls[at];
    const [kept, parted]: number[][] = [[], []];
    for (const lot of lots) (this.random() < 0.5 ? kept : parted).push(lot);
    const to = this.near(at, pulls);
    pulls[at] = pullOf(service, kept, after);
    pulls.splice(to, 0, pullOf(service, parted, pulls[to].after));
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private sign(): number {
    return this.random() < 0.5 ? -1 : 1;
  }

  private oneOf<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
