import { isServer, startApp } from '../../../test/support/app';
import { signal } from '@angular/core';

it('lets single inputs beat data, unless they say nothing', async () => {
  const app = await startApp({
    shell: `<ngx-seo [data]="{ title: 'Data', description: 'Data' }" title="Input" [description]="null" />`,
  });
  expect([app.one('title'), app.one('description')]).toEqual(['Input', 'Data']);
});

it('lets the later created win, and takes its tags along when it leaves', async () => {
  const shown = signal(false);
  const app = await startApp({
    shell: '@if (shown()) { <ngx-seo title="Later" keywords="k" /> } <ngx-seo title="First" />',
    setUp: () => ({ shown }),
  });
  shown.set(true);
  await app.settle();
  expect([app.one('title'), app.one('keywords')]).toEqual(['Later', 'k']);
  shown.set(false);
  await app.settle();
  expect([app.one('title'), app.one('keywords')]).toEqual(['First', undefined]);
});

it('takes no room, with no style in a server’s HTML for a CSP to report', async () => {
  const app = await startApp({ shell: '<ngx-seo />' });
  const element = app.document.querySelector('ngx-seo');
  expect(element.hasAttribute('hidden')).toBe(true);
  expect(element.getAttribute('style')).toBe(isServer ? null : 'display: none;');
});

it('writes awkward text as text, and finds its tag again', async () => {
  const text = `</title></script><!-- <script> "double" 'single' &amp; 💡`;
  const name = `a"b'c]>[d`;
  const fields = signal({ meta: [{ name, content: 'old' }] });
  const app = await startApp({ shell: '<ngx-seo [data]="fields()" />', setUp: () => ({ fields }) });
  fields.set({
    title: text,
    description: text,
    jsonLd: { name: text },
    meta: [{ name, content: text }],
  });
  await app.settle();
  const { one, jsonLd } = app.head();
  expect([one('title'), one('description'), one(name), jsonLd[0].name]).toEqual([
    text,
    text,
    text,
    text,
  ]);
});

it('leaves no size behind when a page with two images gives way to one', async () => {
  const image = signal([{ url: '/a.png', width: 1200, height: 630 }, '/b.png']);
  const app = await startApp({ shell: '<ngx-seo [image]="image()" />', setUp: () => ({ image }) });
  const images = () =>
    app
      .head()
      .tags.filter(({ attrs }) => attrs.property?.startsWith('og:image'))
      .map(({ attrs }) => attrs.content);
  expect(images()).toEqual(['/a.png', '1200', '630', '/b.png']);
  image.set('/c.png');
  await app.settle();
  expect(images()).toEqual(['/c.png']);
});
