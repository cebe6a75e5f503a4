import { withoutSlash } from 'ngx-seo-head/internal/site';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { CDPSession } from 'playwright-core';
import type { Build } from './build';

/** What no head depends on. Fetching it would also count as a visit. */
const NOT_FETCHED = ['Image', 'Media', 'Font', 'Ping', 'CSPViolationReport'] as const;

const BLANK_IMAGE = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>');

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.xml': 'application/xml',
};

export interface HostOptions {
  build: Build;
  backend: URL | undefined;
  /** Whether to show the app at a URL that the tab goes to. If not, the tab stays where it is. */
  mayOpen(url: string): boolean;
}

/** Answers a tab's requests as the site would: from the build's files, or else by its backend. */
export async function serveBuild(
  session: CDPSession,
  { build, backend, mayOpen }: HostOptions,
): Promise<void> {
  const { origin } = new URL(build.root);
  const { frameTree } = await session.send('Page.getFrameTree');

  const answer = async (
    requestId: string,
    url: string,
    type: string,
    frameId: string,
  ): Promise<unknown> => {
    const refuse = (errorReason: 'Aborted' | 'ConnectionRefused'): Promise<unknown> =>
      session.send('Fetch.failRequest', { requestId, errorReason });
    const send = (body: Buffer, extension: string): Promise<unknown> =>
      session.send('Fetch.fulfillRequest', {
        requestId,
        responseCode: 200,
        responseHeaders: [
          { name: 'Content-Type', value: TYPES[extension] ?? 'text/plain' },
          { name: 'Cache-Control', value: type === 'Document' ? 'no-store' : 'max-age=3600' },
        ],
        body: body.toString('base64'),
      });

    if (type === 'Document') {
      const app = frameId === frameTree.frame.id && mayOpen(url) && build.appAt(url);
      return app ? send(Buffer.from(app.index.text), '.html') : refuse('Aborted');
    }
    // An image that fails may make the app choose another.
    if (type === 'Image') return send(BLANK_IMAGE, '.svg');
    if (NOT_FETCHED.some((other) => other === type)) return refuse('Aborted');
    const file = build.fileAt(url);
    if (file)
      return readFile(file).then(
        (body) => send(body, extname(file)),
        () => refuse('ConnectionRefused'),
      );
    if (!backend) return refuse('ConnectionRefused');
    // The page does not see the change, so it needs no CORS.
    const target = backend.origin + withoutSlash(backend.pathname) + url.slice(origin.length);
    return session.send('Fetch.continueRequest', { requestId, url: target });
  };

  session.on('Fetch.requestPaused', ({ requestId, request, resourceType, frameId }) => {
    // The page that asked may be gone.
    answer(requestId, request.url, resourceType, frameId).catch(() => undefined);
  });
  await session.send('Fetch.enable', {
    patterns: [
      { urlPattern: `${origin}/*` },
      ...(['Document', ...NOT_FETCHED] as const).map((resourceType) => ({ resourceType })),
    ],
  });
}
