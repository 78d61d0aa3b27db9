import { MINUTE_S } from '../../model/base/time.js';
import type { InboundTrain, Train, Wagon } from '../../model/yard/parts.js';
import { loadedCount } from '../../sim/yard/work/sidings.js';
import type { Stay, YardView } from '../../sim/yard/state/view.js';

interface WagonState {
  readonly id: string;
  readonly block: string;
  readonly lengthM: number;
  readonly massT: number;
  readonly hazardClass: string | undefined;
}

interface TrainState {
  readonly id: string;
  /** Where it leaves to. Undefined for a train that is to be humped. */
  readonly direction: string | undefined;
  readonly priority: boolean;
  readonly wagons: readonly WagonState[];
}

type Arriving = TrainState & { readonly arrivalMin: number };
type Standing = TrainState & {
  readonly track: string;
  readonly phase: Stay['phase'];
  readonly readyMin: number;
};

/** All that a dispatcher knows at a moment. Times are minutes from the scenario's start. */
export interface YardState {
  readonly nowMin: number;
  /** The trains that will reach the home signal within three hours, and those that wait there. */
  readonly announced: readonly Arriving[];
  readonly signal: readonly Arriving[];
  readonly reception: readonly Standing[];
  readonly departure: readonly Standing[];
  /** With the first wagon to be pulled first. */
  readonly sorting: readonly { readonly track: string; readonly wagons: readonly WagonState[] }[];
  readonly sidings: readonly { readonly siding: string; readonly loading: number; readonly loaded: number }[];
  readonly freeEngines: readonly string[];
  /** By direction, where they are counted. */
  readonly freeLocomotives: Readonly<Record<string, number>>;
  readonly outages: readonly {
    readonly asset: string;
    readonly underRepair: boolean;
    readonly expectedEndMin: number;
  }[];
  readonly alert: boolean;
}

function wagonStates(wagons: readonly Wagon[]): WagonState[] {
  return wagons.map(({ id, block, lengthCm, massT, hazardClass }) => ({
    id,
    block: block.id,
    lengthM: lengthCm / 100,
    massT,
    hazardClass,
  }));
}

function trainState({ id, direction, priority, wagons }: Train): TrainState {
  return { id, direction: direction?.id, priority, wagons: wagonStates(wagons) };
}

const arriving = (train: InboundTrain): Arriving => ({
  ...trainState(train),
  arrivalMin: train.arrivalS / MINUTE_S,
});

function standing({ train, track, phase, readyS }: Readonly<Stay>): Standing {
  return { ...trainState(train), track: track.id, phase, readyMin: readyS / MINUTE_S };
}

/** Each key is a fresh copy whenever it is read, so nothing in it leads to the run itself or to its future. */
export function stateOf(yard: YardView): YardState {
  const { sidings, engines, directions } = yard.model;
  const readers: { [Key in keyof YardState]: () => YardState[Key] } = {
    nowMin: () => yard.nowS / MINUTE_S,
    announced: () => yard.announced.map(arriving),
    signal: () => yard.signal.map(arriving),
    reception: () => yard.reception.map(standing),
    departure: () => yard.departure.map(standing),
    sorting: () =>
      yard.sorting.tracks.map(({ track, wagons }) => ({ track: track.id, wagons: wagonStates(wagons) })),
    sidings: () =>
      sidings.map((siding) => {
        const loaded = loadedCount(yard, siding);
        return { siding: siding.id, loading: yard.sidings[siding.index].wagons.length - loaded, loaded };
      }),
    freeEngines: () => engines.filter((engine) => yard.isFree(engine)).map(({ id }) => id),
    freeLocomotives: () =>
      Object.fromEntries(
        directions.flatMap(({ id, index, locomotives }) =>
          locomotives === undefined ? [] : [[id, yard.locomotives[index].free]],
        ),
      ),
    outages: () =>
      (yard.damage?.outages ?? []).map(({ strike, underRepair, expectedEndS }) => ({
        asset: strike.id,
        underRepair,
        expectedEndMin: expectedEndS / MINUTE_S,
      })),
    alert: () => yard.damage?.alert !== undefined,
  };
  const getters = Object.entries(readers).map(([key, get]) => [key, { get, enumerable: true }]);
  return Object.defineProperties({}, Object.fromEntries(getters)) as YardState;
}
