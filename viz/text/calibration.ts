import { grouped } from '../../model/base/grouped.js';
import { t, translated } from '../../model/base/language/language.js';
import { settingName } from '../../model/base/names.js';
import type { YardModel } from '../../model/scenario/model.js';
import { isChange, type Finding } from '../../sim/studies/calibration/findings.js';
import type { Verdict } from '../../sim/studies/calibration/fitting/answer.js';
import type { Calibration } from '../../sim/studies/calibration/study.js';
import {
  LEAST_TRIAL_HOURS,
  type Compared,
  type FlowTrial,
  type Trial,
} from '../../sim/studies/calibration/trial.js';
import { DWELL_ELEMENT_NAMES, WAGON_FLOW_NAMES } from './dwell.js';
import { counted, formatNumber, signed, tenths, timeOf } from './format.js';
import type { StudyTable } from './table.js';

const VERDICT_WORDS = translated((): Record<Verdict, string> => ({
  estimated: t`measured ## verdict`,
  bounded: t`at most ## verdict`,
  agrees: t`confirmed ## verdict`,
  unclear: t`cannot tell ## verdict`,
  tooFew: t`too few facts ## verdict`,
}));

/** An assumption: a twin that is this near the real dwell is fit for planning, and one that is this far is not. */
const TRUST = { near: 0.1, far: 0.25 };
const SHOWN_REASONS = 5;

const normName = (key: string): string => settingName(`norms.${key}`);
const quoted = (key: string): string => t`"${normName(key)}" ## a setting`;

function findingRow(section: string, { key, given, value, low, high, cases, verdict }: Finding): string[] {
  const figure = (number: number): string => formatNumber(number, Math.max(given, value) < 10 ? 2 : 1);
  return [
    settingName(`${section}.${key}`),
    figure(given),
    figure(value),
    low === undefined || high === undefined ? '' : `${figure(low)}–${figure(high)}`,
    formatNumber(cases),
    VERDICT_WORDS[verdict],
  ];
}

const findingHead = (): string[] => [
  '',
  t`Was ## calibration`,
  t`Now ## calibration`,
  t`95 % interval`,
  t`Cases ## calibration`,
  t`The facts say`,
];

function normsTable({ estimates: { norms, hump }, unused }: Calibration): StudyTable {
  const leanings = norms.flatMap(({ key, restsOn = [] }) => {
    const unsure = restsOn.filter((other) => norms.find((each) => each.key === other)?.verdict !== 'agrees');
    if (unsure.length === 0) return [];
    return t`${quoted(key)} is known only in a sum. Held at the scenario's value: ${unsure.map(quoted).join(', ')}.`;
  });
  const physics = t`Cuts roll by physics here, so the speed of humping is that of pushing, in conventional wagons of 14 m, without the stops for stray cuts.`;
  const vague = t`Facts of the kind "inspected" would measure the inspections directly.`;
  const isVague = norms.some((norm) => norm.key.endsWith('InspectionMin') && norm.verdict !== 'estimated');
  return {
    title: t`Work times`,
    head: findingHead(),
    rows: norms.map((norm) => findingRow('norms', norm)),
    notes: [
      t`A norm is the time of work that waits for nothing. Only those that are measured or bounded are changed.`,
      ...leanings,
      ...(isVague ? [vague] : []),
      ...(hump === 'physics' ? [physics] : []),
      ...(unused.length > 0
        ? [
            t`This yard's layout or hump decides these times, so they are not estimated: ${unused.map(quoted).join(', ')}.`,
          ]
        : []),
    ],
  };
}

function disturbancesTable({ estimates }: Calibration): StudyTable {
  return {
    title: t`Spread and delays`,
    head: findingHead(),
    rows: estimates.disturbances.map((each) => findingRow('disturbances', each)),
    notes: [t`Delays are counted from the scenario's own arrival times.`],
  };
}

export const trialTitle = ({ flow }: FlowTrial): string =>
  t`${WAGON_FLOW_NAMES[flow]}: dwell on the days held out, h`;

export const TRIAL_COLUMNS = translated((): Record<keyof Compared, string> => ({
  real: t`Real ## dwell`,
  before: t`Twin before ## calibration`,
  after: t`Twin after ## calibration`,
}));

