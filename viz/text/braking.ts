import { yardTitle } from './yard-title.js';
import { t, translated } from '../../model/base/language/language.js';
import type { Estimate } from '../../model/safety/choice.js';
import type { YardModel } from '../../model/scenario/model.js';
import { byControl, type ControlName } from '../../sim/studies/braking/controls.js';
import { SAFE_DESCENT_RATE } from '../../sim/studies/braking/speed.js';
import type { BrakingStudy, ControlFigures } from '../../sim/studies/braking/study.js';
import { sheetRecords, sheetRows, speedRecords } from './braking-sheet.js';
import { checkLine, shownPlaces, speedsLegend, verdictLine } from './braking-speeds.js';
import { amount, counted, currencyOf, formatNumber } from './format.js';
import { INCIDENT_KINDS, INCIDENT_NAMES } from './hump.js';
import type { Printed } from './table.js';

const CONTROL_NAMES: Readonly<Record<ControlName, string>> = translated(() => ({
  rule: t`Exit-speed rule`,
  meanResistance: t`Mean resistance`,
  robustOpenLoop: t`Steps and times`,
  robust: t`Robust, feedback`,
  exitSpeeds: t`Set speeds`,
}));

/** What is printed stands beside the rule. */
const COLUMNS: readonly ControlName[] = ['rule', 'exitSpeeds', 'meanResistance', 'robustOpenLoop', 'robust'];

const range = ({ low, high }: Estimate, scale: number): string =>
  t`${amount(scale * low, 1)} to ${amount(scale * high, 1)}`;

export function trainLines({ calendar, scenario }: YardModel, { train }: BrakingStudy): string[] {
  const { cuts, pushMps, meanWind, climate } = train.job;
  const wagons = cuts.flatMap((cut) => cut.wagons).length;
  const { headMps, crossMps } = meanWind;
  const [along, across] = [headMps, crossMps].map((mps) => formatNumber(Math.abs(mps), 1));
  const wind =
    headMps < 0
      ? t`tailwind ${along} m/s, crosswind ${across} m/s`
      : t`headwind ${along} m/s, crosswind ${across} m/s`;
  return [
    t`${counted(wagons, 'wagon')} in ${counted(cuts.length, 'cut')}, at the crest at ${calendar.label(train.startS)}. Push at ${formatNumber(pushMps, 2)} m/s.`,
    t`Made for ${amount(climate.temperatureC)} °C${climate.snow ? ', ' + t`snow` : ''}, ${wind}.`,
    ...(Array.isArray(scenario.yard.hump.profile)
      ? []
      : [t`The scenario gives no grades, so this is for a generated hump and not for the yard's own.`]),
  ];
}

export function comparisonTitle({ runs }: BrakingStudy): string {
  return t`The controls on the same ${formatNumber(runs)} draws of wagons, wind and faults`;
}

/** The first row is the head. */
export function comparisonRows({ scenario }: YardModel, { controls }: BrakingStudy): string[][] {
  const currency = currencyOf(scenario);
  const row = (label: string, text: (figures: ControlFigures) => string): string[] => [
    label,
    ...COLUMNS.map((name) => text(controls[name])),
  ];

  return [
    ['', ...COLUMNS.map((name) => CONTROL_NAMES[name])],
    row(t`Incidents per 100 cuts`, ({ incidentsPerCut }) => formatNumber(100 * incidentsPerCut.mean, 1)),
    row('  ' + t`95 % interval`, ({ incidentsPerCut }) => range(incidentsPerCut, 100)),
    ...INCIDENT_KINDS.map((kind) =>
      row(`  ${INCIDENT_NAMES[kind]}`, (figures) =>
        formatNumber(100 * figures.incidentsPerCutByKind[kind], 1),
      ),
    ),
    row(t`Risk by speed, ${currency} a cut`, ({ speedRiskPerCut }) => formatNumber(speedRiskPerCut.mean)),
    row(t`Risk at the flat price, ${currency} a cut`, ({ flatRiskPerCut }) =>
      formatNumber(flatRiskPerCut.mean),
    ),
    row(t`Gaps left, m a train`, ({ gapsM }) => formatNumber(gapsM.mean)),
    row(t`Trimming, min a train`, ({ trimmingMin }) => formatNumber(trimmingMin.mean, 1)),
    row('  ' + t`95 % interval`, ({ trimmingMin }) => range(trimmingMin, 1)),
  ];
}

