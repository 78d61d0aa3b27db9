import { t } from '../../../model/base/language/language.js';
import { DataError } from '../../../model/base/problems.js';
import { DAY_S } from '../../../model/base/time.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { nominalCapacity } from '../../../model/yard/consist.js';
import type { Track } from '../../../model/yard/parts.js';
import { checkProblem, SPARE, type Assignment, type Problem } from './problem.js';

/** The tracks of a yard's problem, in its order. */
export function assignableTracks({ parks }: YardModel): Track[] {
  return parks.sorting.filter(({ overflow }) => !overflow);
}

/** Wagons a day over the hump, with those that come back from a siding. */
function countedFlows({ trains, horizonS }: YardModel): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { direction, arrivalS, wagons } of trains) {
    if (direction || arrivalS > horizonS) continue;
    for (const { block } of wagons.flatMap((wagon) => (wagon.next ? [wagon, wagon.next] : wagon)))
      counts.set(block.id, (counts.get(block.id) ?? 0) + 1);
  }
  return new Map([...counts].map(([block, count]) => [block, (count * DAY_S) / horizonS]));
}

function describedFlows({ scenario: { traffic }, sidings }: YardModel): Map<string, number> {
  const flows = new Map<string, number>();
  const add = (block: string, wagons: number): unknown => flows.set(block, (flows.get(block) ?? 0) + wagons);
  for (const { block, wagonsPerDay } of traffic?.flows ?? []) add(block, wagonsPerDay);
  traffic?.local.forEach(({ siding, wagonsPerDay }, index) => {
    const block = sidings.find(({ id }) => id === siding)?.block;
    const path = ['traffic', 'local', index, 'siding'];
    if (!block) throw new DataError([{ path, message: t`there is no siding "${siding}"` }]);
    add(block.id, wagonsPerDay);
  });
  return flows;
}

/** `given` is the yard's present specialisation. A block that the traffic description lacks has its wagons counted. */
export function yardProblem(model: YardModel): { problem: Problem; given: Assignment } {
  const flows = describedFlows(model);
  for (const [block, wagons] of countedFlows(model)) if (!flows.has(block)) flows.set(block, wagons);
  if (flows.size === 0) {
    const message = t`is missing, and no train brings wagons to hump, so there are no flows to specialise for`;
    throw new DataError([{ path: ['traffic'], message }]);
  }
  const tracks = assignableTracks(model);
  const problem = {
    tracks: tracks.map((track) => ({ id: track.id, capacityWagons: nominalCapacity(track) })),
    blocks: [...flows].map(([id, wagonsPerDay]) => ({ id, wagonsPerDay })),
  };
  checkProblem(problem, ['yard', 'sorting', 'tracks']);
  const indexes = new Map(problem.blocks.map(({ id }, index) => [id, index]));
  return { problem, given: tracks.map(({ block }) => (block && indexes.get(block.id)) ?? SPARE) };
}
