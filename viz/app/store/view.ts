import { signal } from '@preact/signals';

/** By id, so that it outlives a change of the run. */
export interface Selection {
  readonly kind: 'wagon' | 'train' | 'track' | 'engine';
  readonly id: string;
}

export const selection = signal<Selection>();

/** The id of the open tab. With none, the drawer is shut or the dock folded. */
export const drawerTab = signal<string>();
export const dockTab = signal<string>();
