import { readFileSync } from 'node:fs';
import { digest } from '../files/digest.js';
import { packageVersion } from '../files/package.js';
import { WORKER_URL } from './threads.js';

/**
 * The package's version and a digest of the built code that works the runs, because two commits
 * can share a version and still give different outcomes.
 */
export function simulatorVersion(): string {
  return `${packageVersion()}+${digest(readFileSync(WORKER_URL, 'utf8').replaceAll('\r\n', '\n'))}`;
}
