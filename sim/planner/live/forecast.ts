import { sum } from 'simple-statistics';
import { MINUTE_S } from '../../../model/base/time.js';
import { NO_DAMAGE, type DamageDay, type Strike } from '../../../model/damage/strikes.js';
import { withDamage } from '../../../model/disturbance/damage-script.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { clearingHours } from '../../day/clearing.js';
import type { GenomeLayout } from '../../dispatch/genome/layout.js';
import { periodStartS } from '../../dispatch/rules/policy.js';
import { checkpoint, reachable, type Rewind } from '../../kernel/checkpoint.js';
import { CostMeter } from '../../meters/cost.js';
import { DamageCostMeter } from '../../meters/damage-cost.js';
import { StageMeter } from '../../meters/base/stages.js';
import type { Genome } from '../../search/individual.js';
import type { YardEvent } from '../../yard/events.js';
import type { YardView } from '../../yard/view.js';
import { YardRun } from '../../yard/yard-run.js';
import { Fingerprint } from '../fingerprint.js';
import { OpenEnd } from '../open-end.js';
import { Shifts } from './shifts.js';

/** An alert, or a repair that is overdue, is taken to last this much longer. */
const GUESS_S = 30 * MINUTE_S;

const WARTIME_RULES = new Set(['park-wagons', 'park-dangerous-wagons', 'priority-train', 'gridlock']);

/** The day as it looks now: the past as it was, open repairs at their expected times, and no more damage. */
function knownDamage({ model, damage, nowS }: YardView): DamageDay {
  if (!model.damage || !damage) return NO_DAMAGE;
  const { strikes, alerts, seed } = model.damage.scripted;
  const asKnown = (strike: Strike): Strike => {
    const outage = damage.outages.find((open) => open.strike.id === strike.id);
    if (!outage) return strike;
    const hasBegun = outage.underRepair || !outage.needsCrew;
    const overdueS = hasBegun && outage.expectedEndS <= nowS ? nowS + GUESS_S - outage.expectedEndS : 0;
    return { ...strike, repairS: strike.expectedS + overdueS };
  };
  return {
    strikes: strikes.filter(({ atS }) => atS <= nowS).map(asKnown),
    alerts: alerts
      .filter(({ startS }) => startS <= nowS)
      .map(({ startS, endS }) => ({ startS, endS: endS <= nowS ? endS : nowS + GUESS_S })),
    seed,
  };
}

export interface Prospect {
  readonly cost: number;
  /** Of the wagon-hours, and of the damage, so that diverting a train does not look free. */
  readonly standingCost: number;
  /** Of N1, N2 and the priority trains' schedule, and gridlocks. */
  readonly breaches: number;
}

/** It has only the meters that the cost needs, since exposure would take as long as the yard itself. */
class Trial {
  readonly run: YardRun;
  private readonly stages = new StageMeter();
  private readonly normal: CostMeter;
  private readonly damage: DamageCostMeter | undefined;
  readonly fingerprint = new Fingerprint();
  shifts!: Shifts;
  openEnd!: OpenEnd;
  private breaches = 0;

  constructor(model: YardModel, layout: GenomeLayout) {
    this.normal = new CostMeter(model, this.stages, clearingHours(model));
    this.damage = model.damage && new DamageCostMeter(model.damage.data);
    this.run = new YardRun(
      model,
      (desk) => {
        this.openEnd = new OpenEnd(desk.yard, clearingHours(model));
        return (this.shifts = new Shifts(desk, layout));
      },
      (event) => this.record(event),
    );
  }

  prospect(correction: number): Prospect {
    const terms = this.normal.read();
    const ofDamage = sum(Object.values(this.damage?.read() ?? {}));
    return {
      cost: sum(Object.values(terms)) + ofDamage + correction,
      standingCost: terms.wagonHours + terms.leftovers + ofDamage + correction,
      breaches: this.breaches,
    };
  }

  private record(event: YardEvent): void {
    this.fingerprint.record(event);
    this.openEnd.record(event);
    this.stages.record(event);
    this.normal.record(event);
    this.damage?.record(event);
    if (event.type === 'violation' && WARTIME_RULES.has(event.violation.rule)) this.breaches++;
  }
}

/** Keys may change from now to `toS`, and are judged by the day up to `untilS`. */
interface Window {
  readonly toS: number;
  readonly untilS: number;
}

/** Works the known day up to now, once, and from there as often as there are genomes to try. */
export class Forecast {
  /** The start of the present period. */
  readonly fromS: number;
  readonly toS: number;
  private readonly untilS: number;
  private readonly nowS: number;
  private readonly model: YardModel;
  private readonly trial: Trial;
  private readonly rewind: Rewind;
  private readonly wagonsPerScatter: number;
  private readonly seen = new Set<number>();

  constructor(yard: YardView, layout: GenomeLayout, past: Shifts, { toS, untilS }: Window) {
    this.model = withDamage(yard.model, knownDamage(yard));
    this.nowS = yard.nowS;
    this.fromS = periodStartS(yard.nowS);
    this.toS = Math.min(toS, this.model.horizonS);
    this.untilS = Math.min(untilS, this.model.horizonS);
    this.trial = new Trial(this.model, layout);
    this.trial.shifts.repeat(past);
    this.trial.run.runUntil(this.nowS - 1);
    this.wagonsPerScatter = this.trial.openEnd.wagonsPerScatter();
    this.rewind = checkpoint([this.trial], reachable([this.model, layout]));
  }

  /** Without a genome, whoever works the yard now carries on. */
  of(genome: Genome | undefined): Prospect {
    this.workWindow(genome);
    return this.workRest();
  }

  /** Undefined if it orders the same in the window as one before it. */
  ofNew(genome: Genome): Prospect | undefined {
    return this.workWindow(genome) ? this.workRest() : undefined;
  }

  private workWindow(genome: Genome | undefined): boolean {
    const { trial, seen } = this;
    this.rewind();
    if (genome) trial.shifts.add({ fromS: this.nowS, genome });
    trial.run.runUntil(this.toS);
    const isNew = !seen.has(trial.fingerprint.value);
    seen.add(trial.fingerprint.value);
    return isNew;
  }

  private workRest(): Prospect {
    const { trial, model, toS, untilS } = this;
    const hours =
      untilS < model.horizonS
        ? trial.openEnd.correctionHours((atS) => trial.run.runUntil(atS), toS, untilS, this.wagonsPerScatter)
        : 0;
    trial.run.finish(untilS);
    return trial.prospect(hours * model.scenario.costs.wagonHour);
  }
}