export function findingLines(study: BrakingStudy): string[] {
  const { robustLessMeanResistance: less, robustLessRule, pushing, train } = study;
  const { fastestSafeMps, tried } = pushing;
  const speed = (mps: number): string => t`${formatNumber(mps, 1)} m/s`;
  const isUnbounded = tried.every(({ isSafe }) => isSafe);
  const verdict =
    fastestSafeMps === null
      ? t`No pushing speed is safe, down to ${speed(tried[0].pushMps)}.`
      : isUnbounded
        ? t`Fastest safe pushing speed: ${speed(fastestSafeMps)}, the fastest tried.`
        : t`Fastest safe pushing speed: ${speed(fastestSafeMps)}.`;
  const isTooFast = tried.some(({ isSafe, pushMps }) => !isSafe && pushMps <= train.job.pushMps);
  return [
    t`Set speeds are the operator's sheet. The last three controls are for comparison: two work by the clock, and feedback needs automatic control.`,
    t`Set speeds against the rule, as a difference: ${range(study.printed.check.lessRule, 100)} incidents per 100 cuts.`,
    t`Robust with feedback against the rule, as a difference: ${range(robustLessRule.incidentsPerCut, 100)} incidents per 100 cuts, ${range(robustLessRule.trimmingMin, 1)} min of trimming.`,
    t`Robust with feedback against mean resistance, as a difference: ${range(less.incidentsPerCut, 100)} incidents per 100 cuts, ${range(less.trimmingMin, 1)} min of trimming.`,
    verdict + (isTooFast ? ' ' + t`This train is pushed too fast.` : ''),
    t`Safe means under ${100 * SAFE_DESCENT_RATE} incidents per 100 cuts on the descent, with 95 % confidence, under robust advice with feedback made for that speed.`,
  ];
}

export function brakingJson({ scenario }: YardModel, study: BrakingStudy): object {
  const { train, runs, controls, robustLessMeanResistance, robustLessRule, pushing, advice } = study;
  const { incidents, gapsM, isOptimal } = advice.mean;
  return {
    train: train.id,
    cuts: train.job.cuts.length,
    runs,
    generatedHump: !Array.isArray(scenario.yard.hump.profile),
    incidentsPerCut: byControl((name) => controls[name].incidentsPerCut.mean),
    controls,
    robustLessMeanResistance,
    robustLessRule,
    meanResistancePrediction: { incidents, gapsM, isOptimal },
    pushMps: train.job.pushMps,
    fastestSafePushMps: pushing.fastestSafeMps,
    pushTrials: pushing.tried,
    sheet: sheetRecords(study),
    exitSpeeds: speedRecords(study),
    exitSpeedsCheck: study.printed.check,
  };
}

export function brakingLines(model: YardModel, study: BrakingStudy, isTrainChosen: boolean): Printed[] {
  const why = isTrainChosen ? '' : t`, which has the median number of cuts. --train chooses another.`;
  return [
    `${yardTitle(model.scenario)}: ${t`train ${study.train.id}`}${why}`,
    ...trainLines(model, study),
    '',
    verdictLine(study.printed.check),
    checkLine(study.printed.check),
    ...(shownPlaces(study.printed).length > 0 ? [speedsLegend(), sheetRows(study)] : []),
    '',
    comparisonTitle(study),
    comparisonRows(model, study),
    '',
    ...findingLines(study),
  ];
}
