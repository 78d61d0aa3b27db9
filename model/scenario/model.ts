import type { Calendar } from '../base/time.js';
import type { DamageModel } from '../damage/strikes.js';
import type { RiskLookup } from '../risk/lookup.js';
import type { HumpGeometry } from '../rolling/geometry.js';
import type { Rules } from '../rules/rules.js';
import type { WindReading } from '../weather/wind.js';
import type {
  Asset,
  Block,
  Direction,
  Duty,
  Engine,
  InboundTrain,
  Lot,
  Park,
  Service,
  Siding,
  SidingWagon,
  Slot,
  Track,
  Wagon,
} from '../yard/parts.js';
import type { Scenario } from './schema/scenario.js';

/** A scenario compiled for simulation. Nothing in it changes during a run. */
export interface YardModel {
  readonly scenario: Scenario;
  readonly calendar: Calendar;
  readonly horizonS: number;
  /** Reception, sorting and departure tracks, in that order. */
  readonly tracks: readonly Track[];
  readonly parks: Readonly<Record<Park, readonly Track[]>>;
  readonly hump: Asset;
  /** Generated where the scenario gives none. */
  readonly geometry: HumpGeometry;
  /** In time order. Empty without an anemometer table. */
  readonly windRecord: readonly WindReading[];
  readonly engines: readonly Engine[];
  readonly enginesFor: Readonly<Record<Duty, readonly Engine[]>>;
  readonly sidings: readonly Siding[];
  readonly rules: Rules;
  /** Undefined in peacetime. */
  readonly damage: DamageModel | undefined;
  readonly risk: RiskLookup;
  readonly directions: readonly Direction[];
  readonly blocks: readonly Block[];
  readonly lots: readonly Lot[];
  readonly services: readonly Service[];
  /** In time order. Daily slots run on past the horizon. */
  readonly slots: readonly Slot[];
  /** In order of arrival. */
  readonly trains: readonly InboundTrain[];
  /** In the order of the wagon table. */
  readonly wagons: readonly Wagon[];
  /** What stands on the sorting tracks at the start, the first to be pulled first. */
  readonly standing: ReadonlyMap<Track, readonly Wagon[]>;
  readonly onSidings: ReadonlyMap<Siding, readonly SidingWagon[]>;
  /** Only on a disturbed day: the model that it departs from. */
  readonly planned?: YardModel;
}
