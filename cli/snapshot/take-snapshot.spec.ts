// Each URL's fate, with a stand-in for the browser. The build, the draft and the backend are real.
import { LimitError } from 'ngx-seo-head/internal/site';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, redirectTo, serverOf, SITE } from '../../test/support/cli';
import { readArguments } from '../arguments';
import { Build } from './build';
import { Draft } from './draft';
import { exitCodeOf, printResult } from './report';
import { readRoutes } from './routes';
import { takeSnapshot } from './take-snapshot';
import { VisitError } from './visit-error';

const INDEX = `<!doctype html><html><head><title>Shop</title><base href="/"></head>
  <body><app-root></app-root><script src="main-X.js" type="module"></script></body></html>`;
const newBuild = () => folderOf({ '/': INDEX });
const pathsOf = (list) => list.map(({ url }) => url.slice(SITE.length));
const linesOf = (list) => list.map(({ url, message }) => `${url.slice(SITE.length)} ${message}`);
const status = (code) => (response) => response.writeHead(code).end();
const fails = () => {
  throw new LimitError('its data got status 503');
};

/** What the app shows at a path. */
function shown(
  path,
  { title = path, at = path, canonical = at, links = [], warnings = [], ...rest },
) {
  const tags = [
    { type: 'title', attrs: {}, content: title },
    { type: 'link', attrs: { rel: 'canonical', href: SITE + canonical } },
  ];
  const page = { url: SITE + at, tags, lang: null, dir: null, text: '', ...rest };
  return { page: { ...page, links: links.map((link) => SITE + link) }, warnings };
}

/** @param app By path, what it shows. `**` takes all others. */
async function snapshot(app, { folder = newBuild(), backend, routes = [], args = [] } = {}) {
  const visited = [];
  const visit = async (url) => {
    const path = url.slice(SITE.length);
    visited.push(path);
    const route = app[path] ?? app['**'];
    if (!route) return { ...shown(path, { isUnrouted: true }), error: 'NG04002' };
    const parts = typeof route === 'function' ? await route(path) : route;
    return shown(path, { isCatchAll: !app[path], ...parts });
  };
  const build = new Build(folder, new URL(SITE));
  const draft = new Draft(build, { fallback: 'index.csr.html' });
  const result = await takeSnapshot({
    options: readArguments([folder, ...args], {}).options,
    build,
    draft,
    routes: routes.map((path) => SITE + path),
    backend: backend && new URL(await serverOf(backend)),
    tabs: { visit },
    signal: new AbortController().signal,
    onPage: () => undefined,
  });
  const read = (path) => readFileSync(join(folder, path, 'index.html'), 'utf8');
  const has = (path) => existsSync(join(folder, path));
  return { ...result, code: exitCodeOf(result), visited, folder, read, has };
}

describe('the catch-all route', () => {
  const links = ['/auth/start', '/sitemap.xml', '/feed.rss', '/terms.pdf', '/about', '/start'];
  const app = { '/': { links }, '/about': {}, '/start': { at: '/' } };

  it.each([
    ['redirects', { at: '/' }],
    ['shows "Not found"', { title: 'Not found' }],
    [
      'repeats the path',
      (path) => ({ title: `No ${path}`, text: `${path}is gone ${Math.random()}` }),
    ],
  ])('gives no file where it %s, while a declared redirect keeps its own', async (_, route) => {
    const run = await snapshot({ ...app, '**': route });
    expect([run.code, pathsOf(run.pages), pathsOf(run.redirects)]).toEqual([
      0,
      ['/', '/about'],
      ['/start'],
    ]);
    expect(pathsOf(run.leftOut)).toEqual([
      '/auth/start',
      '/feed.rss',
      '/sitemap.xml',
      '/terms.pdf',
    ]);
    expect(['auth', 'sitemap.xml'].filter(run.has)).toEqual([]);
  });

  it.each([
    ['shows "Not found"', () => ({ title: 'Not found' })],
    ['has status 404', () => ({ status: 404 })],
    ['redirects', () => ({ at: '/' })],
    ['fails', fails],
  ])(
    "keeps a CMS's pages where an unknown one %s, at one visit for a section",
    async (_, other) => {
      const paths = ['/', '/blog/a', '/blog/b', '/team'];
      const run = await snapshot({
        '**': (path) => (paths.includes(path) ? { links: paths, text: 'Some words' } : other()),
      });
      expect([run.code, pathsOf(run.pages)]).toEqual([0, paths]);
      expect(run.visited).toHaveLength(paths.length + 2);
    },
  );

  it("is told from a section's own", async () => {
    const run = await snapshot({
      '/': { links: ['/docs/gone'] },
      '**': (path) => (path.startsWith('/docs/') ? { title: 'No such guide' } : { at: '/' }),
    });
    expect(pathsOf(run.leftOut)).toEqual(['/docs/gone']);
  });

  it('is not taken for a page whose path ends as a file does', async () => {
    const app = { '/': { links: ['/tags/node.js'] }, '/tags/node.js': {}, '**': { title: 'Gone' } };
    expect(pathsOf((await snapshot(app)).pages)).toEqual(['/', '/tags/node.js']);
  });
});

