import type { Estimate, Verdict } from '../../model/safety/choice.js';
import { scaled, type MeasurePair, type SafetyStudy } from '../../sim/studies/safety/study.js';
import { counted, formatNumber, tenths, withInterval } from './format.js';
import type { Printed, Rows } from './table.js';

const VERDICTS: Record<Verdict, string> = {
  meets: 'yes',
  'probably-meets': 'probably',
  'probably-exceeds': 'probably not',
  exceeds: 'no',
};

function causeRows(study: SafetyStudy, currency: string): Rows {
  const { staff, other, total } = study.present.incidentsPerCut;
  const row = (label: string, rate: Estimate): string[] => [
    label,
    withInterval(scaled(rate, 1000), tenths),
    withInterval(scaled(rate, study.incidentCost), tenths),
    withInterval(scaled(rate, study.incidentCost * study.cutsPerDay), formatNumber),
  ];
  return [
    ['Cause', 'Incidents in 1,000 cuts', `${currency} a cut`, `${currency} a day`],
    row('Staff', staff),
    row('Other', other),
    row('  with nothing faulty', study.faultlessIncidentsPerCut),
    row('Total', total),
  ];
}

function pairRows({ pairs }: SafetyStudy, currency: string): Rows {
  return [
    ['Operators', 'Maintenance', `Cost, ${currency} a day`, `Risk, ${currency} a cut`, 'Allowed'],
    ...pairs
      .toSorted((a, b) => a.costPerDay - b.costPerDay)
      .map(({ operators, maintenance, costPerDay, riskPerCut, verdict }) => [
        String(operators.number),
        String(maintenance.number),
        formatNumber(costPerDay),
        withInterval(riskPerCut, tenths),
        VERDICTS[verdict],
      ]),
  ];
}

function adviceLines(study: SafetyStudy, currency: string): string[] {
  const { chosen, assured, safest, pairs, present } = study;
  const allowed = `the allowed risk of ${formatNumber(study.allowedRiskPerCut, 1)} ${currency} a cut`;
  const describe = ({ operators, maintenance, costPerDay, riskPerCut }: MeasurePair): string[] => [
    `  Operators:    ${operators.number}. ${operators.name}`,
    `  Maintenance:  ${maintenance.number}. ${maintenance.name}`,
    `  It costs ${formatNumber(costPerDay)} ${currency} a day, and leaves ${withInterval(riskPerCut, tenths)} ${currency} a cut.`,
  ];
  const couldMeet = pairs.some(
    ({ verdict, costPerDay }) =>
      verdict === 'probably-exceeds' && costPerDay < (chosen?.costPerDay ?? Infinity),
  );
  const doubt = `The limit is inside the interval of ${chosen ? 'a cheaper' : 'at least one'} pair, which more --runs may show to meet it.`;
  const closing = couldMeet ? [doubt] : [];
  if (!chosen) return [`No pair meets ${allowed}. The least risk found:`, ...describe(safest), ...closing];

  const meets = chosen.verdict === 'meets' ? 'meets' : 'probably meets';
  const lines =
    chosen === present
      ? [`No measure is needed: the hump ${meets} ${allowed}.`]
      : [`The cheapest pair that ${meets} ${allowed}:`, ...describe(chosen)];
  if (chosen.verdict !== 'meets') {
    lines.push('This is not certain, since the limit is inside its interval. More --runs will narrow it.');
    if (assured) lines.push('The cheapest pair whose whole interval is allowed:', ...describe(assured));
  }
  return [...lines, ...closing];
}

export function safetyLines(study: SafetyStudy, currency: string): Printed[] {
  return [
    `${counted(study.runs, 'run')} under the exit-speed rule, at ${formatNumber(study.cutsPerDay)} cuts a day and ${formatNumber(study.incidentCost)} ${currency} an incident. Intervals are 95 %.`,
    '',
    causeRows(study, currency),
    '',
    pairRows(study, currency),
    '',
    ...adviceLines(study, currency),
  ];
}
