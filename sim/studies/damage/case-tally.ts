import { byKey } from '../../kernel/by-key.js';
import { rounded } from '../../meters/base/meter.js';
import { MEASURES, type CaseOutcome, type Measure, type ResourceShare } from './outcome.js';
import { BREACHES, type CaseResult, type MitigationResult, type Saving } from './result.js';
import { Histogram, RunMean, tailMean } from './statistics.js';
import { ThreatsTally } from './threats.js';

const WORST_SHARE = 0.05;
const SAVED = ['cost', 'wagonHours', 'riskExposure'] as const;
const GAINED = ['cost', 'wagonHours'] as const;

/** The others cannot be below zero, and so neither can their intervals. */
const SIGNED: readonly Measure[] = [
  'extraStanding',
  'carryingOn',
  'extraCost',
  'extraWagonHours',
  'extraExposure',
  'backlogGrowth',
];

/** Sums up one case. It keeps one number a run, for the worst 5 %. */
export class CaseTally {
  /** As drawn, since an expectation hides the worst cases. */
  readonly costs: number[] = [];
  private readonly means = new Map<string, RunMean>();
  private readonly runsWith = byKey(BREACHES, () => 0);
  private readonly recoveryHours = new Histogram();
  private readonly threats = new ThreatsTally();
  private changedRuns = 0;
  private disruptedRuns = 0;
  private unrecoveredRuns = 0;
  private useSums: readonly ResourceShare[] = [];

  constructor(private readonly trafficSamples: number) {}

  add(run: number, outcome: CaseOutcome, base: CaseOutcome): void {
    const { measures, recovery, uses = [], undamagedGain } = outcome;
    const saved = (key: Measure): number => base.measures[key] - measures[key];
    this.costs.push(measures.drawnCost);
    for (const key of MEASURES) this.meanOf(key).add(run, measures[key]);
    for (const key of SAVED) this.meanOf(`saved ${key}`).add(run, saved(key));
    this.meanOf('saved wagons').add(run, saved('expectedWagonsLost'));
    this.meanOf('saved besides losses').add(run, saved('cost') - saved('irreversible'));
    const savedAtScripted = base.scriptedLoss - outcome.scriptedLoss;
    this.meanOf('saved at scripted').add(run, savedAtScripted);
    this.meanOf('saved besides scripted').add(run, rounded(saved('cost') - savedAtScripted, 2));
    if (MEASURES.some((key) => saved(key) !== 0)) this.changedRuns++;
    this.threats.add([...outcome.threats, ...base.threats]);
    for (const key of BREACHES) if (measures[key] > 0) this.runsWith[key]++;
    this.addUses(uses);
    if (recovery) {
      this.disruptedRuns++;
      if (!recovery.recovered) this.unrecoveredRuns++;
      this.recoveryHours.add(recovery.recovered ? Math.round(10 * recovery.hours) / 10 : Infinity);
    }
    if (!undamagedGain) return;
    this.meanOf('baseline').add(run, base.measures.extraWagonHours);
    for (const key of GAINED) {
      this.meanOf(`any day ${key}`).add(run, undamagedGain[key]);
      this.meanOf(`damage ${key}`).add(run, saved(key) - undamagedGain[key]);
    }
  }

  read(): CaseResult {
    const { costs, disruptedRuns, unrecoveredRuns } = this;
    const means = byKey(MEASURES, (key) => this.meanOf(key).read(SIGNED.includes(key) ? -Infinity : 0));
    const hoursFor = (share: number): number | null => {
      const hours = this.recoveryHours.quantile(share);
      return Number.isFinite(hours) ? hours : null;
    };
    return {
      runs: costs.length,
      changedRuns: this.changedRuns,
      threats: this.threats.read(),
      expectedCost: means.cost,
      worstCost: tailMean(costs, WORST_SHARE),
      means,
      runsWith: { ...this.runsWith },
      recovery: { disruptedRuns, unrecoveredRuns, medianHours: hoursFor(0.5), nineInTenHours: hoursFor(0.9) },
    };
  }

  savingOn(base: CaseTally): Saving {
    const sameRuns = base.costs.slice(0, this.costs.length);
    return {
      ...byKey(SAVED, (key) => this.meanOf(`saved ${key}`).read()),
      wagonsLost: this.meanOf('saved wagons').read(),
      costBesidesLosses: this.meanOf('saved besides losses').read(),
      atScriptedStrikes: this.meanOf('saved at scripted').read(),
      besidesScriptedStrikes: this.meanOf('saved besides scripted').read(),
      worstCost: tailMean(sameRuns, WORST_SHARE) - tailMean(this.costs, WORST_SHARE),
    };
  }

  replanning(): NonNullable<MitigationResult['replanning']> {
    return {
      baselineExtraWagonHours: this.meanOf('baseline').read().mean,
      onAnyDay: byKey(GAINED, (key) => this.meanOf(`any day ${key}`).read()),
      onDamage: byKey(GAINED, (key) => this.meanOf(`damage ${key}`).read()),
    };
  }

  /** The most used first. */
  uses(): ResourceShare[] {
    return this.useSums
      .map((use) => ({ ...use, share: use.share / this.costs.length }))
      .sort((a, b) => b.share - a.share);
  }

  private addUses(uses: readonly ResourceShare[]): void {
    const before = ({ kind, of }: ResourceShare): number =>
      this.useSums.find((sum) => sum.kind === kind && sum.of === of)?.share ?? 0;
    this.useSums = uses.map((use) => ({ ...use, share: use.share + before(use) }));
  }

  private meanOf(key: string): RunMean {
    const mean = this.means.get(key) ?? new RunMean(this.trafficSamples);
    this.means.set(key, mean);
    return mean;
  }
}
