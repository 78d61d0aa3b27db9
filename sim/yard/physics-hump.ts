import { toSeconds } from '../../model/base/time.js';
import { toHeadM } from '../../model/layout/layout.js';
import { TRACK_LEAD_M } from '../../model/rolling/geometry.js';
import type { Faults } from '../../model/safety/schema.js';
import type { YardModel } from '../../model/scenario/model.js';
import { nominalCapacity, totalLengthCm } from '../../model/yard/consist.js';
import { UNLIMITED, type Track, type Wagon } from '../../model/yard/parts.js';
import { CONVENTIONAL_WAGON_CM } from '../../model/yard/wagon-defaults.js';
import { drawChance } from '../hump/chance.js';
import { couplingLimitMps, cutsOf } from '../hump/cut.js';
import { descend } from '../hump/descent.js';
import type { ControlFactory, HumpJob, TrackAhead } from '../hump/job.js';
import { ruleControl } from '../hump/rule-control.js';
import { createWeather, type Weather } from '../weather/weather.js';
import type { HumpModel, HumpModelFactory, HumpOutcome, Rolling } from './state/hump-model.js';
import type { Hump } from './state/operations.js';
import type { Yard } from './state/yard.js';

/** A track is closed up before a train that would leave less than this to roll in. */
const LEAST_RUN_M = 100;
/** The wind is averaged over the push to the crest, and at least over this. */
export const LEAST_WIND_RECORD_S = 60;

export interface PhysicsOptions {
  readonly seed: number;
  /** Keep the cuts' paths, for drawing. */
  readonly trace?: boolean;
  /** Default: the exit-speed rule. */
  readonly control?: ControlFactory;
  /** Default: the scenario's. */
  readonly faults?: Faults;
}

/** To its head, with a layout. Otherwise a track that is given in wagons is as long as that many conventional ones. */
function usefulLengthM({ layout, geometry }: YardModel, track: Track): number {
  if (layout) return toHeadM(layout, track.id) - geometry.tracksFromM - TRACK_LEAD_M;
  return (track.lengthCm < UNLIMITED ? track.lengthCm : nominalCapacity(track) * CONVENTIONAL_WAGON_CM) / 100;
}

/** A stray counts from its second humping, since it is fetched from wherever the first left it. */
function rollOutS(rollings: readonly Rolling[], endS: number): Map<Wagon, number> {
  const timesS = new Map<Wagon, number>();
  for (const { startS, descent } of rollings)
    for (const { cut, track, restS } of descent.runs) {
      const leftS = Math.ceil(startS + restS - endS);
      if (leftS > 0 && track === cut.route.track) for (const wagon of cut.wagons) timesS.set(wagon, leftS);
    }
  return timesS;
}

export function physicsHump(options: PhysicsOptions): HumpModelFactory {
  return (yard) => new PhysicsHump(yard, options);
}

/** Rolls every cut. Wagons stay where they stop, so a gap shortens the run of the cuts that follow. */
class PhysicsHump implements HumpModel {
  private readonly slackM = new Map<Track, number>();
  private readonly weather: Weather;

  constructor(
    private readonly yard: Yard,
    private readonly options: PhysicsOptions,
  ) {
    this.weather = createWeather(yard.model, options.seed);
  }

  closeUp(track: Track): void {
    this.slackM.delete(track);
  }

  hump({ wagons, targets }: Hump): HumpOutcome {
    const { nowS, model } = this.yard;
    const { strayMin, trimmingMinPer100M } = model.geometry.data;
    const down = new Map<Track, Wagon[]>();
    const order: number[] = [];
    const settle = (first: number, count: number): void => {
      for (let at = first; at < first + count; at++) {
        order.push(at);
        if (!down.get(targets[at])?.push(wagons[at])) down.set(targets[at], [wagons[at]]);
      }
    };

    const train = this.roll(wagons, targets, nowS, down);
    const rollings = [train];
    let endS = nowS + Math.ceil(train.descent.durationS);
    const strays = train.descent.runs
      .filter(({ cut, track }) => track !== cut.route.track)
      .map(({ cut }) => cut);
    for (const { cut } of train.descent.runs)
      if (!strays.includes(cut)) settle(cut.firstWagon, cut.wagons.length);
    for (const cut of strays) {
      const startS = endS + toSeconds(strayMin);
      const again = this.roll(
        cut.wagons,
        cut.wagons.map(() => cut.route.track),
        startS,
        down,
      );
      rollings.push(again);
      endS = startS + Math.ceil(again.descent.durationS);
      settle(cut.firstWagon, cut.wagons.length);
    }
    const gapsM = rollings.reduce((sum, { descent }) => sum + descent.gapsM, 0);
    return {
      humpingS: endS - nowS,
      trimmingS: toSeconds((trimmingMinPer100M * gapsM) / 100),
      order,
      rollOutS: rollOutS(rollings, endS),
      rollings,
    };
  }

  /** `down` holds what this humping has already put on each track, which the yard does not know of yet. */
  private roll(
    wagons: readonly Wagon[],
    targets: readonly Track[],
    startS: number,
    down: ReadonlyMap<Track, Wagon[]>,
  ): Rolling {
    const { yard, weather, options } = this;
    const { geometry, scenario } = yard.model;
    const closedUp: Track[] = [];
    const tracks = new Map<Track, TrackAhead>();
    for (const track of new Set(targets)) {
      const there = [...yard.sorting.at(track).wagons, ...(down.get(track) ?? [])];
      const comingM = totalLengthCm(wagons.filter((_, at) => targets[at] === track)) / 100;
      const freeM = Math.max(comingM, usefulLengthM(yard.model, track) - totalLengthCm(there) / 100);
      if (freeM - (this.slackM.get(track) ?? 0) - comingM < LEAST_RUN_M && this.slackM.delete(track))
        closedUp.push(track);
      const closedUpM = geometry.tracksFromM + TRACK_LEAD_M + freeM;
      const rearM = closedUpM - (this.slackM.get(track) ?? 0);
      tracks.set(track, {
        rearM,
        closedUpM,
        couplingLimitMps: couplingLimitMps(geometry, there.slice(-1)),
        isEmpty: there.length === 0,
      });
    }
    const job: HumpJob = {
      geometry,
      cuts: cutsOf(geometry, wagons, targets),
      pushMps: geometry.pushMps,
      climate: { temperatureC: weather.temperatureC, snow: weather.snow },
      meanWind: weather.meanWind(
        startS - Math.max(LEAST_WIND_RECORD_S, yard.durations.humpApproachS),
        startS,
      ),
      tracks,
    };
    const chance = drawChance(geometry, options.faults ?? scenario.safety, options.seed, (atS) =>
      weather.windAt(startS + atS),
    );
    const control = (options.control ?? ruleControl)(job);
    const descent = descend(job, control, chance, {
      setByEngineS: yard.durations.setByEngineS,
      trace: options.trace,
    });
    for (const [track, slackM] of descent.slackM) this.slackM.set(track, slackM);
    return { startS, job, descent, closedUp };
  }
}
