import {
  answering,
  audit,
  found,
  rendered,
  shop,
  sitemap,
  text,
} from '../../../test/support/angular-site';
import { folderOf, serverOf, SITE } from '../../../test/support/cli';

const PATHS = ['/', '/about', '/lamps'];
const FILES = { '/robots.txt': 'User-agent: *', '/sitemap.xml': sitemap(...PATHS) };
const EMPTY_APP = '<title>Shop</title><app-root></app-root>';
const appShell = (body = '<p>Loading…</p>', options = {}) =>
  rendered('/', body, { context: 'ssg', paths: PATHS, canonical: '', ...options });
const healthy = () => shop({ '/about': text('us'), '/lamps': text('lamps') });

describe('shell-only', () => {
  it.each([
    ['a spinner', appShell()],
    ['only the header and the footer', appShell('')],
    ["the home page's canonical", rendered('/', '', { context: 'ssg', paths: PATHS })],
  ])('fails a site that sends one app shell with %s for each URL', async (_, shell) => {
    const url = await serverOf({ ...FILES, '*': shell });
    const { findings, passed } = await audit(url, '--site-url', SITE);
    expect([passed, found(findings)]).toEqual([false, PATHS.map((path) => `shell-only ${path}`)]);
    expect(findings[0].message).toContain('trustProxyHeaders');
  });

  it.each([
    ['the empty app', EMPTY_APP],
    ['an app shell', appShell()],
  ])('names the render mode where other pages are rendered, and some are %s', async (_, shell) => {
    const site = { ...FILES, ...healthy(), '/about': shell, '/lamps': shell };
    const { findings } = await audit(await serverOf(site), '--baseline', folderOf(healthy()));
    expect(found(findings)).toEqual([
      'page-lost /about',
      'page-lost /lamps',
      'shell-only /about',
      'shell-only /lamps',
    ]);
    expect(findings[2].message).toContain('RenderMode.Client');
  });

  it("names the host where it sends a snapshot's home page for each URL", async () => {
    const home = rendered('/', '', { mark: '<!--!snapshot-->', frame: () => '', context: '' });
    const { findings } = await audit(await serverOf({ ...FILES, '*': home }));
    expect(found(findings)).toEqual(['shell-only /about', 'shell-only /lamps']);
    expect(findings[0].message).toMatch(/host .*snapshot/);
  });

  it('leaves two addresses of one page alone', async () => {
    const site = shop({ '/start': '', '/index.html': '' });
    const url = await serverOf({ ...site, '/start': site['/'], '/index.html': site['/'] });
    expect((await audit(url)).findings).toEqual([]);
  });
});

describe('proxy-shell', () => {
  const distrusting = (shell) => {
    const pages = Object.entries(healthy()).map(([path, html]) => [
      path,
      answering((_, { headers }) => (headers['x-forwarded-for'] ? shell : html)),
    ]);
    return serverOf({ ...FILES, ...Object.fromEntries(pages) });
  };

  it.each([
    ['the empty app', EMPTY_APP],
    ['an app shell', appShell()],
  ])("warns once of a server that answers a proxy's request with %s", async (_, shell) => {
    const { findings } = await audit(await distrusting(shell));
    expect(found(findings)).toEqual(['proxy-shell /']);
    expect(findings[0].message).toContain('trustProxyHeaders');
  });

  it('asks a server whose pages do not say how they were rendered', async () => {
    const home = rendered('/', text('home')).replace(' ng-server-context="ssr"', '');
    const reply = answering((_, { headers }) => (headers['x-forwarded-for'] ? EMPTY_APP : home));
    expect(found((await audit(await serverOf({ '/': reply }))).findings)).toEqual([
      'proxy-shell /',
    ]);
  });

  it('passes a page that differs on each request', async () => {
    const changing = answering((path) => rendered(path, text(performance.now())));
    expect((await audit(await serverOf({ '/': changing }))).findings).toEqual([]);
  });
});
