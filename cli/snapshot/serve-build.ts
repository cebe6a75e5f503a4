import { withoutSlash } from 'ngx-seo-head/internal/site';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { CDPSession } from 'playwright-core';
import type { AppScripts } from './app-scripts';
import { isBlocked } from './blocked';
import type { Build } from './build';
import { BLANK_PATH } from './forget';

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

/** What answers a tab's requests. */
export interface Site {
  build: Build;
  scripts: AppScripts;
  backend: URL | undefined;
  /** The beginnings of the URLs that are not to be requested. */
  blocked?: string[];
}

/**
 * Answers a tab's requests as the site would: from the build's files, or else by its backend.
 * @param mayOpen Whether to show the app at a URL that the tab goes to. If not, it stays where it is.
 */
export async function serveBuild(
  session: CDPSession,
  { build, scripts, backend, blocked = [] }: Site,
  mayOpen: (url: string) => boolean,
): Promise<void> {
  const { origin } = new URL(build.root);
  const backendRoot = backend && backend.origin + withoutSlash(backend.pathname);
  const toBackend = (url: string): string => backendRoot + url.slice(origin.length);
  const { frameTree } = await session.send('Page.getFrameTree');

  const answer = async (
    requestId: string,
    url: string,
    type: string,
    frameId: string,
  ): Promise<unknown> => {
    const refuse = (
      errorReason: 'Aborted' | 'BlockedByClient' | 'ConnectionRefused',
    ): Promise<unknown> => session.send('Fetch.failRequest', { requestId, errorReason });
    const send = (body: Buffer, extension: string): Promise<unknown> =>
      session.send('Fetch.fulfillRequest', {
        requestId,
        responseCode: 200,
        responseHeaders: [
          { name: 'Content-Type', value: TYPES[extension] ?? 'text/plain' },
          { name: 'Cache-Control', value: type === 'Document' ? 'no-store' : 'max-age=3600' },
          { name: 'Access-Control-Allow-Origin', value: '*' },
        ],
        body: body.toString('base64'),
      });

    if (type === 'Document' && frameId === frameTree.frame.id) {
      if (url === origin + BLANK_PATH) return send(Buffer.alloc(0), '.html');
      const app = mayOpen(url) && build.appAt(url);
      return app ? send(Buffer.from(app.index.text), '.html') : refuse('Aborted');
    }
    // An image that fails may make the app choose another.
    if (type === 'Image') return send(BLANK_IMAGE, '.svg');
    if (NOT_FETCHED.some((other) => other === type)) return refuse('Aborted');
    if (isBlocked(url, blocked)) return refuse('BlockedByClient');
    const isOwn = url.startsWith(`${origin}/`);
    const file = build.fileAt(scripts.inBuild(url)) ?? build.fileAt(url);
    // Unlike a frame that is aborted, this one fires `load`.
    if (type === 'Document' && !(file && isOwn)) return refuse('BlockedByClient');
    if (file)
      return readFile(file).then(
        (body) => send(body, extname(file)),
        () => refuse('ConnectionRefused'),
      );
    if (!isOwn) return session.send('Fetch.continueRequest', { requestId });
    if (!backend) return refuse('ConnectionRefused');
    // The page does not see the change, so it needs no CORS.
    return session.send('Fetch.continueRequest', {
      requestId,
      url: toBackend(url),
      interceptResponse: true,
    });
  };

  /** Keeps a redirect within the backend at the site's origin, as a proxy does. */
  const passOn = (
    requestId: string,
    url: string,
    responseCode = 0,
    headers: { name: string; value: string }[] = [],
  ): Promise<unknown> => {
    const location = headers.find(({ name }) => /^location$/i.test(name));
    const asked = url.startsWith(`${origin}/`) ? toBackend(url) : url;
    const to =
      location && URL.canParse(location.value, asked) ? new URL(location.value, asked).href : '';
    if (responseCode < 300 || responseCode >= 400 || !to.startsWith(`${backendRoot}/`))
      return session.send('Fetch.continueRequest', { requestId });
    const moved = { name: 'Location', value: origin + to.slice(backendRoot!.length) };
    return session.send('Fetch.fulfillRequest', {
      requestId,
      responseCode,
      responseHeaders: headers.map((header) => (header === location ? moved : header)),
      body: '',
    });
  };

  session.on('Fetch.requestPaused', (paused) => {
    const { requestId, request, responseStatusCode: status } = paused;
    const done =
      status || paused.responseErrorReason
        ? passOn(requestId, request.url, status, paused.responseHeaders)
        : answer(requestId, request.url, paused.resourceType, paused.frameId);
    // The page that asked may be gone.
    done.catch(() => undefined);
  });
  await session.send('Fetch.enable', {
    patterns: [
      ...[`${origin}/`, ...scripts.deployed.keys(), ...blocked].map((start) => ({
        urlPattern: `${start.replace(/[\\?*]/g, '\\$&')}*`,
      })),
      ...(['Document', ...NOT_FETCHED] as const).map((resourceType) => ({ resourceType })),
    ],
  });
}
