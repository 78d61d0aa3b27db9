import { shipped, t, translated } from '../../model/base/language/language.js';
import { choosePair, scaled, verdictOn, type Estimate, type Verdict } from '../../model/safety/choice.js';
import type { MeasurePair, SafetyStudy } from '../../sim/studies/safety/study.js';
import { counted, formatNumber, tenths, withInterval } from './format.js';
import type { Printed, Rows } from './table.js';

const VERDICTS = translated((): Record<Verdict, string> => ({
  meets: t`yes`,
  'probably-meets': t`probably`,
  'probably-exceeds': t`probably not`,
  exceeds: t`no`,
}));

function causeRows(study: SafetyStudy, currency: string): Rows {
  const { incidentsPerCut: rates, speedRiskPerCut: risks } = study.present;
  const row = (label: string, rate: Estimate, bySpeed: Estimate): string[] => {
    const flat = scaled(rate, study.incidentCost);
    return [
      label,
      withInterval(scaled(rate, 1000), tenths),
      withInterval(bySpeed, tenths),
      withInterval(flat, tenths),
      withInterval(scaled(study.incidentPricing === 'flat' ? flat : bySpeed, study.cutsPerDay), formatNumber),
    ];
  };
  return [
    [t`Cause ## of incidents`, t`Incidents in 1,000 cuts`, ...priceHeads(currency), t`${currency} a day`],
    row(t`Staff ## as a cause`, rates.staff, risks.staff),
    row(t`Other ## causes`, rates.other, risks.other),
    row(t`  with nothing faulty`, study.faultlessIncidentsPerCut, study.faultlessSpeedRiskPerCut),
    row(t`Total`, rates.total, risks.total),
  ];
}

function priceHeads(currency: string): [string, string] {
  return [t`By speed, ${currency} a cut`, t`Flat, ${currency} a cut`];
}

function pairRows({ pairs }: SafetyStudy, currency: string): Rows {
  return [
    [t`Operators`, t`Maintenance`, t`Cost, ${currency} a day`, ...priceHeads(currency), t`Allowed`],
    ...pairs
      .toSorted((a, b) => a.costPerDay - b.costPerDay)
      .map(({ operators, maintenance, costPerDay, speedRiskPerCut, flatRiskPerCut, verdict }) => [
        String(operators.number),
        String(maintenance.number),
        formatNumber(costPerDay),
        withInterval(speedRiskPerCut.total, tenths),
        withInterval(flatRiskPerCut.total, tenths),
        VERDICTS[verdict],
      ]),
  ];
}

function adviceLines(study: SafetyStudy, currency: string): string[] {
  const { chosen, assured, safest, pairs, present } = study;
  const allowed = t`the allowed risk of ${formatNumber(study.allowedRiskPerCut, 1)} ${currency} a cut`;
  const describe = ({ operators, maintenance, costPerDay, riskPerCut }: MeasurePair): string[] => [
    t`  Operators:    ${operators.number}. ${shipped(operators.name)}`,
    t`  Maintenance:  ${maintenance.number}. ${shipped(maintenance.name)}`,
    t`  It costs ${formatNumber(costPerDay)} ${currency} a day, and leaves ${withInterval(riskPerCut, tenths)} ${currency} a cut.`,
  ];
  const couldMeet = pairs.some(
    ({ verdict, costPerDay }) =>
      verdict === 'probably-exceeds' && costPerDay < (chosen?.costPerDay ?? Infinity),
  );
  const doubt = t`The limit is inside the interval of ${chosen ? t`a cheaper` : t`at least one`} pair, which more --runs may show to meet it.`;
  const closing = couldMeet ? [doubt] : [];
  if (!chosen) return [t`No pair meets ${allowed}. The least risk found:`, ...describe(safest), ...closing];

  const meets = chosen.verdict === 'meets' ? t`meets` : t`probably meets`;
  const lines =
    chosen === present
      ? [t`No measure is needed: the hump ${meets} ${allowed}.`]
      : [t`The cheapest pair that ${meets} ${allowed}:`, ...describe(chosen)];
  if (chosen.verdict !== 'meets') {
    lines.push(t`This is not certain, since the limit is inside its interval. More --runs will narrow it.`);
    if (assured) lines.push(t`The cheapest pair whose whole interval is allowed:`, ...describe(assured));
  }
  return [...lines, ...closing];
}

/** The study as it would have come out under the other price. */
function repriced(study: SafetyStudy): SafetyStudy {
  const incidentPricing = study.incidentPricing === 'flat' ? 'speed' : 'flat';
  const pairs = study.pairs.map((pair) => {
    const riskPerCut = (incidentPricing === 'flat' ? pair.flatRiskPerCut : pair.speedRiskPerCut).total;
    const riskPerDay = scaled(riskPerCut, study.cutsPerDay);
    return { ...pair, riskPerCut, riskPerDay, verdict: verdictOn(riskPerCut, study.allowedRiskPerCut) };
  });
  return {
    ...study,
    incidentPricing,
    pairs,
    present: pairs[0],
    ...choosePair(pairs, study.allowedRiskPerCut),
  };
}

/** One verdict where the two prices choose the same pair, and otherwise both, the published one first. */
function verdictLines(study: SafetyStudy, currency: string): string[] {
  const other = repriced(study);
  const choiceOf = ({ pairs, chosen }: SafetyStudy): number => pairs.findIndex((pair) => pair === chosen);
  if (choiceOf(study) === choiceOf(other)) return adviceLines(study, currency);
  const [flat, bySpeed] = study.incidentPricing === 'flat' ? [study, other] : [other, study];
  const risk = ({ present }: SafetyStudy): string => tenths(present.riskPerCut.mean);
  const indented = (own: SafetyStudy): string[] => adviceLines(own, currency).map((line) => `  ${line}`);
  return [
    t`The two prices lead to different verdicts.`,
    t`At the flat price, which is the published one, the present risk is ${risk(flat)} ${currency} a cut.`,
    ...indented(flat),
    t`At the price by speed, which is only an assumption, the present risk is ${risk(bySpeed)} ${currency} a cut.`,
    ...indented(bySpeed),
    t`Rely on the price by speed only if your own records of damage bear it out.`,
  ];
}

export function safetyLines(study: SafetyStudy, currency: string): Printed[] {
  return [
    t`${counted(study.runs, 'run')} under the exit-speed rule, at ${formatNumber(study.cutsPerDay)} cuts a day. Intervals are 95 %.`,
    t`The published formula counts a flat ${formatNumber(study.incidentCost)} ${currency} an incident. The price by speed is an assumption.`,
    study.incidentPricing === 'flat'
      ? t`The risk for a day and the Allowed column use the flat price.`
      : t`The risk for a day and the Allowed column use the price by speed.`,
    '',
    causeRows(study, currency),
    '',
    pairRows(study, currency),
    '',
    ...verdictLines(study, currency),
  ];
}
