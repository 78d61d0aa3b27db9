import { mean } from 'simple-statistics';
import { t } from '../../../model/base/language/language.js';
import { scaled } from '../../../model/safety/choice.js';
import { costShare } from '../../../model/safety/price.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { costSharePerCut, ratePerCut } from '../../hump/incident-rate.js';
import type { IncidentKind } from '../../hump/outcome.js';
import { byKey } from '../../kernel/by-key.js';
import { meanOf, type Estimate } from '../../kernel/interval.js';
import type { AdvisedHumping } from './for-run.js';
import { checkSheet, type Outcome } from './sheet-check.js';
import { fastestSafePush, type PushingSpeed } from './speed.js';
import { chooseTrain, rollingCuts, trainsAtCrest, type TrainAtCrest } from './trains.js';
import { advise, byControl, humpOnce, type Advice, type ControlName } from './controls.js';

const KINDS = ['catch-up', 'switch-not-thrown', 'fast-entry', 'hard-coupling', 'fouling'] as const;

/** What is kept of one humping. */
export interface Tally extends Outcome {
  readonly cuts: number;
  readonly kinds: readonly IncidentKind[];
}

export interface ControlFigures {
  readonly incidentsPerCut: Estimate;
  readonly incidentsPerCutByKind: Readonly<Record<IncidentKind, number>>;
  /** In money: with each incident priced by its speed, and by the published flat formula. */
  readonly speedRiskPerCut: Estimate;
  readonly flatRiskPerCut: Estimate;
  /** This and the next are per train, not per cut. */
  readonly gapsM: Estimate;
  readonly trimmingMin: Estimate;
}

export interface Comparison {
  readonly controls: Readonly<Record<ControlName, ControlFigures>>;
  /** The difference is taken run by run, so its interval is narrower than the two controls' own suggest. */
  readonly robustLessMeanResistance: Pick<ControlFigures, 'incidentsPerCut' | 'trimmingMin'>;
  readonly robustLessRule: Comparison['robustLessMeanResistance'];
}

export interface BrakingStudy extends Comparison {
  readonly train: TrainAtCrest;
  readonly runs: number;
  readonly advice: Advice;
  readonly printed: AdvisedHumping;
  readonly pushing: PushingSpeed;
}

export interface BrakingOptions {
  /** Default: the train with the median number of cuts. */
  readonly train?: string;
  readonly runs: number;
  readonly seed: number;
  readonly onProgress?: (doing: string) => void;
}

export function studyBraking(model: YardModel, options: BrakingOptions): BrakingStudy {
  const { runs, seed, onProgress } = options;
  const train = chooseTrain(model, trainsAtCrest(model, seed), options.train);
  const advice = advise(model, train, seed);
  onProgress?.(t`Humping train ${train.id} ${runs} times under each control`);
  const judged = tallies(model, train, advice, seed, runs);
  const check = checkSheet(judged, rollingCuts(train));
  const printed = { job: train.job, speeds: advice.speeds(), check };
  const pushing = fastestSafePush(model, train, seed, (mps) =>
    onProgress?.(t`Pushing at ${mps.toFixed(1)} m/s`),
  );
  return { ...compare(model, judged), train, runs, advice, printed, pushing };
}

/** For each run, what each control made of it. */
export function tallies(
  model: YardModel,
  train: TrainAtCrest,
  { controls }: Advice,
  seed: number,
  runs: number,
): Record<ControlName, Tally>[] {
  return Array.from({ length: runs }, (_, run) =>
    byControl((name) => {
      const { incidents, gapsM } = humpOnce(model, train, controls[name](), seed, run);
      const costShares = incidents.map((incident) => costShare(model.scenario.safety, incident));
      return { cuts: rollingCuts(train), kinds: incidents.map(({ kind }) => kind), costShares, gapsM };
    }),
  );
}

export function compare(
  { geometry, scenario }: YardModel,
  runs: readonly Record<ControlName, Tally>[],
): Comparison {
  const cuts = runs.map(({ rule }) => rule.cuts);
  const minutes = (gapsM: number): number => (geometry.data.trimmingMinPer100M * gapsM) / 100;
  const figuresOf = (own: readonly Tally[]): ControlFigures => {
    const countsOf = (kind?: IncidentKind): number[] =>
      own.map(({ kinds }) => kinds.filter((each) => (kind ?? each) === each).length);
    const gaps = own.map(({ gapsM }) => gapsM);
    const incidentsPerCut = ratePerCut(countsOf(), cuts);
    const shares = own.map(({ costShares }) => costShares);
    return {
      incidentsPerCut,
      incidentsPerCutByKind: byKey(KINDS, (kind) => mean(countsOf(kind)) / mean(cuts)),
      speedRiskPerCut: scaled(costSharePerCut(shares, cuts), scenario.safety.incidentCost),
      flatRiskPerCut: scaled(incidentsPerCut, scenario.safety.incidentCost),
      gapsM: meanOf(gaps, 0),
      trimmingMin: meanOf(gaps.map(minutes), 0),
    };
  };
  const robustLess = (other: ControlName): Comparison['robustLessRule'] => {
    const differences = (of: (tally: Tally) => number): number[] =>
      runs.map((run) => of(run.robust) - of(run[other]));
    const moreIncidents = differences(({ kinds }) => kinds.length);
    return {
      incidentsPerCut: ratePerCut(moreIncidents, cuts, 'difference'),
      trimmingMin: meanOf(differences(({ gapsM }) => minutes(gapsM))),
    };
  };
  return {
    controls: byControl((name) => figuresOf(runs.map((run) => run[name]))),
    robustLessMeanResistance: robustLess('meanResistance'),
    robustLessRule: robustLess('rule'),
  };
}
