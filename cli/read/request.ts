import {
  causeOf,
  LimitError,
  MAX_BYTES,
  pauseAskedBy,
  PAUSES,
  type HeaderValues,
} from 'ngx-seo-head/internal/site';
import type { IncomingMessage } from 'node:http';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { RequestHeaders } from './access';
import { proxyFor } from './proxy';
import { send } from './send';

export interface Answer {
  status: number;
  header: HeaderValues;
  /** Read only for a successful answer of a wanted type. */
  body: Uint8Array | undefined;
}

export interface RequestOptions {
  timeout: number;
  headers?: RequestHeaders;
  /** The content types whose body is read. */
  wanted?: RegExp;
  maxBytes?: number;
}

class TimeoutError extends Error {}

/**
 * One bounded request that follows no redirect. It throws an error whose message is the cause.
 * Like Googlebot it names no language, which Node's `fetch` can't be kept from.
 */
export async function request(
  url: string,
  { timeout, headers: given = {}, wanted = /./, maxBytes = MAX_BYTES }: RequestOptions,
): Promise<Answer> {
  const proxy = proxyFor(new URL(url), process.env);
  const signal = AbortSignal.timeout(timeout);
  const headers: RequestHeaders = { 'user-agent': 'ngx-seo-head', accept: 'text/html, */*;q=0.8' };
  // Node writes a header's characters as Latin-1 bytes.
  for (const [name, value] of Object.entries(given))
    headers[name] = Buffer.from(value).toString('latin1');
  try {
    const response = await send(new URL(url), { signal, headers }, proxy);
    const status = response.statusCode!;
    // Node reads a header's bytes as Latin-1, and a `Location` may hold UTF-8.
    const header: HeaderValues = (name) =>
      (response.headersDistinct[name] ?? []).map((value) =>
        Buffer.from(value, 'latin1').toString(),
      );
    if (status >= 200 && status < 300 && wanted.test(header('content-type')[0] || 'text/html')) {
      return { status, header, body: await readBody(decompressed(response), maxBytes) };
    }
    response.destroy();
    return { status, header, body: undefined };
  } catch (error) {
    if (error instanceof LimitError) throw error;
    const cause = signal.aborted ? `timeout after ${timeout / 1000} s` : causeOf(error);
    const message = proxy ? `through the proxy in ${proxy.variable}, ${cause}` : cause;
    throw signal.aborted ? new TimeoutError(message) : new Error(message);
  }
}

/**
 * Asks for what a server may first have to build, such as a sitemap. It waits until `deadline`, and
 * asks again when a 503 says to. Running out of that time is a `LimitError`.
 */
export async function requestPatiently(
  url: string,
  options: Omit<RequestOptions, 'timeout'>,
  deadline: number,
): Promise<Answer> {
  for (;;) {
    const timeout = Math.max(1, deadline - Date.now());
    const answer = await request(url, { ...options, timeout }).catch((error: Error) => {
      throw error instanceof TimeoutError
        ? new LimitError('no answer came within the time limit. Raise --max-time to wait longer')
        : error;
    });
    const [retryAfter] = answer.status === 503 ? answer.header('retry-after') : [];
    if (!retryAfter) return answer;
    const pause = Math.max(pauseAskedBy(retryAfter), PAUSES[0]);
    if (Date.now() + pause >= deadline)
      throw new LimitError(
        'status 503, with a Retry-After that is past the time limit. Raise --max-time to wait for it',
      );
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Some hosts compress whether or not they were asked to. */
function decompressed(response: IncomingMessage): Readable {
  const encoding = response.headers['content-encoding'] ?? '';
  if (!/^(br|(x-)?gzip|deflate)$/i.test(encoding)) return response;
  return pipeline(
    response,
    encoding === 'br' ? createBrotliDecompress() : createUnzip(),
    () => undefined,
  );
}

async function readBody(body: Readable, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new LimitError(`it is larger than ${maxBytes / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
