import { forceDeviation, type Retarder } from '../../../model/rolling/retarders.js';
import type { Route } from '../../../model/rolling/routes.js';
import { holdErrorS, speedErrorMps } from '../../../model/rolling/shoes.js';
import type { Wagon } from '../../../model/yard/parts.js';
import { expectedResistance } from '../cut.js';
import type { Entry, HumpJob, Order, Reading } from '../job.js';
import type { Grip } from '../motion.js';
import { Runner } from '../runner.js';
import { Prediction, type Place } from './prediction.js';
import type { Uncertainty } from './uncertainty.js';

/** Speed, basic resistance, headwind, crosswind, and the time since the last retarder. */
type State = number[];
const [SPEED, RESISTANCE, HEAD, CROSS, TIME] = [0, 1, 2, 3, 4];

/** Passing times are read to this, as from wheel sensors. */
const CLOCK_S = 0.1;
/** Gusts and the prediction's own error make the speed drift by this times the square root of the metres rolled. */
const DRIFT_MPS = 0.001;
/** After braking, a speed this many deviations off is blamed on the retarder, not on the wagon. */
const SURPRISE = 4;
/** A usual speed on a sorting track. */
const TRACK_MPS = 3;

/** Estimates one cut's speed, resistance and wind: an extended Kalman filter, updated at each retarder. */
export class Belief {
  readonly wagons: readonly Wagon[];
  private state: State;
  private covariance: number[][];
  /** The braking as it was ordered. How the operator carried it out is not known. */
  private grips: readonly Grip[] = [];
  /** The reading that the state is for. */
  private last: Reading & Partial<Pick<Entry, 'retarder'>>;
  /** It is braked on its measured speed, with a force and for a time that were not known beforehand. */
  private isRegulated = false;

  constructor(
    private readonly job: HumpJob,
    private readonly uncertainty: Uncertainty,
    private entry: Entry,
  ) {
    const { mean, deviation } = expectedResistance(job.geometry, entry);
    const { windMps } = uncertainty;
    this.wagons = entry.wagons;
    this.last = entry;
    this.state = [entry.speedMps, mean, job.meanWind.headMps, job.meanWind.crossMps, 0];
    const deviations = [
      speedErrorMps(entry.retarder, job.geometry.data.radarErrorMps),
      deviation,
      windMps,
      windMps,
      0,
    ];
    this.covariance = deviations.map((own, row) => deviations.map((_, at) => (at === row ? own * own : 0)));
  }

  get route(): Route {
    return this.entry.cut.route;
  }

  /** The cut at its latest retarder, as it most likely is. */
  prediction(): Prediction {
    return this.predictionOf(this.state);
  }

  /** A prediction for each sample, with its deviations added to the resistance and its gust to the headwind. */
  samples(place: Place, deviations: readonly number[], gustsMps: readonly number[]): Prediction[] {
    const { state } = this;
    const deviation = this.resistanceDeviation();
    return deviations.map((off, at) => {
      const worse = state.with(RESISTANCE, state[RESISTANCE] + off * deviation);
      return this.predictionOf(worse.with(HEAD, state[HEAD] + gustsMps[at]), [], place);
    });
  }

  ordered(retarder: Retarder, order: Order): void {
    if (order.curve) this.isRegulated ||= order.step > 0;
    else this.grips = this.prediction().brake(retarder, order).grips;
  }

  /** Takes in the speed and the time at the next retarder. */
  measure(entry: Entry): void {
    const { radarErrorMps } = this.job.geometry.data;
    if (!this.isRegulated) {
      this.update(entry);
    } else if (entry.freed) {
      this.restart(entry.freed, radarErrorMps);
      this.isRegulated = false;
      this.update(entry);
    } else {
      this.restart(entry, speedErrorMps(entry.retarder, radarErrorMps));
      this.grips = entry.grips;
    }
    this.last = this.entry = entry;
  }

  /** Braking of unknown force says nothing of the resistance, so only the stretches between are learnt from. */
  private restart(reading: Reading, errorMps: number): void {
    this.last = reading;
    this.grips = [];
    this.state = this.state.with(SPEED, reading.speedMps);
    this.covariance = this.covariance.map((cells, row) =>
      cells.map((cell, at) => (row !== SPEED && at !== SPEED ? cell : row === at ? errorMps ** 2 : 0)),
    );
  }

