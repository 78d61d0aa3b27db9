import type { Service } from '../../../model/yard/parts.js';
import { preparingS } from '../rules/due-times.js';
import type { Backlog } from './backlog.js';

export interface PlannedPull {
  readonly service: Service;
  /** The index of the lot on each track that it visits. A lot that is named twice stands on two. */
  readonly lots: readonly number[];
  /** It waits until so many of the humpings ahead are over, counting the one that is under way. */
  readonly after: number;
}

/** The order of the work ahead. */
export interface Sequence {
  /** Places in the backlog's `inbound`. */
  readonly humps: readonly number[];
  /** Each goes to the engine that is free first. */
  readonly pulls: readonly PlannedPull[];
}

/** A hump that is still busy at the end of the view holds up about so many long trains that come later. */
const TRAINS_HELD_UP = 2;

/** When each humping of an order ends, and how many wagons of each lot have come down by then. */
export class HumpTimes {
  readonly downS: Float64Array;
  /** A row for now, one for the humping under way, and one for each to come. */
  readonly wagons: Int32Array;
  /** Wagon-seconds that are spent before the hump after the end of the view, those of trains beyond it included. */
  costBeyond = 0;
  private readonly lotCount: number;

  constructor(private readonly backlog: Backlog) {
    const { inbound, standing, rolling, yard } = backlog;
    this.lotCount = standing.length;
    this.downS = new Float64Array(inbound.length + 3).fill(Infinity);
    this.downS.set([yard.nowS, backlog.downS]);
    this.wagons = new Int32Array((inbound.length + 2) * this.lotCount);
    this.wagons.set(standing);
    this.wagons.set(
      standing.map((count, lot) => count + rolling[lot]),
      this.lotCount,
    );
  }

  /** False if a train would wait outside for a track that only its own humping, or a later one, could free. */
  follow(humps: readonly number[]): boolean {
    const { downS, wagons, lotCount, backlog } = this;
    const { receptionS, arrivalInspectionS, humpApproachS } = backlog.yard.durations;
    let freeS = backlog.crestFreeS;
    let vacant = backlog.vacant;
    let cost = 0;
    let mostWagons = 0;
    for (let turn = 0; turn < humps.length; turn++) {
      const train = backlog.inbound[humps[turn]];
      let { readyS } = train;
      if (!train.hasTrack && --vacant < 0) {
        if (-vacant > turn) return false;
        readyS = Math.max(readyS, downS[1 - vacant] + receptionS + arrivalInspectionS);
      }
      downS[turn + 2] = Math.max(freeS, readyS + humpApproachS) + train.humpingS;
      freeS = downS[turn + 2] + train.gapS;
      mostWagons = Math.max(mostWagons, train.size);
      cost += train.size * Math.max(0, downS[turn + 2] - backlog.endS);
      for (let lot = 0, at = (turn + 2) * lotCount; lot < lotCount; lot++, at++)
        wagons[at] = wagons[at - lotCount] + train.wagons[lot];
    }
    this.costBeyond =
      backlog.endS < backlog.yard.model.horizonS
        ? cost + TRAINS_HELD_UP * mostWagons * Math.max(0, freeS - backlog.endS)
        : 0;
    return true;
  }
}

/**
 * A rough and fast stand-in for the pull-back engines. It takes the sorting and departure parks to have room, and only
 * proposes. Every figure that a user sees comes from the simulator.
 */
export class PullTimes {
  /** For each of the last pulls that were priced. One with no wagons could not be made. */
  startsS = new Float64Array(0);
  wagons = new Int32Array(0);
  /** How many of the humpings ahead are over when it starts. */
  after = new Int32Array(0);
  private readonly enginesFreeS: Float64Array;
  private readonly leavingS: Float64Array;
  private readonly taken: Int32Array;
  /** What the present pull takes from each of its tracks. */
  private readonly counts: Int32Array;
  private readonly preparingS: readonly number[];
  private readonly perTrackS: number;
  private readonly perWagonS: number;
  private readonly fixedS: number;

