import type { WagonType } from '../../model/base/fields.js';
import { arrangeBarriers } from '../../model/rules/barriers.js';
import type { Rules } from '../../model/rules/rules.js';
import type { WagonRow } from '../../model/scenario/schema/table.js';
import type { Goods, Wagon } from '../../model/yard/parts.js';
import { hazardsOf } from '../../model/yard/placards.js';
import { DEFAULT_TYPE } from '../../model/yard/wagon-defaults.js';
import { AXLES, type Cargo } from './rolling-stock.js';

type Marks = Pick<Wagon, 'hazardClass' | 'goods'>;

function marksOf(hazardClass: string | undefined, type: WagonType, rules: Rules): Marks {
  return { hazardClass, goods: rules.goodsOf(hazardsOf({ hazardClass }), type) };
}

export function goodsOf({ hazardClass, design }: Cargo, rules: Rules): Goods {
  return marksOf(hazardClass, design.type, rules).goods;
}

/** The train in an order that gives it its barrier wagons. A wagon that it cannot shield gets ordinary goods. */
export function withBarriers(rows: readonly WagonRow[], rules: Rules): WagonRow[] {
  // These are all that the barrier rules read of a wagon.
  const wagons = rows.map(({ hazardClass, type = DEFAULT_TYPE, lengthM = 0 }, index) => {
    const size = { axles: AXLES, lengthCm: Math.round(100 * lengthM) };
    return { index, ...size, ...marksOf(hazardClass, type, rules) } as Wagon;
  });
  const { wagons: arranged, unmet } = arrangeBarriers(wagons, rules.barriers);
  if (unmet.length === 0) return arranged.map(({ index }) => rows[index]);
  const { index } = unmet[0].wagon;
  const { hazardClass, ...ordinary } = rows[index];
  // A yard's own rules may ask for barriers around ordinary goods too.
  return withBarriers(hazardClass ? rows.with(index, ordinary) : rows.toSpliced(index, 1), rules);
}
