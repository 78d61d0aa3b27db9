import { mean } from 'simple-statistics';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { pricingOf } from '../../sim/day/pricing.js';
import { meanOf } from '../../sim/kernel/interval.js';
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
    const [usual, ...others] = [{}, ...OTHER_ORDERS].map((orders) => ({
      orders,
      costs: days.map((day) => costUnder(day, orders)),
    }));
    for (const part of bundled.damage ? ['running', 'whole'] : ['whole']) {
      const unit = mean(usual.costs.map((cost) => cost[part]));
      const [best] = others
        .map(({ orders, costs }) => ({
          orders,
          ...meanOf(costs.map((cost, day) => (100 * (usual.costs[day][part] - cost[part])) / unit)),
        }))
        .sort((a, b) => b.mean - a.mean);
      const what = `${name}, ${part} cost: the most that one of ${others.length} other orders saves`;
      // A few destroyed wagons outweigh all else, and which order loses them is luck.
      const target = bundled.damage && part === 'whole' ? {} : { atMost: 1.5 };
      const interval = `95 % from ${best.low.toFixed(1)} to ${best.high.toFixed(1)}`;
      report(`${what}, ${JSON.stringify(best.orders)} (${interval})`, best.mean, '%', target);
    }
  }
}
