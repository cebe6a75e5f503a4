import { cli, links, page, serverOf, SITE } from '../../test/support/cli';

const PATHS = Array.from({ length: 30 }, (_, n) => `/p${n}`);
const FILES = {
  '/': page('/', { body: links(...PATHS.slice(1)) }),
  '/robots.txt': `Sitemap: ${SITE}/sitemap.xml`,
  '/sitemap.xml': `${SITE}/p0`,
  ...Object.fromEntries(PATHS.map((path) => [path, page(path)])),
};

/** @param refuse Answers a request in the site's place, and tells whether it has. */
async function audit(refuse, ...args) {
  const target = await serverOf({
    '*': (response, path) =>
      refuse(response, path) || response.writeHead(FILES[path] ? 200 : 404).end(FILES[path]),
  });
  const { pages, findings } = JSON.parse((await cli('audit', target, '--json', ...args)).stdout);
  return [pages, ...findings.filter(({ rule }) => /unreadable|incomplete/.test(rule))];
}

// The pauses of these tests are a 25th of the real ones, so the limit is over a short time too.
it.each([503, 429])('reads all of a site that answers %i above its rate', async (status) => {
  let answered = [];
  const refuse = (response) => {
    answered = answered.filter((time) => Date.now() - time < 400);
    if (answered.length >= 10) return response.writeHead(status).end();
    answered.push(Date.now());
    return false;
  };
  expect(await audit(refuse)).toEqual([31]);
});

it.each(['/robots.txt', '/sitemap.xml', '/p5'])(
  'waits at %s for as long as Retry-After says',
  async (first) => {
    let until;
    const refuse = (response, path) => {
      if (path === first) until ??= Date.now() + 600;
      return Date.now() < until && response.writeHead(429, { 'retry-after': '1' }).end();
    };
    expect(await audit(refuse)).toEqual([31]);
  },
);

it('reports a page that always answers 503, and reads the others', async () => {
  const refuse = (response, path) => path === '/p5' && response.writeHead(503).end();
  expect(await audit(refuse)).toMatchObject([30, { url: `${SITE}/p5` }]);
});