describe('the backend', () => {
  const app = {
    '/': { links: ['/about', '/logout', '/in'] },
    '/about': {},
    '/logout': {},
    '/in': fails,
  };
  const own = { '/': 'API', '/logout': redirectTo('/'), '/in': redirectTo('https://id.example/') };

  it.each([
    ['status 404', undefined],
    ['status 401', status(401)],
    ['status 503', status(503)],
    ['the app', INDEX],
    ['a page', (response, path) => response.end(`<h1>${path}</h1>`)],
    ['a sign-in', (response, path) => redirectTo(`/login?next=${path}`)(response)],
    ['a slash', (response, path) => redirectTo(`${path}/`)(response)],
  ])('keeps its own paths and no others, where it gives %s for any path', async (_, other) => {
    const run = await snapshot(app, { backend: { ...own, '*': other } });
    expect([run.code, pathsOf(run.pages)]).toEqual([0, ['/', '/about']]);
    expect(linesOf(run.leftOut)).toEqual([
      '/in is answered by the backend, with status 302',
      '/logout is answered by the backend, with status 302',
    ]);
  });

  it('keeps a path of its own that a page’s folder would hide', async () => {
    const pages = { '/': { links: ['/auth', '/auth/help'] }, '/auth': {}, '/auth/help': {} };
    const run = await snapshot(pages, { backend: { '/auth': redirectTo('https://id.example/') } });
    expect([run.has('/auth'), linesOf(run.leftOut)[1]]).toEqual([
      false,
      `/auth/help would need a folder that hides ${SITE}/auth, which the backend answers`,
    ]);
  });

  it('may serve an earlier build, and has pages of its own beside it', async () => {
    const backend = { '/about': INDEX.replace('-X', '-Y'), '/logout': '<h1>Bye</h1>' };
    expect(pathsOf((await snapshot(app, { backend })).pages)).toEqual(['/', '/about']);
  });

  it('gives way to a route that --routes names', async () => {
    const run = await snapshot(app, { backend: own, routes: ['/logout'] });
    expect(pathsOf(run.pages)).toContain('/logout');
  });
});

describe('a second run', () => {
  const app = {
    '/': { links: ['/list', '/old'] },
    '/list': { links: ['/oak'] },
    '/oak': {},
    '/old': {},
  };

  it('keeps the file of a page that fails, and of one that only it links to', async () => {
    const { folder, read } = await snapshot(app);
    const before = ['list', 'oak'].map(read);
    const run = await snapshot({ ...app, '/list': fails, '/old': { status: 404 } }, { folder });
    expect([run.code, pathsOf(run.problems), pathsOf(run.kept)]).toEqual([
      1,
      ['/list'],
      ['/list', '/oak'],
    ]);
    expect([['list', 'oak'].map(read), run.has('old')]).toEqual([before, false]);
  });

  it('keeps what a limit kept it from, unless that is excluded', async () => {
    const { folder } = await snapshot(app);
    const run = await snapshot(app, { folder, args: ['--max-pages', '1', '--exclude', '/old'] });
    expect([run.code, ['list', 'oak', 'old'].filter(run.has)]).toEqual([1, ['list', 'oak']]);
  });

  it('removes a page that nothing links to, if it read the whole site', async () => {
    const { folder } = await snapshot(app);
    const run = await snapshot({ ...app, '/list': {} }, { folder });
    expect([run.code, run.has('oak')]).toEqual([0, false]);
  });
});

