import type { Activity } from '../../../model/risk/inputs.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { Group, Work, YardEvent } from '../../yard/state/events.js';
import { WORK_KINDS } from '../../yard/state/operations.js';
import { stageOf } from '../base/stages.js';
import { couplingSpeeds } from './coupling.js';
import type { Rates } from './rates.js';
import { WagonRow, type Account, type Place, type Setting } from './wagon-row.js';

const SIDING: Place = { park: 'sidings', stage: 'siding', condition: 'good' };
const FRONT: Place = { ...SIDING, stage: 'loading' };

/** What wagons off the tracks go through until work on them says otherwise. */
const ACTIVITIES_AWAY: Readonly<Record<Exclude<Group['at'], 'track' | 'siding' | 'front'>, Activity>> = {
  signal: 'signal',
  transitSignal: 'signal',
  lead: 'shunting',
  outward: 'sidingTrip',
  homeward: 'standing',
};

/** Follows where each wagon stands and what is being done to it, and accounts for its exposure as it moves on. */
export class ExposureTracker {
  private readonly setting: Setting;
  private readonly tracks: readonly WagonRow[];
  /** For the trains that leave from a track of another park. */
  private readonly sending: readonly (WagonRow | undefined)[];
  private readonly sidings: readonly WagonRow[];
  /** Off the tracks, by their list of wagons. */
  private readonly away = new Map<readonly Wagon[], WagonRow>();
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
      ({ park, condition }) => new WagonRow(setting, { park, stage: park, condition }),
    );
    this.sidings = model.sidings.map(() => new WagonRow(setting, SIDING));
    this.sending = model.tracks.map(({ park, sends, condition }) =>
      sends && park !== 'departure'
        ? new WagonRow(setting, { park: 'departure', stage: 'departure', condition })
        : undefined,
    );
    for (const { index, park } of model.tracks) {
      if (index === 0 || model.tracks[index - 1].park !== park) continue;
      for (const row of [this.tracks[index], this.sending[index]])
        for (const beside of [this.tracks[index - 1], this.sending[index - 1]]) {
          if (!row || !beside) continue;
          row.adjacent.push(beside);
          beside.adjacent.push(row);
        }
    }
  }

  record(event: YardEvent): void {
    const { atS } = event;
    if (event.type === 'moved') {
      for (const group of event.from) this.take(group, atS);
      for (const group of event.to) this.put(group, atS);
    } else if (event.type === 'began') this.begin(event.work, atS);
    else if (event.type === 'ended') this.report(atS);
  }

  /** Accounts for all exposure up to a time between the last event and the next. */
  report(atS: number): void {
    for (const row of this.rows()) row.report(atS);
  }

  present(): { place: Place; wagons: readonly Wagon[] }[] {
    return [...this.rows(), ...[...this.loading].map((wagons) => ({ place: FRONT, wagons }))];
  }

  private rows(): WagonRow[] {
    return [...this.tracks, ...this.sending.filter((row) => !!row), ...this.sidings, ...this.away.values()];
  }

  private rowOf(group: Group): WagonRow | undefined {
    if (group.at === 'track')
      return (group.park === group.track.park ? this.tracks : this.sending)[group.track.index];
    return group.at === 'siding' ? this.sidings[group.siding.index] : this.away.get(group.wagons);
  }

  private begin({ kind, handles, dueS, rollings }: Work, atS: number): void {
    const activity = WORK_KINDS[kind];
    if (!activity) return;
    for (const group of handles) {
      if (activity === 'humping') this.rowOf(group)?.hump(atS, couplingSpeeds(this.model, rollings));
      // An approach lasts until its humping begins, however late that is.
      else this.rowOf(group)?.work(activity, atS, kind === 'approach' ? Infinity : dueS);
    }
  }

  private take(group: Group, atS: number): void {
    if (group.at === 'front') return void this.loading.delete(group.wagons);
    this.rowOf(group)?.remove(group.wagons, atS);
    if (group.at !== 'track' && group.at !== 'siding') this.away.delete(group.wagons);
  }

  private put(group: Group, atS: number): void {
    const { at, wagons } = group;
    if (at === 'front') return void this.loading.add(wagons);
    if (at === 'track' || at === 'siding') return this.rowOf(group)?.add(wagons, atS);
    const place: Place =
      at === 'lead'
        ? this.tracks[group.track.index].place
        : { park: 'siding' in group ? 'sidings' : 'signal', stage: stageOf(group), condition: 'good' };
    const row = new WagonRow(this.setting, place, ACTIVITIES_AWAY[at]);
    row.add(wagons, atS);
    this.away.set(wagons, row);
    if (at === 'homeward') row.work('standing', atS, group.trip.startS, 'sidingTrip');
  }
}
