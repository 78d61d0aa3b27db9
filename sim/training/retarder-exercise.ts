import { median } from 'simple-statistics';
import { RELEASED } from '../../model/rolling/retarders.js';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { drawChance } from '../hump/chance.js';
import type { Braking } from '../hump/control/given-braking.js';
import { descend } from '../hump/descent.js';
import type { Chance, Control } from '../hump/job.js';
import type { Descent } from '../hump/outcome.js';
import { ruleControl } from '../hump/rule-control.js';
import { randomStream, seedFor } from '../kernel/random.js';
import { rounded } from '../meters/base/meter.js';
import { chooseTrain, freshWind, trainsAtCrest, type TrainAtCrest } from '../studies/braking/trains.js';
import { createWeather } from '../weather/weather.js';
import { exitSpeedControl, type ExitSpeeds } from '../hump/control/exit-speeds.js';
import { flatSpeeds, SPEED_RANGE_KMH } from './exit-speeds.js';
import { exitKmh, faultsOf, type CutFault } from './retarder-debrief.js';
import {
  habitsOf,
  lossOf,
  retarderScore,
  SCORED_HUMPINGS,
  tallyOf,
  type Habit,
  type Tally,
} from './retarder-score.js';
import { otherCuts, otherTracks } from './variants.js';

/** The optimiser has humpings of its own to learn from, and never sees those that are scored. */
const TUNING = { watched: 15, tried: 20, offsetsKmh: [0, 0.5, -0.5, 1] };

export interface Humped {
  readonly speedsKmh: ExitSpeeds;
  /** Gives the humping that is shown again, in the live yard. */
  readonly braking: Braking;
  readonly descent: Descent;
  readonly tally: Tally;
  /** Of each scored humping. */
  readonly allFaults: readonly CutFault[][];
}

export interface RetarderAttempt extends Humped {
  readonly score: number;
  /** Of the humping that is shown. */
  readonly faults: readonly CutFault[];
  readonly habits: readonly Habit[];
}

/**
 * The scenario's first train. The optimiser sets exit speeds beforehand, as the trainee does, and both meet the
 * same wagons, gusts and faults.
 */
export class RetarderExercise {
  readonly train: TrainAtCrest;
  readonly optimiser: Humped;
  readonly flat: Tally;

  constructor(
    readonly model: YardModel,
    readonly seed: number,
  ) {
    this.train = firstTrain(model, seed);
    this.optimiser = this.hump(this.bestSpeeds());
    this.flat = tallyOf(this.humpings('scored', SCORED_HUMPINGS, flatSpeeds(this.train.job)));
  }

  attempt(speedsKmh: ExitSpeeds): RetarderAttempt {
    const own = this.hump(speedsKmh);
    return {
      ...own,
      score: retarderScore(own.tally, this.flat, this.optimiser.tally),
      faults: faultsOf(this.train.job, own.descent, speedsKmh),
      habits: habitsOf(own.allFaults, this.optimiser.allFaults),
    };
  }

  private humpings(purpose: string, count: number, speedsKmh?: ExitSpeeds, trace = false): Descent[] {
    const { model, train } = this;
    const { job, setByEngineS } = train;
    return Array.from({ length: count }, (_, run) => {
      const seed = seedFor(this.seed, purpose, run);
      const chance = drawChance(job.geometry, model.scenario.safety, seed, freshWind(model, train, seed));
      const control = speedsKmh ? exitSpeedControl(speedsKmh)(job) : ruleControl(job);
      return descend(job, control, chance, { setByEngineS, trace });
    });
  }

  /** The exit-speed rule's usual speeds, with the last of each cut moved by whatever amount does best. */
  private bestSpeeds(): ExitSpeeds {
    const { job } = this.train;
    const watched = this.humpings('watched', TUNING.watched, undefined, true);
    const moved = (byKmh: number): ExitSpeeds =>
      flatSpeeds(job).map((flat, index) => {
        const { route, byEngine } = job.cuts[index];
        return flat.map((flatKmh, position) => {
          const rank = route.rankOf({ position });
          if (byEngine || rank < 0) return flatKmh;
          const usualKmh = median(watched.map(({ runs }) => exitKmh(runs[index], position)));
          const kmh = rounded(usualKmh + (rank === route.lastRank ? byKmh : 0), 1);
          return Math.min(SPEED_RANGE_KMH.most, Math.max(SPEED_RANGE_KMH.least, kmh));
        });
      });
    return TUNING.offsetsKmh
      .map(moved)
      .map((speeds) => ({ speeds, loss: lossOf(tallyOf(this.humpings('tried', TUNING.tried, speeds))) }))
      .reduce((best, other) => (other.loss < best.loss ? other : best)).speeds;
  }

  /** The luck of the live yard's own humping. */
  private shownChance(): Chance {
    const { model, seed, train } = this;
    const weather = createWeather(model, seed);
    return drawChance(train.job.geometry, model.scenario.safety, seed, (atS) =>
      weather.windAt(train.startS + atS),
    );
  }

  /** Notes each setting as the control gives it, for the live yard to repeat. */
  private hump(speedsKmh: ExitSpeeds): Humped {
    const { job, setByEngineS } = this.train;
    const sheet = job.cuts.map(() => job.geometry.brakes.map(() => RELEASED));
    const own = exitSpeedControl(speedsKmh)(job);
    const noting: Control = (entry) => (sheet[entry.cut.index][entry.retarder.index] = own(entry));
    const descent = descend(job, noting, this.shownChance(), { setByEngineS, trace: true });
    const scored = this.humpings('scored', SCORED_HUMPINGS, speedsKmh, true);
    return {
      speedsKmh,
      braking: { firstWagon: job.cuts[0].wagons[0].id, sheet },
      descent,
      tally: tallyOf(scored),
      allFaults: scored.map((each) => faultsOf(job, each, speedsKmh)),
    };
  }
}

function firstTrain(model: YardModel, seed: number): TrainAtCrest {
  return chooseTrain(model, trainsAtCrest(model, seed).slice(0, 1));
}

/** The same hump and wind, with other cuts for other tracks. */
export function retarderVariant(model: YardModel, seed: number): RetarderExercise {
  const random = randomStream(seed, 'retarder variant');
  const scenario = otherCuts(otherTracks(model.scenario, random), firstTrain(model, seed).id, random);
  return new RetarderExercise(compile(scenario), seed);
}
