import { t, translated } from '../../model/base/language/language.js';
import { tableCsv } from '../../model/formats/text/write-table.js';
import type { RollCase } from '../../model/rolling/point-mass-schema.js';
import type { Roll } from '../../model/rolling/point-mass.js';
import { formatNumber } from './format.js';
import type { Rows } from './table.js';

const RUNNERS = translated(() => ({
  gondola: t`A gondola wagon`,
  covered: t`A covered wagon`,
  flat: t`A flat wagon`,
  tank: t`A tank wagon`,
  hopper: t`A hopper wagon`,
}));

export function describeCase({ runner, weather, startMps }: RollCase): string {
  const wind = weather.windMps > 0 ? t`wind ${weather.windMps} m/s at ${weather.windAngleDeg}°` : t`no wind`;
  const air = weather.snow ? `${wind}, ${t`snow`}` : wind;
  return t`${RUNNERS[runner.type]} of ${runner.massT} t at ${runner.resistanceNPerKn} N/kN, from ${startMps} m/s. ${weather.temperatureC} °C, ${air}.`;
}

export function describeEnd({ curve, sectionEnds, stoppedAtM }: Roll): string {
  const { distanceM, speedMps, timeS } = curve[curve.length - 1];
  const where = t`${formatNumber(distanceM, 1)} m after ${formatNumber(timeS, 1)} s`;
  return stoppedAtM === undefined
    ? t`It reaches the end at ${where}, at ${formatNumber(speedMps, 2)} m/s (${formatNumber(3.6 * speedMps, 1)} km/h).`
    : t`It stops at ${where}, in section ${sectionEnds.length + 1}.`;
}

/** One row for each section that the runner gets through. */
export function sectionRows({ sections }: RollCase, { sectionEnds }: Roll): Rows {
  const rows = sectionEnds.map(({ distanceM, speedMps, timeS }, at) => [
    String(at + 1),
    formatNumber(distanceM, 1),
    formatNumber(sections[at].gradientPermille, 1),
    sections[at].brakingM > 0 ? formatNumber(sections[at].brakingM, 2) : '',
    formatNumber(speedMps, 2),
    formatNumber(timeS, 1),
  ]);
  return [[t`Section`, t`Ends at, m`, t`Gradient, ‰`, t`Braking, m`, t`Speed, m/s`, t`Time, s`], ...rows];
}

const COLUMNS = ['distanceM', 'speedMps', 'timeS', 'heightM', 'energyHeightM'] as const;

const tidy = (value: number): number => Number(value.toFixed(4));

export function curvesCsv({ curve }: Roll): string {
  return tableCsv(
    COLUMNS,
    curve.map((point) => Object.fromEntries(COLUMNS.map((key) => [key, tidy(point[key])]))),
  );
}

export function rollJson({ sectionEnds, stoppedAtM }: Roll): object {
  return {
    sections: sectionEnds.map(({ speedMps, timeS }) => ({ speedMps: tidy(speedMps), timeS: tidy(timeS) })),
    stoppedAtM: stoppedAtM === undefined ? null : tidy(stoppedAtM),
  };
}
