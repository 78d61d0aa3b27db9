import { readFileSync } from 'node:fs';
import { digest } from '../files/digest.js';
import { packageVersion } from '../files/package.js';
import { WORKER_URL } from './threads.js';

/**
 * The package's version and a digest of the built code that works the runs, because two commits
 * can share a version and still give different outcomes.
 */
export function simulatorVersion(): string {
  const texts = new Map<string, string>();
  const read = (url: URL): void => {
    if (texts.has(url.href)) return;
    const text = readFileSync(url, 'utf8').replaceAll('\r\n', '\n');
    texts.set(url.href, text);
    for (const [, chunk] of text.matchAll(/^import .*"(\.\/shared-[^"]+)";$/gm)) read(new URL(chunk, url));
  };
  read(WORKER_URL);
  return `${packageVersion()}+${digest([...texts.values()].join())}`;
}
