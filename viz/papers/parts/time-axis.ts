import type { ScaleOptions } from '@observablehq/plot';
import type { YardModel } from '../../../model/scenario/model.js';
import { DAY_S, HOUR_S } from '../../../model/base/time.js';

const MOST_TICKS = 10;

/** Round times of day, or midnights in a long run. */
function timeTicks({ horizonS, calendar }: YardModel): number[] {
  const leastS = horizonS / MOST_TICKS;
  const stepS =
    [1, 2, 3, 6, 12].map((hours) => hours * HOUR_S).find((step) => step >= leastS) ??
    Math.ceil(leastS / DAY_S) * DAY_S;
  const firstS = (stepS - (calendar.startClockS % stepS)) % stepS;
  return Array.from({ length: Math.floor((horizonS - firstS) / stepS) + 1 }, (_, i) => firstS + i * stepS);
}

export function timeAxis(model: YardModel): ScaleOptions {
  return {
    label: null,
    grid: true,
    domain: [0, model.horizonS],
    ticks: timeTicks(model),
    tickFormat: (atS: number) => model.calendar.label(atS).replace(/ (?=\d+:|\()/, '\n'),
  };
}
