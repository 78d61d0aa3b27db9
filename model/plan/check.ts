import { Problems, type DataPath, type Problem } from '../base/problems.js';
import { Directory } from '../scenario/compile/compilation.js';
import type { YardModel } from '../scenario/model.js';
import type { Duty, Engine, Park, Track } from '../yard/parts.js';
import type { Plan, PlanStep } from './schema.js';
import type { Portion, Routes, Step } from './steps.js';
import { planWarnings } from './warnings.js';

/** Gives a plan's steps in time order. Throws a `DataError` if it names things that the scenario does not have. */
export function checkPlan(model: YardModel, plan: Plan, warn?: (warning: Problem) => void): Step[] {
  const reader = new StepReader(model, plan);
  const steps = plan.operations.map((step, index) => reader.read(step, index));
  reader.problems.throwIfAny();
  if (warn) planWarnings(model, plan).forEach(warn);
  return steps.filter((step) => step !== undefined).sort((a, b) => a.atS - b.atS);
}

class StepReader {
  readonly problems = new Problems();
  private readonly names;
  /** What may be done to a train only once, and the names that trains already have. */
  private readonly seen = new Set<string>();

  constructor(
    private readonly model: YardModel,
    plan: Plan,
  ) {
    const list = <T extends { id: string }>(noun: string, items: readonly T[]): Directory<T> =>
      new Directory(noun, items, this.problems);
    const tracksOf = (park: Park): Directory<Track> => list(`${park} track`, model.parks[park]);
    const engines = (duty: Duty, noun: string): Directory<Engine> =>
      list(`${noun} engine`, model.enginesFor[duty]);
    const madeBy = (kind: 'pull' | 'collect'): { id: string }[] =>
      plan.operations.flatMap((step) => (step.do === kind ? { id: step.train } : []));
    const transit = model.trains.filter((train) => train.direction);
    const toHump = model.trains.filter((train) => !train.direction);
    this.names = {
      trains: list('inbound train', model.trains),
      toHump: list('train to hump called', [...toHump, ...madeBy('collect')]),
      leaving: list('transit train or train formed by this plan called', [
        ...transit,
        ...model.services.filter((service) => service.bookedSlot),
        ...madeBy('pull'),
      ]),
      tracks: {
        reception: tracksOf('reception'),
        sorting: tracksOf('sorting'),
        departure: tracksOf('departure'),
      },
      engines: {
        hump: engines('hump', 'hump'),
        finish: engines('finish', 'finishing'),
        pull: engines('pull', 'pull-back'),
        siding: engines('siding', 'siding'),
      },
      services: list('service', model.services),
      slots: list('slot', model.slots),
      blocks: list('block', model.blocks),
      strikes: list('damage event on', model.damage?.scripted.strikes ?? []),
      sidings: list('siding', model.sidings),
      directions: list(
        'direction with counted locomotives called',
        model.directions.filter(({ locomotives }) => locomotives !== undefined),
      ),
    };
    for (const { id } of transit) this.seen.add(`pull ${id}`);
    for (const { id } of toHump) this.seen.add(`collect ${id}`);
  }

