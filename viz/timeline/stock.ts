import type { YardModel } from '../../model/scenario/model.js';
import type { Engine, Track, Train, Wagon } from '../../model/yard/parts.js';
import type { Layout, TrackWay } from '../layout/layout.js';
import { routeOf } from '../layout/route.js';
import type { Stand } from '../layout/routes.js';
import type { IncidentFacts } from '../text/hump.js';
import { HumpGear } from './hump-gear.js';
import { SortingStack } from './sorting-stack.js';
import { place, vehicleOf, type HalfRun, type Vehicle } from './vehicle.js';

/** Earlier than any move, so that what stands in the yard at the start is simply there. */
export const LONG_AGO_S = -1e6;

/** The part of a spur, from its dead end, on which engines stand. */
const PARKING_SHARE = 0.7;

/** An incident on the hump, at the moment at which it is seen. */
export interface SeenIncident extends IncidentFacts {
  readonly startS: number;
  readonly vehicle: Vehicle;
}

/**
 * The vehicles of a run while their moves are worked out. A move may be shown later than it happened, since
 * even an operation that takes no time must be seen to move. It then waits for what it needs, as in life.
 */
export class Stock {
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
    readonly layout: Layout,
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
    for (const engine of model.engines) {
      const { route, headM } = this.parking(engine);
      place([this.engine(engine)], { route, toM: headM, startS: LONG_AGO_S });
    }
  }

  wagons(wagons: readonly Wagon[]): Vehicle[] {
    return wagons.map((wagon) => this.vehicles[wagon.index]);
  }

  engine(engine: Engine): Vehicle {
    return this.engines[engine.index];
  }

  /** The simulation only counts train locomotives. One is shown while it is on a train. */
  newLocomotive(train: Train): Vehicle {
    const locomotive = vehicleOf({ kind: 'locomotive', train }, this.layout.engineM);
    this.vehicles.push(locomotive);
    return locomotive;
  }

  /** The simulation does not say which engine moves a cut below the crest. This one is shown if any has to. */
  trimmer(): { vehicle: Vehicle; parkedM: number } {
    const { trimmingSpur, engineM } = this.layout;
    const route = routeOf([trimmingSpur], []);
    const parkedM = Math.min(0, route.startM + engineM);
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

  /** Takes an engine from its place on its spur. By default it stops at the foot of the pull-back ladder. */
  outOfSpur(engine: Engine, toM = this.layout.engineM / 2): HalfRun {
    const { route, headM } = this.parking(engine);
    return { consist: [this.engine(engine)], route, fromM: headM, toM };
  }

  /** The same way back. */
  intoSpur(engine: Engine, fromM?: number): HalfRun {
    const out = this.outOfSpur(engine, fromM);
    return { ...out, fromM: out.toM, toM: out.fromM };
  }

  /** An engine's own place on its spur, on a route with the origin of the routes that it works. */
  private parking(engine: Engine): Stand {
    const { spurs, humpLead, engineM } = this.layout;
    const isAtHump = engine.duties.includes('hump');
    const spur = isAtHump ? spurs.hump : spurs.pull;
    const fellows = this.model.engines.filter(({ duties }) => duties.includes('hump') === isAtHump);
    const fromEndM = ((fellows.indexOf(engine) + 0.5) / fellows.length) * PARKING_SHARE * spur.lengthM;
    const route = isAtHump ? routeOf([spur, humpLead], []) : routeOf([], [spur]);
    const middleM = isAtHump ? route.startM + fromEndM : route.endM - fromEndM;
    return { route, headM: middleM + engineM / 2 };
  }
}
