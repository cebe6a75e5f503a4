import { entityTag, isKnown } from 'ngx-seo-head/internal/site';

interface Piece {
  packed: Blob;
  digest: ArrayBuffer;
}

/**
 * A file that is kept in memory in compressed pieces: no step handles all of it at once, and a
 * sitemap of a million URLs takes a few megabytes.
 */
export class ServedFile {
  readonly #pieces: Promise<Piece>[] = [];
  #size = 0;
  #tag: Promise<string> | undefined;

  constructor(
    readonly type: string,
    text?: string,
  ) {
    if (text) void this.append(text);
  }

  /** Resolves once the piece before this one is packed, so that a fast writer waits. */
  async append(text: string): Promise<void> {
    const bytes = new TextEncoder().encode(text);
    this.#size += bytes.length;
    this.#pieces.push(pack(bytes));
    await this.#pieces.at(-2);
  }

  /** Resolves once no work is left, which an edge runtime would drop with the request that began it. */
  async finish(): Promise<void> {
    await (this.#tag ??= this.#makeTag());
  }

  /** Answers a GET or a HEAD. */
  async respond(request: Request, cacheControl: string): Promise<Response> {
    const tag = await (this.#tag ??= this.#makeTag());
    const headers = new Headers({ etag: tag, 'cache-control': cacheControl });
    if (isKnown(request, tag)) return new Response(null, { status: 304, headers });

    const pieces = await Promise.all(this.#pieces);
    headers.set('content-type', `${this.type}; charset=utf-8`);
    headers.set('content-length', `${this.#size}`);
    const body = new ReadableStream<Uint8Array>(
      {
        async pull(controller): Promise<void> {
          const piece = pieces.shift();
          if (piece) controller.enqueue(await unpack(piece));
          else controller.close();
        },
      },
      { highWaterMark: 0 },
    );
    return new Response(request.method === 'HEAD' ? null : body, { headers });
  }

  async #makeTag(): Promise<string> {
    const all = await new Blob(
      (await Promise.all(this.#pieces)).map(({ digest }) => digest),
    ).arrayBuffer();
    return entityTag(all);
  }
}

async function pack(bytes: Uint8Array<ArrayBuffer>): Promise<Piece> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'));
  const [packed, digest] = await Promise.all([
    new Response(stream).blob(),
    crypto.subtle.digest('SHA-256', bytes),
  ]);
  return { packed, digest };
}

async function unpack({ packed }: Piece): Promise<Uint8Array> {
  const stream = packed.stream().pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
