import { setImmediate } from 'node:timers/promises';
import { createSeoHandler } from 'ngx-seo-head/server';
import { cli, folderOf, links, page, serverOf } from '../test/support/cli';
import { handlerOf, SITE } from '../test/support/handler';

const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const request = () => new Request(`${SITE}/sitemap.xml`);
const failure = () => new Response('', { status: 503 });
/** A site whose home page links to the given paths. `answer` may stand in for any page. */
const renderOf =
  (paths, answer) =>
  ({ url }) => {
    const { pathname } = new URL(url);
    const body = links(...(pathname === '/' ? paths : []));
    const own = answer(pathname);
    return own === undefined ? new Response(page(pathname, { body })) : own;
  };

afterEach(() => jest.restoreAllMocks());

it.each([
  ['a page answers 503', '/p/7', failure],
  ['the home page answers 503', '/', failure],
  ['a page answers 429', '/p/7', () => new Response('', { status: 429 })],
  ['a page throws', '/p/7', () => Promise.reject(new Error('reset'))],
  ['a page gives null', '/p/7', () => null],
])('lists all of 500 pages though %s once', async (_, faulty, fault) => {
  const once = jest.fn().mockImplementationOnce(fault);
  const paths = range(499, (n) => `/p/${n}`);
  const { listed, errors } = handlerOf({
    render: renderOf(paths, (path) => (path === faulty ? once() : undefined)),
  });
  expect([(await listed()).length, errors]).toEqual([500, []]);
});

it('leaves a site alone once a few pages have failed for good, and names `render`', async () => {
  const fault = jest.fn(() => Promise.reject(new Error('down')));
  const paths = range(500, (n) => `/p/${n}`);
  const { get, errors } = handlerOf({
    render: renderOf(paths, (path) => (path === '/' ? undefined : fault())),
  });
  expect([(await get()).status, errors]).toEqual([
    503,
    [expect.stringMatching(/\/p\/0: .*`render` failed: down/)],
  ]);
  expect(fault.mock.calls.length).toBeLessThan(25);
});

it('is not failed by files, images or a download with no end', async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1e5)) });
  const answers = {
    '/guide.pdf': failure,
    '/card.png': failure,
    '/export': () => new Response(endless, { headers: { 'content-type': 'text/csv' } }),
  };
  const { listed, errors } = handlerOf({
    render: renderOf(['/a', '/guide.pdf', '/export'], (path) => answers[path]?.()),
  });
  expect([await listed(), errors]).toEqual([['/', '/a'], [expect.stringContaining('guide.pdf')]]);
});

it('makes the command line try again too, and pass over a file that fails', async () => {
  const flaky = (content) => {
    let tries = 0;
    return (response) => (tries++ ? response.end(content) : response.writeHead(503).end());
  };
  const target = await serverOf({
    '/robots.txt': flaky('User-agent: *\nAllow: /'),
    '/': flaky(page('/', { body: links('/a') })),
    '/a': flaky(page('/a')),
    '/card.png': (response) => response.writeHead(500).end(),
  });
  const { code, stdout, stderr } = await cli('sitemap', target, '--json', '--out', folderOf({}));
  expect([code, JSON.parse(stdout).listed]).toEqual([0, 2]);
  expect(stderr).toContain('card.png');
});

it('reports a source that loses most of its URLs, though the sitemap keeps most of its own', async () => {
  const errors = [];
  const posts = jest.fn(() => []).mockReturnValueOnce(range(10, (n) => `/post/${n}`));
  const seo = createSeoHandler({
    siteUrl: SITE,
    onError: ({ message }) => errors.push(message),
    sitemap: { maxAge: 0, sources: [() => range(100, (n) => `/p/${n}`), posts] },
  });
  const waitUntil = jest.fn();
  await seo(request());
  await seo(request(), { waitUntil });
  await waitUntil.mock.calls[0][0];
  expect(errors).toEqual([expect.stringMatching(/sources\[1\].* from 10 URLs to 0\.$/)]);
});

it('gives up a build that is older than maxTime, and ignores its late result', async () => {
  let finish;
  const source = jest
    .fn(() => ['/new'])
    .mockReturnValueOnce(['/first'])
    .mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
  const { listed, errors } = handlerOf({
    sitemap: { sources: [source], maxAge: 60, timeout: 1e4 },
  });
  const start = Date.now();
  const setClock = (seconds) => jest.spyOn(Date, 'now').mockReturnValue(start + seconds * 1000);
  await listed();
  setClock(100);
  expect(await listed()).toEqual(['/first']);
  setClock(701);
  expect(await listed()).toEqual(['/new']);
  finish(['/late']);
  await setImmediate();
  expect([await listed(), errors[0]]).toEqual([['/new'], expect.stringContaining('maxTime')]);
});

it('goes on where onError rejects, waitUntil throws, and a source throws a ring of causes', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const ring = new Error('');
  ring.cause = ring;
  const seo = createSeoHandler({
    siteUrl: SITE,
    onError: () => Promise.reject(new Error('no logger')),
    sitemap: { sources: [() => Promise.reject(ring)] },
  });
  const waitUntil = () => {
    throw new Error('too late');
  };
  expect((await seo(request(), { waitUntil })).status).toBe(503);
  await setImmediate();
  expect(logged.mock.calls.map(([text, , error]) => `${text} ${error.message}`)).toEqual([
    expect.stringMatching(/`onError` failed.*`waitUntil` failed: too late/),
    expect.stringMatching(/`onError` failed.*sources\[0\] failed/),
  ]);
});
