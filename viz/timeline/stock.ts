import type { YardModel } from '../../model/scenario/model.js';
import type { Engine, Span, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { Group } from '../../sim/yard/state/events.js';
import type { TrackWay } from '../layout/layout.js';
import type { Diagram } from '../layout/network.js';
import { routeOf, totalM, type Line, type Route } from '../layout/route.js';
import type { IncidentFacts } from '../text/hump.js';
import { HumpGear } from './hump-gear.js';
import { CLOSING_S, SortingStack } from './sorting-stack.js';
import { hurry, place, rearrange, vehicleOf, type Pace, type Vehicle } from './vehicle.js';

/** Earlier than any move, so that what stands in the yard at the start is simply there. */
export const LONG_AGO_S = -1e6;

/** An incident on the hump, at the moment at which it is seen. */
export interface SeenIncident extends IncidentFacts {
  readonly startS: number;
  readonly vehicle: Vehicle;
}

/**
 * The vehicles of a run while their moves are worked out. Without a layout, a move may be shown later than it
 * happened, since even an operation that takes no time must be seen to move. It then waits for what it needs.
 */
export class Stock<Picture extends Diagram = Diagram> {
  readonly vehicles: Vehicle[];
  readonly stacks: readonly SortingStack[];
  /** Of the sidings. */
  readonly fronts: readonly SortingStack[];
  /** When the last train is seen to have left each reception or departure track. */
  readonly clearS: number[];
  readonly incidents: SeenIncident[] = [];
  readonly gear: HumpGear;
  private readonly engines: readonly Vehicle[];
  private trimmingEngine: Vehicle | undefined;

  constructor(
    readonly model: YardModel,
    readonly layout: Picture,
  ) {
    this.engines = model.engines.map((engine) => vehicleOf({ kind: 'engine', engine }, layout.engineM));
    this.vehicles = [
      ...model.wagons.map((wagon) => vehicleOf({ kind: 'wagon', wagon, reloads: [] }, wagon.lengthCm / 100)),
      ...this.engines,
    ];
    this.gear = new HumpGear(model.geometry);
    this.stacks = model.tracks.map(() => new SortingStack());
    this.fronts = model.sidings.map(() => new SortingStack());
    this.clearS = model.tracks.map(() => LONG_AGO_S);
  }

  wagons(wagons: readonly Wagon[]): Vehicle[] {
    return wagons.map((wagon) => this.vehicles[wagon.index]);
  }

  /** Defective wagons are shown under the block of the repair siding. */
  relabel({ wagons }: Train, startS: number): void {
    for (const wagon of wagons) {
      const vehicle = this.vehicles[wagon.index];
      if (vehicle.kind === 'wagon' && wagon.lot.siding?.repairs) vehicle.reloads.push({ startS, wagon });
    }
  }

  engine(engine: Engine): Vehicle {
    return this.engines[engine.index];
  }

  /** The simulation only counts train locomotives, so each that comes into the picture is a new one. */
  newLocomotive(train: Train): Vehicle {
    const locomotive = vehicleOf({ kind: 'locomotive', train }, this.layout.engineM);
    this.vehicles.push(locomotive);
    return locomotive;
  }

  /** The simulation does not say which engine moves a cut below the crest. This one is shown if any has to. */
  trimmer({ spur, joinsM }: NonNullable<Diagram['trimming']>): { vehicle: Vehicle; parkedM: number } {
    const { engineM } = this.layout;
    const route = { lines: [spur], startM: joinsM - spur.lengthM, endM: joinsM };
    const parkedM = Math.min(joinsM, route.startM + engineM);
    if (!this.trimmingEngine) {
      this.trimmingEngine = vehicleOf({ kind: 'trimmer' }, engineM);
      this.vehicles.push(this.trimmingEngine);
      place([this.trimmingEngine], { route, toM: parkedM, startS: LONG_AGO_S });
    }
    return { vehicle: this.trimmingEngine, parkedM };
  }

  way(track: Track): TrackWay {
    return this.layout.tracks[track.index];
  }

  /** Over the crest, which is its origin, and down a sorting track. */
  overCrest(behind: readonly Line[], track: Track): Route {
    const { entry, body } = this.way(track);
    return routeOf(behind, [entry, body]);
  }

  /** Wagons that stand on a sorting track from the start, or from a moment. */
  stack(track: Track, wagons: readonly Vehicle[], startS = LONG_AGO_S): void {
    const route = this.overCrest([], track);
    const end = this.stacks[track.index].add(totalM(wagons), route.endM);
    place(wagons, { route, ...end, startS, track });
  }

  /** A corrected list puts the wagons of some sorting tracks in their new places, in one step. */
  restack(from: readonly Group[], to: readonly Group[], startS: number): void {
    for (const group of from) {
      if (group.at !== 'track') continue;
      const wagons = this.wagons(group.wagons);
      this.stacks[group.track.index].drop(totalM(wagons), startS - CLOSING_S);
      hurry(wagons, startS);
    }
    for (const group of to)
      if (group.at === 'track') this.stack(group.track, this.wagons(group.wagons), startS);
  }

  /** A train leaves from the head of its sorting track, and the wagons behind it move up. */
  drawOff(track: Track, train: readonly Vehicle[], span: Span, pace: Pace): void {
    const stack = this.stacks[track.index];
    stack.closeUp(span.startS - CLOSING_S);
    const standing = this.onTrack(track);
    hurry(standing, span.startS);
    // Barrier wagons, and those that stay behind, get to their places in one step.
    if (train.some((wagon, at) => wagon !== standing[at]))
      rearrange([...new Set([...train, ...standing])], span.startS, span.startS);
    stack.take(totalM(train), span, pace);
  }

  /** What has been sent to a sorting track and not taken off, from its head. */
  onTrack(track: Track): Vehicle[] {
    const stack = this.stacks[track.index];
    return this.vehicles
      .filter((vehicle) => vehicle.goneS === Infinity && stack.placeM(vehicle) !== undefined)
      .sort((a, b) => (stack.placeM(b) ?? 0) - (stack.placeM(a) ?? 0));
  }
}
