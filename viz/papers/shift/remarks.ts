import { grouped } from '../../../model/base/grouped.js';
import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { isDangerous } from '../../../model/damage/losses.js';
import type { Remark } from '../../../model/formats/work-order.js';
import { subjectOf, type Plan, type PlanStep } from '../../../model/plan/schema.js';
import type { Operation } from '../../../sim/yard/state/operations.js';
import { orderOf } from '../../../sim/yard/operations/table.js';
import type { ToldRun } from '../../text/run.js';
import { RunRecord } from './run-record.js';
import { warningsOf } from './warnings.js';

const keyOf = (step: PlanStep): string => `${step.do} ${subjectOf(step)}`;

function noteOn(record: RunRecord, step: PlanStep, operation: Operation | undefined): string | undefined {
  if (step.do === 'transfer') {
    const siding = record.model.trains.find(({ id }) => id === step.train)?.siding;
    return siding && t`To siding ${shownName(siding.id)}`;
  }
  const work = operation && record.worksOf(operation).at(0)?.work;
  if (step.do === 'stop')
    return work && (work.kind === 'fuelling' ? t`Stop for fuel` : t`Stop for a change of crew`);
  const train = operation?.kind === 'depart' ? operation.train : work?.train;
  const number = train && record.numberOut(train);
  const isShown = number === train?.id || (step.do === 'depart' && number === step.slot);
  return number && !isShown ? t`Leaves as no. ${number}` : undefined;
}

/** For each step of a plan, what the run knows of it and the plan does not say. */
export function workOrderRemarks(plan: Plan, { model, events }: Pick<ToldRun, 'model' | 'events'>): Remark[] {
  const record = new RunRecord(model, events);
  const unmatched = grouped(record.orders, ({ operation }) => keyOf({ at: '', ...orderOf(operation) }));
  const hasDanger = model.wagons.some(
    (wagon) => isDangerous(wagon) || (wagon.next && isDangerous(wagon.next)),
  );
  return plan.operations.map((step) => {
    // A written plan may be worked late, out of order or in part, so each step takes the nearest order of its kind.
    const [atS, alike] = [model.calendar.resolve(step.at) ?? 0, unmatched.get(keyOf(step)) ?? []];
    const operation = alike.sort((a, b) => Math.abs(a.atS - atS) - Math.abs(b.atS - atS)).shift()?.operation;
    const isInbound = 'train' in step && ['receive', 'hump', 'transfer', 'divert'].includes(step.do);
    const wagons = operation
      ? record.wagonsIn(operation)
      : isInbound
        ? model.trains.find(({ id }) => id === step.train)?.wagons
        : undefined;
    const movesWagons = !['call', 'send', 'stop', 'repair'].includes(step.do);
    const unknown = hasDanger && movesWagons ? [t`WAGONS NOT KNOWN: check for dangerous goods`] : [];
    return {
      warnings: wagons ? warningsOf(wagons) : unknown,
      isGrave: wagons?.some(({ explosive }) => explosive),
      note: noteOn(record, step, operation),
    };
  });
}
