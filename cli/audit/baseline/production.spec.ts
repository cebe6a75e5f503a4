// A production site as it really is: no false pass, and no false failure.
import { audit, found, sitemap } from '../../../test/support/angular-site';
import { cli, folderOf, links, page, serverOf, SITE } from '../../../test/support/cli';
import {
  answer,
  each,
  fileWith,
  NOINDEX,
  pathsWith,
  range,
  siteWith,
} from '../../../test/support/releases';

const LAMPS = range(30, (n) => `/lamps/l${n}`).sort();
const OLD = siteWith(['/about', ...LAMPS]);
const WITHOUT_LAMPS = siteWith(['/about']);
const compare = async (now, before, ...args) =>
  audit(await serverOf(now), '--baseline', await serverOf(before), ...args);

describe('a baseline that was not seen is no pass', () => {
  it.each([
    ['a challenge', answer(403, { 'cf-mitigated': 'challenge' }), /refused.*status 403/],
    ['a captcha', answer(405), /refused.*status 405/],
    ['a challenge with status 202', answer(202), /refused/],
    ['the empty app', '<app-root></app-root>', /sent the empty app/],
  ])('where production sends %s for the pages that are lost', async (_, reply, cause) => {
    const [site, baseline] = await Promise.all(
      [WITHOUT_LAMPS, { ...OLD, ...each(LAMPS, () => reply) }].map(serverOf),
    );
    const { code, stdout } = await cli('audit', site, '--baseline', baseline);
    expect(stdout).toContain('Baseline: 2 of 32 pages compared');
    expect(stdout).toMatch(new RegExp(`30 pages of the baseline .*${cause.source}`));
    expect([code, stdout.includes('page-lost')]).toEqual([1, false]);
  });

  it.each([
    ['robots.txt names', {}],
    ['stands in the usual place', { '/robots.txt': undefined }],
  ])('where it refuses the sitemap that %s', async (_, robots) => {
    const before = { ...OLD, ...robots, '/': page('/'), '/sitemap.xml': answer(403) };
    const { passed, notChecked } = await compare(WITHOUT_LAMPS, before);
    expect([passed, notChecked.join()]).toEqual([false, expect.stringMatching(/sitemap.*403/)]);
  });

  it('but passes where a private bucket refuses each file that it lacks', async () => {
    const before = { '/': WITHOUT_LAMPS['/'], '/about': page('/about'), '*': answer(403) };
    expect((await compare(WITHOUT_LAMPS, before)).passed).toBe(true);
  });

  it.each([
    ['asks for a login', answer(401)],
    ['has noindex', page('/account', NOINDEX)],
  ])('and passes where a refused page still %s', async (_, account) => {
    const site = { ...WITHOUT_LAMPS, '/about': page('/about', { body: links('/account') }) };
    const result = await compare(
      { ...site, '/account': account },
      { ...site, '/account': answer(401) },
    );
    expect([result.passed, result.baseline.outcomes.unseen]).toEqual([true, [`${SITE}/account`]]);
  });
});

describe("production's only 500", () => {
  const before = { ...OLD, '/about': answer(500) };

  it('does not block the release that mends it', async () => {
    const { passed, notChecked } = await compare(OLD, before);
    expect([passed, notChecked]).toEqual([
      true,
      [expect.stringMatching(/1 page .*failed.*\/about/)],
    ]);
  });

  it('blocks a release that lacks the page, unless --gone names it', async () => {
    expect((await compare(siteWith(LAMPS), before)).passed).toBe(false);
    expect((await compare(siteWith(LAMPS), before, '--gone', fileWith('/about'))).passed).toBe(
      true,
    );
  });
});

describe('a release whose pages are all healthy', () => {
  const EMPTY_APP = '<app-root></app-root>';

  it.each([
    ['503', answer(503)],
    ['403', answer(403)],
    ['the empty app', EMPTY_APP],
  ])('passes if production gives %s for one page, but not for many', async (_, reply) => {
    expect((await compare(OLD, { ...OLD, '/about': reply })).passed).toBe(true);
    const before = { ...OLD, ...each(LAMPS.slice(0, 5), () => reply) };
    expect((await compare(OLD, before)).passed).toBe(false);
  });

  it('does not pass if a refused page may have had the only links to others', async () => {
    const before = { '/': WITHOUT_LAMPS['/'], '/about': answer(403) };
    expect((await compare(WITHOUT_LAMPS, before)).passed).toBe(false);
  });

  it('passes against a folder in which some pages were the empty app', async () => {
    const before = folderOf({ ...OLD, ...each(LAMPS, () => EMPTY_APP) });
    expect((await audit(folderOf(OLD), '--baseline', before)).passed).toBe(true);
  });
});

