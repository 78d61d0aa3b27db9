import { ROUNDING_S } from '../../../model/scenario/past/clashes.js';
import type { Duty, Engine, Track } from '../../../model/yard/parts.js';
import type { Work } from '../state/events.js';
import type { PastWork } from '../state/past-work.js';
import type { Stay } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { countLocomotives, lacksLocomotive } from '../work/locomotives.js';

/** Frees what a fact needs from the work that the twin, by its norms, still has it doing. */
export class Clearing {
  constructor(
    private readonly yard: Yard,
    private readonly work: PastWork,
  ) {}

  /** The one that is named, or else the one that is least in use. `cutsFact` if its work was reported to last longer. */
  engine(
    duty: Duty,
    named: string | undefined,
    preferred?: Engine,
  ): { engine: Engine; cutsFact: boolean } | undefined {
    const { yard, work } = this;
    const uses =
      (engine: Engine) =>
      (each: Work): boolean =>
        each.assets.includes(engine);
    const busyness = (engine: Engine): number => {
      const jobs = work.find(uses(engine));
      if (jobs.some(({ endS }) => endS !== undefined)) return Infinity;
      if (jobs.length > 0)
        return 2 + Math.max(0, jobs[0].work.dueS - yard.nowS) + (jobs[0].work.next ? yard.model.horizonS : 0);
      return yard.isOpen(engine, yard.nowS, yard.nowS) ? Number(engine !== preferred) : 1.5;
    };
    const engine =
      yard.model.engines.find(({ id }) => id === named) ??
      yard.model.enginesFor[duty].reduce<Engine | undefined>(
        (a, b) => (!a || busyness(b) < busyness(a) ? b : a),
        undefined,
      );
    if (!engine) return undefined;
    const cutsFact = busyness(engine) === Infinity;
    if (yard.approaching?.engine === engine) work.clearCrest();
    work.cutShort(uses(engine));
    yard.routes?.hurry((errand) => errand.engine === engine);
    return { engine, cutsFact };
  }

  /** Ends the work on a train, so that it stands ready. */
  train(stay: Stay): void {
    const { yard, work } = this;
    const isOnIt = ({ assets, operation, kind }: Work): boolean =>
      (assets.includes(stay.track) && kind !== 'light') ||
      (operation?.kind === 'collect' &&
        operation.track === stay.track &&
        kind === 'light' &&
        stay.phase === 'coming') ||
      (operation?.kind === 'deliver' && operation.train === stay.train && kind !== 'light');
    if (yard.approaching?.source === stay.track) work.clearCrest();
    work.cutShort(isOnIt);
    // It is still in the queue for a crew, which will pass it over.
    if (stay.phase === 'inspection') yard.advance(stay, 'ready', yard.nowS);
  }

  /** Ends an engine's work on a sorting track, and any humping on to it that no fact gives an end. */
  sortingTrack(track: Track): void {
    const { yard, work } = this;
    if (yard.stayOn(track)) return;
    const isOnIt = ({ assets, operation, kind }: Work): boolean =>
      (assets.includes(track) && kind !== 'light') ||
      (operation?.kind === 'deliver' && operation.take.track === track && yard.sorting.at(track).worked);
    // The twin may have had another reported train take wagons from here.
    if (work.find(isOnIt).some(({ endS = 0 }) => endS > yard.nowS + ROUNDING_S)) return;
    if (yard.approaching?.source === track) work.clearCrest();
    work.cutShort(isOnIt);
    // Wagons that wait for people to couple them have been coupled.
    if (yard.crews?.isAwaited({ task: 'couple', park: 'sorting' })) yard.sorting.at(track).worked = false;
    work.cutShort(
      (each) =>
        each.kind === 'humping' &&
        work.endOf(each) === undefined &&
        each.operation?.kind === 'hump' &&
        each.operation.targets.includes(track),
    );
  }

  /** A train that has left is clear of its track at once. */
  lastOfTrain(track: Track): void {
    const { yard } = this;
    yard.routes?.hurry(({ from, to }) => from === track || to === track);
    if (!yard.routes?.leaving[track.index]) return;
    yard.routes.leaving[track.index] = undefined;
    yard.free(track);
  }

  /** A train that left had a locomotive, whatever the twin has counted. */
  locomotive(stay: Stay): void {
    const { yard } = this;
    const { direction } = stay.train;
    if (!direction || !lacksLocomotive(yard, stay, direction)) return;
    yard.locomotives[direction.index].free++;
    countLocomotives(yard, direction, 1);
  }
}
