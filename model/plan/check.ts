import { t } from '../base/language/language.js';
import { spellingFor } from '../base/fields.js';
import type { DataPath, Problem } from '../base/problems.js';
import type { TrainHistory } from '../facts/past.js';
import type { YardModel } from '../scenario/model.js';
import { STEP_KINDS, type Step } from './kinds.js';
import { StepNames } from './names.js';
import { trainsMadeBy, type Order, type Plan } from './schema.js';
import { planWarnings } from './warnings.js';

/** Gives a plan's steps in time order. Throws a `DataError` if it names things that the scenario does not have. */
export function checkPlan(model: YardModel, plan: Plan, warn?: (warning: Problem) => void): Step[] {
  const reported = (kind: TrainHistory['kind']): TrainHistory[] =>
    model.past?.trains.filter((train) => train.kind === kind) ?? [];
  const names = new StepNames(model, {
    trains: model.trains,
    strikes: model.damage?.scripted.strikes ?? [],
    outbound: [...trainsMadeBy(plan, 'outbound'), ...reported('formed')],
    inbound: [...trainsMadeBy(plan, 'inbound'), ...reported('collected')],
  });
  // The names that trains already have, and then what may be done to a train only once.
  const seen = new Set(
    model.trains.map(({ id, direction }) => `${direction ? 'outbound' : 'inbound'} ${id}`),
  );
  const steps = plan.operations.flatMap((step, index) => {
    const path = ['operations', index];
    const time = model.calendar.read(step.at);
    const atS = typeof time === 'string' ? NaN : time;
    if (typeof time === 'string') names.problems.add([...path, 'at'], time);
    if (atS < 0) names.problems.add([...path, 'at'], t`is before the scenario's start`);
    if ('train' in step && step.do !== 'test' && step.do !== 'detach') {
      const { makes } = STEP_KINDS[step.do];
      const key = `${makes ?? step.do} ${step.train}`;
      const clash = makes
        ? t`is the name of another train`
        : t`already has a ${spellingFor(step.do, STEP_KINDS[step.do].ukrainian)} operation`;
      if (seen.has(key)) names.problems.add([...path, 'train'], `${step.train} ${clash}`);
      seen.add(key);
    }
    return lookUp(step, { atS, index, path }, names) ?? [];
  });
  names.problems.throwIfAny();
  if (warn) planWarnings(model, plan).forEach(warn);
  return steps.sort((a, b) => a.atS - b.atS);
}

/** What is wrong with the order goes to `names.problems`, under `path`. */
export function lookUp(
  order: Order,
  { atS, index, path }: { atS: number; index: number; path: DataPath },
  names: StepNames,
): Step | undefined {
  const kind = STEP_KINDS[order.do];
  names.turnTo({ path, atS, duty: kind.duty, engine: 'engine' in order ? order.engine : undefined });
  const found = kind.find(order, names);
  const roster = names.roster('crew' in order ? order.crew : undefined);
  return found && ({ atS, index, do: order.do, ...found, ...(roster && { roster }) } as Step);
}