describe('the release that first adds canonicals', () => {
  const bare = (path, parts = {}) => page(path, { canonical: '', ...parts });
  const run = async (paths, old, now) => {
    const body = links('/lamps', ...paths);
    const before = { '/': bare('/', { body }), '/lamps': bare('/lamps') };
    const after = { '/': page('/', { body }), '/lamps': page('/lamps') };
    return compare({ ...after, ...each(paths, now) }, { ...before, ...each(paths, old) });
  };

  it('passes, where production links a sorted list and a second address of a page', async () => {
    const result = await run(
      ['/lamps?sort=price', '/catalogue'],
      () => bare('/lamps'),
      () => page('/lamps'),
    );
    expect([result.passed, result.findings]).toEqual([true, []]);
  });

  it('fails, where a parameter chose a page of its own', async () => {
    const result = await run(['/lamps?id=7'], bare, () => page('/lamps'));
    expect(found(result.findings)).toEqual(['page-hidden /lamps?id=7']);
  });
});

describe('old pages that now redirect', () => {
  const redirecting = (location, status = 301) => ({
    ...WITHOUT_LAMPS,
    ...each(LAMPS, (path) => answer(status, { location: location(path) })),
  });

  it.each(['http://localhost:4000', 'http://127.0.0.1:9'])('to %s are lost', async (origin) => {
    const result = await compare(
      redirecting((path) => origin + path),
      OLD,
    );
    expect([result.passed, pathsWith('page-lost', result)]).toEqual([false, LAMPS]);
  });

  it.each(['/', '/about', '/404'])('to %s, as any made-up URL does, are lost', async (location) => {
    const result = await compare(
      { ...WITHOUT_LAMPS, '/404': page('/404', NOINDEX), '*': answer(302, { location }) },
      OLD,
    );
    expect(pathsWith('page-lost', result)).toEqual(LAMPS);
    expect(pathsWith('redirect-weak', result)).toEqual([]);
  });

  it.each([
    ['404', {}],
    ['a redirect to the home page', { '*': answer(302, { location: '/' }) }],
    ['a temporary redirect to that category', { '*': answer(302, { location: '/about' }) }],
  ])('to their category have moved, where an unknown URL gets %s', async (_, unknown) => {
    const { passed, baseline } = await compare({ ...redirecting(() => '/about'), ...unknown }, OLD);
    expect([passed, baseline.outcomes.moved.length]).toEqual([true, 30]);
  });

  it('by a refresh with a delay have moved only for now', async () => {
    const refresh = '<meta http-equiv="refresh" content="5; url=/about">';
    const result = await audit(
      folderOf({ ...WITHOUT_LAMPS, '/old': refresh }),
      '--baseline',
      folderOf(siteWith(['/old'])),
    );
    expect(pathsWith('redirect-weak', result)).toEqual(['/old']);
  });
});

it('fails a release that is all noindex, also with --ignore-robots', async () => {
  const hidden = { ...siteWith(['/about'], NOINDEX), '/sitemap.xml': sitemap() };
  const result = await compare(hidden, WITHOUT_LAMPS, '--ignore-robots');
  expect([result.passed, pathsWith('page-hidden', result)]).toEqual([false, ['/', '/about']]);
});

it("names the one new page that has a lost page's title, and none of several", async () => {
  const titled = (path, title) => page(path, { title: `<title>${title}</title>` });
  const before = {
    ...siteWith(['/a', '/b']),
    '/a': titled('/a', 'Oak'),
    '/b': titled('/b', 'Elm'),
  };
  const titles = { '/oak': 'Oak', '/elm': 'Elm', '/elm-2': 'Elm' };
  const paths = Object.keys(titles);
  const { findings } = await compare(
    { ...siteWith(paths), ...each(paths, (path) => titled(path, titles[path])) },
    before,
  );
  expect(findings.filter(({ rule }) => rule === 'page-lost').map(({ message }) => message)).toEqual(
    [
      expect.stringContaining(`The new page ${SITE}/oak has its title`),
      expect.not.stringContaining('its title'),
    ],
  );
});

it('calls the pages of a staging site the same, but for what has changed', async () => {
  const heldBack = { ...NOINDEX, canonical: '' };
  const card = '<meta name="twitter:card" content="summary">';
  const staging = { ...siteWith(['/a', '/b'], heldBack), '/b': page('/b', { ...heldBack, card }) };
  const { baseline } = await compare(
    staging,
    siteWith(['/a', '/b']),
    '--staging',
    '--site-url',
    SITE,
  );
  expect(baseline.outcomes).toMatchObject({
    same: [`${SITE}/`, `${SITE}/a`],
    changed: [`${SITE}/b`],
  });
});