  private update(entry: Entry): void {
    const reach = (state: State, grips = this.grips): State => {
      const prediction = this.predictionOf(state, grips).rollTo(entry.frontM);
      const lateS = (entry.frontM - prediction.frontM) / Math.max(0.1, prediction.speedMps);
      return state.with(SPEED, prediction.speedMps).with(TIME, prediction.nowS + lateS - this.last.atS);
    };
    const expected = reach(this.state);
    const change = (other: State): State => other.map((value, at) => value - expected[at]);
    const held = this.grips.filter(({ toS }) => toS > this.last.atS && toS < entry.atS);
    const deviation = forceDeviation(this.job.geometry.data);
    const scattered = this.grips.filter(
      ({ toS, retarder }) => deviation > 0 && toS > this.last.atS && !retarder.isShoe,
    );
    const driftMps = DRIFT_MPS * Math.sqrt(Math.max(0, entry.frontM - this.last.frontM));
    // How one deviation of each cause of error would change the state. Together they give the new covariance.
    const effects = [
      ...this.neighbours().map((state) => change(reach(state))),
      ...held.map((grip) => {
        const errorS = holdErrorS(grip.retarder, grip.toS - grip.fromS, this.uncertainty.timingS);
        const longer = { ...grip, toS: grip.toS + errorS };
        return change(reach(this.state, this.grips.with(this.grips.indexOf(grip), longer)));
      }),
      ...scattered.map((grip) => {
        const stronger = { ...grip, forceShare: 1 + deviation };
        return change(reach(this.state, this.grips.with(this.grips.indexOf(grip), stronger)));
      }),
      expected.map((_, at) => (at === SPEED ? driftMps : 0)),
    ];
    this.state = expected;
    this.covariance = expected.map((_, row) =>
      expected.map((_, at) => effects.reduce((sum, effect) => sum + effect[row] * effect[at], 0)),
    );

    const radarVariance = speedErrorMps(entry.retarder, this.job.geometry.data.radarErrorMps) ** 2;
    const offMps = entry.speedMps - expected[SPEED];
    const wasBraked = this.grips.some(({ toS }) => toS > this.last.atS);
    if (wasBraked && offMps ** 2 > SURPRISE ** 2 * (this.covariance[SPEED][SPEED] + radarVariance)) {
      this.covariance[SPEED][SPEED] += 100 * offMps ** 2;
    } else {
      const passedS = ({ atS, frontM, speedMps, retarder }: Belief['last']): number => {
        const toGoS = retarder ? (retarder.atM - frontM) / speedMps : 0;
        return Math.round((atS + toGoS) / CLOCK_S) * CLOCK_S - toGoS;
      };
      this.observe(TIME, passedS(entry) - passedS(this.last), (CLOCK_S / 2) ** 2);
    }
    this.observe(SPEED, entry.speedMps, radarVariance + 1e-6);
  }

  private observe(what: number, value: number, variance: number): void {
    const shared = this.covariance[what];
    const total = shared[what] + variance;
    const surprise = value - this.state[what];
    this.state = this.state.map((mean, at) => mean + (shared[at] * surprise) / total);
    this.covariance = this.covariance.map((cells, row) =>
      cells.map((cell, at) => cell - (shared[row] * shared[at]) / total),
    );
  }

  /** Resistance and wind are hard to tell apart, so this is the deviation of their sum on a sorting track. */
  private resistanceDeviation(): number {
    const forceOf = (state: State): number => {
      const { runner, route, wind } = this.predictionOf(state);
      return runner.freeForce(route, this.job.geometry.tracksFromM, TRACK_MPS, wind);
    };
    const force = forceOf(this.state);
    return Math.hypot(...this.neighbours().map((state) => forceOf(state) - force));
  }

  /** The states that are one deviation away, along each independent cause of error. */
  private neighbours(): State[] {
    return squareRoot(this.covariance).map((cause) => this.state.map((value, at) => value + cause[at]));
  }

  private predictionOf(state: State, grips = this.grips, place?: Place): Prediction {
    const { geometry, climate } = this.job;
    const { atS, frontM } = this.last;
    const runner = new Runner(geometry, this.wagons, state[RESISTANCE], climate);
    const wind = { headMps: state[HEAD], crossMps: state[CROSS] };
    place ??= { atS, frontM, speedMps: Math.max(0, state[SPEED]) };
    const prediction = new Prediction(geometry, runner, this.route, wind, place);
    prediction.grips = grips;
    return prediction;
  }
}

/** The columns of the Cholesky factor for all but the time, which starts afresh at each retarder. */
function squareRoot(covariance: readonly (readonly number[])[]): State[] {
  const columns: State[] = [];
  for (let pivot = 0; pivot < TIME; pivot++) {
    const rest = covariance[pivot].map(
      (cell, at) => cell - columns.reduce((sum, column) => sum + column[pivot] * column[at], 0),
    );
    if (rest[pivot] > 1e-12) columns.push(rest.map((cell) => cell / Math.sqrt(rest[pivot])));
  }
  return columns;
}
