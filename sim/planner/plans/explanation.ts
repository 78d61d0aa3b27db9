import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { idsOf, type Direction, type Wagon } from '../../../model/yard/parts.js';
import type { RecordedRun } from '../../day/run.js';
import type { Day } from '../../day/work.js';
import { byKey } from '../../kernel/by-key.js';
import { rounded, type Meter } from '../../meters/base/meter.js';
import type { CostTerms, Figures } from '../../meters/base/results.js';
import { stageOf } from '../../meters/base/stages.js';
import type { YardEvent } from '../../yard/state/events.js';
import type { Operation } from '../../yard/state/operations.js';

/** What a run does about one subject: its departures, its trips or its light runs. */
export interface Handling {
  readonly count: number;
  /** The first of them that the other run does not have. */
  readonly first?: { readonly atMin: number; readonly train?: string; readonly wagons?: number };
}

/** A part of the plan in which it differs from another, and what that part saves. */
export interface Decision {
  readonly kind: 'service' | 'transit' | 'siding' | 'locomotives';
  /** The id of the service, train, siding or direction. */
  readonly subject: string;
  readonly saving: number;
  readonly plan: Handling;
  readonly other: Handling;
}

/** Where a plan's gain over another comes from, on the day as planned. */
export interface Explanation {
  /** They add up to the gain in cost. */
  readonly savingByTerm: CostTerms;
  /** The three that save most. */
  readonly decisions: readonly Decision[];
}

interface Account extends Pick<Decision, 'kind' | 'subject'> {
  cost: number;
  readonly moves: NonNullable<Handling['first']>[];
}

/** Shares out the cost of wagons, of trips and of locomotives among the things that a dispatcher decides on. */
export class SubjectMeter implements Meter<ReadonlyMap<string, Account>> {
  private readonly accounts = new Map<string, Account>();
  private readonly transit: ReadonlySet<string | undefined>;
  private readonly atStation = new Map<Direction, number>();
  private ordered: Operation | undefined;

  constructor(private readonly day: Day) {
    this.transit = new Set(idsOf(day.model.trains.filter(({ direction }) => direction)));
  }

  record(event: YardEvent): void {
    const { model, pricing } = this.day;
    const { costs } = model.scenario;
    const hoursLeft = (model.horizonS - event.atS) / HOUR_S;
    const atMin = event.atS / MINUTE_S;
    if (event.type === 'moved') {
      // Wagons are charged as if they stayed where they come, and are given that back when they move on.
      for (const [groups, sign] of [
        [event.from, -1],
        [event.to, 1],
      ] as const)
        for (const group of groups) {
          const stage = stageOf(group);
          const hours = (stage === 'loading' ? 0 : hoursLeft) + pricing.clearing[stage];
          for (const wagon of group.wagons) this.accountOf(wagon).cost += sign * costs.wagonHour * hours;
        }
    } else if (event.type === 'locomotives') {
      const { direction, atStation } = event;
      this.account('locomotives', direction.id).cost +=
        (atStation - (this.atStation.get(direction) ?? 0)) * costs.locomotiveHour * hoursLeft;
      this.atStation.set(direction, atStation);
    } else if (event.type === 'departed') {
      const { id, wagons } = event.train;
      this.accountOf(wagons[0]).moves.push({ atMin, train: id, wagons: wagons.length });
    } else if (event.type === 'ordered') {
      this.ordered = event.operation;
    } else if (event.type === 'charged' && this.ordered) {
      const { ordered } = this;
      const isLight = 'direction' in ordered && event.term === 'locomotives';
      const account = isLight
        ? this.account('locomotives', ordered.direction.id)
        : 'siding' in ordered &&
          event.term !== 'dangerousShunting' &&
          this.account('siding', ordered.siding.id);
      if (!account) return;
      account.cost += ((isLight ? costs.locomotiveHour : costs.engineHour) * event.seconds) / HOUR_S;
      account.moves.push({ atMin });
    }
  }

  read(): ReadonlyMap<string, Account> {
    return this.accounts;
  }

  private accountOf({ inbound = '', lot }: Wagon): Account {
    if (this.transit.has(inbound)) return this.account('transit', inbound);
    return lot.siding
      ? this.account('siding', lot.siding.id)
      : this.account('service', lot.services.at(0)?.id ?? lot.id);
  }

  private account(kind: Decision['kind'], subject: string): Account {
    const account = this.accounts.get(`${kind} ${subject}`) ?? { kind, subject, cost: 0, moves: [] };
    this.accounts.set(`${kind} ${subject}`, account);
    return account;
  }
}

/** A run as it is compared. */
export interface Explained {
  readonly figures: Figures;
  readonly accounts: ReadonlyMap<string, Account>;
}

export function explained(day: Day, { result, events }: RecordedRun): Explained {
  const meter = new SubjectMeter(day);
  for (const event of events) meter.record(event);
  return { figures: result.figures, accounts: meter.read() };
}

/** A decision that saves a smaller share of the cost is not worth naming. */
const LEAST_SHARE = 1e-4;

export function explain(own: Explained, other: Explained): Explanation {
  const terms = Object.keys(own.figures.costTerms) as (keyof CostTerms)[];
  const decisions = [...own.accounts].flatMap(([key, { kind, subject, cost, moves }]): Decision | [] => {
    const { cost: otherCost = 0, moves: otherMoves = [] } = other.accounts.get(key) ?? {};
    const same = moves.findIndex(
      (move, at) => move.atMin !== otherMoves.at(at)?.atMin || move.wagons !== otherMoves[at].wagons,
    );
    const handling = (list: Account['moves']): Handling => ({
      count: list.length,
      first: list.at(same < 0 ? moves.length : same),
    });
    const saving = rounded(otherCost - cost, 2);
    return saving > LEAST_SHARE * other.figures.cost
      ? { kind, subject, saving, plan: handling(moves), other: handling(otherMoves) }
      : [];
  });
  return {
    savingByTerm: byKey(terms, (term) =>
      rounded((other.figures.costTerms[term] ?? 0) - (own.figures.costTerms[term] ?? 0), 2),
    ),
    decisions: decisions.sort((a, b) => b.saving - a.saving).slice(0, 3),
  };
}
