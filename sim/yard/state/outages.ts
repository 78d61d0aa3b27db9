import type { DamageData } from '../../../model/damage/schema.js';
import type { DamageDay, Strike } from '../../../model/damage/strikes.js';
import { positionName, type RetarderUnit } from '../../../model/rolling/retarders.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Asset, Lot, Span, Track, Wagon } from '../../../model/yard/parts.js';
import type { Clock } from '../../kernel/clock.js';
import { UNKNOWN_END_S } from './knowledge.js';
import { Interruptions } from './interruptions.js';

/** A strike whose damage is not yet put right. */
export interface Outage {
  readonly strike: Strike;
  /** What it keeps closed. */
  readonly assets: readonly Asset[];
  /** False for what comes back by itself: power, and a cordon round dangerous goods. */
  readonly needsCrew: boolean;
  underRepair: boolean;
  /** A dispatcher's estimate. */
  expectedEndS: number;
}

export type KnownOutage = Readonly<Omit<Outage, 'strike'> & { strike: Omit<Strike, 'repairS'> }>;

/** What a dispatcher knows of the damage: never how long a repair or an alert will really last. */
export interface DamageView {
  readonly data: Omit<DamageData, 'events'>;
  readonly outages: readonly KnownOutage[];
  readonly freeCrews: number;
  /** The staff are in shelter. */
  readonly alert: Pick<Span, 'startS'> | undefined;
  /** Changes whenever any of this does. */
  readonly revision: number;
  readonly humpMode: 'hump' | 'flat' | 'out';
  readonly hasPower: boolean;
  /** How many positions have lost their retarder on the way to a sorting track. */
  retardersOutTo(track: Track): number;
  /** How many of a lot's wagons will never come, being lost or diverted. */
  missingOf(lot: Lot): number;
}

export class Outages implements DamageView {
  readonly outages: Outage[] = [];
  readonly work: Interruptions;
  freeCrews: number;
  alert: Span | undefined = undefined;
  revision = 0;
  /** Wrecked while an engine had them, and written off when it stops. */
  readonly wrecked = new Set<Wagon>();
  readonly missing: number[];
  private retardersOut: { revision: number; byTrack: (number | undefined)[] } = { revision: -1, byTrack: [] };

  constructor(
    private readonly model: YardModel,
    readonly data: DamageData,
    readonly day: DamageDay,
    private readonly clock: Clock,
  ) {
    this.work = new Interruptions(clock);
    this.freeCrews = data.repairCrews;
    this.missing = model.lots.map(() => 0);
  }

  get hasPower(): boolean {
    return !this.outages.some(({ strike }) => strike.kind === 'power');
  }

  retardersOutTo(track: Track): number {
    if (this.retardersOut.revision !== this.revision)
      this.retardersOut = { revision: this.revision, byTrack: [] };
    return (this.retardersOut.byTrack[track.index] ??= this.countRetardersOut(track));
  }

  private countRetardersOut(track: Track): number {
    const isOut = ({ id, position }: RetarderUnit): boolean =>
      this.outages.some(
        ({ strike: { kind, asset } }) =>
          kind === 'retarder' && (asset === id || asset === positionName(position)),
      );
    return this.model.geometry.routes.get(track)?.units.filter(isOut).length ?? 0;
  }

  get humpMode(): DamageView['humpMode'] {
    const isOut = this.outages.some(
      ({ strike: { kind } }) => kind === 'hump' || (kind === 'power' && !this.data.generator),
    );
    if (!isOut) return 'hump';
    return this.data.flatShunting ? 'flat' : 'out';
  }

  missingOf(lot: Lot): number {
    return this.missing[lot.index];
  }

  /** The outage that, as far as is known now, keeps an asset closed at `atS`. */
  closureAt(asset: Asset, atS: number): Span | undefined {
    if (this.outages.length === 0 && !this.alert) return undefined;
    const soonestS = this.clock.now() + UNKNOWN_END_S;
    const isHump = asset === this.model.hump;
    if (atS < soonestS) {
      if (this.alert && (isHump || 'duties' in asset)) return { startS: this.alert.startS, endS: soonestS };
      if (isHump && this.humpMode === 'out') return { startS: this.clock.now(), endS: soonestS };
    }
    for (const { assets, strike, expectedEndS } of this.outages) {
      const endS = Math.max(expectedEndS, soonestS);
      if (atS < endS && assets.includes(asset)) return { startS: strike.atS, endS };
    }
    return undefined;
  }
}
