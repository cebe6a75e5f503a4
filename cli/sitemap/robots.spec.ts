import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderOf, links, page, redirectTo, serverOf, SITE } from '../../test/support/cli';

const RULES = 'User-agent: *\nDisallow: /private\n';
const LINE = `\nSitemap: ${SITE}/sitemap.xml\n`;
const answer =
  (status, headers = {}, body = '') =>
  (response) =>
    response.writeHead(status, headers).end(body);
const pages = { '/': page('/', { body: links('/private') }), '/private': page('/private') };

async function sitemap(site, ...args) {
  const out = folderOf({});
  const result = await cli('sitemap', await serverOf({ ...pages, ...site }), '--out', out, ...args);
  const read = (name) => readFileSync(join(out, name), 'utf8');
  return { ...result, read, files: readdirSync(out) };
}

it.each([
  ['answers 503', answer(503), 'status 503', []],
  ['answers 503 and is to be ignored', answer(503), 'status 503', ['--ignore-robots']],
  ['answers 429', answer(429), 'status 429', []],
  ['never answers', () => undefined, 'timeout', ['--timeout', '1']],
  ['redirects to itself', redirectTo('/robots.txt'), 'loop', []],
  ['is only on the public origin', redirectTo(`${SITE}/robots.txt`), `redirects to ${SITE}`, []],
  [
    'breaks off',
    (response) => response.writeHead(200).write('User-agent: *\n', () => response.destroy()),
    'Could not be read',
    [],
  ],
])('writes nothing, and says why, when robots.txt %s', async (_, robots, cause, args) => {
  const { code, stderr, files } = await sitemap({ '/robots.txt': robots }, ...args);
  expect([code, files]).toEqual([1, ['card.png']]);
  expect(stderr).toMatch(new RegExp(`robots\\.txt: .*${cause}`));
});

it('keeps the rules of a robots.txt that redirects to another origin', async () => {
  const other = await serverOf({ '/robots.txt': RULES });
  const { read } = await sitemap({ '/robots.txt': redirectTo(`${other}/robots.txt`) });
  expect(read('robots.txt')).toBe(RULES + LINE);
});

it.each([
  ['redirects to the real file', answer(301, { location: '/real.txt' })],
  ['redirects to a file of the public origin', answer(301, { location: `${SITE}/real.txt` })],
  ['is served as HTML', answer(200, { 'content-type': 'text/html' }, RULES)],
  ['is served with no type', answer(200, {}, RULES)],
  ['is saved as UTF-16', Buffer.from(`\ufeff${RULES}`, 'utf16le')],
])('keeps and obeys the rules when robots.txt %s', async (_, robots) => {
  const { read } = await sitemap({ '/robots.txt': robots, '/real.txt': RULES });
  expect(read('robots.txt')).toBe(RULES + LINE);
  expect(read('sitemap.xml')).not.toContain('/private');
});

it.each([
  ['a 404', answer(404, {}, RULES)],
  [
    'the page of a catch-all route',
    page('/', { body: '<script>a = {\nuserAgent: b,\nsitemap: true\n}</script>' }),
  ],
])('takes %s for a site with no rules', async (_, robots) => {
  const { read } = await sitemap({ '/robots.txt': robots });
  expect(read('robots.txt')).toBe(`User-agent: *\nAllow: /\n${LINE}`);
  expect(read('sitemap.xml')).toContain('/private');
});

it('names the line of a rule in a legacy code page', async () => {
  const { code, stderr } = await sitemap({
    '/robots.txt': Buffer.from(`${RULES}Disallow: /é`, 'latin1'),
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('line 3 is not UTF-8')]);
});

it('stays out of an endless part that is disallowed, unless told to ignore the rules', async () => {
  const endless = jest.fn((response, path) =>
    response.end(page(path, { body: links(`${path}1`) })),
  );
  const site = {
    '/robots.txt': 'User-agent: *\nDisallow: /days/\nDisallow: /*?sort=',
    '/': page('/', { body: links('/days/1', '/list?sort=1', '/moved') }),
    '/moved': redirectTo('/days/2'),
    '/sitemap.xml': answer(404),
    '*': endless,
  };
  expect([(await sitemap(site)).code, endless.mock.calls.length]).toEqual([0, 0]);
  expect((await sitemap(site, '--ignore-robots', '--max-pages', '9')).stderr).toContain(
    '--max-pages',
  );
});
