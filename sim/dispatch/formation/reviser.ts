import { sum } from 'simple-statistics';
import { DAY_S, HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { randomStream } from '../../kernel/random.js';
import { Allowance } from '../../search/allowance.js';
import type { Operation } from '../../yard/state/operations.js';
import type { YardView } from '../../yard/state/view.js';
import { preparingS } from '../rules/due-times.js';
import { hasCome } from '../rules/free-assets.js';
import { periodOf } from '../rules/policy.js';
import { anneal, withoutStale, type Effort } from './annealing.js';
import { AT_ONCE, type Choice, type Choices, type FormationPlan, type Former } from './choices.js';
import { standingTrain } from './intended-trains.js';
import { Keeping, SAME_TIME_S } from './keeping.js';
import { Schedule } from './schedule.js';
import type { Aims, Situation } from './situation.js';
import type { Stream } from './stream.js';
import { Survey } from './survey.js';

/** At the start, every few hours, when a train can no longer leave as intended, and after any other change in the yard. */
export type Tries = Readonly<Record<'first' | 'regular' | 'ifUpset' | 'otherwise', number>>;

export interface Pace {
  readonly untilMs: (atS: number) => number;
  /** For the first search. */
  readonly leastTries: number;
}

/** How a formation plan is kept up to date. */
export interface Revising extends Aims {
  readonly seed: number;
  readonly tries: Tries;
  /** Under a time limit: by when the searches up to a moment of the day should be over. */
  readonly pace?: Pace;
  readonly keeps: Former['keeps'];
}

/** In wagon-hours. A revision stays near the plan in hand, which has had far more tries. */
const HEAT: Tries = { first: 150, regular: 80, ifUpset: 50, otherwise: 10 };

/** Searches from nothing end far apart, so the best of a few beats one that is as long as all of them. */
const FRESH_STARTS = 3;

const REGULAR_S = 2 * HOUR_S;

/** Something moves every minute in a large yard, so without news a plan is left alone for a while. */
const SERVICES_WITHOUT_REST = 6;
const REST_S_A_SERVICE = 20;
const MOST_REST_S = 10 * MINUTE_S;

/** Works out the formation plan anew whenever the yard has moved on. */
export class Reviser {
  readonly survey: Survey;
  private formed: (readonly Choice[])[];
  private readonly leavesFromS = new Map<string, number>();
  /** Under a time limit, the share of its tries that the first search had time for. Those out of turn get the same, and the regular ones what time is left. */
  private afforded = 0;
  private regularS = 0;
  private seen = { atS: 0, news: -1, progress: -1 };

  constructor(
    private readonly yard: YardView,
    private readonly revising: Revising,
    private readonly former: Former | undefined,
  ) {
    this.survey = new Survey(yard, revising, former);
    this.formed = this.survey.services.map(() => []);
  }

  /** Undefined while the last one stands. `pending` is what is left of it. */
  revised(pending: FormationPlan): FormationPlan | undefined {
    const { yard, seen } = this;
    const now = { atS: yard.nowS, news: yard.delaysHeard + yard.surprises, progress: progressOf(yard) };
    const hasMoved = now.progress !== seen.progress || periodOf(now.atS) !== periodOf(seen.atS);
    if (now.news === seen.news && !(hasMoved && hasCome(yard, seen.atS + this.restS()))) return undefined;
    this.seen = now;
    const isFirst = seen.news < 0;
    return this.search(pending, isFirst);
  }

  /** A search that is behind its time rests as long as it can, which costs it next to nothing. */
  private restS(): number {
    const { pace } = this.revising;
    if (pace && performance.now() > pace.untilMs(this.yard.nowS)) return MOST_REST_S;
    return Math.min(MOST_REST_S, REST_S_A_SERVICE * Math.max(0, this.formed.length - SERVICES_WITHOUT_REST));
  }

  private search(pending: FormationPlan, isFirst: boolean): FormationPlan {
    const { yard, revising } = this;
    const former = this.former?.formation;
    const situation = this.survey.now(pending.trips);
    for (const stream of situation.streams) noteIfUnfit(yard, stream);
    const isKept = former && (revising.changePrice > 0 || revising.delayPrice);
    const schedule = new Schedule(situation, isKept ? new Keeping(situation, former) : undefined);
    const planOf = (choices: Choices): FormationPlan => {
      const plan = { formed: [], passing: [], trips: [] };
      schedule.price(choices, plan);
      return plan;
    };
    const kept = {
      formed: this.formed,
      leavesFromS: situation.passing.map(({ train }) => this.leavesFromS.get(train.id) ?? 0),
    };
    const first = former && choicesOf(situation, former, revising.keeps === 'times');
    // A small slip can change the order in which the same choices are carried out, so the plan itself is tried too.
    const options = [isFirst ? (first ?? kept) : kept];
    if (!isFirst) options.push(choicesOf(situation, pending, true));
    if (former && revising.delayPrice && isFirst) options.push(choicesOf(situation, former, true));
    const start = cheapest(schedule, options);
    const isDue = revising.tries.regular > 0 && yard.nowS >= this.regularS;
    const occasion = isFirst
      ? 'first'
      : isDue
        ? 'regular'
        : keepsTo(planOf(start), pending, yard)
          ? 'otherwise'
          : 'ifUpset';
    if (isFirst || isDue) this.regularS = yard.nowS + REGULAR_S;
    const effort = {
      heat: revising.keeps === 'start' ? HEAT[occasion] : Math.min(HEAT.ifUpset, HEAT[occasion]),
      nearness: isFirst || isDue ? 1 : 2,
      isOpen: former && revising.keeps === 'choices' ? upsetIn(situation, former) : undefined,
    };
    const from = occasion === 'otherwise' ? start : withoutStale(schedule, start, effort.isOpen);
    const starts = isFirst && !former ? FRESH_STARTS : 1;
    const random = randomStream(revising.seed, 'formation', yard.nowS);
    const choices = cheapest(
      schedule,
      Array.from({ length: starts }, (_, start) => {
        const allowance = this.allowance(occasion, starts - start);
        const found = anneal(situation, schedule, from, { allowance, ...effort }, random);
        if (isFirst && revising.pace)
          this.afforded = Math.max(this.afforded, allowance.taken / revising.tries.first);
        return found;
      }),
    );
    this.formed = choices.formed;
    situation.passing.forEach(({ train }, at) => this.leavesFromS.set(train.id, choices.leavesFromS[at]));
    return planOf(choices);
  }

  /** For the first of some searches that share the time which is left for this moment. */
  private allowance(occasion: keyof Tries, searches: number): Allowance {
    const { pace, tries } = this.revising;
    if (!pace) return new Allowance(tries[occasion]);
    const nowMs = performance.now();
    const untilMs = nowMs + (pace.untilMs(this.yard.nowS) - nowMs) / searches;
    const leastTries = (pace.leastTries * tries[occasion]) / tries.first;
    return new Allowance(
      tries[occasion] * (occasion === 'first' || occasion === 'regular' ? 1 : this.afforded),
      {
        untilMs,
        leastTries,
      },
    );
  }

  note(operation: Operation): void {
    this.survey.note(operation);
    if (operation.kind !== 'pull') return;
    const { takes, service, trainId } = operation;
    const taken = sum(takes.map(({ count }) => count));
    const at = this.survey.services.indexOf(service);
    if (at < 0) return;
    const [own = AT_ONCE, ...later] = this.formed[at];
    this.leavesFromS.set(trainId, own.leavesFromS);
    this.formed[at] = later.map((choice) => ({
      ...choice,
      waitsFor: choice.waitsFor - taken,
      takesUpTo: choice.takesUpTo - taken,
    }));
  }
}

function cheapest(schedule: Schedule, options: readonly Choices[]): Choices {
  if (options.length === 1) return options[0];
  const costs = options.map((choices) => schedule.price(choices));
  return options[costs.indexOf(Math.min(...costs))];
}

/** The choices that give a plan's trains their wagons and, if it `keepsTimes`, no earlier pulls or slots. */
function choicesOf({ streams, passing }: Situation, plan: FormationPlan, keepsTimes: boolean): Choices {
  const leavesFromS = ({ leavesS = Infinity }: { leavesS?: number } = {}): number =>
    keepsTimes && leavesS < Infinity ? leavesS : 0;
  return {
    formed: streams.map(({ service }) => {
      let end = 0;
      return plan.formed
        .filter((train) => train.service === service.index)
        .map((train) => ({
          ...AT_ONCE,
          waitsFor: (end += train.wagons),
          takesUpTo: end,
          pullFromS: keepsTimes ? train.pullS : 0,
          leavesFromS: leavesFromS(train),
        }));
    }),
    leavesFromS: passing.map(({ train }) =>
      train.bookedSlot ? 0 : leavesFromS(plan.passing.find(({ id }) => id === train.id)),
    ),
  };
}

/** Whether every train that was to leave before the horizon still does so in time. */
function keepsTo({ formed, passing }: FormationPlan, before: FormationPlan, { model }: YardView): boolean {
  const isInTime = (leavesS: number, was: { leavesS: number }): boolean =>
    Math.abs(leavesS - was.leavesS) <= SAME_TIME_S || Math.min(leavesS, was.leavesS) > model.horizonS;
  return (
    before.formed.every((was) =>
      formed.some(({ service, leavesS }) => service === was.service && isInTime(leavesS, was)),
    ) &&
    before.passing.every((was) => passing.every(({ id, leavesS }) => id !== was.id || isInTime(leavesS, was)))
  );
}

/** Changes whenever wagons come down or are pulled, and whenever a train in the departure park moves on. */
function progressOf({ sorting, departure, signal, sidings }: YardView): number {
  let progress = signal.length;
  for (const { wagons } of sidings) progress += 1e12 * wagons.length;
  for (const { wagons } of sorting.tracks) progress += 1000 * wagons.length;
  for (const { hasCrew, phase } of departure)
    progress += 1e8 * (1 + Number(hasCrew) + Number(phase !== 'inspection' && phase !== 'coming'));
  return progress;
}

/** The stream only estimates what the rules for dangerous goods allow, so the wagons that stand there are tried. */
function noteIfUnfit(yard: YardView, stream: Stream): void {
  const { service, down } = stream;
  const standing = down.findLastIndex(({ atS }) => atS <= yard.nowS) + 1;
  const isWorked = service.lots.some((lot) => yard.sorting.holding(lot).some(({ worked }) => worked));
  if (!isWorked && !standingTrain(yard, service, service.maxWagons)) stream.tooFew = standing;
}

/** A service's trains stand as planned up to the first whose wagons will not be there in time for its slot. */
function upsetIn({ streams, yard }: Situation, { formed }: FormationPlan): Effort['isOpen'] {
  const standing = streams.map(({ service, down }) => {
    let end = 0;
    const trains = formed.filter((train) => train.service === service.index);
    const upset = trains.findIndex(({ wagons, leavesS }) => {
      end += wagons;
      const downS = Math.max(yard.nowS, down.at(end - 1)?.atS ?? Infinity);
      return (
        downS + yard.durations.pullS(1, wagons) + preparingS(yard, service) >=
        Math.min(leavesS, yard.model.horizonS + DAY_S)
      );
    });
    return upset < 0 ? trains.length : upset;
  });
  return (stream, turn) => turn >= standing[stream];
}
