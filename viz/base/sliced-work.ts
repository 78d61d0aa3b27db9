import { nextTurn } from '../../sim/search/next-turn.js';

/** Long work that can be put down between its steps. */
export type SlicedWork<Result> = Generator<undefined, Result>;

const SLICE_MS = 40;

export function atOnce<Result>(work: SlicedWork<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets the page answer and paint between slices. */
export async function inSlices<Result>(work: SlicedWork<Result>): Promise<Result> {
  for (;;) {
    const untilMs = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < untilMs);
    await nextTurn();
  }
}
