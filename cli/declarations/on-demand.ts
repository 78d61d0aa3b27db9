import type { OpenAnyPool } from '../../sim/jobs/pool.js';

type Action<Values extends unknown[]> = (...values: Values) => Promise<void>;

/**
 * A command's work is loaded only once its words have been read and found right. Help and usage errors are therefore
 * quick, as long as a declaration imports nothing else that is large. test/cli/start-up.test.ts sees to that.
 */
export function onDemand<Values extends unknown[]>(
  load: () => Promise<{ default: Action<Values> }>,
): Action<Values> {
  return async (...values) => (await load()).default(...values);
}

/** A search has only seconds, so its threads start first. They get ready while it loads and reads its scenario. */
export function searchOnDemand<Options>(
  load: () => Promise<{ default: Action<[string, Options, OpenAnyPool]> }>,
): Action<[string, Options & { workers?: number }]> {
  return async (scenario, options) => {
    const { startThreads } = await import('../workers/threads.js');
    const { open, close } = startThreads(options.workers);
    await onDemand(load)(scenario, options, open).finally(close);
  };
}
