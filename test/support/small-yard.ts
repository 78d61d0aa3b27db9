import { planSchema } from '../../model/plan/schema.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { scenarioSchema } from '../../model/scenario/schema/scenario.js';
import { validated } from '../../model/base/validate.js';
import { runYard, yardEvents } from '../../sim/day/run.js';

/** Round figures, so that a run can be worked by hand. */
const NORMS = {
  receptionMin: 5,
  arrivalInspectionMin: 15,
  humpApproachMin: 5,
  humpWagonsPerMin: 1,
  trimmingMinPerWagon: 0,
  humpIntervalMin: 0,
  rehumpDrawMin: 10,
  pullMin: 10,
  pullExtraTrackMin: 5,
  pullMinPerWagon: 0,
  engineReturnMin: 5,
  departureInspectionMin: 30,
  transitInspectionMin: 20,
  departureHeadwayMin: 10,
  trainMinWagons: 4,
  trainMaxWagons: 10,
};

/** Trains are `[id, arrival, blocks, more columns]`, with one letter a wagon. */
export function smallScenario({ trains = [], wagons = [], yard = {}, norms = {}, ...rest } = {}) {
  return validated(scenarioSchema, {
    version: 1,
    yard: {
      reception: { tracks: [{ count: 2, capacityWagons: 20 }] },
      sorting: { tracks: [{ count: 3, capacityWagons: 10 }] },
      departure: { tracks: [{ count: 2, capacityWagons: 20 }] },
      ...yard,
    },
    norms: { ...NORMS, ...norms },
    trains: trains.map(([train, arrival, , more]) => ({ train, arrival, ...more })),
    wagons: [
      ...trains.flatMap(([train, , blocks]) => [...blocks].map((block) => ({ train, block }))),
      ...wagons,
    ],
    ...rest,
  });
}

export const smallYard = (description) => compile(smallScenario(description));

export const standing = (track, blocks, more = {}) => [...blocks].map((block) => ({ track, block, ...more }));

export const planOf = (operations, more = {}) => validated(planSchema, { version: 1, operations, ...more });

export function eventsOf(model, options) {
  const events = [];
  let failure;
  yardEvents(model, options).subscribe({
    next: (event) => events.push(event),
    error: (error) => (failure = error),
  });
  if (failure) throw failure;
  return events;
}

/** The operations of a run, a line each. */
export function story(model, options) {
  const portions = (list) =>
    typeof list === 'string' ? list : list.map(({ track, wagons }) => `${track}×${wagons}`).join('+');
  return runYard(model, options).plan.operations.map((step) => {
    const routes = Object.entries(step.to ?? {}).map(([block, to]) => `${block}→${portions(to)}`);
    const from = step.from && portions(step.from);
    return [step.at, step.do, step.train, from, step.track, ...routes, step.slot].filter(Boolean).join(' ');
  });
}