  read(step: PlanStep, index: number): Step | undefined {
    const { problems, names } = this;
    const { tracks } = names;
    const at = (key: string): DataPath => ['operations', index, key];
    const time = this.model.calendar.read(step.at);
    if (typeof time === 'string') problems.add(at('at'), time);
    const atS = typeof time === 'string' ? NaN : time;
    if (atS < 0) problems.add(at('at'), "is before the scenario's start");
    if ('train' in step && step.do !== 'test') this.checkOnce(step.do, step.train, at('train'));
    const when = { atS, index };
    const engine = (duty: Duty): Engine | undefined =>
      names.engines[duty].find('engine' in step ? step.engine : undefined, at('engine'));
    const from = 'from' in step ? this.portions(step.from, at('from')) : [];
    if (new Set(from.map(({ track }) => track)).size < from.length)
      problems.add(at('from'), 'names a track twice');

    switch (step.do) {
      case 'receive': {
        const train = names.trains.find(step.train, at('train'));
        if (train?.startTrack)
          problems.add(at('train'), `train ${train.id} already stands on a track at the start`);
        const track =
          train && tracks[train.direction ? 'departure' : 'reception'].find(step.track, at('track'));
        return train && { ...when, do: step.do, trainId: train.id, train, track };
      }
      case 'hump':
        names.toHump.find(step.train, at('train'));
        return {
          ...when,
          do: step.do,
          trainId: step.train,
          engine: engine('hump'),
          routes: this.routes(step.to, at('to')),
        };
      case 'rehump': {
        const track = tracks.sorting.find(step.track, at('track'));
        const routes = this.routes(step.to, at('to'));
        return track && { ...when, do: step.do, track, wagons: step.wagons, engine: engine('hump'), routes };
      }
      case 'finish':
        if (this.model.scenario.norms.finishingMin === undefined)
          problems.add(at('do'), "the scenario's norms have no finishingMin, so the pull includes finishing");
        return { ...when, do: step.do, from, engine: engine('finish') };
      case 'pull': {
        const service = names.services.find(step.service, at('service'));
        return {
          ...when,
          do: step.do,
          trainId: step.train,
          service,
          from,
          engine: engine('pull'),
          track: tracks.departure.find(step.track, at('track')),
        };
      }
      case 'deliver': {
        const siding = names.sidings.find(step.siding, at('siding'));
        return siding && { ...when, do: step.do, siding, from, engine: engine('siding') };
      }
      case 'collect': {
        const siding = names.sidings.find(step.siding, at('siding'));
        const track = tracks.reception.find(step.track, at('track'));
        return (
          siding && {
            ...when,
            do: step.do,
            trainId: step.train,
            siding,
            wagons: step.wagons,
            engine: engine('siding'),
            track,
          }
        );
      }
      case 'call':
      case 'send': {
        const direction = names.directions.find(step.direction, at('direction'));
        return direction && { ...when, do: step.do, direction };
      }
      case 'repair':
        names.strikes.find(step.asset, at('asset'));
        return { ...when, do: step.do, strike: step.asset };
      case 'divert': {
        const train = names.trains.find(step.train, at('train'));
        return train && { ...when, do: step.do, trainId: train.id, train };
      }
      case 'test':
        names.leaving.find(step.train, at('train'));
        return { ...when, do: step.do, trainId: step.train };
      case 'depart': {
        names.leaving.find(step.train, at('train'));
        const slot = names.slots.find(step.slot, at('slot'));
        if (slot && !slot.booked && slot.atS < atS) {
          problems.add(
            at('at'),
            `is after slot ${slot.id}, which is at ${this.model.calendar.label(slot.atS)}`,
          );
        }
        return { ...when, do: step.do, trainId: step.train, slot };
      }
    }
  }

  private checkOnce(kind: PlanStep['do'], trainId: string, path: DataPath): void {
    const clash =
      kind === 'pull' || kind === 'collect'
        ? 'is the name of another train'
        : `already has a ${kind} operation`;
    if (this.seen.has(`${kind} ${trainId}`)) this.problems.add(path, `${trainId} ${clash}`);
    this.seen.add(`${kind} ${trainId}`);
  }

  private routes(to: Extract<PlanStep, { do: 'hump' }>['to'], path: DataPath): Routes {
    const routes = new Map<string, Portion[]>();
    for (const [block, where] of Object.entries(to ?? {})) {
      this.names.blocks.find(block, [...path, block]);
      routes.set(
        block,
        this.portions(typeof where === 'string' ? [{ track: where }] : where, [...path, block]),
      );
    }
    return routes;
  }

  private portions(
    list: readonly { track: string; wagons?: number; leave?: string[] }[],
    path: DataPath,
  ): Portion[] {
    return list.flatMap(({ track: id, wagons, leave }) => {
      const track = this.names.tracks.sorting.find(id, path);
      return track ? { track, wagons, leave } : [];
    });
  }
}
