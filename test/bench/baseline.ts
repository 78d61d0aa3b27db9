import { mean } from 'simple-statistics';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { pricingOf } from '../../sim/day/pricing.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { costUnder, OTHER_ORDERS } from '../support/standing-orders.js';
import { report } from './tools.js';

const YARDS = { 'station-s': 40, 'large-hump': 12, 'station-s-damage': 20 };

/** Whether a standing order alone would give a part of what the planner claims. */
export default async function baseline() {
  for (const [name, count] of Object.entries(YARDS)) {
    const { scenario, model: bundled } = await readScenario(name);
    const days = Array.from({ length: count }, (_, day) => {
      const model = compile(generateScenario(scenario, { days: bundled.horizonS / 86_400, seed: 101 + day }));
      return { model, pricing: pricingOf(model) };
    });
    const costWith = (orders) => mean(days.map((day) => costUnder(day, orders)));
    const usual = costWith({});
    const [best] = OTHER_ORDERS.map((orders) => ({ orders, cost: costWith(orders) })).sort(
      (a, b) => a.cost - b.cost,
    );
    const what = `${name}: the most that one of ${OTHER_ORDERS.length} other orders saves, ${JSON.stringify(best.orders)}`;
    report(what, 100 * (1 - best.cost / usual), '%', { atMost: 1.5 });
  }
}
