import { asServer, Blank, indexHtml, isServer, startApp, view } from '../../../../test/support/app';
import { provideSeo } from 'ngx-seo-head';

const html = indexHtml(
  '<link rel="Shortcut Icon" href="/a.ico"><link rel="icon" sizes="32x32" href="/a.png"><link rel="apple-touch-icon" href="/touch.png">',
);
const headTags = [{ type: 'link', tagId: 'icon', attrs: { rel: 'icon', href: '/sale.svg' } }];
const routes = [
  { path: 'sale', component: view('<ngx-seo [headTags]="headTags" />', () => ({ headTags })) },
  { path: '**', component: Blank },
];
const icons = (app) =>
  app
    .head()
    .tags.filter(({ attrs }) => /icon/i.test(attrs.rel))
    .map(({ attrs }) => attrs.href)
    .sort();
const [FOUND, SALE] = [
  ['/a.ico', '/a.png', '/touch.png'],
  ['/sale.svg', '/touch.png'],
];

it('replaces the icons of its kind in index.html, until its page is left', async () => {
  const app = await startApp({ html, routes, providers: [provideSeo()], url: '/sale' });
  const onSale = icons(app);
  await app.go('/');
  expect([onSale, icons(app)]).toEqual([SALE, FOUND]);
});

it.each([
  ['/sale', SALE],
  ['/other', FOUND],
])('gives them back in a page that a server wrote, opened at %s', async (url, atFirst) => {
  const providers = [provideSeo(), isServer ? [] : asServer];
  const server = await startApp({ html, routes, providers, url: '/sale' });
  const rendered = server.html();
  server.destroy();
  const app = await startApp({ html: rendered, routes, providers: [provideSeo()], url });
  const first = icons(app);
  await app.go('/');
  expect([first, icons(app)]).toEqual([atFirst, FOUND]);
});
