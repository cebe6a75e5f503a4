import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { resolveHead } from 'ngx-seo-head/core';

const siteUrl = 'https://shop.example';
const tagsOf = (fields, options = {}) => resolveHead(fields, { siteUrl, ...options });
const find = (name) => (tags) => {
  const { attrs } = tags.find(({ attrs }) =>
    [attrs.property, attrs.name, attrs.rel].includes(name),
  );
  return attrs.href ?? attrs.content;
};
const nodeOf = (tags) => JSON.parse(tags.find(({ type }) => type === 'script').content);
const written = (property, value) =>
  nodeOf(tagsOf({ jsonLd: { a: [{ b: { [property]: value } }] } })).a[0].b[property];

/** Each field that holds a URL: how to give it one, and where it is written. */
const FIELDS = {
  canonicalUrl: [(url) => ({ canonicalUrl: url }), find('canonical')],
  ogUrl: [(url) => ({ ogUrl: url }), find('og:url')],
  alternates: [(url) => ({ alternates: { de: url } }), find('alternate')],
  image: [(url) => ({ image: url }), find('og:image')],
  ogImage: [(url) => ({ ogImage: { url } }), find('og:image')],
  ogVideo: [(url) => ({ ogVideo: url }), find('og:video')],
  ogAudio: [(url) => ({ ogAudio: url }), find('og:audio')],
  twitterImage: [(url) => ({ twitterImage: url }), find('twitter:image')],
  'article.authors': [(url) => ({ article: { authors: url } }), find('article:author')],
  'jsonLd url': [(url) => ({ jsonLd: { url } }), (tags) => nodeOf(tags).url],
  'jsonLd license': [(url) => ({ jsonLd: { license: [url] } }), (tags) => nodeOf(tags).license[0]],
};

const piece = fc.constantFrom(
  'a',
  'B',
  'é',
  'Лампа',
  '灯',
  'مصباح',
  '💡',
  'a b',
  'a  b',
  '%20',
  '%C3%a9',
  '%2F',
  '100%x',
  'j.doe',
  'x.PDF',
  ';p=2',
  '{q}',
  '[1]',
  '|',
  '"',
  "'",
  '+',
  '&',
  '@',
  ':',
);
const word = fc.array(piece, { minLength: 1, maxLength: 3 }).map((parts) => `x${parts.join('')}`);
const rest = fc
  .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.option(word))
  .map(([segments, query]) => `/${segments.join('/')}${query ? `?z=${query}&a=` : ''}`);
const decoded = (url) => decodeURIComponent(url.replace(/%(?![\da-f]{2})/gi, '%25'));

it.each(Object.keys(FIELDS))('writes %s valid, encoded once, and as it was spelt', (name) => {
  const [give, read] = FIELDS[name];
  const write = (url) => read(tagsOf(give(url)));
  fc.assert(
    fc.property(fc.constantFrom('', siteUrl), rest, (origin, path) => {
      const url = write(origin + path);
      expect(url).toMatch(/^https:\/\/shop\.example\/([\w!$&'()*+,./:;=?@~-]|%[\da-f]{2})+$/i);
      expect(write(url)).toBe(url);
      expect(decoded(url)).toBe(decoded(siteUrl + path));
    }),
    { seed: 20261222, numRuns: 200 },
  );
});

it.each([
  [' https://cdn.example/a\nb.png ', 'https://cdn.example/ab.png'],
  ['https://bücher.example/ä#a#b', 'https://xn--bcher-kva.example/%C3%A4#a%23b'],
  ['https://CDN.example', 'https://CDN.example'],
  ['http://[::1]:8080/[a]', 'http://[::1]:8080/%5Ba%5D'],
  ['www.cdn.example/a.png', 'https://www.cdn.example/a.png'],
  ['img\\a.png', `${siteUrl}/img/a.png`],
  ['/\ud800', `${siteUrl}/%EF%BF%BD`],
])('reads the pasted image %j as %s', (image, expected) => {
  expect(find('og:image')(tagsOf({ image }))).toBe(expected);
});

it.each([
  [{ trailingSlash: 'always' }, '/jane.doe/', '/jane.doe/'],
  [{ trailingSlash: 'always' }, '/guide.pdf/', '/guide.pdf/'],
  [{ trailingSlash: 'always', path: '/jane.doe' }, undefined, '/jane.doe/'],
  [{}, '/lamps;page=2', '/lamps;page=2'],
  [{ queryDefaults: { page: 1 } }, '/a?page=1&b=', '/a?page=1&b='],
  [
    { path: '/a?page=1&sort=', keepQuery: ['page', 'sort'], queryDefaults: { page: 1 } },
    undefined,
    '/a',
  ],
  [
    { path: '/a?page=10&sort=0', keepQuery: ['page', 'sort'], queryDefaults: { page: 1 } },
    undefined,
    '/a?page=10&sort=0',
  ],
])('with %j and canonicalUrl %p points at %s', (options, canonicalUrl, expected) => {
  expect(find('canonical')(tagsOf({ canonicalUrl }, options))).toBe(siteUrl + expected);
});

describe('JSON-LD', () => {
  const ranges = {};
  const quads = readFileSync(require.resolve('@vocabulary/schema/schema.nq'), 'utf8');
  for (const [, property, range] of quads.matchAll(
    /^<http:\/\/schema.org\/(\w+)> <\S+rangeIncludes> <http:\/\/schema.org\/(\w+)>/gm,
  )) {
    (ranges[property] ??= []).push(range);
  }
  const properties = (test) => Object.keys(ranges).filter((name) => test(ranges[name], name));
  const resolves = (name) => written(name, '/a') === `${siteUrl}/a`;

  it('makes each property absolute that schema.org gives a URL', () => {
    const withUrl = properties((range) => range.includes('URL'));
    expect(withUrl.length).toBeGreaterThan(100);
    expect(withUrl.filter((name) => !resolves(name))).toEqual([]);
  });

  it('leaves every other property alone, but those that Google takes for a URL', () => {
    expect(properties((range, name) => !range.includes('URL') && resolves(name)).sort()).toEqual([
      'checkoutPageURLTemplate',
      'item',
      'mobileUrl',
      'urlTemplate',
    ]);
  });

  it.each([
    [
      'target',
      '/søg/{a}?q={search_term_string}&x=ä',
      `${siteUrl}/s%C3%B8g/{a}?q={search_term_string}&x=%C3%A4`,
    ],
    ['urlTemplate', `${siteUrl}/s{?q}`, `${siteUrl}/s{?q}`],
    ['license', 'licence.html', `${siteUrl}/licence.html`],
    ['license', 'CC BY 4.0', 'CC BY 4.0'],
    ['license', 'MIT', 'MIT'],
    ['encodingFormat', 'image/png', 'image/png'],
    ['category', 'Lamps/Floor', 'Lamps/Floor'],
    ['sameAs', 'urn:isbn:1 2', 'urn:isbn:1 2'],
  ])('writes the %s %p as %s', (property, value, expected) => {
    expect([written(property, value), written(property, expected)]).toEqual([expected, expected]);
  });

  it('reports a URL that is none, and writes the rest of its node', () => {
    const onError = jest.fn();
    const node = nodeOf(
      tagsOf({ jsonLd: { name: 'Shop', sameAs: ['https://', '/a'] } }, { onError }),
    );
    expect(node).toMatchObject({ name: 'Shop', sameAs: [`${siteUrl}/a`] });
    expect(onError.mock.calls[0][0].message).toMatch(/jsonLd from fields: sameAs is not a URL/);
  });
});
