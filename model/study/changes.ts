import { t } from '../base/language/language.js';
import { InputError } from '../base/problems.js';
import { scenarioSchema, type Scenario } from '../scenario/schema/scenario.js';
import { validated } from '../base/validate.js';

/** New values by dotted path. */
export type Changes = Readonly<Record<string, unknown>>;

/** No key of a scenario: it multiplies the flows, the local wagons and the transit trains. */
export const TRAFFIC_SCALE = 'traffic.scale';

/** Cases are compared over the same hours, and measured in the same way. */
const FIXED_KEYS = ['version', 'start', 'horizonHours', 'study'];

export const isSweepable = (path: string): boolean => !FIXED_KEYS.includes(path.split('.')[0]);

const NAMING_KEYS = ['id', 'block', 'siding', 'train'];

function placeIn(list: readonly unknown[], key: string, path: string): number {
  const at = /^\d+$/.test(key)
    ? Number(key)
    : list.findIndex((item) => NAMING_KEYS.some((name) => (Object(item) as Changes)[name] === key));
  if (at >= 0 && at < list.length) return at;
  const hint = list.length > 0 ? t`give a name, or a place from 0 to ${list.length - 1}` : t`it is empty`;
  throw new InputError(t`${path}: the list has no entry "${key}"; ${hint}`);
}

function replaced(node: unknown, keys: readonly string[], value: unknown, path: string): unknown {
  if (keys.length === 0) return value;
  const [key, ...rest] = keys;
  if (Array.isArray(node)) {
    const at = placeIn(node, key, path);
    return node.with(at, replaced(node[at], rest, value, path));
  }
  if (node !== undefined && typeof node !== 'object')
    throw new InputError(t`${path}: a single value has no "${key}" in it`);
  const fields = (node ?? {}) as Changes;
  // Hazard classes are keys with a dot in them.
  if (Object.hasOwn(fields, keys.join('.'))) return { ...fields, [keys.join('.')]: value };
  return {
    ...fields,
    [key]: replaced(Object.hasOwn(fields, key) ? fields[key] : undefined, rest, value, path),
  };
}

function scaled(scenario: Scenario, value: unknown): Scenario {
  const { traffic } = scenario;
  const scale = Number(value);
  if (!traffic) throw new InputError(t`${TRAFFIC_SCALE}: the scenario has no traffic section to scale`);
  if (!(scale > 0)) throw new InputError(t`${TRAFFIC_SCALE}: must be a number above 0, such as 1.2`);
  const more = <Flow extends { wagonsPerDay: number }>(flow: Flow): Flow => ({
    ...flow,
    wagonsPerDay: scale * flow.wagonsPerDay,
  });
  const transit = traffic.transit.map((line) => ({ ...line, trainsPerDay: scale * line.trainsPerDay }));
  return validated(scenarioSchema, {
    ...scenario,
    traffic: { ...traffic, flows: traffic.flows.map(more), local: traffic.local.map(more), transit },
  });
}

/**
 * The scenario with other values. An entry of a list goes by its name, or by its place from 0.
 *
 * @example
 * withChanges(scenario, { 'yard.hump.engines': 2, 'traffic.flows.p6.wagonsPerDay': 300 });
 */
export function withChanges(scenario: Scenario, changes: Changes): Scenario {
  const { [TRAFFIC_SCALE]: scale, ...others } = changes;
  const data = Object.entries(others).reduce<unknown>((before, [path, value]) => {
    if (!isSweepable(path)) throw new InputError(t`${path}: must be the same throughout a study`);
    return replaced(before, path.split('.'), value, path);
  }, scenario);
  const changed = data === scenario ? scenario : validated(scenarioSchema, data);
  return scale === undefined ? changed : scaled(changed, scale);
}
