import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import { checkPlan } from '../../../model/plan/check.js';
import type { Plan } from '../../../model/plan/schema.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Slot } from '../../../model/yard/parts.js';
import type { Meter } from '../../meters/base/meter.js';
import type { YardEvent } from '../../yard/state/events.js';

export interface Departure {
  readonly train: string;
  readonly atS: number;
  /** Its index. */
  readonly slot: number | undefined;
  /** Which train of its service this is. It stands in for a name that the traditional rules gave. */
  readonly turn: string;
}

export class DepartureMeter implements Meter<Departure[]> {
  private readonly departures: Departure[] = [];
  private readonly counts = new Map<string | undefined, number>();

  record(event: YardEvent): void {
    if (event.type !== 'departed') return;
    const { train, slot } = event;
    const service = train.service?.id;
    const count = (this.counts.get(service) ?? 0) + 1;
    this.counts.set(service, count);
    this.departures.push({ train: train.id, atS: event.atS, slot: slot?.index, turn: `${count} ${service}` });
  }

  read(): Departure[] {
    return this.departures;
  }
}

/** A departure that is meant to happen, and how to know it on another day. */
interface Intended {
  readonly train: string;
  readonly slot: Slot | undefined;
  readonly plannedS: number;
  readonly knownBy: 'train' | 'slot' | 'turn';
  readonly key: string | number | undefined;
}

/** Booked trains, the plan's own departures, and those that the traditional rules add on the undisturbed day. */
function intendedDepartures(
  model: YardModel,
  plan: Plan | undefined,
  asPlanned: readonly Departure[],
): Intended[] {
  const steps = plan ? checkPlan(model, plan) : [];
  const named = new Set(model.trains.map(({ id }) => id));
  for (const step of steps) if (step.do === 'pull') named.add(step.trainId);
  const booked = model.slots.filter((slot) => slot.booked);
  const isBooked = new Set(booked.map(({ id }) => id));
  for (const { id, bookedSlot } of model.trains) if (bookedSlot) isBooked.add(id);

  const byTrain = new Map<string, Intended>();
  for (const { train, atS, slot: index, turn } of asPlanned) {
    const slot = model.slots.find((each) => each.index === index);
    if (slot?.booked) isBooked.add(train);
    const knownBy = named.has(train) ? 'train' : slot ? 'slot' : 'turn';
    byTrain.set(train, { train, slot, plannedS: atS, knownBy, key: { train, slot: index, turn }[knownBy] });
  }
  for (const step of steps) {
    if (step.do !== 'depart') continue;
    const { trainId: train, slot, atS } = step;
    // Where the plan leaves the slot open, the one that the train gets on the undisturbed day is meant.
    if (slot || !byTrain.get(train)?.slot)
      byTrain.set(train, { train, slot, plannedS: slot?.atS ?? atS, knownBy: 'train', key: train });
  }
  return [
    ...booked.map((slot): Intended => ({
      train: slot.id,
      slot,
      plannedS: slot.atS,
      knownBy: 'slot',
      key: slot.index,
    })),
    ...[...byTrain.values()].filter(({ train }) => !isBooked.has(train)),
  ]
    .filter(({ plannedS }) => plannedS >= 0 && plannedS <= model.horizonS)
    .sort((a, b) => a.plannedS - b.plannedS);
}

function toleranceS(
  { scenario: { norms }, trains }: YardModel,
  plan: Plan | undefined,
  slot: Slot | undefined,
): number {
  if (!slot) return toSeconds(plan?.toleranceMin ?? norms.lateToleranceMin);
  if (!slot.booked) return 0;
  const priority = trains.some((train) => train.bookedSlot === slot && train.priority);
  return toSeconds(priority ? norms.priorityToleranceMin : norms.lateToleranceMin);
}

export function departureChances(
  model: YardModel,
  plan: Plan | undefined,
  asPlanned: readonly Departure[],
  days: readonly (readonly Departure[])[],
): DepartureChance[] {
  return intendedDepartures(model, plan, asPlanned).map(({ train, slot, plannedS, knownBy, key }) => {
    const latestS = plannedS + toleranceS(model, plan, slot);
    const onTime = days.filter((day) => day.some((left) => left[knownBy] === key && left.atS <= latestS));
    return {
      train,
      slot: slot?.id,
      plannedMin: plannedS / MINUTE_S,
      onTimeProbability: onTime.length / days.length,
    };
  });
}

export interface DepartureChance {
  readonly train: string;
  readonly slot?: string;
  readonly plannedMin: number;
  readonly onTimeProbability: number;
}
