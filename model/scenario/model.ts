import type { Calendar } from '../base/time.js';
import type { DamageModel } from '../damage/strikes.js';
import type { Past } from '../facts/past.js';
import type { TrackLayout } from '../layout/layout.js';
import type { RiskLookup } from '../risk/lookup.js';
import type { HumpGeometry } from '../rolling/geometry.js';
import type { Rules } from '../rules/rules.js';
import type { WindReading } from '../weather/wind.js';
import type {
  Asset,
  Block,
  Defect,
  Direction,
  Duty,
  Engine,
  EngineStop,
  InboundTrain,
  Lot,
  Park,
  Service,
  Siding,
  SidingWagon,
  Slot,
  Span,
  Track,
  Wagon,
} from '../yard/parts.js';
import type { Staff } from '../yard/staff.js';
import type { Scenario } from './schema/scenario.js';

/** With a layout, what its moves usually take. Dispatchers reckon with these, in place of norms of the same names. */
export interface UsualTimes {
  readonly receptionMin: number;
  readonly transitReceptionMin: number;
  readonly humpApproachMin: number;
  readonly rehumpDrawMin: number;
  readonly pullMin: number;
  readonly pullExtraTrackMin: number;
  readonly engineReturnMin: number;
  /** An engine runs from its stand to the head of a sorting track. */
  readonly toWagonsMin: number;
  /** An engine that has brought wagons from a siding runs back to its stand. */
  readonly backFromReceptionMin: number;
}

/** The part of a compiled scenario that everybody knows beforehand, and that is the same however the day goes. */
export interface KnownYard {
  readonly scenario: Pick<Scenario, 'yard' | 'norms' | 'study' | 'costs' | 'disturbances'>;
  readonly calendar: Calendar;
  readonly horizonS: number;
  /** Reception, sorting and departure tracks, in that order, and each once. */
  readonly tracks: readonly Track[];
  readonly parks: Readonly<Record<Park, readonly Track[]>>;
  readonly hump: Asset;
  /** Both undefined where moves take their norms and no routes. */
  readonly layout: TrackLayout | undefined;
  readonly usualTimes: UsualTimes | undefined;
  readonly engines: readonly Engine[];
  readonly enginesFor: Readonly<Record<Duty, readonly Engine[]>>;
  /** In the order of their latest beginnings. */
  readonly engineStops: readonly EngineStop[];
  /** Undefined without rosters. */
  readonly staff: Staff | undefined;
  readonly sidings: readonly Siding[];
  /** That of defective wagons, in a yard that has a siding for repairs. */
  readonly repairLot: Lot | undefined;
  readonly rules: Rules;
  readonly directions: readonly Direction[];
  readonly blocks: readonly Block[];
  readonly lots: readonly Lot[];
  readonly services: readonly Service[];
  /** In time order. Daily slots run on past the horizon. */
  readonly slots: readonly Slot[];
  /** Undefined without facts. */
  readonly past: Past | undefined;
}

/** A scenario compiled for simulation, with all that its day will bring. Nothing in it changes during a run. */
export interface YardModel extends KnownYard {
  readonly scenario: Scenario;
  /** Generated where the scenario gives none. */
  readonly geometry: HumpGeometry;
  /** In time order. Empty without an anemometer table. */
  readonly windRecord: readonly WindReading[];
  /** Undefined in peacetime. */
  readonly damage: DamageModel | undefined;
  /** Closures that nobody knows of until they begin, in the order of their beginnings. */
  readonly suddenClosures: readonly (Span & { readonly asset: Asset })[];
  readonly risk: RiskLookup;
  /** In order of arrival. */
  readonly trains: readonly InboundTrain[];
  /** In the order of the wagon table. */
  readonly wagons: readonly Wagon[];
  /** What stands on the sorting tracks at the start, the first to be pulled first. */
  readonly standing: ReadonlyMap<Track, readonly Wagon[]>;
  readonly onSidings: ReadonlyMap<Siding, readonly SidingWagon[]>;
  /** By the index of the wagon. */
  readonly defects: ReadonlyMap<number, Defect>;
  /** Only on a disturbed day: the model that it departs from. */
  readonly planned?: YardModel;
}

/** Gives every model the same keys, made in the same way, for the reason in `yard/shapes.ts`. */
export function modelOf(model: YardModel): YardModel {
  return { planned: undefined, ...model };
}

/** The moment up to which facts have settled the day. */
export function presentS({ past }: KnownYard): number {
  return past?.untilS ?? 0;
}

/** An asset's closures, announced or not. */
export function allClosures({ suddenClosures }: YardModel, asset: Asset): Span[] {
  return [...asset.closures, ...suddenClosures.filter((closure) => closure.asset === asset)];
}

/** Whether wagons may have to be taken out of a train that is to leave. */
export function setsOff(
  { repairLot }: Pick<KnownYard, 'repairLot'>,
  trains: readonly InboundTrain[],
): boolean {
  return !!repairLot || trains.some(({ exchange }) => exchange?.setOff.size);
}

/** Everything that can be closed. */
export function assetsOf(
  yard: Pick<KnownYard, 'hump' | 'tracks' | 'engines' | 'directions' | 'sidings' | 'layout'>,
): Asset[] {
  const switches = yard.layout?.points.filter(({ isSwitch }) => isSwitch) ?? [];
  return [yard.hump, ...yard.tracks, ...yard.engines, ...yard.directions, ...yard.sidings, ...switches];
}
