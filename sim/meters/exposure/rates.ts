import { DAY_S, HOUR_S } from '../../../model/base/time.js';
import { ACTIVITIES, type Activity, type Readings } from '../../../model/risk/inputs.js';
import { blendOf } from '../../../model/risk/membership.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { CONDITIONS, type Condition } from '../../../model/yard/parts.js';
import { markShared } from '../../kernel/checkpoint.js';
import { createWeather } from '../../weather/weather.js';

/** Darkness, fatigue and wind hold for each quarter of an hour on the clock, at the values of its middle. */
const STEP_S = 900;

/** The norms have a few coupling speeds, which recur. Rolling cuts have a new one each. */
const SPEEDS_KEPT = 8;

const placeOf = (condition: Condition): number =>
  condition === CONDITIONS[0] ? 0 : CONDITIONS.indexOf(condition);

type Surroundings = Pick<Readings, 'darkness' | 'fatigue' | 'wind' | 'temperature' | 'snow'>;

/** The integral of one situation's relative rate. Its unit, the dose, is an hour in usual conditions. */
export class DoseCurve {
  private lastS = -1;
  private lastDose = 0;

  /** `lower` and `upper` hold the dose at the start of each step, for the coupling speeds on either side. */
  constructor(
    private readonly leadS: number,
    private readonly lower: Float64Array,
    private readonly upper: Float64Array,
    private readonly share: number,
  ) {}

  doseAt(atS: number): number {
    if (atS === this.lastS) return this.lastDose;
    const { lower, upper, share } = this;
    const steps = (atS + this.leadS) / STEP_S;
    const step = Math.floor(steps);
    const before = lower[step] + share * (upper[step] - lower[step]);
    const after = lower[step + 1] + share * (upper[step + 1] - lower[step + 1]);
    this.lastS = atS;
    return (this.lastDose = before + (steps - step) * (after - before));
  }
}

/** A model's dose curves, each worked out when it is first needed. */
export class Rates {
  private readonly leadS: number;
  private readonly steps: readonly Surroundings[];
  private readonly doses: (Float64Array | undefined)[] = [];
  /** By situation, and within one by coupling speed. */
  private readonly curves: ({ couplingKmh: number; curve: DoseCurve }[] | undefined)[] = [];

  constructor(private readonly model: YardModel) {
    this.leadS = model.calendar.startClockS % STEP_S;
    const length = Math.floor((model.horizonS + this.leadS) / STEP_S) + 1;
    const surroundingsAt = surroundingsOf(model);
    this.steps = Array.from({ length }, (_, step) => surroundingsAt((step + 0.5) * STEP_S - this.leadS));
  }

  curve(operation: Activity, wagon: Condition, track: Condition, couplingKmh = 0): DoseCurve {
    const conditions = placeOf(wagon) * CONDITIONS.length + placeOf(track);
    const situation = conditions * ACTIVITIES.length + ACTIVITIES.indexOf(operation);
    const curves = (this.curves[situation] ??= []);
    for (const known of curves) if (known.couplingKmh === couplingKmh) return known.curve;
    const curve = this.blend(situation, operation, wagon, track, couplingKmh);
    if (curves.length < SPEEDS_KEPT) curves.push({ couplingKmh, curve });
    return curve;
  }

  private blend(
    situation: number,
    operation: Activity,
    wagon: Condition,
    track: Condition,
    couplingKmh: number,
  ): DoseCurve {
    // The rate is linear in the coupling speed between the points of its membership.
    const points = this.model.risk.memberships.coupling;
    const dosesAt = (point: number): Float64Array =>
      (this.doses[situation * points.length + point] ??= this.integrate(
        operation,
        wagon,
        track,
        points[point].at,
      ));
    const { lower, upper, share } = blendOf(points, couplingKmh);
    return new DoseCurve(this.leadS, dosesAt(lower), dosesAt(upper), share);
  }

  private integrate(operation: Activity, wagon: Condition, track: Condition, coupling: number): Float64Array {
    const doses = new Float64Array(this.steps.length + 1);
    this.steps.forEach((surroundings, step) => {
      const rate = this.model.risk.relativeRate({ operation, wagon, track, coupling, ...surroundings });
      doses[step + 1] = doses[step] + (rate * STEP_S) / HOUR_S;
    });
    return doses;
  }
}

function surroundingsOf(model: YardModel): (atS: number) => Surroundings {
  const { scenario, calendar } = model;
  // Without its gusts the wind is the same for every seed, so the planner knows it.
  const steady = { ...scenario, weather: { ...scenario.weather, gustiness: 0 } };
  const weather = createWeather({ ...model, scenario: steady }, 0);
  const shiftsS = scenario.risk.shiftStarts.map((time) => (calendar.daily(time) ?? 0) - 2 * DAY_S);
  return (atS) => {
    const { headMps, crossMps } = weather.windAt(atS);
    return {
      darkness: ((atS + calendar.startClockS) % DAY_S) / HOUR_S,
      fatigue: Math.min(...shiftsS.map((startS) => (atS - startS) % DAY_S)) / HOUR_S,
      wind: Math.hypot(headMps, crossMps),
      temperature: weather.temperatureC,
      snow: weather.snow ? 'yes' : 'no',
    };
  };
}

/** Undefined where no wagon is ever dangerous. Runs in the same weather can share the result. */
export function ratesOf(model: YardModel): Rates | undefined {
  const isAnyDangerous = model.wagons.some(({ riskPerHour, next }) => riskPerHour || next?.riskPerHour);
  return isAnyDangerous ? markShared(new Rates(model)) : undefined;
}
