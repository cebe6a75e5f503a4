import { cli, folderOf, links, page, serverOf, SITE } from '../../test/support/cli';

const audit = async (...args) =>
  JSON.parse((await cli('audit', ...args, '--json')).stdout).findings;
const image = (url, name = 'og:image') => `<meta property="${name}" content="${url}">`;

const png = (response) => response.writeHead(200, { 'content-type': 'image/png' }).end('png');

describe.each([
  ['a folder', folderOf],
  ['a server', (site) => serverOf({ ...site, '/card.png?v=1': png })],
])('of %s', (_, make) => {
  const card = `${SITE}/card.png?v=1`;
  const withRobots = (robots, more = image(card)) =>
    make({ '/': page('/', { more }), '/robots.txt': robots });

  it.each(['og:image', 'twitter:image'])('names a blocked %s and the rule', async (name) => {
    const target = await withRobots('User-agent: *\nDisallow: /*?', image(card, name));
    const findings = await audit(target);
    expect(findings).toMatchObject([{ rule: 'image-blocked', severity: 'error', url: `${SITE}/` }]);
    expect(findings[0].message).toContain(card);
    expect(findings[0].message).toContain('"Disallow: /*?"');
  });

  it('reads the rules as the crawlers of link previews do', async () => {
    const own = await withRobots('User-agent: Twitterbot\nDisallow: /card.png?');
    expect(await audit(own)).toMatchObject([{ message: expect.stringContaining('Twitterbot') }]);
    const spared = await withRobots(
      'User-agent: *\nDisallow: /*?\nUser-agent: Twitterbot\nUser-agent: facebookexternalhit\nAllow: /',
    );
    expect(await audit(spared)).toEqual([]);
  });

  it.each([
    ['that a longer rule allows', 'Disallow: /*?\nAllow: /card.png?', card],
    ['on another host', 'Disallow: /*?', 'https://cdn.example/card.png?v=1'],
    ['of a page that is blocked itself', 'Disallow: /', card],
  ])('is silent on an image %s', async (_, rules, url) => {
    const target = await withRobots(`User-agent: *\n${rules}`, image(url));
    expect(await audit(target, '--ignore-robots')).toEqual([]);
  });

  it.each([[['/', '/about']], [['/']]])(
    'blames a canonical that is no http(s) URL, and not a sitemap of %j',
    async (paths) => {
      const target = await make({
        '/': page('/', { body: links('/about') }),
        '/about': page('/about', { canonical: '<link rel="canonical" href="undefined:///about">' }),
        '/sitemap.xml': `<urlset>${paths.map((path) => `<url><loc>${SITE}${path}</loc></url>`).join('')}</urlset>`,
      });
      expect(await audit(target)).toMatchObject([
        { rule: 'url-relative', severity: 'error', url: `${SITE}/about` },
      ]);
    },
  );
});
