import { follow } from '../../internal/site';
import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';
import { readArguments } from '../arguments';
import { mayLeaveFor } from './hostnames';
import { readSite } from './read-site';

const quiet = { write: () => true };
const read = (...args) =>
  readSite(
    { ...readArguments(args, {}).options, readsSitemaps: true },
    { stdout: quiet, stderr: quiet },
    () => undefined,
  );
const refresh = (content) => `<meta http-equiv="refresh" content="${content}">`;

describe('a refresh', () => {
  const site = (old) => ({
    '/': page('/', { body: links('/old') }),
    '/old': old,
    '/new': page('/new'),
  });

  describe.each([
    ['a folder', folderOf],
    ['a server', serverOf],
  ])('in %s', (_, make) => {
    it.each([
      ['5; url=/new', { isTemporary: true }],
      ['0; url=/new', {}],
      ['0.5;URL=/new', {}],
      ['010,/new', { isTemporary: true }],
    ])('of %j is temporary only with a delay', async (content, expected) => {
      const { find } = await read(await make(site(page('/old', { more: refresh(content) }))));
      expect(find(`${SITE}/old`)).toEqual({ kind: 'redirect', to: `${SITE}/new`, ...expected });
    });
  });

  it('in a header is temporary with a delay', async () => {
    const old = (response) => response.writeHead(200, { refresh: '3; url=/new' }).end(page('/old'));
    const { find } = await read(await serverOf(site(old)));
    expect(find(`${SITE}/old`)).toMatchObject({ isTemporary: true });
  });
});

describe.each([
  [10, true],
  [11, false],
])('a chain of %i redirects', (length, isFollowed) => {
  const chain = (from, to, step = redirectTo) => {
    const paths = [from, ...Array.from({ length: length - 1 }, (_, n) => `/hop${n}`), to];
    return Object.fromEntries(paths.slice(0, -1).map((path, n) => [path, step(paths[n + 1])]));
  };
  const verb = isFollowed ? 'is followed' : 'is not followed';

  it.each([
    ['a server', serverOf, redirectTo],
    ['a folder', folderOf, (to) => refresh(`0; url=${to}`)],
  ])(`${verb} from a link in %s`, async (_, make, step) => {
    const pages = { '/': page('/', { body: links('/old') }), '/new': page('/new') };
    const site = await read(await make({ ...pages, ...chain('/old', '/new', step) }));
    expect(follow(site, `${SITE}/old`).kind).toBe(isFollowed ? 'page' : 'unreadable');
    expect(site.gaps).toHaveLength(isFollowed ? 0 : 1);
  });

  it(`${verb} to the first page`, async () => {
    const target = await serverOf({ '/new': page('/new'), ...chain('/', '/new') });
    const { stderr } = await cli('audit', target);
    expect(stderr).toEqual(isFollowed ? '' : expect.stringContaining('more than 10 redirects'));
  });

  it(`${verb} to robots.txt`, async () => {
    const files = { '/rules.txt': 'User-agent: *', ...chain('/robots.txt', '/rules.txt') };
    const { robots } = await read(await serverOf({ '/': page('/'), ...files }));
    expect(!!robots).toBe(isFollowed);
  });
});

describe('a robots.txt that redirects to another host', () => {
  const pages = { '/': page('/', { body: links('/private') }), '/private': page('/private') };

  it('is read there, with no header or password of the site', async () => {
    const received = [];
    const other = await serverOf({
      '*': (response, path) => {
        received.push([path, response.req.headers.authorization, response.req.headers['x-key']]);
        response.end('User-agent: *\nDisallow: /private');
      },
    });
    const target = await serverOf({ ...pages, '/robots.txt': redirectTo(`${other}/rules.txt`) });
    const withLogin = target.replace('//', '//ci:hush@');
    const { stdout } = await cli('audit', withLogin, '--header', 'X-Key: hush', '--json');
    expect(JSON.parse(stdout).pages).toBe(1);
    expect(received).toEqual([['/rules.txt', undefined, undefined]]);
  });

  it('is not said to disallow the site where only the audit stays behind', async () => {
    const target = await serverOf({ ...pages, '/robots.txt': redirectTo(`${SITE}/robots.txt`) });
    const [{ message }] = (await read(target)).gaps;
    expect(message).toContain('Crawlers follow');
    expect(message).not.toContain('disallowed');
  });

  it.each([
    ['https://cdn.example/robots.txt', true],
    ['http://localhost:8080/', false],
    ['http://192.0.2.1/', false],
    ['http://intranet/', false],
    ['ftp://cdn.example/robots.txt', false],
  ])('is followed from a public site to %s: %s', (to, expected) => {
    expect(mayLeaveFor(to, `${SITE}/`)).toBe(expected);
  });
});

describe('a sitemap that is turned away', () => {
  const status = (code) => (response) => response.writeHead(code).end();
  const named = { '/': page('/'), '/robots.txt': `Sitemap: ${SITE}/sitemap.xml` };
  const url = `${SITE}/sitemap.xml`;

  it.each([401, 403, 429])('with %i has that status, and is not missing', async (code) => {
    const site = await read(await serverOf({ ...named, '/sitemap.xml': status(code) }));
    expect(site.sitemaps).toEqual([{ url, pages: [], fault: `status ${code}`, status: code }]);
  });

  it.each([401, 403, 429])('with %i is no fault where nothing names it', async (code) => {
    const site = await read(await serverOf({ '/': page('/'), '/sitemap.xml': status(code) }));
    expect([site.sitemaps, site.refusedSitemap]).toEqual([[], { url, status: code }]);
  });

  it('with a page is not missing, as one with status 404 is', async () => {
    const sent = await read(await serverOf({ ...named, '/sitemap.xml': page('/challenge') }));
    expect(sent.sitemaps).toEqual([{ url, pages: [], fault: expect.stringContaining('HTML') }]);
    expect((await read(await serverOf(named))).sitemaps).toMatchObject([{ isMissing: true }]);
  });
});

it.each([
  ['--max-pages', { '/': page('/', { body: links('/a') }) }, ['--max-pages', '1']],
  ['--ignore-robots', { '/robots.txt': 'User-agent: *\nDisallow: /' }, []],
  ['--max-time', { '/sitemap.xml': () => undefined }, ['--max-time', '0.3']],
  [
    '--site-url',
    { '/': page('/', { base: '<base href="/">', body: links('/a') }) },
    ['--site-url', `${SITE}/shop`],
  ],
])('names %s only in the last sentence, after the facts', async (flag, files, args) => {
  const { gaps, sitemaps } = await read(await serverOf({ '/': page('/'), ...files }), ...args);
  const [message] = [...sitemaps.map(({ fault }) => fault), ...gaps.map((gap) => gap.message)];
  const sentences = message.split(/(?<=\.) /);
  expect(sentences.pop()).toContain(flag);
  expect(sentences.join(' ')).toMatch(/^((?!--).)+$/);
});
