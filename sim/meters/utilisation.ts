import { toSeconds } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import { isOpen, mergeSpans } from '../../model/yard/closures.js';
import type { Asset, Duty, Track, Wagon } from '../../model/yard/parts.js';
import type { YardEvent } from '../yard/events.js';
import type { Meter } from './base/meter.js';
import { closuresOf, damageLog, type DamageLog } from './damage-log.js';
import { withRealEnds } from './real-ends.js';

/** How much of one kind of resource was used, out of what was open for use. */
export interface Use {
  readonly kind: 'hump' | 'engines' | 'crews' | 'tracks' | 'slots';
  /** The engines' duty, the park, or the direction of the slots. */
  readonly of: string;
  readonly count: number;
  /** Slots, or seconds summed over the units. A sorting track counts by how full it is. */
  readonly used: number;
  readonly available: number;
  readonly share: number;
}

export interface Utilisation {
  readonly uses: readonly Use[];
  /** The most used of them, unless nothing was done. */
  readonly bottleneck: Use | undefined;
  /** The share of the bottleneck that was left. */
  readonly reserve: number;
}

const DUTIES: readonly Duty[] = ['hump', 'finish', 'pull', 'siding'];
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export class UtilisationMeter implements Meter<Utilisation> {
  private readonly usedS = new Map<Asset, number>();
  /** Each asset's share in use since a moment. */
  private readonly levels = new Map<Asset, { sinceS: number; share: number }>();
  private readonly loads = new Map<Track, { wagons: number; lengthCm: number }>();
  private readonly crewS = { reception: 0, sorting: 0, departure: 0 };
  private readonly slotsUsed = new Set<number>();
  private crestFreeS = 0;
  /** Under damage, the end of a piece of work is known only afterwards. */
  private readonly held: YardEvent[] = [];
  private damage: DamageLog = { outages: [], alerts: [] };

  constructor(private readonly model: YardModel) {}

  record(event: YardEvent): void {
    const { damage, horizonS } = this.model;
    if (!damage) return this.count(event);
    this.held.push(event);
    if (event.type !== 'ended') return;
    this.damage = damageLog(this.held, horizonS);
    for (const real of withRealEnds(this.held, damage.data)) this.count(real);
  }

  private count(event: YardEvent): void {
    const { atS } = event;
    switch (event.type) {
      case 'placed':
        return event.train ? this.level(event.track, atS, 1) : this.fill(event.track, atS, event.wagons, 1);
      case 'receiving':
        return this.level(event.operation.track, atS, 1);
      case 'inspecting':
        this.crewS[event.track.park] += this.outdoorS(atS, event.endS);
        return;
      case 'approaching': {
        const { engine, source, train, wagons } = event.operation;
        this.level(engine, atS, 1);
        if (train) return;
        this.fill(source, atS, wagons, -1);
        return this.holdCrest(atS, event.endS);
      }
      case 'humping':
        return this.holdCrest(atS, event.endS);
      case 'humped': {
        const { engine, source, train, wagons, targets } = event.operation;
        if (train) this.level(source, atS, 0);
        wagons.forEach((wagon, at) => this.fill(targets[at], atS, [wagon], 1));
        this.level(engine, event.endS, 0);
        return this.holdCrest(atS, event.endS + toSeconds(this.model.scenario.norms.humpIntervalMin));
      }
      case 'finishing':
        return this.work(event.operation.engine, atS, event.endS);
      case 'pulling':
        this.level(event.operation.track, atS, 1);
        return this.work(event.operation.engine, atS, event.endS);
      case 'pulled':
        event.operation.takes.forEach(({ track }, at) => this.fill(track, atS, event.taken[at], -1));
        return this.work(event.operation.engine, atS, event.endS);
      case 'delivering':
        this.fill(event.operation.take.track, atS, event.wagons, -1);
        return this.work(event.operation.engine, atS, event.backS);
      case 'collecting':
        this.level(event.operation.track, atS, 1);
        return this.work(event.operation.engine, atS, event.endS);
      case 'departed':
        if (event.operation.slot) this.slotsUsed.add(event.operation.slot.index);
        return this.level(event.operation.track, atS, 0);
      case 'lost':
        if (event.track.park === 'sorting') return this.fill(event.track, atS, event.wagons, -1);
        return event.remainder ? undefined : this.level(event.track, atS, 0);
      case 'ended':
        for (const asset of this.levels.keys()) this.level(asset, atS, 0);
    }
  }

  read(): Utilisation {
    const { hump, engines, parks } = this.model;
    const withDuty = (duty: Duty): Asset[] => engines.filter(({ duties }) => duties[0] === duty);
    const uses = [
      this.useOf('hump', 'hump', [hump]),
      ...DUTIES.map((duty) => this.useOf('engines', duty, withDuty(duty))),
      ...this.crewUses(),
      ...Object.entries(parks).map(([park, tracks]) => this.useOf('tracks', park, tracks)),
      ...this.slotUses(),
    ]
      .filter(({ available }) => available > 0)
      .map((use) => ({ ...use, share: use.used / use.available }));
    const most = Math.max(0, ...uses.map(({ share }) => share));
    return { uses, bottleneck: uses.find(({ share }) => share > 0 && share === most), reserve: 1 - most };
  }

  /** A train may stand on a closed track, so no asset counts as used for longer than it is open. */
  private useOf(kind: Use['kind'], of: string, assets: readonly Asset[]): Omit<Use, 'share'> {
    const { horizonS } = this.model;
    const openS = assets.map((asset) => {
      const closures = closuresOf(asset, this.damage, horizonS).map(({ startS, endS }) => ({ startS, endS }));
      const closedS = mergeSpans(closures).map(({ startS, endS }) => this.timeS(asset, startS, endS));
      return this.timeS(asset, 0, horizonS) - sum(closedS);
    });
    const used = sum(assets.map((asset, at) => Math.min(openS[at], this.usedS.get(asset) ?? 0)));
    return { kind, of, count: assets.length, used, available: sum(openS) };
  }

  private crewUses(): Omit<Use, 'share'>[] {
    return (['reception', 'departure'] as const).map((of) => {
      const count = this.model.scenario.yard[of].crews ?? 0;
      return {
        kind: 'crews',
        of,
        count,
        used: this.crewS[of],
        available: count * this.outdoorS(0, this.model.horizonS),
      };
    });
  }

  /** A booked slot is no capacity: no other train can have it. */
  private slotUses(): Omit<Use, 'share'>[] {
    return this.model.directions.map((direction) => {
      const closures = closuresOf(direction, this.damage, this.model.horizonS);
      const slots = direction.openSlots.filter(
        ({ atS }) => atS >= 0 && atS <= this.model.horizonS && isOpen({ ...direction, closures }, atS, atS),
      );
      const used = slots.filter(({ index }) => this.slotsUsed.has(index)).length;
      return { kind: 'slots', of: direction.id, count: slots.length, used, available: slots.length };
    });
  }

  private withinS(startS: number, endS: number): number {
    return Math.max(0, Math.min(endS, this.model.horizonS) - Math.max(0, startS));
  }

  private outdoorS(startS: number, endS: number): number {
    const shelteredS = this.damage.alerts.map((alert) =>
      this.withinS(Math.max(startS, alert.startS), Math.min(endS, alert.endS)),
    );
    return this.withinS(startS, endS) - sum(shelteredS);
  }

  /** During an alert a track still holds its wagons, but nothing else is either used or available. */
  private timeS(asset: Asset, startS: number, endS: number): number {
    return 'park' in asset ? this.withinS(startS, endS) : this.outdoorS(startS, endS);
  }

  private work(asset: Asset, startS: number, endS: number, share = 1): void {
    this.usedS.set(asset, (this.usedS.get(asset) ?? 0) + share * this.timeS(asset, startS, endS));
  }

  private holdCrest(startS: number, endS: number): void {
    this.work(this.model.hump, Math.max(startS, this.crestFreeS), endS);
    this.crestFreeS = Math.max(this.crestFreeS, endS);
  }

  private level(asset: Asset, atS: number, share: number): void {
    const before = this.levels.get(asset);
    if (before) this.work(asset, before.sinceS, atS, before.share);
    this.levels.set(asset, { sinceS: atS, share });
  }

  private fill(track: Track, atS: number, wagons: readonly Wagon[], sign: 1 | -1): void {
    const load = this.loads.get(track) ?? { wagons: 0, lengthCm: 0 };
    this.loads.set(track, load);
    load.wagons += sign * wagons.length;
    load.lengthCm += sign * sum(wagons.map(({ lengthCm }) => lengthCm));
    this.level(track, atS, Math.max(load.wagons / track.capacityWagons, load.lengthCm / track.lengthCm));
  }
}
