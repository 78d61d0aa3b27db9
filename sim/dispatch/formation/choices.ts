import { UNLIMITED, type Span } from '../../../model/yard/parts.js';

/** What is decided for one train that is to be formed. Places count wagons from the head of its service's stream. */
export interface Choice {
  /** It waits for the wagon at this place, or else only until it is long enough. */
  readonly waitsFor: number;
  /** It leaves the wagons beyond this place for the next train. */
  readonly takesUpTo: number;
  /** From the last wagon that it takes coming down to its pull. */
  readonly inHandS: number;
  /** A trip to a siding that is due has the engine first. */
  readonly letsTripGo: boolean;
  /** It is pulled no sooner than an earlier plan said. */
  readonly pullFromS: number;
  /** It lets earlier slots pass. */
  readonly leavesFromS: number;
}

export const AT_ONCE: Choice = {
  waitsFor: 0,
  takesUpTo: UNLIMITED,
  inHandS: 0,
  letsTripGo: false,
  pullFromS: 0,
  leavesFromS: 0,
};

/** A formation plan as the search varies it. */
export interface Choices {
  /** For each stream, its trains in turn. Those beyond the list go `AT_ONCE`. */
  readonly formed: (readonly Choice[])[];
  /** For each passing train. */
  readonly leavesFromS: number[];
}

/** A train that is meant to leave. Its direction and service are given by their indexes. */
interface Departure {
  readonly direction: number;
  readonly leavesS: number;
}

export interface FormedTrain extends Departure {
  readonly service: number;
  readonly wagons: number;
  readonly pullS: number;
  /** When its engine is free again. */
  readonly backS: number;
}

export interface PassingTrain extends Departure {
  readonly id: string;
}

export interface Trip extends Span {
  readonly kind: 'deliver' | 'collect';
  readonly siding: number;
  readonly wagons: number;
}

/** The trains that are to leave and the trips to the sidings, each in its order. */
export interface FormationPlan {
  readonly formed: FormedTrain[];
  readonly passing: PassingTrain[];
  readonly trips: Trip[];
}

/** What is still to come of an earlier plan. */
export interface Former {
  readonly formation: FormationPlan;
  /**
   * With `start` it is only where the search begins. With `choices` its order of work and its trains stand for as long
   * as they can, and with `times` nothing starts before its time either.
   */
  readonly keeps: 'start' | 'choices' | 'times';
  timeS(kind: 'hump', trainId: string | undefined): number | undefined;
}
