import { MINUTE_S } from '../../../../model/base/time.js';
import { after, exactly, later, NEVER_MIND, type Moment } from '../fitting/moments.js';
import type { NormKey, Observation, Values } from '../fitting/question.js';
import type { Log, Visit } from './log.js';

/** A train in the queue for a park's inspectors. */
export interface Customer {
  readonly visit: Visit;
  readonly norm: NormKey;
  /** From when it comes on to its track, and how long that takes. Undefined where it takes `receptionMin`. */
  readonly fromMin: number;
  readonly comingMin: number | undefined;
  /** When it came was not reported, so it only keeps the others waiting. */
  readonly isGuessed: boolean;
}

/** An inspection that the norms would end this many standard deviations after its train has gone on ended sooner. */
const CAUGHT_UP = 3;

function customerOf({ moves, model }: Log, visit: Visit): Customer | undefined {
  const { at, inbound, track, history } = visit;
  if (history.kind === 'formed') {
    const fromMin = at['pull-end'] ?? at['pull-start'];
    const isGuessed = at['pull-end'] === undefined;
    const comingMin = isGuessed ? model.scenario.norms.pullMin : 0;
    return fromMin === undefined
      ? undefined
      : { visit, norm: 'departureInspectionMin', fromMin, comingMin, isGuessed };
  }
  if (!inbound || inbound.startTrack) return undefined;
  const usualMin = model.usualTimes?.[inbound.direction ? 'transitReceptionMin' : 'receptionMin'];
  return {
    visit,
    norm: inbound.direction ? 'transitInspectionMin' : 'arrivalInspectionMin',
    fromMin: at.received ?? inbound.arrivalS / MINUTE_S,
    comingMin: (track && moves?.reception(inbound, track)) || usualMin,
    isGuessed: at.received === undefined,
  };
}

/** The inspections of one park: first come, first served, but for priority trains. */
export class Inspections {
  readonly customers: readonly Customer[];
  /** The ends that were reported. */
  readonly observations: readonly Observation[];
  private readonly reported: readonly number[];
  private readonly crews: number;

  constructor(log: Log, park: 'reception' | 'departure') {
    this.customers = log.visits
      .filter(({ history: { kind } }) => (kind === 'hump') === (park === 'reception'))
      .flatMap((visit) => customerOf(log, visit) ?? []);
    this.crews = log.model.scenario.yard[park].crews ?? Infinity;
    // A train that is changed is inspected twice, and a report does not say which time it means.
    const ends = this.customers.map(({ visit, isGuessed }) =>
      isGuessed || visit.inbound?.exchange ? undefined : visit.at.inspected,
    );
    this.reported = ends.flatMap((atMin, at) => (atMin === undefined ? [] : at));
    this.observations = ends.flatMap((atMin) => (atMin === undefined ? [] : { atMin, series: 'work' }));
  }

  /** When each of the `observations` is due, and when each of the `customers` is ready. */
  work(values: Values, spread: number): { due: Moment[]; ready: Moment[] } {
    const { customers, crews } = this;
    const standing = customers.map(({ fromMin, comingMin = values.receptionMin }) =>
      after(exactly(fromMin), comingMin, spread),
    );
    const [ends, ready] = [[...standing], [...standing]];
    const serve = (at: number, free: Moment): Moment => {
      const { visit, norm } = customers[at];
      ends[at] = after(later(standing[at], free), values[norm], spread);
      ready[at] = visit.at.inspected === undefined ? ends[at] : exactly(visit.at.inspected);
      const goneMin = visit.at['hump-start'] ?? visit.at.departed ?? Infinity;
      const { mean, variance } = ready[at];
      return { mean: Math.min(mean, goneMin + CAUGHT_UP * Math.sqrt(variance)), variance };
    };
    if (crews === Infinity) customers.forEach((_, at) => serve(at, NEVER_MIND));
    else this.queue(standing, serve);
    return { due: this.reported.map((at) => ends[at]), ready };
  }

  private queue(standing: readonly Moment[], serve: (customer: number, free: Moment) => Moment): void {
    const order = [...standing.keys()].sort((a, b) => standing[a].mean - standing[b].mean);
    const crews = new Array<Moment>(this.crews).fill(NEVER_MIND);
    for (let head = 0; head < order.length; head++) {
      const crew = crews.reduce((first, { mean }, at) => (mean < crews[first].mean ? at : first), 0);
      for (let at = head; at < order.length && standing[order[at]].mean <= crews[crew].mean; at++) {
        if (!this.customers[order[at]].visit.train?.priority) continue;
        order.splice(head, 0, ...order.splice(at, 1));
        break;
      }
      crews[crew] = serve(order[head], crews[crew]);
    }
  }
}
