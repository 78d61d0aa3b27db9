import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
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

/** A browser keeps the page's work by its address, so the same port is taken again where it can be. */
const USUAL_PORTS = [4870, 4871, 4872, 4873, 4874];

/** Another site could point its own name at this address, and so read the yard's data. */
function isForThisMachine({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '');
}

function statusFor(request: IncomingMessage): number {
  const { method, url = '' } = request;
  if (!isForThisMachine(request)) return 403;
  if (method !== 'GET' && method !== 'HEAD') return 405;
  return ['/', '/index.html'].includes(url.split('?')[0]) ? 200 : 404;
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<void> {
  await once(server.listen(port, LOOPBACK), 'listening').catch((error) =>
    others.length > 0 ? listen(server, others) : explainFor(t`Port ${port}`)(error),
  );
}

async function openBrowser(url: string): Promise<void> {
  // The address has been printed, so a machine with no browser has lost nothing.
  const browser = await open(url).catch(() => undefined);
  browser?.on('error', () => undefined);
}

/** Serves one page to this machine only. `handle` may take a request for itself, and says if it has. */
export async function servePage(
  page: string | (() => Promise<string>),
  options: ServeOptions,
  handle?: (request: IncomingMessage, response: ServerResponse) => boolean,
): Promise<Server> {
  const html = async (): Promise<string> => (typeof page === 'string' ? page : page());
  await html();
  const server = createServer((request, response) => {
    if (isForThisMachine(request) && handle?.(request, response)) return;
    const status = statusFor(request);
    response.writeHead(status, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      // In another site's frame, a click that is meant for that site could report a fact.
      'X-Frame-Options': 'DENY',
    });
    if (status === 200)
      void html().then(
        (text) => response.end(text),
        () => response.destroy(),
      );
    else response.end(response.statusMessage);
  });
  await listen(server, options.port === undefined ? [...USUAL_PORTS, 0] : [options.port]);
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  printLines(t`The live yard is at ${url}`, t`Press Ctrl-C to stop.`);
  if (options.open) await openBrowser(url);
  return server;
}
