import { causeOf } from '../terminal';
import { MAX_BYTES, TOO_LARGE } from './decode';

export interface Answer {
  status: number;
  headers: Headers;
  /** Read only for a successful answer of a wanted type. */
  body: Uint8Array | undefined;
}

/** One bounded request that follows no redirect. It throws an error whose message is the cause. */
export async function request(url: string, wanted: RegExp, timeout: number): Promise<Answer> {
  const signal = AbortSignal.timeout(timeout);
  try {
    const response = await fetch(url, {
      signal,
      redirect: 'manual',
      headers: { 'user-agent': 'ngx-seo-head', accept: 'text/html, */*;q=0.8' },
    });
    const { status, headers } = response;
    if (status === 200 && wanted.test(headers.get('content-type') ?? 'text/html')) {
      return { status, headers, body: await readBody(response) };
    }
    await response.body?.cancel();
    return { status, headers, body: undefined };
  } catch (error) {
    throw new Error(signal.aborted ? `timeout after ${timeout / 1000} s` : causeOf(error));
  }
}

async function readBody({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as Iterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
