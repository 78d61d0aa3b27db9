import type { Service, Slot, Train, Wagon } from '../../model/yard/parts.js';
import type { Hump, Pull, Receive, Repair } from '../yard/state/operations.js';
import type { KnownOutage } from '../yard/state/outages.js';

/** Keeps the hump for a train that is still being inspected. */
export interface Await {
  readonly kind: 'await';
  readonly train: Train;
  readonly untilS: number;
  readonly waitS: number;
}

/** Leaves a service's wagons on their track until this train has brought `wagons` more. */
export interface Accumulate {
  readonly kind: 'accumulate';
  readonly service: Service;
  readonly train: Train;
  readonly wagons: number;
  /** When its inspection ends, if that is still to come. */
  readonly inspectedS: number | undefined;
}

export interface Form extends Pull {
  readonly wagons: number;
  /** When it would be inspected and tested, and the first slot from then on. */
  readonly readyS: number;
  readonly slot: Slot | undefined;
}

/** What a trainee can choose at a decision. */
export type Option =
  | Receive
  | (Hump & { readonly train: Train })
  | Await
  | Form
  | Accumulate
  | (Repair & { readonly damage: KnownOutage['strike']; readonly trapped: readonly Wagon[] });

/** How a kind of outbound train stands. */
export interface Accumulation {
  readonly service: Service;
  readonly wagons: number;
  readonly slot: Slot | undefined;
}

export interface Decision {
  readonly atS: number;
  /** How many operations had been ordered before it. */
  readonly ordered: number;
  /** In the order of the scenario's rows, which is the same in every variant. */
  readonly options: readonly Option[];
  readonly chosen: number;
  /** What the traditional rules would choose. */
  readonly usual: number;
  readonly board: readonly Accumulation[];
}

/** Gives the place of an option at the decision with this number. Undefined leaves it to the traditional rules. */
export type Chooser = (options: readonly Option[], at: number) => number | undefined;

/** How a result file writes a choice. No two options of one decision share it. */
export function keyOf(option: Option): string {
  switch (option.kind) {
    case 'receive':
      return ['receive', option.train.id].join(' ');
    case 'hump':
    case 'await':
      return ['hump', option.train.id].join(' ');
    case 'pull':
      return ['form', option.service.id, option.slot?.id ?? '-'].join(' ');
    case 'accumulate':
      return ['hold', option.service.id, option.train.id].join(' ');
    case 'repair':
      return ['repair', option.strike].join(' ');
  }
}
