import { NO_DAMAGE } from '../../../model/damage/strikes.js';
import { withDamage } from '../../../model/disturbance/damage-script.js';
import { disturbed } from '../../../model/disturbance/undisturbed.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { withChanges, type Changes } from '../../../model/study/changes.js';
import { pricingOf } from '../../day/pricing.js';
import type { Day } from '../../day/work.js';
import { randomStream } from '../../kernel/random.js';
import { rounded } from '../../meters/base/meter.js';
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

export function seedFor(seed: number, purpose: string, number: number): number {
  return Math.floor(randomStream(seed, purpose, number)() * 2 ** 32);
}

/** Drawing traffic takes many times as long as working it, so each draw is made once and kept. */
export class Samples {
  private readonly kept = new Map<string, Sample>();

  constructor(
    private readonly model: YardModel,
    private readonly setting: StudySetting,
  ) {}

  of(changes: Changes, run: number): Sample {
    const draw = run % Math.max(1, this.setting.trafficSamples);
    const key = JSON.stringify([changes, draw]);
    const sample = this.kept.get(key) ?? this.make(changes, draw);
    this.kept.set(key, sample);
    return sample;
  }

  private make(changes: Changes, draw: number): Sample {
    const seed = seedFor(this.setting.seed, 'study traffic', draw);
    const { model, pricing } = this.dayFor(changes, draw, seed);
    const conditions = this.setting.hump === 'physics' ? { hump: physicsHump({ seed }) } : {};
    const undamaged = { model: withDamage(model, NO_DAMAGE), pricing, conditions };
    const meter = new UtilisationMeter(model);
    const twin = studyDay(undamaged, 'traditional', meter);
    const uses = meter.read().uses.map(({ kind, of, share }) => ({ kind, of, share: rounded(share, 4) }));
    return { model, undamaged, twin, uses };
  }

  private dayFor(changes: Changes, draw: number, seed: number): Day {
    const { days, trafficSamples } = this.setting;
    const scenario = withChanges(this.model.scenario, changes);
    const paths = Object.keys(changes);
    if (paths.length > 0 && paths.every((path) => path.startsWith('damage.'))) {
      const { model, undamaged } = this.of({}, draw);
      return { ...undamaged, model: disturbed(model, { damage: compile(scenario).damage }) };
    }
    const model = compile(
      trafficSamples > 0
        ? generateScenario(scenario, { days, seed })
        : { ...scenario, horizonHours: 24 * days },
    );
    return { model, pricing: pricingOf(model) };
  }
}
