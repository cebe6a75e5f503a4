import { resolveHead, trustTag } from 'ngx-seo-head/core';

const siteUrl = 'https://shop.example';

/** The values of the tags whose name matches, in order. */
function values(name, fields, options?) {
  return resolveHead(fields, options)
    .filter(({ type, attrs }) =>
      new RegExp(`^(${name})$`).test(attrs.name ?? attrs.property ?? attrs.rel ?? type),
    )
    .map(({ attrs, content }) => attrs.content ?? attrs.href ?? content);
}

describe('titles', () => {
  const defaults = { title: 'Shop', titleTemplate: '%s - Shop' };

  it('puts the title in the template as text, and shapes <title> alone', () => {
    expect(values('(og:)?title', [defaults, { title: 'Win $$ $& 5%s' }])).toEqual([
      'Win $$ $& 5%s - Shop',
      'Win $$ $& 5%s',
    ]);
  });

  it.each([undefined, null, ' \n'])(
    'shows the default title, untemplated, while the title is %p',
    (title) => {
      expect(values('title', [defaults, { title }])).toEqual(['Shop']);
    },
  );

  it('gives no title for a template alone, and takes a function or false as the template', () => {
    expect(values('title', { titleTemplate: '%s - Shop' })).toEqual([]);
    expect(values('title', { title: 0, titleTemplate: (title) => `[${title}]` })).toEqual(['[0]']);
    expect(values('title', [defaults, { title: 'A', titleTemplate: false }])).toEqual(['A']);
  });
});

describe('social tags', () => {
  it('derives a whole card from the page’s fields', () => {
    const fields = {
      title: 'T',
      description: 'D',
      image: 'my card.png',
      imageAlt: 'Alt',
      locale: 'en_us',
    };
    const tags = resolveHead(fields, { siteUrl, path: '/a/b' }).slice(3);
    expect(tags.map(({ attrs }) => Object.entries(attrs).flat().join(' '))).toEqual([
      'property og:type content website',
      'property og:locale content en_US',
      'property og:url content https://shop.example/a/b',
      'property og:title content T',
      'property og:description content D',
      'property og:image content https://shop.example/a/my%20card.png',
      'property og:image:alt content Alt',
      'name twitter:card content summary_large_image',
      'name twitter:title content T',
      'name twitter:description content D',
      'name twitter:image content https://shop.example/a/my%20card.png',
      'name twitter:image:alt content Alt',
    ]);
  });

  it('lets the specific field win within a source, and the stronger source across them', () => {
    expect(values('.*:title', { title: 'T', ogTitle: 'OG' })).toEqual(['OG', 'OG']);
    expect(values('.*:title', [{ ogTitle: 'OG', twitterTitle: 'X' }, { title: 'T' }])).toEqual([
      'T',
      'T',
    ]);
  });

  it('never gives an image the size or alt of a weaker one', () => {
    const weak = { image: { url: '/a.png', width: 1, alt: 'A' } };
    expect(values('og:image.*', [weak, { image: '/b.png' }])).toEqual(['/b.png']);
    expect(values('og:image.*', [weak, { imageAlt: 'B' }])).toEqual(['/a.png', '1', 'B']);
    expect(values('og:image.*', [weak, { imageAlt: false }])).toEqual(['/a.png', '1']);
    expect(
      values('.*image.*|twitter:card', [weak, { title: 'T', image: false, imageAlt: 'B' }]),
    ).toEqual(['summary']);
  });

  it('writes only what is set outright when social is off', () => {
    const fields = { title: 'T', image: '/a.png', imageAlt: 'A', locale: 'de', ogSiteName: 'Shop' };
    expect(values('(og|twitter):.*', fields, { siteUrl, social: false })).toEqual(['Shop']);
  });
});

describe('robots', () => {
  it.each([
    [[{ index: false }, { index: true }], 'index'],
    [[{ index: false, maxSnippet: 0 }, { follow: false }], 'noindex, max-snippet:0, nofollow'],
    [['none', { follow: true }], 'noindex, follow'],
    [[{ index: false }, 'NoArchive'], 'NoArchive'],
    [[{ nosnippet: true }, { nosnippet: false }], undefined],
    [['noindex', false], undefined],
    [
      [{ maxImagePreview: 'large', unavailableAfter: '2027-01-31' }],
      'max-image-preview:large, unavailable_after:2027-01-31',
    ],
  ])('merges %j into %p', (rules, expected) => {
    expect(
      values(
        'robots',
        rules.map((robots) => ({ robots })),
      )[0],
    ).toBe(expected);
  });

  it('gives a missing page noindex and no derived canonical', () => {
    expect(values('robots|canonical', { status: 410 }, { siteUrl })).toEqual(['noindex']);
    expect(values('canonical', { robots: 'max-image-preview:none' }, { siteUrl })).toHaveLength(1);
  });
});

