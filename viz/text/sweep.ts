import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { LEAST_RESERVE } from '../../sim/studies/damage/capacity.js';
import type { ResourceShare } from '../../sim/studies/damage/outcome.js';
import type { Limit, StudyResult, SweepResult } from '../../sim/studies/damage/result.js';
import type { StudySetting } from '../../sim/studies/damage/setting.js';
import type { Estimate } from '../../sim/kernel/interval.js';
import { amount, counted } from './format.js';
import { humpModeName, resourceName } from './resources.js';

export interface StudyInput {
  readonly model: YardModel;
  readonly setting: StudySetting;
  readonly result: StudyResult;
}

export function interval({ low, high }: Estimate, digits: 0 | 1 | 2 = 0): string {
  return low === high ? '' : t`${amount(low, digits)} to ${amount(high, digits)}`;
}

export function percentOf(part: number, whole: number): string {
  return whole > 0 ? `${amount((100 * part) / whole)} %` : '';
}

export function resourceUse(use: ResourceShare | null | undefined): string {
  return use ? `${resourceName(use)}, ${percentOf(use.share, 1)}` : '';
}

/** What was run. */
export function studyScope({ setting, result: { runs, days, trafficSamples } }: StudyInput): string {
  const length = Number.isInteger(days) ? counted(days, 'day') : t`${amount(24 * days, 1)} h`;
  const traffic =
    trafficSamples > 0 ? t`${counted(trafficSamples, 'draw')} of traffic` : t`the scenario's own trains`;
  const single = runs === 1 ? ' ' + t`One run gives no intervals.` : '';
  return (
    t`${counted(runs, 'run')} of ${length} on ${traffic}, with the hump by ${humpModeName(setting.hump)} and seed ${setting.seed}.` +
    single
  );
}

function limitWords(what: string, { holdsAt, failsAt, bottleneck }: Limit): string {
  const share = (scale: number): string => percentOf(scale, 1);
  const busiest = bottleneck ? ' ' + t`(busiest there: ${resourceUse(bottleneck)})` : '';
  if (holdsAt === null)
    return t`The yard does not ${what} even at ${share(failsAt ?? 0)} of today's traffic${busiest}.`;
  const beyond = failsAt === null ? t`the most that was tried` : t`but not at ${share(failsAt)}`;
  return t`The yard can ${what} at ${share(holdsAt)} of today's traffic, ${beyond}${busiest}.`;
}

export function capacityWords({ capacity }: SweepResult): string[] {
  if (!capacity) return [];
  return [
    limitWords(t`keep up`, capacity.keepingUp),
    limitWords(t`keep a reserve of ${percentOf(LEAST_RESERVE, 1)}`, capacity.withReserve),
  ];
}
