import { isFailure } from 'ngx-seo-head/internal/site';
import type { CDPSession } from 'playwright-core';

/** The types of a body that is of no use until it has ended. */
const WHOLE_DOCUMENT = /[/+](json|xml|html|javascript)$/;

interface Request {
  url: string;
  isData: boolean;
  /** Its headers have come, and it may be a stream that never ends. */
  isStream: boolean;
}

/** Follows the requests of the page that a tab shows. */
export class Requests {
  /** Counts all that happens on the network. */
  events = 0;
  /** The first request for data that failed. With no status, it got no answer. */
  failure: { url: string; status?: number } | undefined;

  readonly #open = new Map<string, Request>();
  readonly #sockets = new Set<string>();
  readonly #paths = new Set<string>();
  #lastNews = 0;
  #loaderId: string | undefined;

  constructor(session: CDPSession) {
    session.on('Network.requestWillBeSent', ({ requestId, loaderId, request: { url }, type }) => {
      if (type === 'Document') this.#loaderId ??= loaderId;
      if (loaderId !== this.#loaderId || !/^(Fetch|XHR|Script|EventSource)$/.test(type ?? ''))
        return;
      this.#open.set(requestId, {
        url,
        isData: type === 'Fetch' || type === 'XHR',
        isStream: false,
      });
      this.events++;
    });
    session.on('Network.responseReceived', ({ requestId, response: { status, mimeType } }) => {
      const request = this.#open.get(requestId);
      if (!request) return;
      request.isStream = !WHOLE_DOCUMENT.test(mimeType);
      this.#noteAnswer(request);
      if (request.isData && isFailure(status)) this.failure ??= { url: request.url, status };
    });
    session.on('Network.loadingFinished', ({ requestId }) => this.#end(requestId));
    session.on('Network.loadingFailed', ({ requestId, canceled }) => {
      const request = this.#open.get(requestId);
      if (request?.isData && !canceled) this.failure ??= { url: request.url };
      this.#end(requestId);
    });
    session.on('Network.webSocketCreated', ({ requestId }) => this.#sockets.add(requestId));
    session.on('Network.webSocketClosed', ({ requestId }) => this.#sockets.delete(requestId));
  }

  /** Forgets the last page's. */
  reset(): void {
    this.failure = this.#loaderId = undefined;
    for (const known of [this.#open, this.#sockets, this.#paths]) known.clear();
  }

  /** The URL of a request whose answer is still to come. */
  get unanswered(): string | undefined {
    return [...this.#open.values()].find(({ isStream }) => !isStream)?.url;
  }

  /** Whether more data may come through a stream or a socket. */
  get isListening(): boolean {
    return this.#open.size + this.#sockets.size > 0;
  }

  /** When a path was last answered for the first time. Polling brings no news. */
  get lastNews(): number {
    return this.#lastNews;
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
