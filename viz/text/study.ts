import { t, translated } from '../../model/base/language/language.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import { COST_TERMS, type CostTerm, type Measure } from '../../sim/studies/damage/outcome.js';
import { BREACHES } from '../../sim/studies/damage/result.js';
import { amount, counted, currencyOf, interval, percentOf } from './format.js';
import { lossKindTables } from './loss-kinds.js';
import { mitigationTables } from './mitigations.js';
import { humpModeName, resourceUse } from './resources.js';
import { conclusionLines } from './study-conclusion.js';
import type { StudyInput } from './study-input.js';
import { sweepTables } from './sweep.js';
import { aligned, type StudyTable } from './table.js';

const TERM_NAMES: Record<CostTerm, string> = translated(() => ({
  normal: t`Normal work`,
  dangerousShunting: t`Extra shunting for dangerous goods`,
  extraStanding: t`Extra standing time of wagons`,
  restoration: t`Restoration`,
  irreversible: t`Irreversible losses`,
  carryingOn: t`Carrying on: held trains, diesel, diversions`,
}));

function estimateRow(label: string, estimate: Estimate, digits: 0 | 1 | 2 = 0): string[] {
  return [label, amount(estimate.mean, digits), interval(estimate, digits)];
}

function costTable({ model, result: { means, worstCost } }: StudyInput): StudyTable {
  const row = (label: string, key: Measure): string[] => [
    ...estimateRow(label, means[key]),
    percentOf(means[key].mean, means.cost.mean),
  ];
  const terms = COST_TERMS.filter((term) => model.damage ?? means[term].mean !== 0);
  return {
    title: t`Cost of a run`,
    totalAt: terms.length,
    head: [t`Term`, t`Mean, ${currencyOf(model.scenario)}`, t`95 % interval`, t`Share`],
    rows: [
      ...terms.map((term) => row(TERM_NAMES[term], term)),
      row(t`Expected cost`, 'cost'),
      ...(model.damage ? [row(t`Of that, due to damage`, 'extraCost')] : []),
      [t`Mean of the worst 5 % of runs`, amount(worstCost), '', ''],
    ],
    notes: model.damage
      ? [
          t`Restoration and lost wagons are priced by their expectation, given where the wagons stood. The worst runs have them as they fell.`,
        ]
      : [],
  };
}

function effectsTable({ model, result: { means, uses } }: StudyInput): StudyTable {
  const currency = currencyOf(model.scenario);
  const ofDamage = [
    estimateRow(t`Strikes`, means.strikes, 1),
    estimateRow(t`Hours under alert`, means.alertHours, 1),
    estimateRow(t`Extra wagon-hours`, means.extraWagonHours),
    estimateRow(t`Wagons lost`, means.expectedWagonsLost, 2),
    estimateRow(t`Wagons diverted`, means.wagonsDiverted, 1),
    estimateRow(t`Extra risk exposure, ${currency}`, means.extraExposure),
  ];
  return {
    title: t`Traffic and losses`,
    head: [t`In a run`, t`Mean`, t`95 % interval`],
    rows: [
      estimateRow(t`Wagons out`, means.wagonsOut),
      estimateRow(t`Growth of the backlog, wagons`, means.backlogGrowth),
      estimateRow(t`Mean dwell, h`, means.meanDwellHours, 2),
      estimateRow(t`Risk exposure, ${currency}`, means.riskExposure),
      ...(model.damage ? ofDamage : []),
    ],
    notes: uses.slice(0, 1).map((use) => t`Busiest resource on undamaged days: ${resourceUse(use)}.`),
  };
}

function recoveryTables({ result: { recovery, runs } }: StudyInput): StudyTable[] {
  const { disruptedRuns, unrecoveredRuns, medianHours, nineInTenHours } = recovery;
  const hours = (value: number | null): string =>
    value === null ? t`not by the end` : t`${amount(value, 1)} h`;
  const rows = [
    [t`Runs with a strike or an alert`, t`${amount(disruptedRuns)} of ${amount(runs)}`],
    [t`Half of them recover within`, hours(medianHours)],
    [t`Nine in ten recover within`, hours(nineInTenHours)],
    [
      t`Not recovered by the end`,
      `${amount(unrecoveredRuns)} (${percentOf(unrecoveredRuns, disruptedRuns)})`,
    ],
  ];
  const note = t`From a strike or alert until all is repaired and the backlog is back near the undamaged day's.`;
  const head = [t`Each run's longest disruption`, t`Result`];
  return disruptedRuns > 0 ? [{ title: t`Time to recover`, head, rows, notes: [note] }] : [];
}

function rulesTable({ model, result: { means, runsWith, runs } }: StudyInput): StudyTable {
  const { maxWagons, maxDangerousWagons } = model.damage?.data ?? {};
  const names = {
    wagonLimitBreaches:
      maxWagons !== undefined && t`N1: at most ${maxWagons} wagons in reception and departure`,
    dangerousLimitBreaches:
      maxDangerousWagons !== undefined &&
      t`N2: at most ${maxDangerousWagons} dangerous wagons in reception and departure`,
    latePriorityTrains: t`Priority trains leave on time`,
  };
  return {
    title: t`Broken rules`,
    head: [t`Rule`, t`Runs that break it`, t`Times a run`],
    rows: BREACHES.flatMap((key) => {
      const name = names[key];
      const often = `${amount(runsWith[key])} (${percentOf(runsWith[key], runs)})`;
      return name ? [[name, often, amount(means[key].mean, 2)]] : [];
    }),
    notes: [],
  };
}

/** All that a study says in figures, for the terminal and the report alike. */
export function studyTables(input: StudyInput): StudyTable[] {
  const { mitigations, sweep } = input.result;
  const currency = currencyOf(input.model.scenario);
  return [
    costTable(input),
    ...lossKindTables(input.result, currency),
    ...mitigationTables(mitigations, currency),
    ...(sweep ? sweepTables(sweep, input.model.scenario) : []),
    effectsTable(input),
    ...recoveryTables(input),
    rulesTable(input),
  ];
}

/** What was run. */
export function studyScope({ setting, result: { runs, days, trafficSamples } }: StudyInput): string {
  const length = Number.isInteger(days) ? counted(days, 'day') : t`${amount(24 * days, 1)} h`;
  const traffic =
    trafficSamples > 0 ? t`${counted(trafficSamples, 'draw')} of traffic` : t`the scenario's own trains`;
  const single = runs === 1 ? ' ' + t`One run gives no intervals.` : '';
  return (
    t`${counted(runs, 'run')} of ${length} on ${traffic}, with the hump by ${humpModeName(setting.hump)} and seed ${setting.seed}.` +
    single
  );
}

/** Paragraphs end in an empty line. */
export function studyLines(input: StudyInput): string[] {
  return [
    ...conclusionLines(input),
    '',
    studyScope(input),
    '',
    ...studyTables(input).flatMap(({ title, head, rows, notes }) => [
      `${title}:`,
      ...aligned([head, ...rows]).map((line) => `  ${line}`),
      ...notes,
      '',
    ]),
  ];
}
