import { t } from '../base/language/language.js';
import { InputError } from '../base/problems.js';
import { didYouMean } from '../base/spelling.js';
import type { YardModel } from '../scenario/model.js';
import { studyOf } from '../scenario/schema/study.js';
import type { Changes } from './changes.js';

export interface Mitigation {
  readonly id: string;
  readonly costPerDay: number;
  readonly changes: Changes;
  readonly replan?: boolean;
  readonly spareRetarder?: boolean;
}

/** The costs are assumptions, in hryvnias: wages, or a purchase spread over its life. */
function builtIn({ damage }: YardModel): Mitigation[] {
  if (!damage) return [];
  return [
    { id: 'repair-crew', costPerDay: 30_000, changes: { 'damage.repairCrews': damage.data.repairCrews + 1 } },
    { id: 'spare-retarder', costPerDay: 3000, changes: {}, spareRetarder: true },
    { id: 'generator', costPerDay: 4000, changes: { 'damage.generator': true } },
    { id: 'spread-dangerous', costPerDay: 0, changes: { 'damage.spreadDangerous': true } },
    { id: 'replanning', costPerDay: 6000, changes: {}, replan: true },
  ];
}

function allMitigations(model: YardModel): Map<string, Mitigation> {
  const byId = new Map(builtIn(model).map((mitigation) => [mitigation.id, mitigation]));
  const seen = new Set<string>();
  for (const { id, costPerDay, set, replan } of studyOf(model.scenario).mitigations) {
    const known = byId.get(id);
    if (seen.has(id) || id === 'base') throw new InputError(t`study.mitigations: the id "${id}" is taken`);
    if (!known && !replan && Object.keys(set).length === 0)
      throw new InputError(t`study.mitigations: "${id}" changes nothing; give its new values under set`);
    seen.add(id);
    byId.set(id, {
      ...known,
      id,
      costPerDay: costPerDay ?? known?.costPerDay ?? 0,
      changes: { ...known?.changes, ...set },
      ...(replan !== undefined && { replan }),
    });
  }
  return byId;
}

/** All of the built-in mitigations and the scenario's own, or those that are named. */
export function chosenMitigations(model: YardModel, wanted: true | readonly string[]): Mitigation[] {
  const byId = allMitigations(model);
  const ids = [...byId.keys()];
  if (ids.length === 0)
    throw new InputError(t`There is nothing to compare: the scenario has no damage and no study.mitigations`);
  return [...new Set(wanted === true ? ids : wanted)].map((id) => {
    const found = byId.get(id);
    if (found) return found;
    const advice = didYouMean(id, ids) ?? t`give ${ids.join(', ')}`;
    throw new InputError(t`There is no mitigation "${id}"; ${advice}`);
  });
}
