import { cli, folderOf, links, page, serverOf } from '../test/support/cli';
import { handlerOf, SITE } from '../test/support/handler';

const range = (length, make) => Array.from({ length }, (_, n) => make(n));
const products = (from, length) => range(length, (n) => `/p/${from + n}`);

/** A handler for a site whose canonicals drop the query, unless `keepsQuery` says otherwise. */
function shopOf(linksOf, { keepsQuery = () => false, ...sitemap } = {}) {
  const render = jest.fn(({ url }) => {
    const address = new URL(url);
    const canonical = address.pathname.split(';')[0] + (keepsQuery(address) ? address.search : '');
    return new Response(page(canonical, { body: links(...linksOf(address)) }));
  });
  return { ...handlerOf({ render, sitemap }), renders: () => render.mock.calls.length };
}

describe('a site with filters', () => {
  let serial = 0;
  it.each([
    ['values', (path, n) => `${path}?color=${n}`],
    ['values that are never the same', (path) => `${path}?session=${serial++}`],
    ['names', (path, n) => `${path}?f${n}=1`],
    ['matrix parameters', (path, n) => `${path};color=${n}`],
    ['combinations', (path, n, query) => `${path}${query || '?'}&${'abcde'[n % 5]}=${n}`],
    ['referrers', (path, n) => `/p/${n % 100}?from=${path}`],
  ])('is read in a few renders a page, where 250 links differ in %s', async (_, linkOf) => {
    const { listed, errors, renders } = shopOf(({ pathname, search }) => [
      ...(pathname === '/' ? products(0, 100) : []),
      ...range(250, (n) => linkOf(pathname.split(';')[0], n, search)),
    ]);
    expect([(await listed()).length, errors]).toEqual([101, []]);
    expect(renders()).toBeLessThan(800);
  });

  it('needs little more of maxPages than it has pages', async () => {
    const { listed } = shopOf(
      ({ pathname }) => [...products(0, 200), ...range(50, (n) => `${pathname}?color=${n}`)],
      { maxPages: 270 },
    );
    expect(await listed()).toHaveLength(201);
  });

  it('is followed through a long list, of which only the last page has a new product', async () => {
    const { listed } = shopOf(({ pathname, searchParams }) => {
      if (pathname === '/') return ['/list', ...products(0, 59)];
      const at = Number(searchParams.get('page'));
      const filters = range(250, (n) => `${pathname}?color=${n}`);
      if (pathname !== '/list') return filters;
      return [...filters, `/p/${at}`, `/list?page=${Math.min(at + 1, 59)}`];
    });
    expect(await listed()).toContain('/p/59');
  });

  it('lists the pages that a parameter selects, though other paths ignore it', async () => {
    const { listed } = shopOf(
      ({ pathname, search }) =>
        pathname === '/' ? products(0, 10) : range(search ? 0 : 40, (n) => `${pathname}?id=${n}`),
      { keepsQuery: ({ pathname }) => pathname === '/p/9' },
    );
    expect((await listed()).filter((path) => path.includes('?'))).toHaveLength(40);
  });
});

describe('a calendar', () => {
  const calendar = ({ pathname, searchParams }) => {
    const month = Number(searchParams.get('month'));
    if (pathname !== '/events') return ['/events'];
    return [
      `/events?month=${month - 1}`,
      `/events?month=${month + 1}`,
      month === 3 ? '/fair' : '/',
    ];
  };

  it('is followed while it shows something new', async () => {
    const { listed, errors, renders } = shopOf(calendar);
    expect([await listed(), errors]).toEqual([['/', '/events', '/fair'], []]);
    expect(renders()).toBeLessThan(50);
  });

  it('ends for the command line too', async () => {
    const target = await serverOf({
      '*': (response, path) => {
        const url = new URL(path, SITE);
        response.end(page(url.pathname, { body: links(...calendar(url)) }));
      },
    });
    const { stdout } = await cli('sitemap', target, '--json', '--out', folderOf({}));
    expect(JSON.parse(stdout)).toMatchObject({ listed: 3, problems: [] });
  });

  it('is named where each month is a page of its own', async () => {
    const { get, errors } = shopOf(calendar, { keepsQuery: () => true, maxPages: 50 });
    expect([(await get()).status, errors]).toEqual([
      503,
      [expect.stringMatching(/page limit.* under \/events, such as \/events\?month=/)],
    ]);
  });
});

it('keeps no more URLs than maxPages allows, and says that there were more', async () => {
  const { get, errors } = shopOf(({ pathname }) => range(250, (n) => `/tag${pathname}${n}`), {
    maxPages: 20,
  });
  await get();
  expect(errors).toEqual([
    expect.stringMatching(/over 180 URLs left, after 19 requests under \/tag/),
  ]);
});

it('lists a page that ends like a file, but no file that a catch-all route answers for', async () => {
  const { listed, errors } = handlerOf({
    render: ({ url }) => {
      const { pathname } = new URL(url);
      if (pathname === '/')
        return new Response(page('/', { body: links('/tags/node.js', '/a.pdf') }));
      const title = `<title>${pathname.startsWith('/tags/') ? 'Tag' : 'Not found'}</title>`;
      return new Response(page(pathname, { title }));
    },
  });
  expect([await listed(), errors]).toEqual([['/', '/tags/node.js'], []]);
});

describe.each(['/da', '/dansk', '/eu/da'])('with a language under %s', (root) => {
  const more = `<link rel="alternate" hreflang="da" href="${SITE}${root}">`;
  const paths = [root, '/account', `${root}/account`, `${root}/account/a`, '/help/account'];
  const site = {
    '/': page('/', { more, body: links(...paths) }),
    ...Object.fromEntries(paths.map((path) => [path, page(path)])),
  };
  const exclude = ['/account/**'];
  const kept = ['/', root, '/help/account'];

  it('exclude counts there for found pages', async () => {
    const render = ({ url }) => new Response(site[new URL(url).pathname]);
    expect(await handlerOf({ render, sitemap: { exclude } }).listed()).toEqual(kept);
  });

  it('exclude counts there for a source, whose last entry tells the language', async () => {
    const sources = [() => [...paths, { url: '/', alternates: { en: '/', da: root } }]];
    expect(await handlerOf({ sitemap: { exclude, sources } }).listed()).toEqual(kept);
  });

  it.each([folderOf, serverOf])('--exclude counts there, for %p', async (make) => {
    const args = ['--json', '--exclude', ...exclude, '--out', folderOf({})];
    expect(JSON.parse((await cli('sitemap', await make(site), ...args)).stdout).listed).toBe(3);
  });
});
