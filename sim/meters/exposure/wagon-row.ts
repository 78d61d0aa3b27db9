import type { Activity } from '../../../model/risk/inputs.js';
import type { RiskData } from '../../../model/risk/schema.js';
import { joined } from '../../../model/yard/consist.js';
import type { Condition, Park, Wagon } from '../../../model/yard/parts.js';
import type { Stage } from '../base/stages.js';
import { exchange, MEET, PART, type Encounter, type Neighbour } from './neighbours.js';
import type { DoseCurve, Rates } from './rates.js';

export interface Place {
  readonly park: Park | 'signal' | 'sidings';
  readonly stage: Stage;
  readonly condition: Condition;
}

/** Told of a dangerous wagon's exposure in one place, and of how long that took. */
export type Account = (wagon: Wagon, place: Place, exposure: number, seconds: number) => void;

export interface Setting {
  readonly rates: Rates;
  readonly neighbours: RiskData['neighbours'];
  readonly account: Account;
}

interface Stand extends Neighbour {
  readonly wagon: Wagon;
  sinceS: number;
  curve: DoseCurve;
  /** Its dose less that of its curve. */
  offset: number;
  dose: number;
}

/** The wagons on one track, or those that wait or travel together off the tracks. They stand closed up. */
export class WagonRow {
  readonly adjacent: WagonRow[] = [];
  /** As they came, because joining them each time is slow. */
  private groups: (readonly Wagon[])[] = [];
  private stands: Stand[] = [];
  private count = 0;
  private lengthCm = 0;
  private untilS = Infinity;
  private afterwards: Activity = 'standing';
  /** For the present activity and a wagon in good condition, as most are. */
  private goodCurve: DoseCurve | undefined = undefined;

  constructor(
    private readonly setting: Setting,
    readonly place: Place,
    private activity: Activity = 'standing',
  ) {}

  get wagons(): readonly Wagon[] {
    return joined(this.groups);
  }

  /** Work counts for the time that it is due to take. While it is held up, the wagons only stand. */
  work(activity: Activity, atS: number, untilS = Infinity, afterwards: Activity = 'standing'): void {
    this.catchUp(atS);
    if (activity !== this.activity) this.change(activity, atS);
    this.untilS = untilS;
    this.afterwards = afterwards;
  }

  hump(atS: number, couplingKmh: (wagon: Wagon) => number): void {
    this.catchUp(atS);
    this.change('humping', atS, couplingKmh);
  }

  add(wagons: readonly Wagon[], atS: number): void {
    this.catchUp(atS);
    const added: Stand[] = [];
    let { lengthCm } = this;
    for (const wagon of wagons) {
      if (wagon.riskPerHour > 0) {
        const curve = this.curveFor(wagon);
        const atM = (lengthCm + wagon.lengthCm / 2) / 100;
        added.push({ wagon, atM, sinceS: atS, curve, offset: -curve.doseAt(atS), dose: 0, received: 0 });
      }
      lengthCm += wagon.lengthCm;
    }
    this.lengthCm = lengthCm;
    this.count += wagons.length;
    this.groups.push(wagons);
    if (added.length === 0) return;
    // Newcomers have no dose yet, so among themselves there is nothing to note.
    exchange(added, this.standsAt(atS), 0, MEET, this.setting.neighbours);
    this.exchangeAcross(added, atS, MEET);
    if (this.stands.length === 0) this.stands = added;
    else for (const stand of added) this.stands.push(stand);
  }

  private clear(atS: number): void {
    this.settle(atS);
    this.groups = [];
    this.stands = [];
    this.count = this.lengthCm = 0;
    this.work('standing', atS);
  }

  /** `taken` is in the row's own order. The rest close up, and stand. */
  remove(taken: readonly Wagon[], atS: number): void {
    if (taken.length === this.count) return this.clear(atS);
    const { wagons } = this;
    const areFirst = taken.every((wagon, at) => wagons[at] === wagon);
    this.clear(atS);
    this.add(areFirst ? wagons.slice(taken.length) : wagons.filter((wagon) => !taken.includes(wagon)), atS);
  }

  /** Accounts for everything so far, and goes on. */
  report(atS: number): void {
    this.settle(atS);
    for (const stand of this.stands) {
      stand.sinceS = atS;
      stand.offset = -stand.curve.doseAt(atS);
      stand.dose = stand.received = 0;
    }
    this.exchangeAcross(this.stands, atS, MEET);
  }

  private settle(atS: number): void {
    const { neighbours, account } = this.setting;
    const stands = this.standsAt(atS);
    exchange(stands, stands, 0, PART, neighbours);
    this.exchangeAcross(stands, atS, PART);
    for (const { wagon, dose, received, sinceS } of stands)
      if (atS > sinceS) account(wagon, this.place, wagon.riskPerHour * (dose + received), atS - sinceS);
  }

  private exchangeAcross(stands: readonly Stand[], atS: number, encounter: Encounter): void {
    if (stands.length === 0) return;
    const { neighbours } = this.setting;
    for (const row of this.adjacent)
      exchange(stands, row.standsAt(atS), neighbours.trackSpacingM, encounter, neighbours);
  }

  private standsAt(atS: number): readonly Stand[] {
    this.catchUp(atS);
    for (const stand of this.stands) stand.dose = stand.offset + stand.curve.doseAt(atS);
    return this.stands;
  }

  private curveFor({ condition }: Wagon, couplingKmh = 0): DoseCurve {
    if (condition === 'good' && this.goodCurve) return this.goodCurve;
    const curve = this.setting.rates.curve(this.activity, condition, this.place.condition, couplingKmh);
    if (condition === 'good') this.goodCurve = curve;
    return curve;
  }

  private catchUp(atS: number): void {
    if (this.untilS <= atS) this.change(this.afterwards, this.untilS);
  }

  private change(activity: Activity, atS: number, couplingKmh?: (wagon: Wagon) => number): void {
    this.activity = activity;
    this.untilS = Infinity;
    this.goodCurve = undefined;
    let lastKmh = 0;
    for (const stand of this.stands) {
      const { wagon, curve } = stand;
      const kmh = couplingKmh?.(wagon) ?? 0;
      if (kmh !== lastKmh) this.goodCurve = undefined;
      stand.curve = this.curveFor(wagon, (lastKmh = kmh));
      stand.offset += curve.doseAt(atS) - stand.curve.doseAt(atS);
    }
    if (lastKmh !== 0) this.goodCurve = undefined;
  }
}
