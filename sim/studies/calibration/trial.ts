import { mean } from 'simple-statistics';
import { DAY_S, HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import type { Past } from '../../../model/facts/past.js';
import type { Fact } from '../../../model/facts/schema.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { drawDay } from '../../day/disturbed-day.js';
import type { HumpMode } from '../../day/run.js';
import { dayEvents, UNPRICED } from '../../day/work.js';
import { feed, rounded } from '../../meters/base/meter.js';
import { DWELL_ELEMENTS, type DwellElement } from '../../meters/dwell.js';
import type { YardEvent } from '../../yard/state/events.js';
import { changesOf, estimate, replayOf, withChanges, type Changes } from './estimate.js';
import { PeriodDwellMeter, TRIAL_FLOWS, type PeriodDwell, type TrialFlow } from './period-dwell.js';
import { logOf } from './questions/log.js';
import { surplusHours } from './surplus.js';

/** Hours a wagon: as it really was, and as the twin has it with the scenario's norms and with the fitted ones. */
export type Compared = Readonly<Record<'real' | 'before' | 'after', number>>;

export interface FlowTrial {
  readonly flow: TrialFlow;
  /** Those that came on the days held out. */
  readonly wagons: number;
  readonly elements: readonly (Compared & { readonly element: DwellElement })[];
  readonly total: Compared;
}

export interface Trial {
  /** The days held out. */
  readonly fromMin: number;
  readonly toMin: number;
  readonly runs: number;
  /** Fitted on the facts before them. */
  readonly fitted: Changes;
  readonly flows: readonly FlowTrial[];
  /** A wagon. Taken off the real accumulation, for wagons that really left and that the replay could not find. */
  readonly surplusHours: number;
}

const HELD_OUT_SHARE = 0.3;
export const LEAST_TRIAL_HOURS = 36;
const RUNS = 4;

/** The last whole days, or of a short record the last 12 hours. */
function heldOutFromS(firstS: number, untilS: number): number | undefined {
  const spanS = untilS - firstS;
  if (spanS < LEAST_TRIAL_HOURS * HOUR_S) return undefined;
  const heldS = Math.floor((HELD_OUT_SHARE * spanS) / DAY_S + 0.25) * DAY_S || 12 * HOUR_S;
  return Math.round((untilS - heldS) / HOUR_S) * HOUR_S;
}

/** All that was known at `fromS`, with the closures and the arrival times that were to come. */
function factsBefore({ scenario, calendar, trains }: YardModel, past: Past, fromS: number): Fact[] {
  const isKnown = ({ fact, time }: Fact): boolean => {
    const atS = calendar.read(time);
    return ['closed', 'opened', 'cancelled'].includes(fact) || (typeof atS === 'number' && atS <= fromS);
  };
  const toCome = trains.filter(({ id, arrivalS }) => past.arrivals.has(id) && arrivalS > fromS);
  return [
    ...(scenario.facts ?? []).filter(isKnown),
    ...toCome.map(({ id, arrivalS }): Fact => ({
      time: calendar.exactly(arrivalS),
      fact: 'expected',
      train: id,
    })),
    { time: calendar.exactly(fromS), fact: 'now' },
  ];
}

/** From the real state at `fromS` on, with the real trains. Only work times, defects and the weather are drawn. */
function simulated(
  scenario: Scenario,
  fromS: number,
  toS: number,
  hump: HumpMode,
  seed: number,
): PeriodDwell[] {
  const asReported = { lateTrainShare: 0, earlyTrainShare: 0, changedWagonShare: 0 };
  const model = compile({ ...scenario, disturbances: { ...scenario.disturbances, ...asReported } });
  return Array.from({ length: RUNS }, (_, run) => {
    const day = drawDay({ model, pricing: UNPRICED }, seed, run, hump, fromS);
    const meter = new PeriodDwellMeter(model, fromS, toS);
    // Random strikes did not happen on the real days.
    const undamaged = { ...day.model, damage: model.damage };
    feed(dayEvents({ ...day, model: undamaged }, 'traditional'), meter);
    return meter.read();
  });
}

/** Fits on the earlier facts alone, and lets the traditional dispatcher work the last days. Undefined if there are too few days. */
export function trialOf(
  model: YardModel,
  past: Past,
  replay: readonly YardEvent[],
  { fromS: firstS, seed }: { fromS: number; seed: number },
): Trial | undefined {
  const [fromS, toS] = [heldOutFromS(firstS, past.untilS), past.untilS];
  if (fromS === undefined) return undefined;
  const scenario = { ...model.scenario, facts: factsBefore(model, past, fromS) };
  const early = compile(scenario);
  if (!early.past) return undefined;
  const estimates = estimate(early, early.past, replayOf(early, early.past), seed);
  const fitted = changesOf(scenario, estimates);
  const [before, after] = [scenario, withChanges(scenario, fitted)].map((each) =>
    simulated(each, fromS, toS, estimates.hump, seed),
  );
  const meter = new PeriodDwellMeter(model, fromS, toS);
  for (const event of replay) meter.record(event);
  const real = meter.read();
  const surplus = Math.min(
    real.sorted.hours.accumulation,
    surplusHours(logOf(model, past, replay), fromS, toS),
  );
  real.sorted.hours.accumulation -= surplus;

  const flows = TRIAL_FLOWS.flatMap((flow): FlowTrial[] => {
    const { wagons } = real[flow];
    const compared = (elements: readonly DwellElement[]): Compared => {
      const hours = (runs: readonly PeriodDwell[]): number =>
        rounded(
          mean(runs.map((run) => elements.reduce((sum, name) => sum + run[flow].hours[name], 0))) / wagons,
          3,
        );
      return { real: hours([real]), before: hours(before), after: hours(after) };
    };
    if (wagons === 0) return [];
    const elements = DWELL_ELEMENTS.map((element) => ({ element, ...compared([element]) }));
    const shown = elements.filter((row) => row.real + row.before + row.after > 0);
    return [{ flow, wagons, elements: shown, total: compared(DWELL_ELEMENTS) }];
  });
  return {
    fromMin: fromS / MINUTE_S,
    toMin: toS / MINUTE_S,
    runs: RUNS,
    fitted,
    flows,
    surplusHours: rounded(surplus / (real.sorted.wagons || 1), 2),
  };
}
