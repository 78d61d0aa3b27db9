import { Command } from 'commander';
import { jsonOption, languageOption, workersOption } from '../usage/options.js';
import { onDemand } from './on-demand.js';

export function workerCommand(): Command {
  return new Command('worker')
    .description('work the runs of studies that are queued in a Redis, until stopped')
    .requiredOption('--redis <url>', 'the Redis that `study --redis` uses, as redis://HOST:PORT')
    .addOption(workersOption())
    .addOption(languageOption())
    .addOption(jsonOption())
    .action(onDemand(() => import('../commands/worker.js')));
}
