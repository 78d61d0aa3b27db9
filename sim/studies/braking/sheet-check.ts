import { mean, sum } from 'simple-statistics';
import { ratePerCut } from '../../hump/incident-rate.js';
import type { Estimate } from '../../kernel/interval.js';

export interface Outcome {
  /** Each incident's cost by its speed, as a share of the flat one. */
  readonly costShares: readonly number[];
  readonly gapsM: number;
}

/** What the printed speeds and the rule made of one set of draws. */
type Run = Readonly<Record<'rule' | 'exitSpeeds', Outcome>>;

/** The printed speeds against the rule, on draws that they were not made for. */
export interface SheetCheck {
  readonly runs: number;
  readonly incidentsPerCut: Readonly<Record<keyof Run, number>>;
  /** With each incident priced by its speed, in units of the flat price. */
  readonly costSharePerCut: Readonly<Record<keyof Run, number>>;
  /** For a train. */
  readonly gapsM: Readonly<Record<keyof Run, number>>;
  /** Incidents per cut, taken run by run. */
  readonly lessRule: Estimate;
  /** `better` needs the whole interval on its side. `worse` needs only one mean, of incidents or of their cost, to err on the safe side. */
  readonly verdict: 'better' | 'unproved' | 'worse';
}

const ROUNDING = 1e-12;

export function checkSheet(runs: readonly Run[], cuts: number): SheetCheck {
  const means = (of: (tally: Outcome) => number): Record<keyof Run, number> => ({
    rule: mean(runs.map(({ rule }) => of(rule))),
    exitSpeeds: mean(runs.map(({ exitSpeeds }) => of(exitSpeeds))),
  });
  const lessRule = ratePerCut(
    runs.map(({ rule, exitSpeeds }) => exitSpeeds.costShares.length - rule.costShares.length),
    runs.map(() => cuts),
    'difference',
  );
  const incidentsPerCut = means(({ costShares }) => costShares.length / cuts);
  const costSharePerCut = means(({ costShares }) => sum([...costShares]) / cuts);
  const isWorse = [incidentsPerCut, costSharePerCut].some(
    ({ rule, exitSpeeds }) => exitSpeeds > rule + ROUNDING,
  );
  return {
    runs: runs.length,
    incidentsPerCut,
    costSharePerCut,
    gapsM: means(({ gapsM }) => gapsM),
    lessRule,
    verdict: isWorse ? 'worse' : lessRule.high < 0 ? 'better' : 'unproved',
  };
}
