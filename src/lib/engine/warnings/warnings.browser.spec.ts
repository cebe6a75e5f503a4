import { asServer, Blank, startApp, view } from '../../../../test/support/app';
import { resource, signal } from '@angular/core';
import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';

const site = (options = {}) => [
  provideSeo({ siteUrl: 'https://shop.example', defaults: { image: '/card.png' }, ...options }),
  provideSeoMetaRouting(),
];

async function warnings() {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return console.warn.mock.calls.splice(0).map(([text]) => text);
}

it('warns with no set-up, once per page and rule', async () => {
  const app = await startApp({
    routes: [
      { path: '**', component: view('<ngx-seo title="A" description="D" image="/a.png" />') },
    ],
  });
  expect(await warnings()).toEqual([
    expect.stringMatching(/^ngx-seo-head: url-relative on \/: .*set by <ngx-seo>/),
  ]);
  app.seo.patch({ image: '/b.png' });
  expect(await warnings()).toEqual([]);
  await app.go('/b');
  expect((await warnings()).map((text) => text.split(' ')[1])).toEqual([
    'url-relative',
    'title-duplicate',
    'description-duplicate',
  ]);
});

it('waits for the page’s data', async () => {
  const loader = () =>
    new Promise((resolve) => setTimeout(resolve, 500, { title: 'A', description: 'D' }));
  await startApp({
    providers: site(),
    routes: [
      {
        path: '',
        component: view('<ngx-seo [data]="page.value()" />', () => ({
          page: resource({ loader }),
        })),
      },
    ],
  });
  expect(await warnings()).toEqual([]);
});

it.each([
  [undefined, 2],
  [{ ignore: ['title-missing'] }, 1],
  [false, 0],
])('with warnings: %j gives %d', async (option, count) => {
  await startApp({
    providers: site({ warnings: option }),
    routes: [{ path: '', component: Blank }],
  });
  expect(await warnings()).toHaveLength(count);
});

it.each([
  ['Server', []],
  [
    'Browser',
    [expect.stringMatching(/server-mismatch on \/: title is "Browser" here, but was "Server"/)],
  ],
])('compares a hydrated title of %s with the server’s', async (hydrated, expected) => {
  const title = signal('Server');
  const routes = [
    {
      path: '',
      component: view('<ngx-seo [title]="title()" description="D" />', () => ({ title })),
    },
  ];
  const first = await startApp({ providers: [asServer, site()], routes });
  const html = first.html();
  first.destroy();
  title.set(hydrated);
  await startApp({ providers: site(), routes, html });
  expect(await warnings()).toEqual(expected);
});
