import { batch, signal } from '@preact/signals';
import type { Violation } from '../../../sim/yard/state/violation.js';

/** By id, so that it outlives a change of the run. */
export interface Selection {
  readonly kind: 'wagon' | 'train' | 'track' | 'engine';
  readonly id: string;
}

export const selection = signal<Selection>();

/** The id of the open tab. With none, the drawer is shut or the dock folded. */
export const drawerTab = signal<string>();
export const dockTab = signal<string>();

/** A violation that the plan chart has yet to turn to. */
export const wantedFinding = signal<Violation>();

/** Opens the plan chart at one of the run's violations, with its operation chosen. */
export function showFinding(violation: Violation): void {
  batch(() => {
    dockTab.value = 'chart';
    wantedFinding.value = violation;
  });
}
