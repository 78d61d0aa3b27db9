import { readScenario } from '../../cli/files/load.js';
import { pricingOf } from '../../sim/day/pricing.js';
import { yardEvents } from '../../sim/day/run.js';
import { totalExposureMeter } from '../../sim/meters/exposure/meter.js';
import { medianMs, report } from './tools.js';

export default async function exposure() {
  const { model } = await readScenario('station-s');
  const pricing = pricingOf(model);
  const events = [];
  yardEvents(model, { hump: 'norms' }).subscribe((event) => events.push(event));
  const dayMs = medianMs(() => {
    const meter = totalExposureMeter(model, pricing);
    for (const event of events) meter.record(event);
  }, 1000);
  report('the exposure of a station-s day', dayMs, 'ms');
}
