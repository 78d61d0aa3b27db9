import { t } from '../base/language/language.js';
import type { WagonType } from '../base/fields.js';
import type { DataPath, Problems } from '../base/problems.js';
import type { Goods } from '../yard/parts.js';
import type { Hazards } from '../yard/placards.js';
import { RULE_SETS } from './rule-sets.js';
import type { RulesData, RuleSet } from './schema.js';

const MOST_GROUPS = 30;

export interface Barrier {
  readonly goods: Goods;
  readonly from: Goods;
  readonly fromLocomotive: boolean;
  readonly fromTail: boolean;
  readonly wagons: number;
  readonly axles: number;
  readonly lengthCm: number;
  readonly anyGoods: boolean;
}

/** A wagon whose division is not given could be of any, so it counts as the one that is named. */
function isOfClass(hazardClass: string, named: string): boolean {
  return hazardClass.startsWith(named) || named.startsWith(hazardClass);
}

/** The rules for dangerous goods, ready to apply. */
export class Rules {
  readonly byEngine: Goods;
  readonly specialTrack: Goods;
  readonly barriers: readonly Barrier[];
  private readonly barred: readonly (readonly [Goods, Goods])[];
  private readonly groups: readonly (readonly [string, RuleSet['groups'][string]])[];

  constructor(data: RulesData, problems: Problems) {
    const base = RULE_SETS[data.set];
    this.groups = Object.entries({ ...base.groups, ...data.groups });
    if (this.groups.length > MOST_GROUPS)
      problems.add(['rules', 'groups'], t`there can be ${MOST_GROUPS} at most`);
    const goods = (names: readonly string[], ...path: DataPath): Goods =>
      names.reduce((found, name) => {
        const bit = this.groups.findIndex(([known]) => known === name);
        if (bit >= 0) return found | (1 << bit);
        problems.add(
          ['rules', ...path],
          t`there is no group "${name}"; choose from ${this.groups.map(([known]) => known).join(', ')}`,
        );
        return found;
      }, 0);
    this.byEngine = goods(data.byEngine ?? base.byEngine, 'byEngine');
    this.specialTrack = goods(data.specialTrack ?? base.specialTrack, 'specialTrack');
    this.barred = (data.barred ?? base.barred).map((rule, at) => [
      goods([rule.goods], 'barred', at),
      goods(rule.with, 'barred', at),
    ]);
    this.barriers = (data.barriers ?? base.barriers).map((rule, at) => ({
      goods: goods([rule.goods], 'barriers', at),
      from: goods(
        rule.from.filter((name) => name !== 'locomotive' && name !== 'tail'),
        'barriers',
        at,
      ),
      fromLocomotive: rule.from.includes('locomotive'),
      fromTail: rule.from.includes('tail'),
      wagons: rule.wagons ?? Infinity,
      axles: rule.axles ?? Infinity,
      lengthCm: Math.round((rule.lengthM ?? Infinity) * 100),
      anyGoods: rule.anyGoods ?? false,
    }));
  }

  /** Every placard counts. A wagon whose type is not known could be of any. */
  goodsOf({ classes, explosive }: Hazards, type: WagonType | undefined): Goods {
    return this.groups.reduce((goods, [, group], bit) => {
      const belongs =
        (group.classes?.some((named) => classes.some((one) => isOfClass(one, named))) ?? true) &&
        (type === undefined || (group.types?.includes(type) ?? true)) &&
        (group.explosive ?? explosive) === explosive;
      return belongs ? goods | (1 << bit) : goods;
    }, 0);
  }

  /** Whether something among the first goods may not share a train with something among the second. */
  clash(first: Goods, second: Goods): boolean {
    if (first === 0 || second === 0) return false;
    for (const [one, other] of this.barred) {
      if ((first & one && second & other) || (first & other && second & one)) return true;
    }
    return false;
  }

  needsBarriers(goods: Goods): boolean {
    for (const barrier of this.barriers) {
      if (goods & barrier.goods && (barrier.fromLocomotive || barrier.fromTail || goods & barrier.from))
        return true;
    }
    return false;
  }
}
