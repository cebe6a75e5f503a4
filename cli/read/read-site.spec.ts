import { cli, folderOf, links, page, serverOf, SITE } from '../../test/support/cli';

const audit = async (target) => JSON.parse((await cli('audit', target, '--json')).stdout);
const run = (length, piece) => Array.from({ length }, (_, n) => piece(n)).join('');
const linked = (site) => ({ '/': page('/', { body: links(...Object.keys(site)) }), ...site });

it('names no language in its requests', async () => {
  const languages = [];
  const target = await serverOf({
    '*': (response, path) => {
      languages.push(response.req.headers['accept-language']);
      response.writeHead(path === '/' ? 200 : 404).end(page('/'));
    },
  });
  expect([(await audit(target)).pages, ...new Set(languages)]).toEqual([1, undefined]);
});

it.each([
  ['a folder', folderOf],
  ['a server', serverOf],
])('decodes pages of %s by a late charset, with a finding, or by their mark', async (_, make) => {
  const padding = `<!--${' '.repeat(1024)}-->`;
  const saved = (path, charset) => page(path, { charset, body: links('/café') });
  const target = await make(
    linked({
      '/café': page('/café'),
      '/late': Buffer.from(
        saved(
          '/late',
          `${padding}<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">`,
        ),
        'latin1',
      ),
      '/late-short': Buffer.from(
        saved('/late-short', `${padding}<meta charset=windows-1252>`),
        'latin1',
      ),
      '/utf16': Buffer.from(`\ufeff${saved('/utf16', '<meta charset="utf-8">')}`, 'utf16le'),
    }),
  );
  const { pages, findings } = await audit(target);
  expect(pages).toBe(5);
  expect(findings.map(({ url, message }) => [url, message.includes('1,024')]).sort()).toEqual([
    [`${SITE}/late`, true],
    [`${SITE}/late-short`, true],
  ]);
});

it('refuses by name each page that would take minutes to parse, and reads the others', async () => {
  const refused = {
    '/deep': ['<div>'.repeat(200_000), 'limit of 2,000'],
    '/tables': ['<table><tr><td>'.repeat(100_000), 'limit of 2,000'],
    '/unclosed': [run(100_000, (n) => `<b id=${n}>`), 'limit of 2,000'],
    '/attributes': [`<p ${run(200_000, (n) => `a${n} `)}>`, 'limit of 1,000'],
    '/wide-tags': [`<br ${run(999, (n) => `a${n} `)}>`.repeat(1500), 'too complex'],
    '/copied': [
      `<p>${run(100, (n) => `<b id=${n}>`)}${'<p>a'.repeat(500_000)}`,
      'limit of 500,000',
    ],
    '/stray-ends': ['<span>'.repeat(1900) + '</x>'.repeat(1_000_000), 'too complex'],
    '/fostered': [`<table>${'<br>a'.repeat(400_000)}`, 'too complex'],
    '/bodies': [run(200_000, (n) => `<body a${n}>`), 'too complex'],
    '/adopted': [`<b><div>${'<br>'.repeat(400_000)}</b>`, 'too complex'],
    '/large': ['a'.repeat(10_000_000), '10 MB'],
  };
  const folder = folderOf({
    '/': page('/'),
    ...Object.fromEntries(
      Object.entries(refused).map(([path, [body]]) => [path, page(path, { body })]),
    ),
    '/comments': page('/comments', { body: '<!--'.repeat(200_000) }),
    '/pixels': page('/pixels', { more: '<noscript><img></noscript>'.repeat(30_000) }),
    '/long': page('/long', {
      body: `${'<div>'.repeat(50)}<table>${'<tr><td><a href="/">A b</a></td></tr>'.repeat(30_000)}`,
    }),
  });
  const { problems } = JSON.parse((await cli('sitemap', folder, '--json')).stdout);
  expect(problems).toEqual(
    Object.keys(refused)
      .sort()
      .map((path) => expect.stringMatching(`^${SITE}${path}/?: .*${refused[path][1]}`)),
  );
});

it('crawls on past a page that nests too deep', async () => {
  const { pages, findings } = await audit(
    await serverOf(linked({ '/deep': '<div>'.repeat(200_000), '/a': page('/a') })),
  );
  expect([pages, findings]).toMatchObject([2, [{ rule: 'page-unreadable', url: `${SITE}/deep` }]]);
});
