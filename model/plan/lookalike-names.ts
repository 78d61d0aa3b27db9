import type { Problem } from '../base/problems.js';
import { respell, type Kind } from '../base/respelling.js';
import type { YardModel } from '../scenario/model.js';
import { trainsMadeBy, type Plan } from './schema.js';

function kind(items: readonly { id: string }[], ...keys: string[]): Kind {
  return { names: items.map(({ id }) => id), references: keys.map((key) => `operations.*.${key}`) };
}

/** Gives the names in a plan the scenario's spelling, and says what it has changed. */
export function matchPlanNames(model: YardModel, plan: Plan): Problem[] {
  const made = trainsMadeBy(plan);
  const booked = model.services.filter(({ bookedSlot }) => bookedSlot);
  return respell(plan, [
    kind([...model.trains, ...booked, ...made], 'train'),
    kind(model.tracks, 'track', 'from.*.track', 'to.*', 'to.*.*.track'),
    kind(model.blocks, 'to.KEYS'),
    kind(model.engines, 'engine'),
    kind(model.staff?.rosters ?? [], 'crew'),
    kind(model.services, 'service'),
    kind(model.slots, 'slot'),
    kind(model.sidings, 'siding'),
    kind(model.directions, 'direction'),
    kind(model.damage?.scripted.strikes ?? [], 'asset'),
  ]);
}
