import { sum } from 'simple-statistics';
import { totalLengthCm } from '../../../model/yard/consist.js';
import type { Track, Wagon } from '../../../model/yard/parts.js';
import type { Meter } from '../../meters/base/meter.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { Operation } from '../../yard/state/operations.js';

/** What stands on a track for a while. */
interface Stand {
  readonly startS: number;
  endS: number;
  readonly riskPerHour: number;
  readonly dangerous: number;
}

/** A track's use from the moment at which it is first spoken for until it is empty again. */
export interface Occupancy {
  readonly track: Track;
  readonly startS: number;
  endS: number;
  /** The places in the run's plan of the operations that name the track for it. None if it is there from the start. */
  readonly steps: number[];
  /** All that come to it. */
  readonly wagons: Wagon[];
  readonly stands: Stand[];
  isGiven: boolean;
  mostWagons: number;
  mostLengthCm: number;
}

function tracksNamed(operation: Operation): readonly Track[] {
  if (operation.kind === 'hump')
    return operation.train ? operation.targets : [operation.source, ...operation.targets];
  if (operation.kind === 'test' || operation.kind === 'depart') return [];
  const sources = 'takes' in operation ? operation.takes : 'take' in operation ? [operation.take] : [];
  return [...sources.map(({ track }) => track), ...('track' in operation ? [operation.track] : [])];
}

/** Follows who has which track. */
export class OccupancyMeter implements Meter<Occupancy[]> {
  private readonly all: Occupancy[] = [];
  private readonly open = new Map<Track, { occupancy: Occupancy; standing: Wagon[]; expected: Wagon[] }>();
  private orders = 0;

  constructor(private readonly horizonS: number) {}

  record(event: YardEvent): void {
    const { atS } = event;
    if (event.type === 'ordered') {
      const { operation } = event;
      for (const track of new Set(tracksNamed(operation)))
        this.on(track, atS, false).occupancy.steps.push(this.orders);
      if (operation.kind === 'hump')
        operation.targets.forEach((track, at) =>
          this.on(track, atS, false).expected.push(operation.wagons[at]),
        );
      this.orders++;
    } else if (event.type === 'moved') {
      for (const group of event.from)
        if (group.at === 'track') this.change(group.track, atS, [], group.wagons);
      for (const group of event.to) if (group.at === 'track') this.change(group.track, atS, group.wagons, []);
    }
  }

  read(): Occupancy[] {
    return this.all;
  }

  private on(
    track: Track,
    startS: number,
    isGiven: boolean,
  ): { occupancy: Occupancy; standing: Wagon[]; expected: Wagon[] } {
    const known = this.open.get(track);
    if (known) return known;
    const occupancy = {
      track,
      startS,
      endS: this.horizonS,
      steps: [],
      wagons: [],
      stands: [],
      isGiven,
      mostWagons: 0,
      mostLengthCm: 0,
    };
    const state = { occupancy, standing: [], expected: [] };
    this.all.push(occupancy);
    this.open.set(track, state);
    return state;
  }

  private change(track: Track, atS: number, come: readonly Wagon[], gone: readonly Wagon[]): void {
    const state = this.on(track, atS, true);
    const { occupancy } = state;
    const spokenFor = [...state.standing, ...(track.park === 'sorting' ? state.expected : come)];
    occupancy.mostWagons = Math.max(occupancy.mostWagons, spokenFor.length);
    occupancy.mostLengthCm = Math.max(occupancy.mostLengthCm, totalLengthCm(spokenFor));
    occupancy.wagons.push(...come);
    state.standing = [...state.standing.filter((wagon) => !gone.includes(wagon)), ...come];
    state.expected = state.expected.filter((wagon) => !come.includes(wagon));
    const last = occupancy.stands.at(-1);
    if (last) last.endS = atS;
    const dangerous = state.standing.filter(({ riskPerHour }) => riskPerHour > 0);
    occupancy.stands.push({
      startS: atS,
      endS: this.horizonS,
      riskPerHour: sum(dangerous.map(({ riskPerHour }) => riskPerHour)),
      dangerous: dangerous.length,
    });
    if (state.standing.length + state.expected.length > 0) return;
    occupancy.endS = atS;
    this.open.delete(track);
  }
}

/** In proportion to what they add to each other's exposure on tracks side by side. */
export function dangerBetween(one: Occupancy, other: Occupancy): number {
  let danger = 0;
  if (one.endS <= other.startS || other.endS <= one.startS) return 0;
  for (const a of one.stands)
    for (const b of other.stands) {
      const togetherS = Math.min(a.endS, b.endS) - Math.max(a.startS, b.startS);
      if (togetherS > 0) danger += togetherS * (a.riskPerHour * b.dangerous + b.riskPerHour * a.dangerous);
    }
  return danger;
}
