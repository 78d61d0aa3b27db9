import { once } from 'node:events';
import { t } from '../../model/base/language/language.js';
import { counted } from '../../viz/text/format.js';
import { printNotice } from '../files/input.js';
import { interruptible } from '../process/interrupt.js';
import { printJson, printLines } from '../terminal/print.js';
import { startWorker } from '../workers/redis/worker.js';

export default async function serve(options: {
  redis: string;
  workers?: number;
  json?: boolean;
}): Promise<void> {
  const { address, version, threads, stop } = await startWorker(options.redis, printNotice, options.workers);
  const runs = await interruptible(async (signal) => {
    console.error(
      t`Worker ${version} is ready at ${address}, with ${counted(threads, 'thread')}. Ctrl-C stops it.`,
    );
    await once(signal, 'abort');
    return stop();
  });
  if (options.json) printJson({ runs });
  else printLines(t`Stopped after ${counted(runs, 'run')}.`);
}
