import { createHead } from 'ngx-seo-head/core';
import { parseHead } from '../../test/support/parse-head';

const found =
  '<meta charset="utf-8"><title>Found</title><meta name="description" content="Found"><meta property="article:tag" content="a"><link rel="icon" href="/a.ico"><style></style>';
const read = () => parseHead(document.documentElement.outerHTML);

beforeEach(() => (document.head.innerHTML = found));

it('sets, pushes and removes, then resets to the head as it was found', () => {
  const head = createHead();
  head.title = 'New';
  head.base = '/shop/';
  head.meta.set({ name: 'Description', content: 'New' });
  head.meta.push([
    { property: 'article:tag', content: 'b' },
    { name: 'keywords', content: '1' },
    { name: 'keywords', content: '2' },
  ]);
  head.link.remove({ rel: 'icon' });
  expect([head.title, head.base]).toEqual(['New', '/shop/']);
  expect(['Description', 'description', 'article:tag', 'keywords', 'icon'].map(read().all)).toEqual(
    [['New'], [], ['a', 'b'], ['2'], []],
  );
  head.meta.remove({ name: 'article:tag', content: 'a' });
  expect(read().all('article:tag')).toEqual(['b']);
  head.reset();
  expect(document.head.innerHTML).toBe(found);
});

it('puts a new tag before what other code has added, but after its base', () => {
  document.head.innerHTML = '<title>Found</title>';
  const head = createHead();
  head.title = 'New';
  document.head.insertAdjacentHTML('beforeend', '<base href="/"><meta name="other" content="1">');
  head.meta.set({ name: 'description', content: 'New' });
  expect(read().tags.map(({ type, attrs }) => attrs.name ?? type)).toEqual([
    'title',
    'base',
    'description',
    'other',
  ]);
});

it('removes an image together with its size', () => {
  const head = createHead();
  const og = (property, content) => ({ property, content });
  head.meta.push([og('og:image', '/a'), og('og:image', '/b'), og('og:image:width', '5')]);
  head.meta.remove(og('og:image', '/b'));
  expect(['og:image', 'og:image:width'].map(read().all)).toEqual([['/a'], []]);
});

it('throws a refused tag once the rest is written', () => {
  expect(() =>
    createHead().link.push([
      { rel: 'me', href: 'javascript:1' },
      { rel: 'me', href: '/me' },
    ]),
  ).toThrow('javascript: URL');
  expect(read().all('me')).toEqual(['/me']);
});