describe('URLs', () => {
  it.each([
    [{ path: '/' }, undefined, '/'],
    [
      { path: '/A b/%C3%A9/é/100%/;x=1?b=2&z=0&a=1 1#top', keepQuery: ['b', 'a'] },
      undefined,
      '/A%20b/%C3%A9/%C3%A9/100%25?a=1%201&b=2',
    ],
    [{ path: '/a', trailingSlash: 'always' }, undefined, '/a/'],
    [{ path: '/a.pdf', trailingSlash: 'always' }, undefined, '/a.pdf'],
    [{ path: '//other.example/a' }, undefined, '/other.example/a'],
    [{ base: '/shop/' }, '/cart/?page=2#top', '/shop/cart?page=2'],
    [{}, new URL('https://shop.example/A/?ref=1#top'), '/A/?ref=1'],
  ])('with %j and canonicalUrl %p points at %s', (options, canonicalUrl, expected) => {
    expect(values('canonical', { canonicalUrl }, { siteUrl, ...options })).toEqual([
      siteUrl + expected,
    ]);
  });

  it('resolves other URLs by the base, and guesses no origin without siteUrl', () => {
    const fields = { image: ['a.png', '/b.png', '//cdn.example/c.png'], canonicalUrl: '/a' };
    expect(values('og:image', fields, { siteUrl, base: '/shop/', path: '/x/y' })).toEqual([
      `${siteUrl}/shop/a.png`,
      `${siteUrl}/b.png`,
      'https://cdn.example/c.png',
    ]);
    expect(values('canonical|og:image', fields)).toEqual(['/a', ...fields.image]);
  });
});

describe('tag identity', () => {
  const meta = (...list) => ({ meta: list });

  it('keeps light and dark theme colours, each once', () => {
    const color = (media, content) => ({ name: 'theme-color', media, content });
    expect(
      values('theme-color', [
        meta(color('light', '1'), color('dark', '2')),
        meta(color('dark', '3'), color('dark', '4')),
      ]),
    ).toEqual(['1', '4']);
  });

  it('treats name and property, in any case, as one namespace shared with the fields', () => {
    expect(
      values('[Oo][Gg]:[Tt]itle', { title: 'T', ...meta({ name: 'OG:Title', content: ' Raw ' }) }),
    ).toEqual([' Raw ']);
  });

  it('repeats a key within a source less exact copies, and replaces the group across sources', () => {
    const admins = (...ids) => meta(...ids.map((content) => ({ property: 'fb:admins', content })));
    expect(values('fb:admins', admins(1, 2, 1))).toEqual(['1', '2']);
    expect(values('fb:admins', [admins(1, 2), admins(3)])).toEqual(['3']);
    expect(values('fb:admins', [admins(1, 2), admins(null)])).toEqual(['1', '2']);
    expect(values('fb:admins', [admins(1, 2), admins(false)])).toEqual([]);
  });

  it('keeps one canonical, one manifest and one alternate a language', () => {
    const link = [
      { rel: 'Canonical', href: '/raw' },
      { rel: 'manifest', href: '/1' },
      { rel: 'manifest', href: '/2' },
      { rel: 'alternate', hreflang: 'DE', href: '/de2' },
      { rel: 'icon', href: '/a', sizes: '16x16' },
      { rel: 'icon', href: '/a', sizes: '32x32' },
    ];
    const weak = { canonicalUrl: '/c', alternates: { de: '/de', fr: '/fr', es: '/es' } };
    expect(
      values('Canonical|canonical|manifest|alternate|icon', [
        weak,
        { link, alternates: { es: false } },
      ]),
    ).toEqual(['/raw', '/de2', '/fr', '/2', '/a', '/a']);
    expect(values('alternate', [weak, { alternates: false }])).toEqual([]);
  });

  it('keys a tag by its tagId, unless its own key is single-valued', () => {
    const tag = (tagId, name, content) => ({
      headTags: [{ type: 'meta', tagId, attrs: { name, content } }],
    });
    expect(values('a|b', [tag('x', 'a', '1'), tag('x', 'b', '2'), tag('y', 'b', '3')])).toEqual([
      '2',
      '3',
    ]);
    expect(
      values('description', [tag('x', 'description', '1'), tag('y', 'description', '2')]),
    ).toEqual(['2']);
  });

  it('adds up JSON-LD, replaces the same @id, and removes it all on false', () => {
    const sources = [
      { jsonLd: [{ n: 1 }, { '@id': '#a', n: 2 }] },
      { jsonLd: [null, { '@id': '#a', n: 3 }, { n: 4, image: '/a.png' }] },
    ];
    const context = { '@context': 'https://schema.org' };
    expect(values('script', sources, { siteUrl }).map((json) => JSON.parse(json))).toEqual([
      { ...context, n: 1 },
      { ...context, '@id': '#a', n: 3 },
      { ...context, n: 4, image: `${siteUrl}/a.png` },
    ]);
    expect(values('script', [...sources, { jsonLd: false }])).toEqual([]);
  });
});

