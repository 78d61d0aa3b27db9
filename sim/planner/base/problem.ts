import { DAY_S } from '../../../model/base/time.js';
import type { Plan } from '../../../model/plan/schema.js';
import { modelOf, type YardModel } from '../../../model/scenario/model.js';
import { pricingOf } from '../../day/pricing.js';
import type { Day } from '../../day/work.js';
import { genomeDispatcher } from '../../dispatch/genome/genome-dispatcher.js';
import { GenomeLayout } from '../../dispatch/genome/layout.js';
import { handover } from '../../dispatch/handover.js';
import { planDispatcher } from '../../dispatch/plan/plan-dispatcher.js';
import { NO_CLAIMS } from '../../dispatch/rules/policy.js';
import { ruleDispatcher } from '../../dispatch/rules/rule-dispatcher.js';
import { traditionalPolicy } from '../../dispatch/traditional.js';
import type { Genome } from '../../search/individual.js';
import type { DispatcherFactory } from '../../yard/state/view.js';

/** What has been done before the moment from which the rest is planned. */
export interface History {
  readonly untilS: number;
  readonly done: Plan;
  /** The whole plan that was being followed, with all that it left open filled in. Its trains keep their names. */
  readonly former?: Plan;
  /** What is still to come of `former` may change for any gain, however small. */
  readonly isFree?: boolean;
}

/** In a scenario longer than this, the effect of one decision is lost in the noise of all that follows it. */
const LONG_S = 2 * DAY_S;

/** What is to be planned, beyond the scenario. Plain data, so that it can cross between threads. */
export interface PlanningSetting {
  readonly seed: number;
  /** Pay more for a plan that holds. */
  readonly robust?: boolean;
  readonly history?: History;
}

export class PlanningProblem {
  readonly layout: GenomeLayout;
  readonly hasRisk: boolean;
  readonly fromS: number;
  readonly isLong: boolean;
  readonly day: Day;
  /** For a run that stops before the horizon. It charges for what it leaves, whatever the scenario does at its end. */
  readonly chargedDay: Day;

  constructor(
    readonly model: YardModel,
    readonly setting: PlanningSetting,
  ) {
    this.layout = new GenomeLayout(model);
    const { scenario } = model;
    const charged = modelOf({
      ...model,
      scenario: { ...scenario, costs: { ...scenario.costs, chargeLeftovers: true } },
    });
    this.day = { model, pricing: pricingOf(model) };
    this.chargedDay = scenario.costs.chargeLeftovers
      ? this.day
      : { model: charged, pricing: pricingOf(charged) };
    this.hasRisk = this.day.pricing.rates !== undefined;
    this.fromS = setting.history?.untilS ?? 0;
    this.isLong = model.horizonS - this.fromS > LONG_S;
  }

  /** Without a genome, the traditional dispatcher. Either takes over where the history ends. */
  dispatcher(genome: Genome | undefined): DispatcherFactory {
    const { history } = this.setting;
    const names = new Set(history?.done.operations.map((step) => 'train' in step && step.train));
    const claims = history ? { ...NO_CLAIMS, trainId: (id: string) => names.has(id) } : NO_CLAIMS;
    const own: DispatcherFactory = genome
      ? genomeDispatcher(this.layout, genome, claims)
      : (yard) => ruleDispatcher(yard, traditionalPolicy(yard), claims);
    return this.afterHistory(own);
  }

  keepsHistory({ operations }: Plan): boolean {
    const done = this.setting.history?.done.operations ?? [];
    const past = operations.filter(({ at }) => (this.model.calendar.resolve(at) ?? 0) < this.fromS);
    return JSON.stringify(past) === JSON.stringify(done);
  }

  afterHistory(own: DispatcherFactory): DispatcherFactory {
    const { history } = this.setting;
    return history && history.untilS > 0
      ? handover(planDispatcher(this.model, history.done), history.untilS, own)
      : own;
  }
}
