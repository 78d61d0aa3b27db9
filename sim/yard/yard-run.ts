import type { YardModel } from '../../model/scenario/model.js';
import { checkDeadlinesAtHorizon } from './checks/deadlines.js';
import { describeObstacle } from './checks/describe-obstacle.js';
import { findGridlock } from './gridlock.js';
import { connectSurroundings, openYard } from './opening.js';
import { procedureFor } from './operations/table.js';
import { Replay } from './past/replay.js';
import type { Conditions } from './state/conditions.js';
import type { Need } from './state/crews.js';
import type { YardEvent } from './state/events.js';
import type { Obstacle } from './state/obstacle.js';
import type { Operation } from './state/operations.js';
import type { Dispatcher, DispatcherFactory } from './state/view.js';
import { Yard } from './state/yard.js';
import { findUnmannedWork } from './unmanned.js';

/** A yard and its dispatcher, which can be moved on a step at a time. */
export class YardRun {
  private readonly yard: Yard;
  private readonly dispatcher: Dispatcher;
  private readonly replay: Replay | undefined;
  /** What the dispatcher has just asked about and may order, which need not be checked a second time. */
  private allowed: Operation | undefined = undefined;

  constructor(
    model: YardModel,
    makeDispatcher: DispatcherFactory,
    emit: (event: YardEvent) => void,
    { hump, workS, onlooker }: Conditions = {},
  ) {
    const yard = new Yard(model, { hump, workS, onlooker }, emit, {
      obstacleTo: this.obstacleTo,
      decide: this.decide,
      explain: (violation) => this.dispatcher.explain?.(violation) ?? violation,
    });
    this.yard = yard;
    this.dispatcher = makeDispatcher(yard);
    this.replay =
      model.past &&
      new Replay(yard, model.past, {
        order: (operation) => {
          this.start(operation);
          this.dispatcher.note?.(operation);
        },
        planned: (kind, trainId) => this.dispatcher.planned?.(kind, trainId),
      });
    openYard(yard);
    connectSurroundings(yard);
  }

  /** False when nothing more is due by the horizon. */
  step(): boolean {
    return this.yard.clock.step(this.yard.model.horizonS);
  }

  runUntil(atS: number): void {
    this.yard.clock.runUntil(Math.min(atS, this.yard.model.horizonS));
  }

  /** Runs to the horizon, or to an earlier end, and judges what is left there. */
  finish(endS = Infinity): void {
    const { yard } = this;
    this.runUntil(endS);
    this.dispatcher.finish?.();
    yard.routes?.finish();
    const present = yard.wagonsPresent();
    checkDeadlinesAtHorizon(yard, present);
    const standstill = findUnmannedWork(yard) ?? findGridlock(yard);
    if (standstill) yard.report(standstill);
    yard.emit({ type: 'ended', atS: yard.nowS, present });
  }

  private readonly obstacleTo = (operation: Operation): Obstacle | undefined => {
    if (operation === this.allowed) return undefined;
    const obstacle =
      procedureFor(operation.kind).obstacle(this.yard, operation) ??
      this.peopleObstacle(operation) ??
      this.replay?.unreported.obstacleTo(operation);
    if (!obstacle) this.allowed = operation;
    return obstacle;
  };

  private needOf(operation: Operation): Need | undefined {
    const { yard } = this;
    const need = yard.crews && procedureFor(operation.kind).need?.(yard, operation);
    return need && yard.crews?.takesPeople(need) ? need : undefined;
  }

  private peopleObstacle(operation: Operation): Obstacle | undefined {
    const job = this.needOf(operation);
    return job && this.yard.crews?.teamsFor(job).length === 0 ? { kind: 'noPeople', job } : undefined;
  }

  /**
   * One operation at a time, with all its immediate effects in between. A replay then meets the very states
   * that the first run met, even where work takes no time.
   */
  private readonly decide = (): void => {
    const { yard } = this;
    this.allowed = undefined;
    if (this.replay?.playNext()) return yard.wakeAt(yard.nowS);
    const operation = this.dispatcher.next();
    if (!operation) return yard.crews?.serveWaiting();
    const obstacle = this.obstacleTo(operation);
    if (obstacle)
      throw new Error(`The yard refused to ${operation.kind}: ${describeObstacle(yard.model, obstacle)}`);
    this.start(this.replay?.unreported.admit(operation) ?? operation);
    yard.wakeAt(yard.nowS);
  };

  private start(operation: Operation): void {
    const { yard } = this;
    yard.emit({ type: 'ordered', atS: yard.nowS, operation });
    const need = this.needOf(operation);
    if (need) yard.crews?.assign(operation, need);
    procedureFor(operation.kind).start(yard, operation);
  }
}
