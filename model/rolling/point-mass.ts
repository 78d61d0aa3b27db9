import { windFrom } from '../weather/wind.js';
import { airResistance, dragAreas } from './air.js';
import type { RollCase, Section } from './point-mass-schema.js';
import { effectiveGravity, snowResistance, turningLoss, weightClassOf } from './resistance.js';

export interface RollPoint {
  readonly distanceM: number;
  readonly speedMps: number;
  readonly timeS: number;
  /** Of the rail, above the start. */
  readonly heightM: number;
  /** v²/2g′. */
  readonly energyHeightM: number;
}

export interface Roll {
  /** At least one point a metre, from the start to the end or the stop. */
  readonly curve: readonly RollPoint[];
  /** At the end of each section that the runner gets through. */
  readonly sectionEnds: readonly RollPoint[];
  readonly stoppedAtM: number | undefined;
}

const STEP_M = 0.1;
const STEPS_A_POINT = 10;
/** A short section with much turning loss is stiff, so it still gets this many steps. */
const LEAST_STEPS = 50;

/** The energy height gained in a metre, at a given energy height. */
type Slope = (energyHeightM: number) => number;

/**
 * Rolls a point mass down the sections. It integrates the energy height over distance, which unlike the speed
 * stays smooth at a start from rest and at a stop.
 */
export function rollPointMass(rollCase: RollCase): Roll {
  const { runner, weather, startMps, sections } = rollCase;
  const gravity = effectiveGravity(runner.axles, runner.massT);
  const areas = dragAreas([runner.type]);
  const wind = windFrom(weather.windMps, weather.windAngleDeg);
  const snow = weather.snow ? snowResistance(weightClassOf(runner), weather.temperatureC) : 0;
  const snowFromM = rollCase.snowFromM ?? switchZoneM(sections);
  const speedAt = (energyHeightM: number): number => Math.sqrt(2 * gravity * Math.max(0, energyHeightM));

  const slopeOn =
    ({ lengthM, gradientPermille, switches, curveDeg, brakingM }: Section, atM: number): Slope =>
    (energyHeightM) => {
      const speedMps = speedAt(energyHeightM);
      const resistance =
        runner.resistanceNPerKn +
        airResistance(areas, runner.massT, speedMps, wind, weather.temperatureC) +
        (turningLoss(switches, curveDeg) * speedMps ** 2 + 1000 * brakingM) / lengthM +
        (atM >= snowFromM ? snow : 0);
      return (gradientPermille - resistance) / 1000;
    };

  const energyHeightM = startMps ** 2 / (2 * gravity);
  let point: RollPoint = { distanceM: 0, speedMps: startMps, timeS: 0, heightM: 0, energyHeightM };
  const curve = [point];
  const sectionEnds: RollPoint[] = [];
  for (const section of sections) {
    const steps = Math.max(LEAST_STEPS, Math.ceil(section.lengthM / STEP_M));
    const stepM = section.lengthM / steps;
    for (let step = 1; step <= steps; step++) {
      const fromM = point.energyHeightM;
      const toM = rungeKutta(slopeOn(section, point.distanceM + stepM / 2), fromM, stepM);
      if (toM <= 0 && fromM === 0) return { curve, sectionEnds, stoppedAtM: point.distanceM };
      const rolledM = toM > 0 ? stepM : (stepM * fromM) / (fromM - toM);
      point = {
        distanceM: point.distanceM + rolledM,
        speedMps: speedAt(toM),
        timeS: point.timeS + (2 * rolledM) / (point.speedMps + speedAt(toM)),
        heightM: point.heightM - (rolledM * section.gradientPermille) / 1000,
        energyHeightM: Math.max(0, toM),
      };
      if (toM <= 0) return { curve: [...curve, point], sectionEnds, stoppedAtM: point.distanceM };
      if (step % STEPS_A_POINT === 0 || step === steps) curve.push(point);
    }
    sectionEnds.push(point);
  }
  return { curve, sectionEnds, stoppedAtM: undefined };
}

/** Where the first section with a switch begins, or the start if there is none. */
function switchZoneM(sections: readonly Section[]): number {
  const first = sections.findIndex(({ switches }) => switches > 0);
  return sections.slice(0, Math.max(0, first)).reduce((sum, { lengthM }) => sum + lengthM, 0);
}

function rungeKutta(slope: Slope, from: number, step: number): number {
  const first = slope(from);
  const second = slope(from + (step * first) / 2);
  const third = slope(from + (step * second) / 2);
  return from + (step * (first + 2 * second + 2 * third + slope(from + step * third))) / 6;
}
