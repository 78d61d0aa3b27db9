import { HOUR_S } from '../../../model/base/time.js';
import { studyOf } from '../../../model/scenario/schema/study.js';
import { GenomeLayout } from '../../dispatch/genome/layout.js';
import { periodStartS } from '../../dispatch/rules/policy.js';
import { randomStream } from '../../kernel/random.js';
import type { ClearingHours } from '../../meters/base/stages.js';
import type { Genome } from '../../search/individual.js';
import type { DispatchDesk, Dispatcher, DispatcherFactory } from '../../yard/dispatcher.js';
import type { Operation } from '../../yard/operations.js';
import type { YardView } from '../../yard/view.js';
import { Prospects } from './prospects.js';
import { betterGenome, betterNudges, type Search } from './search.js';
import { Shifts } from './shifts.js';

/** A salvo gets one search at its start and one after it. */
const STRIKE_SEARCH_GAP_S = HOUR_S;

/** From the first search on, the next few hours are looked over again and again. */
const REVIEW = { everyS: 3 * HOUR_S, windowS: 4 * HOUR_S, lookAheadS: 14 * HOUR_S };

/** Says whether to search now. */
interface Trigger {
  isDue(yard: YardView, shifts: Shifts): boolean;
}

/** Works the true day live, and stops now and then to search for a better way through the day as it is known. */
class Replanner implements Dispatcher {
  private readonly yard: YardView;
  private readonly shifts: Shifts;
  private reviewS = Infinity;

  constructor(
    desk: DispatchDesk,
    private readonly seed: number,
    private readonly clearing: ClearingHours,
    private readonly trigger: Trigger,
  ) {
    this.yard = desk.yard;
    this.shifts = new Shifts(desk, new GenomeLayout(desk.yard.model));
  }

  next(): Operation | undefined {
    const { yard, shifts } = this;
    const { nowS, model } = yard;
    if (this.trigger.isDue(yard, shifts)) {
      const lookAheadS = Math.round(studyOf(model.scenario).replanning.lookAheadHours * HOUR_S);
      this.improve(betterGenome, Math.ceil(lookAheadS / 2), lookAheadS);
      this.reviewS = nowS;
    }
    if (this.reviewS <= nowS && nowS < model.horizonS) {
      this.reviewS = periodStartS(nowS) + REVIEW.everyS;
      shifts.wakeAt(this.reviewS);
      this.improve(betterNudges, REVIEW.windowS, REVIEW.lookAheadS);
    }
    return shifts.next();
  }

  private improve(better: (search: Search) => Genome | undefined, windowS: number, lookAheadS: number): void {
    const { yard, shifts, clearing } = this;
    const { model, nowS } = yard;
    const { generations, minimise } = studyOf(model.scenario).replanning;
    const genome = better({
      prospects: new Prospects(yard, shifts, clearing, { toS: nowS + windowS, untilS: nowS + lookAheadS }),
      layout: shifts.layout,
      incumbent: shifts.list.at(-1)?.genome,
      awaitingRepair: (yard.damage?.outages ?? []).flatMap(({ needsCrew, underRepair, strike }) =>
        needsCrew && !underRepair ? strike : [],
      ),
      generations,
      minimise,
      random: randomStream(this.seed, 'replanning', nowS, windowS),
    });
    if (genome) shifts.add({ fromS: nowS, genome });
  }
}

/** A strike is met at once, while the order of repairs is still open. Other news waits for the all-clear and its turn. */
class OnNews implements Trigger {
  private revision = 0;
  private lastS = -Infinity;
  private strikeSearchS = -Infinity;

  constructor(private readonly momentsS: number[]) {}

  isDue(yard: YardView, shifts: Shifts): boolean {
    const { damage, nowS, model } = yard;
    if (!damage || damage.revision === this.revision || nowS >= model.horizonS) return false;
    if (nowS === this.lastS) {
      // What changes in the very second of a search is that search's own doing.
      this.revision = damage.revision;
      return false;
    }
    const isStruck = damage.outages.some(({ strike }) => strike.atS > this.lastS);
    if (!isStruck && damage.alert) return false;
    const dueS = isStruck
      ? this.strikeSearchS + STRIKE_SEARCH_GAP_S
      : this.lastS + Math.ceil(studyOf(model.scenario).replanning.everyHours * HOUR_S);
    if (nowS < dueS) {
      shifts.wakeAt(dueS);
      return false;
    }
    this.revision = damage.revision;
    this.lastS = nowS;
    if (isStruck) this.strikeSearchS = nowS;
    this.momentsS.push(nowS);
    return true;
  }
}

class AtMoments implements Trigger {
  private done = 0;

  constructor(private readonly momentsS: readonly number[]) {}

  isDue({ nowS }: YardView, shifts: Shifts): boolean {
    const isDue = nowS >= this.momentsS[this.done];
    if (isDue) this.done++;
    if (this.done < this.momentsS.length) shifts.wakeAt(this.momentsS[this.done]);
    return isDue;
  }
}

/** Searches after a strike, a repair or an alert, and notes in `momentsS` when it did. */
export function replanOnNews(seed: number, clearing: ClearingHours, momentsS: number[]): DispatcherFactory {
  return (desk) => new Replanner(desk, seed, clearing, new OnNews(momentsS));
}

/** The same searches without the news, which shows what the planner gains on any day. */
export function replanAt(
  seed: number,
  clearing: ClearingHours,
  momentsS: readonly number[],
): DispatcherFactory {
  return (desk) => new Replanner(desk, seed, clearing, new AtMoments(momentsS));
}
