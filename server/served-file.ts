/** A file that is kept in memory, in pieces, so that no step handles all of it at once. */
export class ServedFile {
  readonly #chunks: Uint8Array[] = [];
  readonly #digests: Promise<ArrayBuffer>[] = [];
  #tag: Promise<string> | undefined;

  constructor(
    readonly type: string,
    text?: string,
  ) {
    if (text) this.append(text);
  }

  append(text: string): void {
    const chunk = new TextEncoder().encode(text);
    this.#chunks.push(chunk);
    this.#digests.push(crypto.subtle.digest('SHA-256', chunk));
  }

  /** Answers a GET or a HEAD. The ETag follows from the content, so every process gives the same. */
  async respond({ method, headers: asked }: Request, cacheControl: string): Promise<Response> {
    const tag = await (this.#tag ??= this.#makeTag());
    const headers = new Headers({ etag: tag, 'cache-control': cacheControl });
    const known = asked.get('if-none-match') ?? '';
    if (known === '*' || known.includes(tag)) return new Response(null, { status: 304, headers });

    const chunks = [...this.#chunks];
    headers.set('content-type', `${this.type}; charset=utf-8`);
    headers.set('content-length', `${chunks.reduce((sum, { length }) => sum + length, 0)}`);
    const body = new ReadableStream<Uint8Array>({
      pull: (controller) =>
        chunks.length ? controller.enqueue(chunks.shift()!) : controller.close(),
    });
    return new Response(method === 'HEAD' ? null : body, { headers });
  }

  async #makeTag(): Promise<string> {
    const all = await new Blob(await Promise.all(this.#digests)).arrayBuffer();
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', all), 0, 12);
    return `"${Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('')}"`;
  }
}

/** An answer that no cache keeps. */
export function plainResponse(
  { method }: Request,
  status: number,
  text: string,
  more: Record<string, string> = {},
): Response {
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    'cache-control': 'no-store',
    ...more,
  };
  return new Response(method === 'HEAD' ? null : text, { status, headers });
}
