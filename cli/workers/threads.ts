import { availableParallelism } from 'node:os';
import { serialize } from 'node:v8';
import { Piscina } from 'piscina';
import { language, t, type Language } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { Answer, Job, JobName } from '../../sim/jobs/jobs.js';
import type { OpenAnyPool, Pool } from '../../sim/jobs/pool.js';
import { openReply, type Reply } from '../../sim/jobs/reply.js';

export interface Briefing {
  readonly job: Job;
  readonly language: Language;
}

export interface Batch {
  /** In shared memory, so it costs nothing to send with every batch. A thread reads it once, at its first. */
  readonly briefing: Uint8Array;
  readonly items: readonly unknown[];
}

/** Threads that load their code, and then wait for a job. */
interface Threads {
  /** Gives them the only job that they will do. */
  readonly open: OpenAnyPool;
  readonly close: () => void;
}

const FROM_SOURCE = import.meta.url.endsWith('.ts');
export const WORKER_URL = new URL(FROM_SOURCE ? 'worker.ts' : 'worker.js', import.meta.url);

/** Piscina would `require` the worker, and Node aborts the whole process if a thread is stopped in the middle of that. */
const BY_IMPORT = ['--no-experimental-require-module'].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

function explainDeath(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  throw new InputError(
    t`A worker thread ran out of memory. Ask for fewer days, or raise --max-old-space-size (in MB) in NODE_OPTIONS.`,
  );
}

function inSharedMemory(briefing: Briefing): Uint8Array {
  const bytes = serialize(briefing);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}

export function startThreads(threads = availableParallelism()): Threads {
  const piscina = new Piscina<Batch, Reply<unknown[]>>({
    filename: WORKER_URL.href,
    execArgv: FROM_SOURCE ? ['--import', 'tsx'] : BY_IMPORT,
    minThreads: threads,
    maxThreads: threads,
  });
  // Told a second time, Piscina would replace the threads that are still ending.
  let closing: Promise<void> | undefined;
  const close = (): void => void (closing ??= piscina.destroy());
  // A thread that dies idle has lost no work, and Piscina replaces it. If none will start, nothing would ever answer.
  let failure: Error | undefined;
  piscina.on('error', (error: Error) => {
    if (piscina.threads.length > 0) return;
    failure = error;
    close();
  });
  const open = <Name extends JobName>(job: Job<Name>): Pool<Name> => {
    const briefing = inSharedMemory({ job, language: language() });
    return {
      threads,
      async work(items) {
        if (failure) explainDeath(failure);
        const reply = await piscina.run({ briefing, items }).catch((error) => explainDeath(failure ?? error));
        return openReply(reply) as Answer<Name>[];
      },
      close,
    };
  };
  return { open, close };
}

/** Does jobs on worker threads: by default, one for each core. */
export function onThreads(workers = availableParallelism()): OpenAnyPool {
  return (job, mostThreads = Infinity) => startThreads(Math.min(workers, mostThreads)).open(job);
}
