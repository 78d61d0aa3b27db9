import type { Past } from '../../../model/facts/past.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Norms, Scenario } from '../../../model/scenario/schema/scenario.js';
import { CONVENTIONAL_WAGON_CM } from '../../../model/yard/wagon-defaults.js';
import { yardEvents, type HumpMode } from '../../day/run.js';
import { feed } from '../../meters/base/meter.js';
import type { YardEvent } from '../../yard/state/events.js';
import { findDelays } from './delays.js';
import { isChange, tidy, valuesOf, type DisturbanceKey, type Finding } from './findings.js';
import type { NormKey } from './fitting/question.js';
import { findNorms } from './norms.js';
import { logOf } from './questions/log.js';

export interface Estimates {
  readonly norms: readonly Finding<NormKey>[];
  readonly disturbances: readonly Finding<DisturbanceKey>[];
  /** The formula that the humpings were fitted by. */
  readonly hump: HumpMode;
}

/** What a variant of the scenario has to say. */
export interface Changes {
  readonly norms: Partial<Pick<Norms, NormKey>>;
  readonly disturbances: Partial<Pick<Scenario['disturbances'], DisturbanceKey>>;
  readonly yard?: { readonly hump: { readonly pushMps: number } };
}

/** The events of a run that repeats the facts, up to the last of them. Their times leave nothing to physics. */
export function replayOf(model: YardModel, { untilS }: Past): YardEvent[] {
  const events: YardEvent[] = [];
  const toPresent = { ...model, horizonS: Math.min(model.horizonS, untilS + 1) };
  feed(yardEvents(toPresent, { hump: 'norms' }), {
    record: (event) => events.push(event),
    read: () => events,
  });
  return events;
}

export function estimate(
  model: YardModel,
  past: Past,
  replay: readonly YardEvent[],
  seed: number,
): Estimates {
  const log = logOf(model, past, replay);
  const { norms, spread, hump } = findNorms(log, seed);
  return { norms, disturbances: [spread, ...findDelays(log, past)], hump };
}

export function changesOf({ yard }: Scenario, estimates: Estimates): Changes {
  const norms = valuesOf(estimates.norms.filter(isChange));
  const disturbances = valuesOf(estimates.disturbances.filter(isChange));
  // A hump that has a speed of its own takes no notice of the norm.
  if (yard.hump.pushMps === undefined || norms.humpWagonsPerMin === undefined) return { norms, disturbances };
  const pushMps = tidy(Math.min(4, Math.max(0.2, (norms.humpWagonsPerMin * CONVENTIONAL_WAGON_CM) / 6000)));
  return { norms, disturbances, yard: { hump: { pushMps } } };
}

export function withChanges(scenario: Scenario, { norms, disturbances, yard }: Changes): Scenario {
  return {
    ...scenario,
    norms: { ...scenario.norms, ...norms },
    disturbances: { ...scenario.disturbances, ...disturbances },
    yard: { ...scenario.yard, hump: { ...scenario.yard.hump, ...yard?.hump } },
  };
}