describe('input', () => {
  it('reads ordinary sloppiness as meant', () => {
    const fields = {
      description: ' Two\r\n  lines\u00a0! ',
      keywords: ['a', null, ' ', 'b'],
      authors: ['A', undefined, 'B'],
      twitterCreator: 'shop',
      article: { publishedTime: new Date(0), modifiedTime: '2026-03-04 10:00' },
    };
    expect(values('description|keywords|author|twitter:creator|article:.*', fields)).toEqual([
      'Two lines\u00a0!',
      'a, b',
      'A',
      'B',
      '@shop',
      '1970-01-01T00:00:00.000Z',
      '2026-03-04T10:00',
    ]);
  });

  const tag = (type, attrs, content?) => ({ headTags: [{ type, attrs, content }] });
  const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1);

  it.each([
    [{ title: true }, 'title from fields: expected text, got boolean'],
    [{ titleTemplate: 'Shop' }, 'text with %s'],
    [{ article: { publishedTime: '2026-02-30' } }, 'article.publishedTime'],
    [{ article: { publishedTime: new Date(NaN) } }, 'article.publishedTime'],
    [{ status: 99 }, 'status'],
    [{ locale: 'en US' }, 'locale'],
    [{ ogImage: { src: '/a.png' } }, 'a URL or { url }'],
    [{ canonicalUrl: 'https://' }, 'canonicalUrl'],
    [{ ogImage: ' java\nscript:alert(1)' }, 'javascript: URL'],
    [{ jsonLd: nested(101) }, '100 levels'],
    [{ link: [{ rel: 'icon', href: '\tJavaScript:alert(1)' }] }, 'javascript: URL'],
    [{ link: [{ rel: 'preload', href: '/a', OnLoad: 'alert(1)' }] }, '"OnLoad"'],
    [{ meta: [{ 'a b>': '' }] }, '"a b>"'],
    [{ meta: [{ httpEquiv: 'Refresh', content: '0;url=/x' }] }, 'refresh meta needs trustTag'],
    [tag('img', { src: '/a' }), 'belongs in a head'],
    [tag('SCRIPT', { type: 'importmap' }, '{}'), '<script> needs trustTag'],
    [
      tag('script', { type: 'application/json', TYPE: 'module' }, 'alert(1)'),
      '<script> needs trustTag',
    ],
    [tag('base', { href: '/x' }), '<base> needs trustTag'],
    [
      { headTags: [JSON.parse(JSON.stringify(trustTag({ type: 'style', content: 'a{}' })))] },
      '<style> needs trustTag',
    ],
    [
      { headTags: [{ ...trustTag({ type: 'script' }), content: 'alert(1)' }] },
      '<script> needs trustTag',
    ],
  ])('refuses %j, and keeps the rest', (bad, message) => {
    expect(() => resolveHead(bad)).toThrow(message);
    const onError = jest.fn();
    const tags = resolveHead({ description: 'Kept', ...bad }, { onError, social: false });
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ message: expect.stringContaining(message) })],
    ]);
    expect(tags.map(({ attrs }) => attrs.content)).toEqual(['Kept']);
  });

  it('accepts input at the limits, and text that only looks like a script URL', () => {
    const meta = Array.from({ length: 5000 }, (_, n) => ({
      name: `n${n}`,
      content: 'JavaScript: a guide',
    }));
    expect(resolveHead({ meta })).toHaveLength(5000);
    expect(resolveHead({ jsonLd: nested(100), keywords: 'x'.repeat(1e6) })).toHaveLength(2);
  });
});
