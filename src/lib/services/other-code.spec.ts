import { Blank, indexHtml, startApp, view } from '../../../test/support/app';
import { inject } from '@angular/core';
import { Meta, Title } from '@angular/platform-browser';
import { TitleStrategy, withEnabledBlockingInitialNavigation } from '@angular/router';
import { provideSeo, provideSeoMetaRouting } from 'ngx-seo-head';

const site = [
  provideSeo({ defaults: { title: 'Shop', description: 'Lamps' } }),
  provideSeoMetaRouting(),
];

it('leaves a tag manager’s elements alone', async () => {
  const app = await startApp({
    providers: site,
    routes: [
      { path: '', component: Blank, data: { seo: { jsonLd: { '@type': 'WebSite' } } } },
      { path: 'a', component: Blank },
    ],
  });
  const script = app.document.createElement('script');
  script.setAttribute('type', 'application/ld+json');
  script.textContent = '{"@type":"Theirs"}';
  app.document.head.appendChild(script);
  app.get(Meta).addTag({ name: 'generator', content: 'theirs' });
  await app.go('/a');
  expect(app.head().jsonLd).toEqual([{ '@type': 'Theirs' }]);
  await app.go('/');
  expect(app.head().jsonLd.map((node) => node['@type'])).toEqual(['WebSite', 'Theirs']);
  expect(app.one('generator')).toBe('theirs');
});

it.each(['constructor', 'ngOnInit'])(
  'lets Title and Meta calls in a %s beat the defaults on their page only',
  async (when) => {
    const Legacy = view('', () => {
      const [title, meta] = [inject(Title), inject(Meta)];
      const run = () => {
        title.setTitle('Legacy');
        meta.updateTag({ name: 'description', content: 'Legacy' });
      };
      return when === 'constructor' ? run() : { run };
    });
    Legacy.prototype.ngOnInit = function () {
      this.run?.();
    };
    const app = await startApp({
      providers: site,
      routes: [
        { path: '', component: Blank },
        { path: 'legacy', component: Legacy },
      ],
    });
    await app.go('/legacy');
    await app.go('/legacy?page=2');
    expect([app.one('title'), app.one('description')]).toEqual(['Legacy', 'Legacy']);
    await app.go('/');
    expect([app.one('title'), app.one('description')]).toEqual(['Shop', 'Lamps']);
  },
);

it('takes over a key that other code has added a second tag for', async () => {
  const app = await startApp({ providers: site });
  app.get(Meta).addTag({ name: 'description', content: 'Theirs' });
  app.seo.patch({ description: 'Ours' });
  expect(app.head().all('description')).toEqual(['Ours']);
});

it('lets the app’s own TitleStrategy shape Route.title, beneath stronger sources', async () => {
  class Branded extends TitleStrategy {
    title = inject(Title);
    updateTitle(state) {
      this.title.setTitle(`${this.buildTitle(state)} - Brand`);
    }
  }
  const app = await startApp({
    html: indexHtml('<title>Static</title>'),
    providers: [{ provide: TitleStrategy, useFactory: () => new Branded() }, site],
    routes: [
      { path: 'item/:id', title: 'Item', component: Blank },
      { path: 'lamp', title: 'Item', component: view('<ngx-seo title="Lamp" />') },
    ],
    url: '/item/1',
  });
  const titles = [app.one('title')];
  for (const url of ['/item/2', '/lamp', '/lamp?x=1', '/item/3']) {
    await app.go(url);
    titles.push(app.one('title'));
  }
  expect(titles).toEqual(['Item - Brand', 'Item - Brand', 'Lamp', 'Lamp', 'Item - Brand']);
});

it('comes to rest when other code keeps a write from sticking', async () => {
  const app = await startApp({ providers: site });
  const description = app.document.querySelector('meta[name=description]');
  Object.defineProperty(description, 'setAttribute', { value: () => undefined });
  app.seo.patch({ title: 'New', description: 'New' });
  await app.settle();
  expect([app.one('title'), app.one('description'), app.errors]).toEqual(['New', 'Lamps', []]);
});

describe('an old page', () => {
  const start = (page, { url = '/old/1', providers = site, ...options } = {}) =>
    startApp({
      url,
      providers,
      html: indexHtml(
        '<title>Static</title><meta name="description" content="Static"><meta name="theme-color" content="white">',
      ),
      routes: [
        { path: 'old/:id', component: page },
        { path: '**', title: 'Next', component: Blank },
      ],
      ...options,
    });
  const describeAs = (content, meta = inject(Meta)) =>
    void meta.updateTag({ name: 'description', content });

  it('gives index.html’s description back when it is left', async () => {
    const app = await start(
      view('', () => describeAs('Old')),
      { providers: [provideSeo()] },
    );
    expect(app.one('description')).toBe('Old');
    await app.go('/next');
    expect(app.one('description')).toBe('Static');
  });

  it('leaves nothing of what it sets as it is destroyed', async () => {
    const Old = view('', () => ({ title: inject(Title), meta: inject(Meta) }));
    Old.prototype.ngOnDestroy = function () {
      this.title.setTitle('Reset');
      describeAs('Reset', this.meta);
    };
    const app = await start(Old, { providers: [provideSeo()] });
    await app.go('/next');
    expect(['title', 'description'].map(app.one)).toEqual(['Next', 'Static']);
  });

  it('keeps a change to a tag of the whole site', async () => {
    const app = await start(
      view('', () => void inject(Meta).updateTag({ name: 'theme-color', content: 'black' })),
    );
    await app.go('/next');
    expect(app.one('theme-color')).toBe('black');
  });

  it.each([[[]], [[withEnabledBlockingInitialNavigation()]]])(
    'and every other page have what the root component set, beneath Route.title (%#)',
    async (routerFeatures) => {
      const setUp = () => {
        describeAs('Root');
        inject(Title).setTitle('Root');
      };
      const app = await start(Blank, { url: '/next', setUp, routerFeatures });
      expect(['title', 'description'].map(app.one)).toEqual(['Next', 'Root']);
      await app.go('/old/1');
      expect(['title', 'description'].map(app.one)).toEqual(['Root', 'Root']);
    },
  );
});
