import { TRAFFIC_SCALE } from '../../../model/study/changes.js';
import { BandsTally } from './bands.js';
import { capacityOf, keepsUp } from './capacity.js';
import { CaseTally } from './case-tally.js';
import { doubtOn } from './doubt.js';
import { KindsTally } from './kinds.js';
import type { RunOutcome } from './outcome.js';
import type { MitigationResult, StudyResult, SweepPoint, SweepResult } from './result.js';
import type { StudyCase, StudySetting } from './setting.js';

/** Sums up a study as its runs come in. It keeps one number for each run of each case. */
export class StudyTally {
  private readonly cases: readonly (StudyCase & { readonly tally: CaseTally })[];
  private readonly base: CaseTally;
  private readonly kinds: KindsTally;
  private readonly bands = new BandsTally();

  constructor(private readonly setting: StudySetting) {
    this.cases = setting.cases.map((each) => ({ ...each, tally: new CaseTally(setting.trafficSamples) }));
    this.base = this.cases[0].tally;
    this.kinds = new KindsTally(setting.trafficSamples);
  }

  /** Call in run order, so that the sums come out the same to the last bit. */
  add(run: number, { cases, byKind, course }: RunOutcome): void {
    for (const { id, tally } of this.cases) {
      const outcome = cases.find((other) => other.id === id);
      if (outcome) tally.add(run, outcome, cases[0]);
    }
    this.kinds.add(run, byKind);
    this.bands.add(course);
  }

  read(): StudyResult {
    const { days, trafficSamples, sweep } = this.setting;
    const result = this.base.read();
    return {
      ...result,
      days,
      trafficSamples: Math.min(trafficSamples, result.runs),
      byKind: this.kinds.read(),
      uses: this.base.uses(),
      mitigations: this.mitigations(),
      ...(sweep && { sweep: this.sweep(sweep) }),
      bands: this.bands.read(),
    };
  }

  private mitigations(): MitigationResult[] {
    return this.cases
      .filter(({ kind }) => kind === 'mitigation')
      .map((studyCase) => {
        const { id, costPerDay, replan, tally } = studyCase;
        const result = tally.read();
        const saving = tally.savingOn(this.base);
        const ownCost = costPerDay * this.setting.days;
        const { mean, low, high } = saving.cost;
        const netBenefit = { mean: mean - ownCost, low: low - ownCost, high: high - ownCost };
        return {
          id,
          saving,
          ownCost,
          netBenefit,
          ...(replan && { replanning: tally.replanning() }),
          ...doubtOn(studyCase, result, saving, this.setting),
          ...result,
        };
      })
      .sort((a, b) => b.netBenefit.mean - a.netBenefit.mean);
  }

  private sweep({ path, values }: NonNullable<StudySetting['sweep']>): SweepResult {
    const points = this.cases
      .filter(({ kind }) => kind === 'sweep')
      .map((studyCase, at): SweepPoint => {
        const { tally } = studyCase;
        const result = tally.read();
        const saving = tally.savingOn(this.base);
        const doubt = doubtOn(studyCase, result, saving, this.setting);
        return {
          value: values[at],
          saving,
          ...doubt,
          uses: tally.uses(),
          keepsUp: keepsUp(result),
          ...result,
        };
      });
    return { path, ...(path === TRAFFIC_SCALE && { capacity: capacityOf(points) }), points };
  }
}
