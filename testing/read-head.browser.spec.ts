import { readFindings, readHead } from 'ngx-seo-head/testing';

const html = `<!doctype html><TITLE> A &amp;
  B </TITLE><meta name=Description content=D><link rel=canonical href=https://shop.example/a>
  <meta name=robots content=nofollow><link rel=alternate hreflang=en-UK href=https://shop.example/a>
  <meta name=og:title property=twitter:title content=T>
  <meta property=og:image content=https://shop.example/1.png>
  <meta property=og:image content=https://shop.example/2.png><meta property=og:image:width content=5>
  <p><svg><title>Icon</title></svg><script type="application/ld+json">{"@type":"Article"}</script>`;

describe.each([
  ['HTML', html],
  ['a document', new DOMParser().parseFromString(html, 'text/html')],
])('from %s', (_, page) => {
  it('reads the head into a plain object', () => {
    expect(readHead(page)).toEqual({
      title: 'A & B',
      description: 'D',
      canonical: 'https://shop.example/a',
      robots: 'nofollow',
      og: { title: 'T', image: 'https://shop.example/1.png' },
      twitter: { title: 'T' },
      alternates: { 'en-UK': 'https://shop.example/a' },
      jsonLd: [{ '@type': 'Article' }],
    });
  });

  it('gives its findings', () => {
    expect(readFindings(page).map(({ rule }) => rule)).toEqual(['hreflang-code']);
  });
});

it('refuses what is neither', () => {
  expect(() => readHead(document.head)).toThrow('expected a document');
});
