import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import open from 'open';
import { t } from '../../model/base/language/language.js';
import { explainFor } from '../files/system-error.js';
import { printLines } from '../terminal/print.js';

export interface ServeOptions {
  readonly port?: number;
  readonly open: boolean;
}

const LOOPBACK = '127.0.0.1';

function statusFor({ headers, method, url = '' }: IncomingMessage): number {
  // Another site could point its own name at this address, and so read the yard's data.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '')) return 403;
  if (method !== 'GET' && method !== 'HEAD') return 405;
  return ['/', '/index.html'].includes(url.split('?')[0]) ? 200 : 404;
}

async function openBrowser(url: string): Promise<void> {
  // The address has been printed, so a machine with no browser has lost nothing.
  const browser = await open(url).catch(() => undefined);
  browser?.on('error', () => undefined);
}

/** Serves one page to this machine only, until the process is stopped. */
export async function servePage(html: string, options: ServeOptions): Promise<void> {
  const server = createServer((request, response) => {
    const status = statusFor(request);
    response.writeHead(status, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(status === 200 ? html : response.statusMessage);
  });
  await once(server.listen(options.port ?? 0, LOOPBACK), 'listening').catch(
    explainFor(t`Port ${options.port ?? 0}`),
  );
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  printLines(t`The live yard is at ${url}`, t`Press Ctrl-C to stop.`);
  if (options.open) await openBrowser(url);
}
