import { NO_DAMAGE } from '../../../model/damage/strikes.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { disturbed, withDamage } from '../../../model/scenario/disturb.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { withChanges, type Changes } from '../../../model/study/changes.js';
import { pricingOf } from '../../day/pricing.js';
import type { Day } from '../../day/work.js';
import { seedFor } from '../../kernel/random.js';
import { rounded } from '../../meters/base/meter.js';
import { ratesOf } from '../../meters/exposure/rates.js';
import type { Pricing } from '../../meters/figures.js';
import { UtilisationMeter } from '../../meters/utilisation.js';
import { generateScenario } from '../../traffic/generate.js';
import { physicsHump } from '../../yard/physics-hump.js';
import type { ResourceShare } from './outcome.js';
import type { StudySetting } from './setting.js';
import { studyDay, type StudiedDay } from './studied-day.js';

/** One case's yard with one draw of traffic, and how it does undamaged. */
export interface Sample {
  readonly model: YardModel;
  readonly undamaged: Day;
  /** The undamaged day under the traditional dispatcher. */
  readonly twin: StudiedDay;
  readonly uses: readonly ResourceShare[];
}

/** About 300 MB for each thread. */
const MOST_KEPT_WAGONS = 600_000;

/**
 * Drawing traffic takes longer than working it, so the first samples are kept, as many as there is room for. Runs
 * take turns with the draws, so making room for a new sample would always drop one before it is needed again.
 */
export class Samples {
  private readonly kept = new Map<string, Sample>();
  /** Small enough to keep for every sample, so that one which is drawn again need not be measured again. */
  private readonly measured = new Map<string, Pick<Sample, 'twin' | 'uses'> & { pricing: Pricing }>();
  /** The yard as it is, which the cases of one run share even where there is no room to keep it. */
  private latestBase: { draw: number; sample: Sample } | undefined;

  constructor(
    private readonly model: YardModel,
    private readonly setting: StudySetting,
    private roomWagons = MOST_KEPT_WAGONS,
  ) {}

  of(changes: Changes, run: number): Sample {
    const draw = run % Math.max(1, this.setting.trafficSamples);
    const paths = Object.keys(changes);
    if (paths.length === 0 && this.latestBase?.draw === draw) return this.latestBase.sample;
    const sample = this.kept.get(keyOf(changes, draw)) ?? this.make(changes, draw);
    if (paths.length === 0) this.latestBase = { draw, sample };
    return sample;
  }

  private make(changes: Changes, draw: number): Sample {
    const key = keyOf(changes, draw);
    const seed = seedFor(this.setting.seed, 'study traffic', draw);
    const scenario = withChanges(this.model.scenario, changes);
    const paths = Object.keys(changes);
    // A change to the damage alone leaves the traffic and its pricing as they are.
    const base =
      paths.length > 0 && paths.every((path) => path.startsWith('damage.')) ? this.of({}, draw) : undefined;
    const model = base
      ? disturbed(base.model, { damage: compile(scenario).damage })
      : compile(this.withTraffic(scenario, seed));
    const sample = this.measure(key, model, seed, base?.undamaged.pricing);
    const wagons = base ? 0 : model.wagons.length;
    if (base ? this.kept.has(keyOf({}, draw)) : wagons <= this.roomWagons) {
      this.kept.set(key, sample);
      this.roomWagons -= wagons;
    }
    return sample;
  }

  private withTraffic(scenario: Scenario, seed: number): Scenario {
    const { days, trafficSamples } = this.setting;
    return trafficSamples > 0
      ? generateScenario(scenario, { days, seed })
      : { ...scenario, horizonHours: 24 * days };
  }

  private measure(key: string, model: YardModel, seed: number, shared: Pricing | undefined): Sample {
    const known = this.measured.get(key);
    const pricing = shared ?? (known ? { ...known.pricing, rates: ratesOf(model) } : pricingOf(model));
    const conditions = this.setting.hump === 'physics' ? { hump: physicsHump({ seed }) } : {};
    const undamaged = { model: withDamage(model, NO_DAMAGE), pricing, conditions };
    const { twin, uses } = known ?? workUndamaged(undamaged);
    // The rates refer to the model, and would keep it in memory.
    this.measured.set(key, { twin, uses, pricing: { ...pricing, rates: undefined } });
    return { model, undamaged, twin, uses };
  }
}

function keyOf(changes: Changes, draw: number): string {
  return JSON.stringify([changes, draw]);
}

function workUndamaged(day: Day): Pick<Sample, 'twin' | 'uses'> {
  const meter = new UtilisationMeter(day.model);
  const twin = studyDay(day, 'traditional', meter);
  return {
    twin,
    uses: meter.read().uses.map(({ kind, of, share }) => ({ kind, of, share: rounded(share, 4) })),
  };
}
