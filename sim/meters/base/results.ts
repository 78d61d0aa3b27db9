import type { Plan } from '../../../model/plan/schema.js';
import type { Verdict } from '../../../model/scenario/verdict.js';
import type { IncidentKind } from '../../hump/outcome.js';
import type { Violation } from '../../yard/state/violation.js';
import type { Fact } from '../../../model/facts/schema.js';

export interface DamageTerms {
  readonly restoration: number;
  /** Lost wagons and their cargo. */
  readonly irreversible: number;
  /** Diesel traction and diversions. */
  readonly carryingOn: number;
}

/** The damage terms are there only for a scenario that has damage. */
export interface CostTerms extends Partial<DamageTerms> {
  readonly wagonHours: number;
  /** Train locomotives at the station, and their light runs. */
  readonly locomotives: number;
  readonly homeSignal: number;
  readonly deliveries: number;
  readonly collections: number;
  /** Engine time for barrier wagons, for wagons set aside, and for cuts that may not roll. */
  readonly dangerousShunting: number;
  /** The charge for work left at the horizon. */
  readonly leftovers: number;
}

export interface Figures {
  /** The sum of `costTerms`, in the scenario's currency. */
  readonly cost: number;
  readonly costTerms: CostTerms;
  /** Accident probability times loss, summed over the stay of every dangerous wagon. */
  readonly riskExposure: number;
  readonly meanDwellHours: number;
  readonly wagonsIn: number;
  readonly wagonsOut: number;
  readonly wagonsLeft: number;
  readonly wagonsLost: number;
  /** Part of `wagonsOut`. Only for a scenario that has damage. */
  readonly wagonsDiverted?: number;
  readonly wagonsRehumped: number;
  readonly trainsOut: number;
  readonly homeSignalTrainHours: number;
}

/** One row of `wagons.csv`. Times are minutes from the start, and a stage not reached is undefined. */
export interface WagonRecord {
  wagon: string;
  block: string;
  inbound?: string;
  position: number;
  arrivalMin?: number;
  receivedMin?: number;
  receptionTrack?: string;
  humpStartMin?: number;
  humpEndMin?: number;
  sortingTrack?: string;
  pullStartMin?: number;
  pullEndMin?: number;
  engine?: string;
  departureTrack?: string;
  outbound?: string;
  /** From 1 at the head. */
  outboundPosition?: number;
  departureMin?: number;
  lostMin?: number;
  divertedMin?: number;
  /** When an inspection found it so. */
  defectiveMin?: number;
  /** Its part of `riskExposure`. */
  exposure?: number;
}

/** `byWagon`, `byPark` and `byClass` each add up to `riskExposure`, and so does `byHour` with `leftovers`. */
export interface Exposure {
  /** In the order of the scenario's wagon table. */
  readonly byWagon: readonly number[];
  /** `signal`, `reception`, `sorting`, `departure` and `sidings`. */
  readonly byPark: Readonly<Record<string, number>>;
  readonly byClass: Readonly<Record<string, number>>;
  /** For each hour from the start. */
  readonly byHour: readonly number[];
  /** The charge for what is left at the horizon. */
  readonly leftovers: number;
}

export interface HumpFigures {
  /** A stray counts again when it is humped again. */
  readonly cuts: number;
  /** Those of them that are barred from rolling. */
  readonly cutsSetByEngine: number;
  readonly incidents: number;
  readonly incidentsPerCut: number;
  readonly incidentsByKind: Readonly<Record<IncidentKind, number>>;
  /** Left on the sorting tracks by cuts that stopped short. */
  readonly gapsM: number;
  readonly trimmingMin: number;
}

/** One row of `incidents.csv`. */
export interface IncidentRecord {
  readonly atMin: number;
  readonly kind: IncidentKind;
  /** Undefined for wagons drawn back from a sorting track. */
  readonly train?: string;
  /** The first of the cut. */
  readonly wagon: string;
  /** The track that the cut went to. */
  readonly track: string;
  readonly fromCrestM: number;
  /** Over a switch, into a retarder, or of one cut against the other. */
  readonly speedMps: number;
}

/** What has to be said of one fact. */
export interface FactRemark {
  readonly fact: Fact;
  readonly reason: string;
}

/** What came of a scenario's facts. */
export interface FactsOutcome {
  /** The present, from which the run is a forecast. */
  readonly untilMin: number;
  readonly reported: number;
  /** Those that cannot be true. */
  readonly setAside: readonly FactRemark[];
  /** Those that were used, with what the twin had to assume. */
  readonly notes: readonly FactRemark[];
  /** Trains that were due by the present, and are taken not to have come. */
  readonly overdue: readonly string[];
  /** Rules that were broken before the present. No plan can mend them, so they are not among the violations. */
  readonly breaches: readonly Violation[];
}

export interface RunResult extends Verdict {
  readonly figures: Figures;
  /** In time order. */
  readonly violations: readonly Violation[];
  /** Only if stay norms ran out before the start. They are nobody's fault here, and do not count as violations. */
  readonly inherited?: readonly Violation[];
  /** Only with facts. */
  readonly facts?: FactsOutcome;
  /** What was done, as a complete plan. */
  readonly plan: Plan;
  /** In the order of the scenario's wagon table. */
  readonly wagons: readonly WagonRecord[];
  readonly exposure: Exposure;
  /** Only under physics. */
  readonly hump?: HumpFigures;
  /** Only under physics. In time order. */
  readonly incidents?: readonly IncidentRecord[];
}
