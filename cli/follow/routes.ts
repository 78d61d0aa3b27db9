import type { IncomingMessage, ServerResponse } from 'node:http';
import { map, Subject, type Observable } from 'rxjs';
import { LIMITS } from '../../model/base/limits.js';
import type { News } from '../../sim/shift/intake.js';
import { entrySchema } from '../../sim/shift/state.js';
import { SHIFT_PATHS, type PostedEntry, type ShiftView } from '../../viz/base/shift-link.js';

/** A browser names the page that sends a request, and no page can give another's name. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  return (
    headers.origin === `http://${headers.host}` &&
    (headers['sec-fetch-site'] ?? 'same-origin') === 'same-origin'
  );
}

async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) {
    if ((bytes += chunk.length) > LIMITS.fileBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function postedEntry(body: Buffer): PostedEntry | undefined {
  try {
    const { entry, revision } = JSON.parse(body.toString());
    return { entry: entrySchema.parse(entry), revision: String(revision) };
  } catch {
    return undefined;
  }
}

/** The page's side of a followed yard: it hears of every change, and sends what the dispatcher reports. */
export class ShiftRoutes {
  readonly news = new Subject<News>();
  /** The revisions that posted scenarios were made from. */
  readonly madeFrom = new WeakMap<News, string | undefined>();
  private readonly unanswered = new Map<News, ServerResponse>();

  /** `views` starts with the whole present view for each subscriber. */
  constructor(private readonly views: Observable<ShiftView>) {}

  /** False if the request is for something else. */
  readonly handle = (request: IncomingMessage, response: ServerResponse): boolean => {
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname === SHIFT_PATHS.updates && request.method === 'GET') this.stream(response);
    else if (pathname !== SHIFT_PATHS.entry && pathname !== SHIFT_PATHS.file) return false;
    else if (request.method !== 'POST') response.writeHead(405).end();
    else if (!isFromOwnPage(request)) response.writeHead(403).end();
    else
      void this.receive(
        request,
        response,
        pathname === SHIFT_PATHS.file ? (searchParams.get('name') ?? '') : undefined,
      );
    return true;
  };

  /** The page hears that its news was taken only once it is in the journal. */
  answer(news: News, isTaken: boolean): void {
    this.unanswered
      .get(news)
      ?.writeHead(isTaken ? 204 : 409)
      .end();
    this.unanswered.delete(news);
  }

  private stream(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    const subscription = this.views
      .pipe(map((view) => `retry: 1000\ndata: ${JSON.stringify(view)}\n\n`))
      .subscribe((text) => response.write(text));
    response.on('close', () => subscription.unsubscribe());
  }

  private async receive(
    request: IncomingMessage,
    response: ServerResponse,
    fileName: string | undefined,
  ): Promise<void> {
    const bytes = await bodyOf(request).catch(() => undefined);
    const posted = bytes && fileName === undefined ? postedEntry(bytes) : undefined;
    const news = posted
      ? { entry: posted.entry }
      : bytes && fileName
        ? { file: { name: fileName, bytes } }
        : undefined;
    if (!news) return void response.writeHead(400).end();
    this.madeFrom.set(news, posted?.revision);
    this.unanswered.set(news, response);
    this.news.next(news);
  }
}
