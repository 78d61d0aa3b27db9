import { t, translated } from '../../model/base/language/language.js';
import type { DwellElement, WagonFlow } from '../../sim/meters/dwell.js';

export const DWELL_ELEMENT_NAMES = translated((): Record<DwellElement, string> => ({
  earlier: t`Before the run began ## dwell`,
  signal: t`At the home signal ## dwell`,
  reception: t`Reception ## dwell`,
  humping: t`Humping ## dwell`,
  accumulation: t`Accumulation ## dwell`,
  forming: t`Forming ## dwell`,
  departure: t`Departure ## dwell`,
  siding: t`At sidings ## dwell`,
}));

export const WAGON_FLOW_NAMES = translated((): Record<WagonFlow, string> => ({
  sorted: t`Sorted wagons`,
  transit: t`Transit wagons`,
  local: t`Local wagons`,
}));
