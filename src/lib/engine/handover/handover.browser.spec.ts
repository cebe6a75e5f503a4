import {
  asServer,
  Blank,
  indexHtml,
  startApp,
  view,
  watchHead,
} from '../../../../test/support/app';
import { inject, provideEnvironmentInitializer, signal } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { injectSeo, provideSeo, provideSeoMetaRouting, SeoMetaService } from 'ngx-seo-head';

const INDEX = indexHtml('<title>Static</title><meta name="description" content="Static --> text">');
const site = [
  provideSeo({ siteUrl: 'https://shop.example', defaults: { title: 'Shop', image: '/card.png' } }),
  provideSeoMetaRouting(),
];
const isDown = signal(false);
const lamp = {
  title: 'Oak lamp',
  description: 'Turned from one piece.',
  jsonLd: { '@type': 'Product', '@id': '#lamp', name: 'Oak lamp' },
};

const Old = view('', (meta = inject(Meta)) => {
  meta.addTag({ name: 'robots', content: 'noindex' });
  meta.updateTag({ name: 'description', content: 'Old' });
  return { meta };
});
Old.prototype.ngOnDestroy = function () {
  this.meta.removeTag('name=robots');
};
const failing = (template, setUp = () => undefined) =>
  view(template, () => (setUp(), { isDown, lamp }));

const routes = [
  {
    path: '',
    component: Blank,
    data: { seo: { ...lamp, locale: 'he', dir: 'locale', robots: 'noarchive' } },
  },
  { path: 'plain', component: Blank },
  { path: 'ruled', component: Blank, data: { robots: { follow: false } } },
  { path: 'old', component: Old },
  {
    path: 'branch',
    component: failing(
      '@if (isDown()) { <ngx-seo title="Gone" [status]="404" /> } @else { <ngx-seo [data]="lamp" /> }',
    ),
  },
  {
    path: 'call',
    component: failing(
      '@if (!isDown()) { <ngx-seo [data]="lamp" /> }',
      () => isDown() && inject(SeoMetaService).patch({ title: 'Gone', robots: 'noindex' }),
    ),
  },
  {
    path: 'silent',
    component: failing('', () => isDown() && injectSeo().patch({ status: 503, robots: 'noindex' })),
  },
  {
    path: 'input',
    component: failing(`<ngx-seo title="Lamp" [robots]="isDown() ? 'noindex' : null" />`),
  },
];

async function render(url, html = INDEX) {
  const app = await startApp({ html, url, routes, providers: [asServer, site] });
  const page = app.html();
  app.destroy();
  return page;
}

const sorted = ({ tags, lang }) => [
  tags.map((tag) => JSON.stringify(tag)).sort(),
  lang,
  document.dir,
];

/** Opens HTML at the first URL and visits the rest. Each head must be that of a fresh start there. */
async function expectFresh(html, ...urls) {
  const app = await startApp({ html, url: urls[0], routes, providers: site });
  const heads = [];
  for (const url of urls) {
    await app.go(url);
    heads.push(sorted(app.head()));
  }
  app.destroy();
  for (const [index, url] of urls.entries()) {
    const fresh = await startApp({ html: INDEX, url, routes, providers: site });
    expect([url, heads[index]]).toEqual([url, sorted(fresh.head())]);
    fresh.destroy();
  }
}

beforeEach(() => isDown.set(false));

it('is one comment, under a quarter of the tags’ bytes, that repeats no value', async () => {
  const page = await render('/');
  const [comment] = /<!--!seo.*?-->/.exec(page);
  const tags = /<head>(.*)<!--!seo/.exec(page)[1];
  expect(comment.length / tags.length).toBeLessThan(0.25);
  expect(comment).not.toMatch(/lamp|Turned|noarchive|card/i);
  expect(page).not.toContain('ng-state');
});

it.each(['/', '/old'])('lets %s hydrate with no write of the library’s', async (url) => {
  const html = await render(url);
  let writes;
  await startApp({
    html,
    url,
    routes,
    providers: [provideEnvironmentInitializer(() => (writes = watchHead())), site],
  });
  // The old page sets its description's name and content again.
  expect(writes.take()).toHaveLength(url === '/old' ? 2 : 0);
});

it('leaves nothing of an old page’s Meta calls on the pages after it', async () => {
  await expectFresh(await render('/old'), '/old', '/plain', '/ruled', '/plain');
});

it('ends with the page an edit that a script made before hydration', async () => {
  const page = await render('/');
  const edited = page
    .replace('content="noarchive"', 'content="noindex"')
    .replace('"name":"Oak lamp"', '"name":"Elm"');
  expect(edited).toContain('noindex');
  await expectFresh(edited, '/', '/plain', '/ruled');
});

it.each(['/branch', '/call', '/silent', '/input'])(
  'shows %s as it is, though the server’s data had failed',
  async (url) => {
    isDown.set(true);
    const page = await render(url);
    expect(page).toContain('noindex');
    isDown.set(false);
    await expectFresh(page, url, '/plain');
  },
);

it.each(['/', '/old'])(
  'keeps no tag of %s where its HTML is the fallback for another URL',
  async (url) => {
    await expectFresh(await render(url), '/plain', '/ruled', '/');
  },
);

it.each(['/', '/old'])(
  'keeps no tag of %s where its HTML is the server’s template',
  async (url) => {
    const page = await render('/plain', await render(url));
    expect(page.match(/<!--!seo/g)).toHaveLength(1);
    expect(page).not.toMatch(/Oak lamp|noindex|"Old"/);
    await expectFresh(page, '/plain', '/');
  },
);

it('says so if the comment was damaged, and goes on', async () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  const html = (await render('/plain')).replace('!seo[', '!seo');
  const app = await startApp({ html, url: '/', routes, providers: site });
  expect([app.one('title'), error.mock.calls[0][0]]).toEqual([
    'Oak lamp',
    expect.stringContaining('comment'),
  ]);
});
