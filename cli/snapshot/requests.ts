import type { CDPSession } from 'playwright-core';

/** The types of a body that is of no use until it has ended. */
const WHOLE_DOCUMENT = /[/+](json|xml|html|javascript)$/;

const KINDS: Record<string, Request['kind'] | undefined> = {
  Fetch: 'data',
  XHR: 'data',
  Script: 'script',
  EventSource: 'events',
  Document: 'frame',
};

export interface Request {
  /** As the page asked for it. */
  url: string;
  kind: 'data' | 'script' | 'events' | 'frame';
  redirectedTo?: string;
  answer?: {
    status: number;
    mimeType: string;
    retryAfter: string | undefined;
    seconds: number;
    /** Its body may go on for ever, and the page may use it as it comes. */
    isStream: boolean;
  };
  /** The browser's word for why it broke off, unless the page cancelled it. */
  error?: string;
}

/** Follows the requests of the page that a tab shows. */
export class Requests {
  /** Counts all that happens on the network. */
  events = 0;

  readonly #all = new Set<Request>();
  readonly #open = new Map<string, Request & { sentAt: number }>();
  readonly #sockets = new Set<string>();
  readonly #paths = new Set<string>();
  #lastNews = 0;
  #loaderId: string | undefined;

  constructor(session: CDPSession) {
    session.on('Network.requestWillBeSent', ({ requestId, loaderId, request, type, timestamp }) => {
      const kind = KINDS[type ?? ''];
      if (kind === 'frame') this.#loaderId ??= loaderId;
      // The page itself is no frame, and a frame's own requests are not the page's.
      if (!kind || (loaderId === this.#loaderId) === (kind === 'frame')) return;
      const earlier = this.#open.get(requestId);
      if (earlier) earlier.redirectedTo = request.url;
      else {
        const sent = { url: request.url, kind, sentAt: timestamp };
        this.#open.set(requestId, sent);
        this.#all.add(sent);
      }
      this.events++;
    });
    session.on('Network.responseReceived', ({ requestId, response, timestamp }) => {
      const request = this.#open.get(requestId);
      if (!request) return;
      const { status, mimeType, headers } = response;
      const header = (wanted: string): string | undefined =>
        Object.entries(headers).find(([name]) => name.toLowerCase() === wanted)?.[1];
      const isWholeText = mimeType.startsWith('text/') && !!header('content-length');
      request.answer = {
        status,
        mimeType,
        retryAfter: header('retry-after'),
        seconds: timestamp - request.sentAt,
        isStream: !isWholeText && !WHOLE_DOCUMENT.test(mimeType),
      };
      this.#noteAnswer(request);
    });
    session.on('Network.loadingFinished', ({ requestId }) => this.#end(requestId));
    session.on('Network.loadingFailed', ({ requestId, canceled, errorText, corsErrorStatus }) => {
      const request = this.#open.get(requestId);
      if (request && !canceled) request.error = corsErrorStatus ? 'CORS' : errorText || 'refused';
      this.#end(requestId);
    });
    session.on('Network.webSocketCreated', ({ requestId }) => this.#sockets.add(requestId));
    session.on('Network.webSocketClosed', ({ requestId }) => this.#sockets.delete(requestId));
  }

  /** Forgets the last page's. */
  reset(): void {
    this.#loaderId = undefined;
    for (const known of [this.#all, this.#open, this.#sockets, this.#paths]) known.clear();
  }

  /** In the order that they were sent. */
  get all(): Request[] {
    return [...this.#all];
  }

  /** A request whose answer is still to come. A stream may never end, so its headers are enough. */
  get unanswered(): Request | undefined {
    return this.#awaited.find(({ answer }) => !answer?.isStream);
  }

  /** The data that is still arriving. Server-sent events are not meant to end. */
  get unfinished(): Request[] {
    return this.#awaited.filter(
      ({ kind, answer }) =>
        kind === 'data' && answer?.isStream && answer.mimeType !== 'text/event-stream',
    );
  }

  /** Whether more data may come through a stream or a socket. */
  get isListening(): boolean {
    return this.#awaited.length + this.#sockets.size > 0;
  }

  /** When a path was last answered for the first time. Polling brings no news. */
  get lastNews(): number {
    return this.#lastNews;
  }

  /** A frame may end in another process, of which this session hears nothing. */
  get #awaited(): Request[] {
    return [...this.#open.values()].filter(({ kind }) => kind !== 'frame');
  }

  #noteAnswer({ url }: Request): void {
    const [path] = url.split('?', 1);
    if (!this.#paths.has(path)) this.#lastNews = Date.now();
    this.#paths.add(path);
    this.events++;
  }

  #end(requestId: string): void {
    if (this.#open.delete(requestId)) this.events++;
  }
}
