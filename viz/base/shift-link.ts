import type { Advice } from '../../sim/shift/advice.js';
import type { Entry, ShiftState } from '../../sim/shift/state.js';

// What `humpyard follow` and its page say to each other.

export const SHIFT_PATHS = { updates: '/shift/updates', entry: '/shift/entry', file: '/shift/file' } as const;

/** What has to be said of a file, or of what was typed, under its name. */
export interface Notices {
  readonly source: string;
  readonly lines: readonly string[];
}

/** Each part is sent when it changes, and all of them to a page that has just connected. */
export interface ShiftView {
  /** With its number, which grows at each change. */
  readonly shift?: ShiftState & { readonly revision: string };
  readonly advice?: Advice | 'searching' | 'none';
  readonly notices?: readonly Notices[];
}

export interface PostedEntry {
  readonly entry: Entry;
  /** Of the state that an entry with a scenario was made from. It is refused if news has come since. */
  readonly revision?: string;
}

/** The latest word on each source takes the place of the one before, so a mended file clears its complaint. */
export function withNotices(all: readonly Notices[], source: string, lines: readonly string[]): Notices[] {
  const others = all.filter((notices) => notices.source !== source);
  return lines.length > 0 ? [{ source, lines }, ...others] : others;
}
