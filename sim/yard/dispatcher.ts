import type { Operation } from './operations.js';
import type { YardView } from './view.js';
import type { Violation } from './violation.js';

/** Chooses what the yard does. The yard refuses anything that breaks its rules. */
export interface Dispatcher {
  /** Asked after every change in the yard, and again after each operation that it orders. */
  next(): Operation | undefined;
  /** May add what it knows of the cause to a violation that is being reported. */
  explain?(violation: Violation): Violation;
  /** Called at the horizon. */
  finish?(): void;
}

/** Makes a fresh dispatcher for each run. */
export type DispatcherFactory = (yard: YardView) => Dispatcher;