describe('trying again', () => {
  const paths = Array.from({ length: 12 }, (_, n) => `/p${n}`);
  const each = (route) => ({
    '/': { links: paths },
    ...Object.fromEntries(paths.map((path) => [path, route])),
  });
  const timeout = () => new VisitError('it did not settle', { isTimeout: true });

  it('gets every page from a machine that is only in time for one at a time', async () => {
    const open = new Set();
    const run = await snapshot(
      each(async () => {
        const visit = { isSlow: false };
        open.add(visit);
        if (open.size > 1) for (const one of open) one.isSlow = true;
        await new Promise((resolve) => setTimeout(resolve, 5));
        open.delete(visit);
        if (visit.isSlow) throw timeout();
        return {};
      }),
    );
    expect([run.problems, run.pages.length]).toEqual([[], 13]);
  });

  it('ends when it has not helped a few pages in a row', async () => {
    const run = await snapshot(each(() => Promise.reject(timeout())));
    expect(run.problems).toHaveLength(12);
    expect(run.visited.length).toBeLessThan(1 + 2 * 12);
  });

  it.each([
    ['seconds', () => '2'],
    ['a date', (end) => new Date(end + 1000).toUTCString()],
  ])('waits for as long as Retry-After asks, in %s', async (_, header) => {
    let end;
    const limited = () => {
      end ??= Date.now() + 1900;
      if (Date.now() < end) throw new VisitError('status 429', { retryAfter: header(end) });
      return {};
    };
    const run = await snapshot({ '/': limited });
    expect([run.code, run.visited]).toEqual([0, ['/', '/']]);
  });

  it('does not wait past --max-time, and says so', async () => {
    const limited = () => Promise.reject(new VisitError('status 429', { retryAfter: '3600' }));
    const { problems } = await snapshot({ '/': limited });
    expect(problems[0].message).toMatch(/429\. Retry-After asks for 3600 s, .* --max-time/);
  });
});

describe('odd URLs', () => {
  it('gives /p/100%25 its page, and /p/100% a line', async () => {
    const app = {
      '/': { links: ['/p/100%', '/p/100%25'] },
      '/p/100%25': {},
      '/p/100%': { at: '/' },
    };
    const run = await snapshot(app);
    expect(run.read('p/100%')).toContain('<title>/p/100%25</title>');
    expect([run.redirects, pathsOf(run.leftOut)]).toEqual([[], ['/p/100%']]);
  });

  it('gives a file to a page rather than to a redirect of another spelling', async () => {
    const run = await snapshot({ '/': { links: ['/a', '/a/'] }, '/a': { at: '/' }, '/a/': {} });
    expect(pathsOf(run.pages)).toEqual(['/', '/a/']);
    expect(linesOf(run.leftOut)).toEqual([`/a would have the same file as ${SITE}/a/`]);
  });

  it('gives a page that is linked only with a query its file, or a line if the query selects it', async () => {
    const run = await snapshot({
      '/': { links: ['/sale?utm_source=home', '/item?id=1'] },
      '/sale?utm_source=home': { canonical: '/' },
      '/sale': {},
      '/item?id=1': {},
    });
    expect([pathsOf(run.pages), pathsOf(run.leftOut)]).toEqual([['/', '/sale'], ['/item?id=1']]);
  });

  it('gives each path that no file can have a line, with what to do', async () => {
    const routes = ['/a%2Fb', `/${'x'.repeat(3000)}`, '/sitemap.xml'];
    const run = await snapshot({ '/': { warnings: ['got status 401'] }, '/a%2Fb': {} }, { routes });
    expect(pathsOf(run.leftOut)).toEqual(routes.toSorted());
    let text = '';
    const stream = { write: (more) => (text += more) };
    printResult(run, run.folder, false, { stdout: stream, stderr: stream });
    expect(text).toContain(`${SITE}/a%2Fb has a path that can't be a folder. Give the page a`);
    expect(text).toContain(`Warning: ${SITE}/ got status 401`);
  });
});

describe('a file of routes', () => {
  const read = (text) => {
    const folder = folderOf({ '/': INDEX, '/routes.txt': text });
    return readRoutes(join(folder, 'routes.txt'), new Build(folder, new URL(SITE)));
  };

  it('may have comments and spaces', () => {
    expect(read('/p/best # note\n  # All\n\t/a b\t# /c\n/d#part')).toEqual(
      ['/p/best', '/a%20b', '/d'].map((path) => SITE + path),
    );
  });

  it('may be a table, with the site under either scheme and with www', () => {
    const table = `URL,Last crawled\n${SITE}/oak,2026-12-01\nhttp://www.shop.example/arc,2026-12-02`;
    expect(read(table)).toEqual([`${SITE}/oak`, `${SITE}/arc`]);
    expect(() => read(`${table}\nhttps://blog.example/,`)).toThrow(/line 4: .* is not under/);
  });

  it.each(['"/a",', '["/a"]', '<loc>/a</loc>', '/a\t2024', '/a /b', '/a/*', 'https://[', '/a\x1b'])(
    'names the line %j',
    (line) => expect(() => read(`/ok\n${line}`)).toThrow(/routes\.txt, line 2: /),
  );
});
