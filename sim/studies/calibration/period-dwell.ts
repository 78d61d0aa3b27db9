import { HOUR_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Wagon } from '../../../model/yard/parts.js';
import { byKey } from '../../kernel/by-key.js';
import type { Meter } from '../../meters/base/meter.js';
import { DWELL_ELEMENTS, DwellMeter, type DwellElement } from '../../meters/dwell.js';
import type { YardEvent } from '../../yard/state/events.js';

/** By the train that a wagon came in, so that it is the same in every run. Local wagons count as sorted. */
export const TRIAL_FLOWS = ['sorted', 'transit'] as const;
export type TrialFlow = (typeof TRIAL_FLOWS)[number];

/** The wagon-hours of a period, and the wagons that came in it. */
export type PeriodDwell = Record<TrialFlow, { wagons: number; hours: Record<DwellElement, number> }>;

/**
 * Counts all the hours that fall in a period, whenever their wagons came or left. A mean over those that have left
 * would flatter a run that leaves its slowest wagons standing.
 */
export class PeriodDwellMeter implements Meter<PeriodDwell> {
  private readonly meter: DwellMeter;
  private readonly transitTrains: ReadonlySet<string | undefined>;

  constructor(
    private readonly model: YardModel,
    private readonly fromS: number,
    private readonly toS: number,
  ) {
    this.meter = new DwellMeter(model);
    this.transitTrains = new Set(model.trains.filter(({ direction }) => direction).map(({ id }) => id));
  }

  /** Time stands still outside the period. */
  record(event: YardEvent): void {
    this.meter.record({ ...event, atS: Math.min(this.toS, Math.max(this.fromS, event.atS)) });
  }

  read(): PeriodDwell {
    const none = (): PeriodDwell[TrialFlow] => ({
      wagons: 0,
      hours: byKey(DWELL_ELEMENTS, () => 0),
    });
    const flows = { sorted: none(), transit: none() };
    const flowOf = ({ inbound }: Wagon): PeriodDwell[TrialFlow] =>
      flows[this.transitTrains.has(inbound) ? 'transit' : 'sorted'];
    for (const wagon of this.model.wagons)
      if (wagon.arrivalS > this.fromS && wagon.arrivalS <= this.toS) flowOf(wagon).wagons++;
    for (const { wagon, seconds } of this.meter.read())
      for (const name of DWELL_ELEMENTS)
        if (name !== 'earlier') flowOf(wagon).hours[name] += seconds[name] / HOUR_S;
    return flows;
  }
}
