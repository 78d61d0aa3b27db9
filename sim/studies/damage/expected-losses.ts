import { DAY_S, HOUR_S } from '../../../model/base/time.js';
import type { Standing } from '../../../model/damage/losses.js';
import type { DamageKind } from '../../../model/damage/schema.js';
import { strikeOn, type DamageModel, type Hazard, type Strike } from '../../../model/damage/strikes.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { randomStream, type Random } from '../../kernel/random.js';
import type { Look, Onlooker } from '../../yard/state/conditions.js';
import type { KindLoss, LossesByKind } from './outcome.js';

/** More looks cost time, and no longer narrow an interval. */
const LOOK_EVERY_S = HOUR_S;
const FEWEST_LOOKS = 24;

/** A part of the run in which a source's rate is even, with the strikes to be expected in it. */
interface Period {
  readonly startS: number;
  readonly lastsS: number;
  readonly strikes: number;
}

function periodsOf({ horizonS, calendar }: YardModel, { perDay, dayProfile }: Hazard): Period[] {
  const partS = DAY_S / dayProfile.length;
  const perWeightS = perDay / partS / dayProfile.reduce((sum, part) => sum + part);
  const periods: Period[] = [];
  for (let part = 0; part * partS - calendar.startClockS < horizonS; part++) {
    const startS = Math.max(0, part * partS - calendar.startClockS);
    const lastsS = Math.min(horizonS, (part + 1) * partS - calendar.startClockS) - startS;
    const strikes = lastsS * perWeightS * dayProfile[part % dayProfile.length];
    if (strikes > 0) periods.push({ startS, lastsS, strikes });
  }
  return periods;
}

/** One random moment in each of `count` stretches that are equally likely to hold a strike. */
function likelyMoments(periods: readonly Period[], strikes: number, count: number, random: Random): number[] {
  let at = 0;
  let before = 0;
  return Array.from({ length: count }, (_, stretch) => {
    const upTo = (strikes * (stretch + random())) / count;
    while (at < periods.length - 1 && before + periods[at].strikes < upTo) before += periods[at++].strikes;
    const period = periods[at];
    return Math.floor(period.startS + (period.lastsS * (upTo - before)) / period.strikes);
  });
}

/**
 * Prices a run's repairs and lost wagons by their expectation, given where the wagons stood.
 *
 * A scripted strike is priced at its moment. A random one could have come at any moment and on any of its targets,
 * and nothing in the yard can tell when. So the mean of its losses is the sum, over the run, of the chance of a
 * strike times what that would destroy just then. The strikes that really came count only through what they did to
 * the yard. That takes out the luck of which track was hit and when, and leaves the mean as it is.
 */
export class ExpectedLosses implements Onlooker {
  readonly looks: Look[] = [];
  readonly byKind: LossesByKind = {};
  /** The value of the wagons that scripted strikes destroy. */
  scriptedLoss = 0;
  private readonly scripted: ReadonlySet<string>;

  /** `damage` is the scenario's, before any is drawn. Cases that share `seed` look at the same moments. */
  constructor(
    private readonly model: YardModel,
    private readonly damage: DamageModel,
    seed: number,
  ) {
    this.scripted = new Set(damage.scripted.strikes.map(({ id }) => id));
    damage.hazards.forEach((hazard, index) => this.expect(hazard, randomStream(seed, 'looks', index)));
  }

  beforeStrike(strike: Strike, standing: Standing): void {
    if (!this.scripted.has(strike.id)) return;
    this.addStrike(strike, 1);
    const sums = this.sumsOf(strike.kind);
    const before = sums.irreversible;
    this.lossFrom(strike, 1)?.(standing);
    this.scriptedLoss += sums.irreversible - before;
  }

  private expect(hazard: Hazard, random: Random): void {
    const periods = periodsOf(this.model, hazard);
    const strikes = periods.reduce((sum, period) => sum + period.strikes, 0);
    if (strikes === 0) return;
    const possible = hazard.targets.map((target) => strikeOn(this.damage.data, target, 0, hazard));
    for (const strike of possible) this.addStrike(strike, strikes / possible.length);
    const count = Math.max(FEWEST_LOOKS, Math.ceil(this.model.horizonS / LOOK_EVERY_S));
    const losses = possible.flatMap(
      (strike) => this.lossFrom(strike, strikes / possible.length / count) ?? [],
    );
    if (losses.length === 0) return;
    const see: Look['see'] = (standing) => losses.forEach((add) => add(standing));
    for (const atS of likelyMoments(periods, strikes, count, random)) this.looks.push({ atS, see });
  }

  private addStrike({ kind, restorationCost }: Strike, times: number): void {
    const sums = this.sumsOf(kind);
    sums.strikes += times;
    sums.restoration += times * restorationCost;
  }

  /** What adds the wagons that a strike would destroy, so many times. Undefined if it can destroy none. */
  private lossFrom({ kind, asset, lostShare }: Strike, times: number): Look['see'] | undefined {
    const track = kind === 'track' ? this.model.tracks.find(({ id }) => id === asset) : undefined;
    if (!track || lostShare === 0) return undefined;
    const sums = this.sumsOf(kind);
    return (standing) => {
      const { wagons, value } = standing.expectedLoss(track, lostShare, this.damage.data);
      sums.wagonsLost += times * wagons;
      sums.irreversible += times * value;
    };
  }

  private sumsOf(kind: DamageKind): KindLoss {
    return (this.byKind[kind] ??= { strikes: 0, restoration: 0, irreversible: 0, wagonsLost: 0 });
  }
}
