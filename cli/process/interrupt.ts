import { constants } from 'node:os';
import { setTimeout } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
type Interrupt = (typeof SIGNALS)[number];

/** `npx` and `npm start` pass on the Ctrl-C that the terminal has already sent, so one press arrives twice. */
const ECHO_MS = 500;

/** As a shell reports a process that the signal ended. */
export function statusOfSignal(name: Interrupt): number {
  return 128 + constants.signals[name];
}

export function signalOfStatus(status: number): Interrupt | undefined {
  return SIGNALS.find((name) => statusOfSignal(name) === status);
}

/**
 * Does work that Ctrl-C, or a request to end, stops in good order: its signal aborts, with the name as the reason.
 * A second Ctrl-C ends the process, unless Ctrl-C `meansEnough`, as in a search. The work then has a result to save,
 * which an impatient hand must not cost the user.
 */
export async function interruptible<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  { meansEnough = false } = {},
): Promise<Result> {
  const names: readonly Interrupt[] = meansEnough ? ['SIGINT'] : SIGNALS;
  const controller = new AbortController();
  let echoes: Promise<void> | undefined;
  const stopListening = (): void => names.forEach((name) => process.off(name, interrupt));
  const interrupt = (name: Interrupt): void => {
    if (!meansEnough) echoes ??= setTimeout(ECHO_MS).then(stopListening);
    controller.abort(name);
  };
  for (const name of names) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    await echoes;
    stopListening();
  }
}