  constructor(private readonly backlog: Backlog) {
    const { yard, standing, enginesFreeS } = backlog;
    const { model, durations } = yard;
    this.enginesFreeS = new Float64Array(enginesFreeS.length);
    this.leavingS = new Float64Array(model.directions.length);
    this.taken = new Int32Array(standing.length);
    this.counts = new Int32Array(model.parks.sorting.length + standing.length);
    this.preparingS = model.services.map((service) => preparingS(yard, service));
    this.perTrackS = durations.pullS(2, 0) - durations.pullS(1, 0);
    this.perWagonS = (durations.pullS(1, 100) - durations.pullS(1, 0)) / 100;
    this.fixedS = durations.pullS(1, 0) - this.perTrackS;
  }

  /** The wagon-seconds that the pulls save, as a cost below zero. */
  price(pulls: readonly PlannedPull[], { downS, wagons: down, costBeyond }: HumpTimes): number {
    if (pulls.length > this.startsS.length) this.makeRoom(2 * pulls.length);
    const { backlog, enginesFreeS, leavingS, taken, counts } = this;
    const { onFirstTrack, trackWagons, mostWagons, endS, leftUntilS, inbound } = backlog;
    const { engineReturnS, headwayS } = backlog.yard.durations;
    for (let engine = 0; engine < enginesFreeS.length; engine++)
      enginesFreeS[engine] = backlog.enginesFreeS[engine];
    for (let lot = 0; lot < taken.length; lot++) taken[lot] = 0;
    for (let line = 0; line < leavingS.length; line++) leavingS[line] = -headwayS;
    let cost = costBeyond;
    let lastS = 0;
    let lastOver = 0;
    for (let at = 0; at < pulls.length; at++) {
      const { service, lots, after } = pulls[at];
      let engine = 0;
      for (let other = 1; other < enginesFreeS.length; other++)
        if (enginesFreeS[other] < enginesFreeS[engine]) engine = other;
      const startS = Math.max(lastS, enginesFreeS[engine], downS[Math.min(after, inbound.length + 1)]);
      let over = lastOver;
      while (downS[over + 1] <= startS) over++;
      const row = over * taken.length;
      const most = mostWagons[service.index];
      let wagons = 0;
      let tracks = 0;
      for (let visit = 0; visit < lots.length; visit++) {
        const lot = lots[visit];
        const onTrack = taken[lot] === 0 && onFirstTrack[lot] > 0 ? onFirstTrack[lot] : trackWagons;
        const count = Math.min(down[row + lot] - taken[lot], onTrack, most - wagons);
        taken[lot] += counts[visit] = count;
        wagons += count;
        if (count > 0) tracks++;
      }
      const isMade = wagons >= service.minWagons && wagons > 0 && startS <= endS;
      this.startsS[at] = startS;
      this.after[at] = over;
      this.wagons[at] = isMade ? wagons : 0;
      if (!isMade) {
        for (let visit = 0; visit < lots.length; visit++) taken[lots[visit]] -= counts[visit];
        continue;
      }
      const pulledS = startS + this.fixedS + tracks * this.perTrackS + wagons * this.perWagonS;
      const line = service.direction.index;
      const readyS = pulledS + this.preparingS[service.index];
      // Of two trains that are ready together one waits for the line, and it matters little which.
      const heldS = Math.max(0, headwayS - Math.abs(readyS - leavingS[line]));
      leavingS[line] = Math.max(leavingS[line], readyS);
      enginesFreeS[engine] = pulledS + engineReturnS;
      cost += wagons * Math.min(0, readyS + heldS - leftUntilS);
      lastS = startS;
      lastOver = over;
    }
    return cost;
  }

  private makeRoom(pulls: number): void {
    this.startsS = new Float64Array(pulls);
    this.wagons = new Int32Array(pulls);
    this.after = new Int32Array(pulls);
  }
}
