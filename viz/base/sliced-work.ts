/** Long work that can be put down between its steps. */
export type SlicedWork<Result> = Generator<undefined, Result>;

const SLICE_MS = 40;

export function atOnce<Result>(work: SlicedWork<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets the page answer and paint. Not by a timer, which a hidden tab holds back for a second or more. */
export function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(undefined);
  });
}

export async function inSlices<Result>(work: SlicedWork<Result>): Promise<Result> {
  for (;;) {
    const untilMs = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < untilMs);
    await pause();
  }
}
