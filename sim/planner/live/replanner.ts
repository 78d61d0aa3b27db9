import { HOUR_S } from '../../../model/base/time.js';
import { studyOf } from '../../../model/scenario/schema/study.js';
import { GenomeLayout } from '../../dispatch/genome/layout.js';
import { periodStartS } from '../../dispatch/rules/policy.js';
import { randomStream } from '../../kernel/random.js';
import type { ClearingHours } from '../../meters/base/stages.js';
import type { Genome } from '../../search/individual.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Dispatcher, DispatcherFactory, YardView } from '../../yard/state/view.js';
import { Prospects } from './prospects.js';
import { betterGenome, betterNudges, type Search } from './search.js';
import { Turns } from './turns.js';

/** The least time between searches for strikes, so that a salvo gets one at its start and one after it. */
const STRIKE_SEARCH_GAP_S = HOUR_S;

/** After the first search, a local search goes over the next few hours at regular times. */
const REVIEW = { everyS: 3 * HOUR_S, windowS: 4 * HOUR_S, lookAheadS: 14 * HOUR_S };

/** Says whether to search now. */
interface Trigger {
  isDue(yard: YardView, turns: Turns): boolean;
}

/** Works the true day live, and stops now and then to search for a better way through the day as it is known. */
class Replanner implements Dispatcher {
  private readonly turns: Turns;
  private reviewS = Infinity;

  constructor(
    private readonly yard: YardView,
    private readonly seed: number,
    private readonly clearing: ClearingHours,
    private readonly trigger: Trigger,
    first?: DispatcherFactory,
  ) {
    this.turns = new Turns(yard, new GenomeLayout(yard.expectedDay()), first);
  }

  next(): Operation | undefined {
    const { yard, turns } = this;
    const { nowS, model } = yard;
    if (this.trigger.isDue(yard, turns)) {
      const lookAheadS = Math.round(studyOf(model.scenario).replanning.lookAheadHours * HOUR_S);
      this.improve(betterGenome, Math.ceil(lookAheadS / 2), lookAheadS);
      this.reviewS = nowS;
    }
    if (this.reviewS <= nowS && nowS < model.horizonS) {
      this.reviewS = periodStartS(nowS) + REVIEW.everyS;
      turns.wakeAt(this.reviewS);
      this.improve(betterNudges, REVIEW.windowS, REVIEW.lookAheadS);
    }
    return turns.next();
  }

  private improve(better: (search: Search) => Genome | undefined, windowS: number, lookAheadS: number): void {
    const { yard, turns, clearing } = this;
    const { model, nowS } = yard;
    const { generations, minimise } = studyOf(model.scenario).replanning;
    const genome = better({
      prospects: new Prospects(yard, turns, clearing, { toS: nowS + windowS, untilS: nowS + lookAheadS }),
      layout: turns.layout,
      incumbent: turns.list.at(-1)?.genome,
      awaitingRepair: (yard.damage?.outages ?? []).flatMap(({ needsCrew, underRepair, strike }) =>
        needsCrew && !underRepair ? strike : [],
      ),
      generations,
      minimise,
      random: randomStream(this.seed, 'replanning', nowS, windowS),
    });
    if (genome) turns.add({ fromS: nowS, genome });
  }
}

/** Searches at once after a strike, while the order of repairs is still open. Other news waits for the all-clear and `everyHours`. */
class OnNews implements Trigger {
  private revision = 0;
  private lastS = -Infinity;
  private strikeSearchS = -Infinity;

  constructor(private readonly momentsS: number[]) {}

  isDue(yard: YardView, turns: Turns): boolean {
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
      turns.wakeAt(dueS);
      return false;
    }
    this.revision = damage.revision;
    this.lastS = nowS;
    if (isStruck) this.strikeSearchS = nowS;
    this.momentsS.push(nowS);
    return true;
  }
}

/** Searches when a delay or damage has become known, but no more often than `gapS`. */
class OnDelays implements Trigger {
  private news = 0;
  private lastS = -Infinity;

  constructor(private readonly gapS: number) {}

  isDue({ delaysHeard, surprises, nowS, model }: YardView): boolean {
    if (delaysHeard + surprises === this.news || nowS < this.lastS + this.gapS || nowS >= model.horizonS)
      return false;
    this.news = delaysHeard + surprises;
    this.lastS = nowS;
    return true;
  }
}

class AtMoments implements Trigger {
  private done = 0;

  constructor(private readonly momentsS: readonly number[]) {}

  isDue({ nowS }: YardView, turns: Turns): boolean {
    const isDue = nowS >= this.momentsS[this.done];
    if (isDue) this.done++;
    if (this.done < this.momentsS.length) turns.wakeAt(this.momentsS[this.done]);
    return isDue;
  }
}

/** Searches after a strike, a repair or an alert, and notes in `momentsS` when it did. */
export function replanOnNews(seed: number, clearing: ClearingHours, momentsS: number[]): DispatcherFactory {
  return (yard) => new Replanner(yard, seed, clearing, new OnNews(momentsS));
}

/** Searches at given moments. On an undamaged day this shows how much of the gain owes nothing to the damage. */
export function replanAt(
  seed: number,
  clearing: ClearingHours,
  momentsS: readonly number[],
): DispatcherFactory {
  return (yard) => new Replanner(yard, seed, clearing, new AtMoments(momentsS));
}

/** Lets `first` work the day until the news of a late train or of damage makes a search pay. */
export function replanOnDelays(
  seed: number,
  clearing: ClearingHours,
  first: DispatcherFactory,
  gapS: number,
): DispatcherFactory {
  return (yard) => new Replanner(yard, seed, clearing, new OnDelays(gapS), first);
}
