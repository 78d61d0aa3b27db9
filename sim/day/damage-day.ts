import {
  byNumber,
  inOrder,
  NO_DAMAGE,
  strikeOn,
  type DamageDay,
  type DamageModel,
  type Strike,
} from '../../model/damage/strikes.js';
import type { YardModel } from '../../model/scenario/model.js';
import { DAY_S, toSeconds } from '../../model/base/time.js';
import { randomStream, type Random } from '../kernel/random.js';
import { unevenFactor } from './draws.js';

/** The times of a Poisson process whose rate follows the clock, by thinning one at the peak rate. */
function poissonTimes(
  { horizonS, calendar }: YardModel,
  perDay: number,
  profile: readonly number[],
  random: Random,
): number[] {
  const peak = Math.max(...profile);
  const peakPerS = (perDay * peak * profile.length) / profile.reduce((sum, part) => sum + part) / DAY_S;
  const times: number[] = [];
  for (let atS = -Math.log(random()) / peakPerS; atS < horizonS; atS -= Math.log(random()) / peakPerS) {
    const part = Math.floor((((atS + calendar.startClockS) % DAY_S) / DAY_S) * profile.length);
    if (random() * peak < profile[part]) times.push(Math.floor(atS));
  }
  return times;
}

/** What each source of random strikes brings, from a stream of its own. */
export function randomStrikes(model: YardModel, { data, hazards }: DamageModel, seed: number): Strike[][] {
  return hazards.map((hazard, index) => {
    const choice = randomStream(seed, 'target', index);
    return poissonTimes(model, hazard.perDay, hazard.dayProfile, randomStream(seed, 'strikes', index)).map(
      (atS) => strikeOn(data, hazard.targets[Math.floor(choice() * hazard.targets.length)], atS, hazard),
    );
  });
}

/** The scripted damage with the random damage added, and every repair time drawn. */
export function drawDamage(model: YardModel, seed: number): DamageDay {
  if (!model.damage) return NO_DAMAGE;
  const { data, scripted } = model.damage;
  const drawn = randomStrikes(model, model.damage, seed).flat();
  const strikes = inOrder([...byNumber(scripted.strikes), ...drawn]).map((strike) => ({
    ...strike,
    repairS: Math.round(
      strike.expectedS * unevenFactor(randomStream(seed, 'repair', strike.id), data.repairSpread),
    ),
  }));

  const alerts = [...scripted.alerts];
  if (data.randomAlerts) {
    const { perDay, dayProfile, meanMin } = data.randomAlerts;
    const length = randomStream(seed, 'alert lengths');
    for (const startS of poissonTimes(model, perDay, dayProfile, randomStream(seed, 'alerts'))) {
      alerts.push({ startS, endS: startS + 1 + toSeconds(-meanMin * Math.log(length())) });
    }
  }
  return { strikes, alerts, seed };
}
