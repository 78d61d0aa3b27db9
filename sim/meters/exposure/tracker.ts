import type { Activity } from '../../../model/risk/inputs.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Track, Wagon } from '../../../model/yard/parts.js';
import type { YardEvent } from '../../yard/events.js';
import type { Hump } from '../../yard/operations.js';
import { couplingSpeeds } from './coupling.js';
import { Rake, type Account, type Place, type Setting } from './rake.js';
import type { Rates } from './rates.js';

const SIGNAL: Place = { park: 'signal', stage: 'signal', condition: 'good' };
const TRANSIT_SIGNAL: Place = { ...SIGNAL, stage: 'transitSignal' };
const SIDING: Place = { park: 'sidings', stage: 'siding', condition: 'good' };
const DELIVERY: Place = { ...SIDING, stage: 'sorting' };
const FRONT: Place = { ...SIDING, stage: 'loading' };

/** Follows where each wagon stands and what is being done to it, and accounts for its exposure as it moves on. */
export class ExposureTracker {
  private readonly setting: Setting;
  private readonly tracks: readonly Rake[];
  private readonly sidings: readonly Rake[];
  /** Off the tracks, by their list of wagons. */
  private readonly away = new Map<readonly Wagon[], Rake>();
  private readonly loading = new Set<readonly Wagon[]>();

  constructor(
    private readonly model: YardModel,
    rates: Rates,
    account: Account,
  ) {
    const { constant, neighbours } = model.scenario.risk;
    const setting = { rates, account, neighbours: constant ? { ...neighbours, chance: 0 } : neighbours };
    this.setting = setting;
    this.tracks = model.tracks.map(
      ({ park, condition }) => new Rake(setting, { park, stage: park, condition }),
    );
    this.sidings = model.sidings.map(() => new Rake(setting, SIDING));
    for (const { index, park } of model.tracks)
      for (const beside of [index - 1, index + 1])
        if (beside >= 0 && model.tracks.at(beside)?.park === park)
          this.tracks[index].adjacent.push(this.tracks[beside]);
  }

  record(event: YardEvent): void {
    const { atS } = event;
    switch (event.type) {
      case 'placed':
        return this.on(event.track).add(event.wagons, atS);
      case 'arrived':
        this.setApart(event.train.wagons, event.train.direction ? TRANSIT_SIGNAL : SIGNAL, 'signal', atS);
        return;
      case 'receiving':
        this.on(event.operation.track).work('shunting', atS, event.endS);
        return this.bringIn(event.operation.train.wagons, event.operation.track, atS);
      case 'inspecting':
        return this.on(event.track).work('inspection', atS, event.endS);
      case 'approaching':
        return this.approach(event.operation, atS);
      case 'humping': {
        const { wagons, source } = event.operation;
        return (this.away.get(wagons) ?? this.on(source)).hump(
          atS,
          couplingSpeeds(this.model, event.rollings),
        );
      }
      case 'humped':
        return this.sort(event.operation, event.order, atS);
      case 'finishing':
      case 'pulling':
        for (const { track } of event.operation.takes) this.on(track).work('shunting', atS, event.endS);
        return;
      case 'pulled':
        event.operation.takes.forEach(({ track }, at) => this.on(track).remove(event.taken[at], atS));
        return this.on(event.operation.track).add(event.train.wagons, atS);
      case 'delivering':
        this.on(event.operation.take.track).remove(event.wagons, atS);
        this.setApart(event.wagons, DELIVERY, 'sidingTrip', atS);
        return;
      case 'loading':
        this.loading.add(event.wagons);
        return this.disband(event.delivered, atS);
      case 'loaded':
        this.loading.delete(event.wagons);
        return this.sidings[event.siding.index].add(event.wagons, atS);
      case 'collecting':
        this.sidings[event.operation.siding.index].remove(event.train.wagons, atS);
        return this.setApart(event.train.wagons, SIDING, 'standing', atS).work(
          'standing',
          atS,
          event.leaveS,
          'sidingTrip',
        );
      case 'collected':
        return this.bringIn(event.train.wagons, event.operation.track, atS);
      case 'testing':
        return this.on(event.operation.track).work('inspection', atS, event.endS);
      case 'lost':
        return this.on(event.track).remove(event.wagons, atS);
      case 'diverted':
        return this.disband(event.operation.train.wagons, atS);
      case 'departed':
        return this.on(event.operation.track).clear(atS);
      case 'ended':
        return this.report(atS);
    }
  }

  /** Accounts for all exposure up to a time between the last event and the next. */
  report(atS: number): void {
    for (const rake of this.rakes()) rake.report(atS);
  }

  present(): { place: Place; wagons: readonly Wagon[] }[] {
    return [...this.rakes(), ...[...this.loading].map((wagons) => ({ place: FRONT, wagons }))];
  }

  private rakes(): Rake[] {
    return [...this.tracks, ...this.sidings, ...this.away.values()];
  }

  private on(track: Track): Rake {
    return this.tracks[track.index];
  }

  private setApart(wagons: readonly Wagon[], place: Place, activity: Activity, atS: number): Rake {
    const rake = new Rake(this.setting, place, activity);
    rake.add(wagons, atS);
    this.away.set(wagons, rake);
    return rake;
  }

  private disband(wagons: readonly Wagon[], atS: number): void {
    this.away.get(wagons)?.clear(atS);
    this.away.delete(wagons);
  }

  private bringIn(wagons: readonly Wagon[], track: Track, atS: number): void {
    this.disband(wagons, atS);
    this.on(track).add(wagons, atS);
  }

  private approach({ train, source, wagons }: Hump, atS: number): void {
    const rake = this.on(source);
    if (train) return rake.work('shunting', atS);
    rake.remove(wagons, atS);
    this.setApart(wagons, rake.place, 'shunting', atS);
  }

  private sort(
    { train, source, wagons, targets }: Hump,
    order: readonly number[] | undefined,
    atS: number,
  ): void {
    if (train) this.on(source).clear(atS);
    else this.disband(wagons, atS);
    const byTrack = new Array<Wagon[] | undefined>(this.tracks.length);
    for (let next = 0; next < wagons.length; next++) {
      const at = order ? order[next] : next;
      (byTrack[targets[at].index] ??= []).push(wagons[at]);
    }
    for (const track of this.model.parks.sorting) {
      const coming = byTrack[track.index];
      if (coming) this.on(track).add(coming, atS);
    }
  }
}
