import { HOUR_S } from '../../../model/base/time.js';
import type { Past } from '../../../model/facts/past.js';
import type { Step } from '../../../model/plan/kinds.js';
import { orderOf } from '../../yard/operations/table.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Dispatcher, YardView } from '../../yard/state/view.js';
import type { Violation } from '../../yard/state/violation.js';
import { makesTrain } from './agenda.js';

/** A train under another name is the planned one if it is pulled within this of the plan's time. */
const SAME_PULL_S = 3 * HOUR_S;
/** Work on no train that is this long overdue at the present is no longer wanted. */
const STALE_S = 2 * HOUR_S;

/** Follows some steps of a plan. `drop` tells it that one has been done for it. */
export type Follow = (
  steps: readonly Step[],
  onStep: (step: Step, operation: Operation) => void,
  takenNames?: ReadonlySet<string>,
) => Dispatcher & { drop(step: Step): void };

/**
 * Follows a plan in a run with facts. Before the present the plan only fills their gaps, and answers for nothing.
 * From then on, what is left of it is followed, with all that is overdue due at once.
 */
export class CatchingUp implements Dispatcher {
  private left: Step[];
  private follower: ReturnType<Follow>;
  private isAhead = false;
  private readonly takenNames = new Set<string>();

  constructor(
    private readonly yard: YardView,
    private readonly past: Past,
    steps: readonly Step[],
    private readonly follow: Follow,
    private readonly onStep: (step: Step, operation: Operation) => void,
  ) {
    this.left = [...steps];
    this.follower = follow(steps, this.noteStep, this.takenNames);
  }

  next(): Operation | undefined {
    if (!this.isAhead && this.yard.nowS >= this.past.untilS) this.reachPresent();
    const before = this.left.length;
    const operation = this.follower.next();
    if (operation && !this.isAhead && this.left.length === before) this.note(operation);
    return operation;
  }

  note(operation: Operation): void {
    if ('trainId' in operation) this.takenNames.add(operation.trainId);
    const step = this.stepOf(operation);
    if (step) this.settle(step, operation);
    if (
      operation.kind === 'depart' ||
      (operation.kind === 'hump' && operation.train && !operation.train.direction)
    ) {
      const isGone = (other: Step): boolean =>
        'trainId' in other &&
        other.trainId === operation.train?.id &&
        this.isOutbound(other) === (operation.kind === 'depart');
      for (const other of this.left.filter(isGone)) this.drop(other);
    }
  }

  planned(kind: Step['do'], trainId: string): Step | undefined {
    return this.left.find((step) => step.do === kind && 'trainId' in step && step.trainId === trainId);
  }

  explain(violation: Violation): Violation {
    return (this.isAhead && this.follower.explain?.(violation)) || violation;
  }

  finish(): void {
    if (this.isAhead) this.follower.finish?.();
  }

  private isOutbound(step: Step): boolean {
    return step.do === 'receive'
      ? !!step.train.direction
      : !['hump', 'transfer', 'collect', 'divert'].includes(step.do);
  }

  private stepOf(operation: Operation): Step | undefined {
    const order = orderOf(operation);
    const own = 'train' in order ? this.planned(order.do, order.train) : undefined;
    if (own || operation.kind !== 'pull') return own;
    const isIt = (step: Step): boolean =>
      step.do === 'pull' &&
      Math.abs(step.atS - this.yard.nowS) <= SAME_PULL_S &&
      !this.past.trains.some(({ id, kind }) => kind === 'formed' && id === step.trainId) &&
      (step.service
        ? step.service === operation.service
        : step.from.some(({ track }) => operation.takes.some((take) => take.track === track)));
    return this.left.find(isIt);
  }

  private settle(step: Step, operation: Operation): void {
    this.drop(step);
    this.onStep(step, operation);
    if (operation.kind !== 'pull' || !makesTrain(step) || step.trainId === operation.trainId) return;
    const { trainId } = operation;
    this.restart(
      this.left.map((other) =>
        'trainId' in other && other.trainId === step.trainId && this.isOutbound(other)
          ? { ...other, trainId }
          : other,
      ),
    );
  }

  private drop(step: Step): void {
    this.left = this.left.filter((other) => other !== step);
    this.follower.drop(step);
  }

  private restart(steps: Step[]): void {
    this.left = steps;
    this.follower = this.follow(steps, this.noteStep, this.takenNames);
  }

  private reachPresent(): void {
    const { untilS } = this.past;
    const { yard } = this;
    const stale = this.left.filter(
      (step) => step.atS < untilS - STALE_S && (!('trainId' in step) || step.do === 'collect'),
    );
    const unmade = new Set(stale.filter(makesTrain).map(({ trainId }) => trainId));
    const isMoot = (step: Step): boolean =>
      stale.includes(step) ||
      ('trainId' in step && unmade.has(step.trainId)) ||
      (step.do === 'test' &&
        step.atS < untilS &&
        yard.departure.some(({ train, hasLocomotive }) => train.id === step.trainId && hasLocomotive));
    const asAhead = (step: Step): Step => {
      const due = step.atS < untilS ? { ...step, atS: untilS } : step;
      // Its slot has gone, with another train or with none.
      const hasLostSlot =
        due.do === 'depart' &&
        due.slot &&
        !due.slot.booked &&
        (due.slot.atS < untilS || yard.isUsed(due.slot));
      return hasLostSlot ? { ...due, slot: undefined } : due;
    };
    this.isAhead = true;
    this.restart(this.left.filter((step) => !isMoot(step)).map(asAhead));
  }

  private readonly noteStep = (step: Step, operation: Operation): void => {
    if ('trainId' in operation) this.takenNames.add(operation.trainId);
    if (!this.isAhead) this.left = this.left.filter((other) => other !== step);
    this.onStep(step, operation);
  };
}
