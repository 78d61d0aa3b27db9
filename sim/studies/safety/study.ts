import { sum } from 'simple-statistics';
import { t } from '../../../model/base/language/language.js';
import { DataError } from '../../../model/base/problems.js';
import { DAY_S } from '../../../model/base/time.js';
import {
  choosePair,
  scaled,
  verdictOn,
  type Choice,
  type Estimate,
  type Verdict,
} from '../../../model/safety/choice.js';
import { NO_MEASURE, underMeasure, type Measure } from '../../../model/safety/measures.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { NO_FAULTS } from '../../hump/chance.js';
import { costSharePerCut, ratePerCut } from '../../hump/incident-rate.js';
import { byKey } from '../../kernel/by-key.js';
import { seedFor } from '../../kernel/random.js';
import { humpedDay, type HumpedDay } from './humped-day.js';

const CAUSES = ['staff', 'other', 'total'] as const;
type Cause = (typeof CAUSES)[number];

/** The hump under one measure for operators and one for maintenance. */
export interface MeasurePair {
  readonly operators: Pick<Measure, 'number' | 'name'>;
  readonly maintenance: Pick<Measure, 'number' | 'name'>;
  readonly costPerDay: number;
  /** `other` is what perfect operators would still have, and `staff` is the rest. */
  readonly incidentsPerCut: Readonly<Record<Cause, Estimate>>;
  /** With each incident priced by its speed. */
  readonly speedRiskPerCut: Readonly<Record<Cause, Estimate>>;
  /** By the published formula, in which every incident costs the same. */
  readonly flatRiskPerCut: Readonly<Record<Cause, Estimate>>;
  /** The total by the scenario's pricing, on which the verdict rests. */
  readonly riskPerCut: Estimate;
  readonly riskPerDay: Estimate;
  readonly verdict: Verdict;
}

export interface SafetyStudy extends Choice<MeasurePair> {
  readonly runs: number;
  readonly cutsPerDay: number;
  readonly incidentCost: number;
  readonly incidentPricing: 'speed' | 'flat';
  readonly allowedRiskPerCut: number;
  /** With perfect operators and equipment: what the spread of resistance and wind does by itself. */
  readonly faultlessIncidentsPerCut: Estimate;
  readonly faultlessSpeedRiskPerCut: Estimate;
  readonly present: MeasurePair;
  readonly pairs: readonly MeasurePair[];
}

export interface SafetyOptions {
  /** At least two. */
  readonly runs: number;
  readonly seed: number;
  readonly onRun?: (done: number) => void;
}

/** Measures the risk under every pair of measures on the same draws, and chooses among them. */
export function studySafety(model: YardModel, { runs, seed, onRun }: SafetyOptions): SafetyStudy {
  const { safety } = model.scenario;
  const { incidentCost, incidentPricing, allowedRiskPerCut } = safety;
  const upkeeps = [NO_MEASURE, ...safety.maintenanceMeasures].map((maintenance) => ({
    maintenance,
    equipment: underMeasure(safety.equipment, maintenance),
    other: [] as number[][],
  }));
  const tallies = [NO_MEASURE, ...safety.operatorMeasures].flatMap((operators) =>
    upkeeps.map((upkeep) => ({ ...upkeep, operators, total: [] as number[][] })),
  );
  const cuts: number[] = [];
  const faultless: number[][] = [];
  for (let run = 0; run < runs; run++) {
    const day = dayOf(model, seed, run);
    cuts.push(day.cuts);
    faultless.push(day.incidentsUnder(NO_FAULTS));
    for (const { equipment, other } of upkeeps)
      other.push(day.incidentsUnder({ staff: NO_FAULTS.staff, equipment }));
    for (const { operators, equipment, total } of tallies)
      total.push(day.incidentsUnder({ staff: underMeasure(safety.staff, operators), equipment }));
    onRun?.(run + 1);
  }

  const cutsPerDay = (sum(cuts) / runs) * (DAY_S / model.horizonS);
  const counts = (shares: number[][]): number[] => shares.map(({ length }) => length);
  const bySpeed = (shares: number[][], less?: number[][]): Estimate =>
    scaled(costSharePerCut(shares, cuts, less), incidentCost);
  const pairs = tallies.map(({ operators, maintenance, total, other }): MeasurePair => {
    const staff = total.map(({ length }, run) => length - other[run].length);
    const incidentsPerCut = {
      staff: ratePerCut(staff, cuts, 'difference'),
      other: ratePerCut(counts(other), cuts),
      total: ratePerCut(counts(total), cuts),
    };
    const speedRiskPerCut = { staff: bySpeed(total, other), other: bySpeed(other), total: bySpeed(total) };
    const flatRiskPerCut = byKey(CAUSES, (cause) => scaled(incidentsPerCut[cause], incidentCost));
    const riskPerCut = (incidentPricing === 'flat' ? flatRiskPerCut : speedRiskPerCut).total;
    return {
      operators: { number: operators.number, name: operators.name },
      maintenance: { number: maintenance.number, name: maintenance.name },
      costPerDay: operators.costPerDay + maintenance.costPerDay,
      incidentsPerCut,
      speedRiskPerCut,
      flatRiskPerCut,
      riskPerCut,
      riskPerDay: scaled(riskPerCut, cutsPerDay),
      verdict: verdictOn(riskPerCut, allowedRiskPerCut),
    };
  });
  return {
    runs,
    cutsPerDay,
    incidentCost,
    incidentPricing,
    allowedRiskPerCut,
    faultlessIncidentsPerCut: ratePerCut(counts(faultless), cuts),
    faultlessSpeedRiskPerCut: bySpeed(faultless),
    present: pairs[0],
    ...choosePair(pairs, allowedRiskPerCut),
    pairs,
  };
}

function dayOf(model: YardModel, seed: number, run: number): HumpedDay {
  const day = humpedDay(model, seedFor(seed, 'safety', run));
  if (day.cuts > 0) return day;
  const message = t`no train is humped before the horizon, so there is no risk to measure`;
  throw new DataError([{ path: ['trains'], message }]);
}
