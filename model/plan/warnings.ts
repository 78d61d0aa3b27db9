import { t } from '../base/language/language.js';
import type { Problem } from '../base/problems.js';
import type { YardModel } from '../scenario/model.js';
import { dated } from '../scenario/repeated-trains.js';
import { tomorrowWarning } from '../scenario/warnings/warnings.js';
import type { Plan } from './schema.js';

function oddTimes({ calendar, horizonS }: YardModel, { operations }: Plan): Problem[] {
  return operations.flatMap(({ at }, index) => {
    const end = t`the run ends at ${calendar.label(horizonS)}, so this is never done`;
    const message = (calendar.resolve(at) ?? 0) > horizonS ? end : tomorrowWarning(calendar, at);
    return message ? { path: ['operations', index, 'at'], message } : [];
  });
}

/** A bare number is the train of day 1, though a dispatcher calls every day's train by it. */
function wrongDays({ calendar, trains }: YardModel, { operations }: Plan): Problem[] {
  const byId = new Map(trains.map((train) => [train.id, train]));
  const named = new Set(operations.map((step) => 'train' in step && `${step.do} ${step.train}`));
  return operations.flatMap((step, index) => {
    if (step.do !== 'receive' && step.do !== 'hump') return [];
    const atS = calendar.resolve(step.at) ?? 0;
    const [first, later] = [step.train, dated(step.train, calendar.day(atS))].map((id) => byId.get(id));
    if (!first || !later || later.arrivalS > atS || named.has(`${step.do} ${later.id}`)) return [];
    const [then, now] = [first, later].map(({ arrivalS }) => calendar.label(arrivalS));
    const message = t`train ${first.id} is the one that comes at ${then}; for the one at ${now}, write ${later.id}`;
    return { path: ['operations', index, 'train'], message };
  });
}

/** What a plan may say, but is unlikely to mean. */
export function planWarnings(model: YardModel, plan: Plan): Problem[] {
  return [...oddTimes(model, plan), ...wrongDays(model, plan)];
}