function flowTable(trial: FlowTrial): StudyTable {
  const row = (name: string, { real, before, after }: Compared): string[] => [
    name,
    ...[real, before, after].map((hours) => formatNumber(hours, 2)),
    // A share of a few minutes says nothing.
    ...[before, after].map((hours) =>
      real < 0.05 ? '' : signed((share) => `${tenths(100 * share)} %`)(hours / real - 1),
    ),
  ];
  return {
    title: trialTitle(trial),
    head: ['', ...Object.values(TRIAL_COLUMNS), t`Error before`, t`Error after`],
    rows: [
      ...trial.elements.map((each) => row(DWELL_ELEMENT_NAMES[each.element], each)),
      row(t`Whole dwell ## calibration`, trial.total),
    ],
    totalAt: trial.elements.length,
    notes: [
      t`All wagon-hours of those days, divided by the wagons that came: ${formatNumber(trial.wagons)}.`,
    ],
  };
}

function trialMethod(model: YardModel, { fromMin, toMin, runs, surplusHours }: Trial): string[] {
  const surplus = t`The real accumulation is an estimate: ${formatNumber(surplusHours, 2)} h is taken off it for wagons that the replay could not find.`;
  const method = t`For this check the norms were fitted again, on the facts before ${timeOf(model, fromMin)} alone. From the real state of that moment the traditional dispatcher worked on to ${timeOf(model, toMin)} with the real arrival times, in ${counted(runs, 'run')}.`;
  return surplusHours > 0 ? [method, surplus] : [method];
}

/** How far the twin can be trusted, in a few sentences. */
export function calibrationConclusion(model: YardModel, { estimates, trial, facts }: Calibration): string[] {
  const changed = estimates.norms.filter((norm) => isChange(norm) && norm.value !== norm.given).length;
  const span = t`Facts from ${timeOf(model, facts.fromMin)} to ${timeOf(model, facts.toMin)}: ${formatNumber(facts.reported - facts.setAside.length)} used, ${formatNumber(facts.setAside.length)} set aside. Norms changed: ${changed}.`;
  const main = trial?.flows.at(0);
  if (!main?.total.real)
    return [
      span,
      t`The twin was not checked against real dwell. That takes at least ${LEAST_TRIAL_HOURS} h of facts, with trains that come in the last of them.`,
    ];
  const { real, before, after } = main.total;
  const [realHours, beforeHours, afterHours] = [real, before, after].map((hours) => formatNumber(hours, 1));
  const error = Math.abs(after / real - 1);
  const guessed = t`The facts have gaps, so the real dwell is partly the twin's own guess, and this check is a rough one.`;
  return [
    span,
    t`On days that were not fitted on, the real dwell was ${realHours} h. The twin gives ${afterHours} h, and gave ${beforeHours} h before calibration.`,
    error <= TRUST.near
      ? t`That is within ${100 * TRUST.near} %: the twin is a fair guide to this yard's dwell.`
      : error <= TRUST.far
        ? t`That is more than ${100 * TRUST.near} % out: use the twin to compare plans, and not to promise a dwell.`
        : t`That is more than ${100 * TRUST.far} % out: do not rely on the twin yet. Look at the element that differs most, and check the scenario's engines, crews and timetable.`,
    ...(facts.unreported.length > 0 || (trial?.surplusHours ?? 0) > (TRUST.near / 2) * real ? [guessed] : []),
  ];
}

/** The commonest reasons, each with one of its facts. */
function setAsideTable({ facts: { setAside } }: Calibration): StudyTable {
  const byReason = grouped(setAside, ({ reason }) => reason.replace(/\S*\d\S*/g, ''));
  const groups = [...byReason.values()].sort((a, b) => b.length - a.length);
  const others = groups.slice(SHOWN_REASONS).flat().length;
  return {
    title: t`Facts that could not be used`,
    head: [t`The first of its kind`, t`Like it ## facts`],
    rows: groups.slice(0, SHOWN_REASONS).map(([{ fact, reason }, ...rest]) => {
      const place = fact.row === undefined ? fact.time : t`${fact.file ?? ''}, row ${fact.row}`;
      return [`${place}: ${reason}`, formatNumber(rest.length)];
    }),
    notes: others > 0 ? [t`For other reasons: ${formatNumber(others)}.`] : [],
  };
}

export function calibrationTables(model: YardModel, calibration: Calibration): StudyTable[] {
  const { trial, facts } = calibration;
  const flows = trial?.flows.map(flowTable) ?? [];
  const method = trial ? trialMethod(model, trial) : [];
  return [
    normsTable(calibration),
    disturbancesTable(calibration),
    ...flows.map((table, at) => (at === 0 ? { ...table, notes: [...method, ...table.notes] } : table)),
    ...(facts.setAside.length > 0 ? [setAsideTable(calibration)] : []),
  ];
}
