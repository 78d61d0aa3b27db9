import { batch, computed, signal } from '@preact/signals';
import { presentS } from '../../../model/scenario/model.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import type { PlanChanges } from '../../../sim/planner/plans/changes.js';
import type { ShiftState } from '../../../sim/shift/state.js';
import type { PageData } from '../../base/page.js';
import { inSlices } from '../../base/sliced-work.js';
import { inBackground } from '../worker/background.js';
import { restoreClasses } from '../worker/with-classes.js';
import { Playback } from './playback.js';
import { runFrom, type Run } from './run.js';

/** All that decides what the page shows. */
export interface Session extends PageData {
  /** Names the plan that is played. A function is called at each rendering, so it follows the language. */
  readonly title?: string | (() => string);
  /** What the user has changed in the day so far, each with the time at which it became known. */
  readonly news?: readonly { readonly atS: number; readonly text: () => string }[];
  /** Up to here the day has happened, and no search may change it. */
  readonly doneUntilS?: number;
  /** How the plan differs from the one before it, after a replanning or a mend. The next change drops it. */
  readonly changes?: PlanChanges;
  /** The result before the edit that made this session, to compare with. The next change drops it. */
  readonly resultBefore?: RunResult;
  /** The telegrams that the shift has had. */
  readonly announced?: ShiftState['announced'];
  /** A lesson has the screen for a while. It is not the user's work, and is not kept. */
  readonly isBorrowed?: boolean;
}

interface Shown {
  readonly session: Session;
  readonly run: Run;
}

const shown = signal<Shown>();
const past = signal<readonly Session[]>([]);
const future = signal<readonly Session[]>([]);
const waiting = signal(0);
let queue: Promise<unknown> = Promise.resolve();

function current(): Shown {
  if (!shown.value) throw new Error('No session is open yet');
  return shown.value;
}

export const session = computed(() => current().session);
export const run = computed(() => current().run);
/** Up to here the day has happened, by the user's changes or by facts. */
export const doneUntilS = computed(() => Math.max(session.value.doneUntilS ?? 0, presentS(run.value.model)));
export const isSimulating = computed(() => waiting.value > 0);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
export const playback = new Playback(() => run.peek().model.horizonS);

/** What a worker can be sent. */
export function dataOf({ scenario, plan, seed, hump, braking }: Session): PageData {
  return { scenario, plan, seed, hump, braking };
}

/** Each action starts from what the one before it left. */
function inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
  waiting.value = waiting.peek() + 1;
  const done = queue.then(action).finally(() => waiting.value--);
  queue = done.catch(() => undefined);
  return done;
}

/** A session that cannot be simulated rejects, and leaves everything as it was. */
async function show(next: Session, settle?: () => void): Promise<Run> {
  const prepared = await inSlices(runFrom(restoreClasses(await inBackground('simulate', dataOf(next)))));
  batch(() => {
    shown.value = { session: next, run: prepared };
    settle?.();
    playback.skip(0);
  });
  return prepared;
}

/** A new start: the cursor goes to the beginning, and there is nothing to undo. */
export function open(next: Session): Promise<Run> {
  return inTurn(() =>
    show(next, () => {
      past.value = future.value = [];
      playback.seek(0);
    }),
  );
}

/** One step that can be undone. The cursor stays. */
export function change(changes: Partial<Session>): Promise<Run> {
  return inTurn(() => {
    const before = session.peek();
    return show({ ...before, resultBefore: undefined, changes: undefined, ...changes }, () => {
      past.value = [...past.value, before];
      future.value = [];
    });
  });
}

function step(from: typeof past, to: typeof past): Promise<void> {
  return inTurn(async () => {
    const [left, next] = [session.peek(), from.peek().at(-1)];
    if (!next) return;
    await show(next, () => {
      from.value = from.value.slice(0, -1);
      to.value = [...to.value, left];
    });
  });
}

export const undo = (): Promise<void> => step(past, future);
export const redo = (): Promise<void> => step(future, past);

/** Violations and doubts about facts are worded while the yard is simulated, so a new language needs a new run. */
export function reword(): Promise<void> {
  return inTurn(async () => {
    const { violations, inherited } = run.peek().result;
    if (violations.length > 0 || inherited || session.peek().scenario.facts) await show(session.peek());
  });
}
