import { STEP_KINDS, type Step, type StepOf } from '../../../model/plan/kinds.js';
import type { Direction, Engine, Siding, Slot, Track, Train } from '../../../model/yard/parts.js';
import { nextOpenSlot } from '../../yard/work/slots.js';
import type { YardView } from '../../yard/state/view.js';
import { USUAL_STAY_S } from '../rules/free-assets.js';
import type { Claims } from '../rules/policy.js';
import { lastChanceS } from './readiness.js';

/** Steps wait their turn to do one thing to one track, siding, train or strike. The last two go by their ids. */
type Purpose = Step['do'] | 'fill' | 'empty';
type Target = Track | Siding | string;

export function makesTrain(step: Step): step is Step & { trainId: string } {
  return STEP_KINDS[step.do].makes !== undefined;
}

/** Steps that fill one track keep their order, as do those that empty one or serve one siding. Others may overtake. */
function queuesOf(step: Step): [Purpose, Target][] {
  const queues: [Purpose, Target][] = [];
  if ('routes' in step)
    for (const portions of step.routes.values())
      for (const { track } of portions) queues.push(['fill', track]);
  if ('from' in step) for (const { track } of step.from) queues.push(['empty', track]);
  // A train that leaves from its sorting track waits for the humpings before it, and those after it wait in turn.
  if ('track' in step && step.track) queues.push([step.do === 'rehump' ? 'empty' : 'fill', step.track]);
  if ('siding' in step) queues.push([step.do, step.siding]);
  if ('strike' in step) queues.push(['repair', step.strike]);
  if ('trainId' in step) queues.push([step.do, step.trainId]);
  return queues;
}

/** The steps of a plan that have not started, and what they keep the traditional rules from using. */
export class Agenda implements Claims {
  /** In time order. */
  readonly pending: Set<Step>;
  private readonly queues = new Map<Purpose, Map<Target, Step[]>>();
  private readonly queuesByStep = new Map<Step, Step[][]>();
  /** The step that makes each new train. */
  private readonly makers: Map<string, Step>;
  /** The slots that are held, each with its departure, in the plan's order. */
  private readonly slots = new Map<Slot, StepOf<'depart'>>();

  constructor(
    private readonly yard: YardView,
    steps: readonly Step[],
    private readonly takenNames?: ReadonlySet<string>,
  ) {
    this.pending = new Set(steps);
    this.makers = new Map(steps.filter(makesTrain).map((step) => [step.trainId, step]));
    for (const step of steps) {
      if (step.do === 'depart' && step.slot) this.slots.set(step.slot, step);
      const queues: Step[][] = [];
      for (const [purpose, target] of queuesOf(step)) {
        const queue = this.queueFor(purpose, target);
        if (queue.at(-1) === step) continue;
        queue.push(step);
        queues.push(queue);
      }
      this.queuesByStep.set(step, queues);
    }
  }

  /** An earlier step that has to start before this one. */
  ahead(step: Step): Step | undefined {
    for (const queue of this.queuesByStep.get(step) ?? []) if (queue[0] !== step) return queue[0];
    // Nothing in the yard would keep a train from leaving without its group.
    const attach =
      step.do === 'test' || step.do === 'depart' ? this.stepFor('attach', step.trainId) : undefined;
    return attach && attach.atS <= step.atS ? attach : undefined;
  }

  remove(step: Step): void {
    this.pending.delete(step);
    if (step.do === 'depart' && step.slot) this.slots.delete(step.slot);
    for (const queue of this.queuesByStep.get(step) ?? []) queue.splice(queue.indexOf(step), 1);
  }

  /** Gives up the slots whose trains can no longer be ready, so that others may take them. */
  releaseSlots(): void {
    const { yard } = this;
    for (const [slot, { atS, trainId }] of this.slots) {
      if (atS > yard.nowS + USUAL_STAY_S) break;
      if (slot.booked) continue;
      const untilS = lastChanceS(yard, trainId, slot, this.stepFor('pull', trainId));
      if (yard.nowS > untilS) this.slots.delete(slot);
      else yard.wakeAt(untilS + 1);
    }
  }

  stepFor<Kind extends Step['do']>(kind: Kind, trainId: string): StepOf<Kind> | undefined {
    return this.first(kind, trainId) as StepOf<Kind> | undefined;
  }

  making(trainId: string): Step | undefined {
    const step = this.makers.get(trainId);
    return step && this.pending.has(step) ? step : undefined;
  }

  nextToFill(track: Track): Step | undefined {
    return this.first('fill', track);
  }

  nextToEmpty(track: Track): Step | undefined {
    return this.first('empty', track);
  }

  nextTrip(kind: 'deliver' | 'collect', siding: Siding): Step | undefined {
    return this.first(kind, siding);
  }

  revision(): number {
    return this.pending.size + this.slots.size;
  }

  train(train: Train, kind: Step['do']): boolean {
    return this.stepFor(kind, train.id) !== undefined;
  }

  departureS(train: Train): number | undefined {
    const step = this.stepFor('depart', train.id);
    if (!step) return undefined;
    const { direction, service, bookedSlot } = train;
    const slot = step.slot ?? bookedSlot;
    if (slot || !direction?.byTimetable) return Math.max(step.atS, slot?.atS ?? 0);
    return nextOpenSlot(this.yard, direction, service, step.atS, this.slot)?.atS ?? Infinity;
  }

  track(track: Track): boolean {
    if (track.park === 'sorting') return this.nextToEmpty(track) !== undefined;
    return (this.nextToFill(track)?.atS ?? Infinity) < this.yard.nowS + USUAL_STAY_S;
  }

  engine(engine: Engine, untilS: number): boolean {
    const { nowS, durations } = this.yard;
    return this.someBy(
      untilS + durations.engineReturnS,
      (step) => step.atS > nowS && 'engine' in step && step.engine === engine,
    );
  }

  siding(siding: Siding, trip: 'deliver' | 'collect'): boolean {
    return this.nextTrip(trip, siding) !== undefined;
  }

  locomotives(direction: Direction): boolean {
    return this.someBy(
      this.yard.nowS + USUAL_STAY_S,
      (step) => 'direction' in step && step.direction === direction,
    );
  }

  readonly slot = (slot: Slot): boolean => this.slots.has(slot);

  repair(strike: string): boolean {
    return this.first('repair', strike) !== undefined;
  }

  trainId(id: string): boolean {
    return this.makers.has(id) || (this.takenNames?.has(id) ?? false);
  }

  private first(purpose: Purpose, target: Target): Step | undefined {
    return this.queues.get(purpose)?.get(target)?.at(0);
  }

  private queueFor(purpose: Purpose, target: Target): Step[] {
    const byTarget = this.queues.get(purpose) ?? new Map<Target, Step[]>();
    const queue = byTarget.get(target) ?? [];
    this.queues.set(purpose, byTarget.set(target, queue));
    return queue;
  }

  private someBy(untilS: number, matches: (step: Step) => boolean): boolean {
    for (const step of this.pending) {
      if (step.atS > untilS) break;
      if (matches(step)) return true;
    }
    return false;
  }
}
