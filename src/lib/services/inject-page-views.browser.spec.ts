import { Blank, indexHtml, startApp, view } from '../../../test/support/app';
import {
  APP_INITIALIZER,
  EnvironmentInjector,
  inject,
  Injectable,
  PendingTasks,
  provideAppInitializer,
  runInInjectionContext,
  signal,
} from '@angular/core';
import { Title } from '@angular/platform-browser';
import {
  NavigationEnd,
  Router,
  ROUTES,
  TitleStrategy,
  withEnabledBlockingInitialNavigation,
} from '@angular/router';
import { injectPageViews, provideSeo, SeoMetaService } from 'ngx-seo-head';
import { of, Subject } from 'rxjs';

let views: string[];
const lamp = signal('');
const listen = (list = views) =>
  void injectPageViews().subscribe({
    next: ({ url, title }) => list.push(`${url} ${title}`),
    complete: () => list.push('complete'),
  });
const listenIn = (app, list = views) =>
  runInInjectionContext(app.get(EnvironmentInjector), () => listen(list));
const pass = (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds);
const write = (title) => inject(Title).setTitle(title);

const routes = [
  { path: '', title: 'Home', component: Blank },
  { path: 'a', title: 'A', component: Blank },
  { path: 'b', title: 'B', component: Blank },
  { path: 'lamp', component: view('<ngx-seo [title]="lamp()" />', () => ({ lamp })) },
  { path: 'old', component: view('', () => write('Old')) },
  { path: 'resolved', component: Blank, resolve: { title: () => write('Resolved') } },
  { path: 'listening', title: 'Listening', component: view('', () => listen()) },
  { path: 'refused', component: Blank, canActivate: [() => false] },
  { path: 'broken', component: Blank, resolve: { data: () => Promise.reject(new Error('No')) } },
  {
    path: 'moved',
    component: Blank,
    canActivate: [() => (write('Moving'), inject(Router).parseUrl('/b'))],
  },
];
const start = ({ providers = [], ...options } = {}) =>
  startApp({
    routes,
    providers: [provideSeo(), providers],
    setUp: listen,
    html: indexHtml('<title>Shop</title>'),
    ...options,
  });

beforeEach(() => {
  views = [];
  lamp.set('');
  jest.useFakeTimers({ advanceTimers: 1, doNotFake: ['queueMicrotask', 'nextTick'] });
});
afterEach(() => jest.useRealTimers());

describe.each([
  ['with the library’s tags', []],
  [
    'with no tags, as before the engine has come',
    [{ provide: SeoMetaService, useValue: { tags: signal([]) } }],
  ],
])('%s', (_, providers) => {
  it('tells each page once, the first included', async () => {
    const app = await start({ providers });
    expect(views).toEqual([]);
    await pass(1600);
    await app.go('/a');
    await pass(20_000);
    expect(views).toEqual(['/ Home', '/a A']);
  });

  it.each([
    ['/a', '/a A'],
    ['/old', '/old Old'],
    ['/resolved', '/resolved Resolved'],
    ['/moved', '/b B'],
  ])('tells a page that is left at once for %s with its own title', async (target, second) => {
    const app = await start({ providers });
    await app.go(target);
    await pass(1600);
    expect(views).toEqual(['/ Home', second]);
  });

  it('tells a page with the title that the app’s strategy gave it', async () => {
    const Strategy = Injectable()(
      class extends TitleStrategy {
        title = inject(Title);
        updateTitle(state) {
          this.title.setTitle(`${this.buildTitle(state)}!`);
        }
      },
    );
    const strategy = { provide: TitleStrategy, useFactory: () => new Strategy() };
    const app = await start({ providers: [providers, strategy] });
    await app.go('/a');
    await pass(1600);
    expect(views).toEqual(['/ Home!', '/a A!']);
  });
});

it('waits for the title that a page’s data gives', async () => {
  const app = await start({ url: '/lamp' });
  const done = app.get(PendingTasks).add();
  await pass(3000);
  lamp.set('Heron');
  done();
  await pass(400);
  lamp.set('Heron (1)');
  await pass(6000);
  expect(views).toEqual(['/lamp Heron']);
});

it('tells a page whose title never rests', async () => {
  await start({ url: '/lamp' });
  for (let count = 0; count < 51; count++) {
    lamp.set(`Tick ${count}`);
    await pass(100);
  }
  expect(views).toEqual([expect.stringMatching(/^\/lamp Tick/)]);
});

it('tells a page when its tab is closed', async () => {
  await start();
  window.dispatchEvent(new Event('pagehide'));
  expect(views).toEqual(['/ Home']);
});

it('tells a page that a subscriber to NavigationEnd leaves at once', async () => {
  const app = await start();
  app.router.events.subscribe((event) => {
    if (event instanceof NavigationEnd && event.url === '/a') void app.router.navigate(['/old']);
  });
  await app.go('/a');
  await pass(1600);
  expect(views).toEqual(['/ Home', '/a A', '/old Old']);
});

it('gives nothing for a refused or failed navigation, and goes on waiting for the title', async () => {
  const app = await start({ url: '/lamp' });
  await app.go('/refused');
  await app.go('/broken').catch(() => undefined);
  lamp.set('Heron');
  await pass(6000);
  expect(views).toEqual(['/lamp Heron']);
});

it('gives nothing to a late subscriber if the first navigation was refused', async () => {
  listenIn(await start({ url: '/refused', setUp: undefined }));
  await pass(6000);
  expect(views).toEqual([]);
});

it('counts a new query and a return, but no new fragment', async () => {
  const app = await start({ url: '/a#top' });
  for (const url of ['/a#end', '/a?page=2', '/a?page=2#end', '/a']) await app.go(url);
  await pass(400);
  expect(views).toEqual(['/a A', '/a?page=2 A', '/a A']);
});

it('begins with the page that is shown, for each subscriber', async () => {
  const app = await start({ setUp: undefined });
  await app.go('/a');
  app.router.resetConfig(routes);
  listenIn(app);
  await pass(400);
  const later = [];
  listenIn(app, later);
  await app.go('/b');
  await pass(400);
  expect(views).toEqual(['/a A', '/b B']);
  expect(later).toEqual(views);
});

it('tells a page’s own component of that page alone, and completes with it', async () => {
  const app = await start({ setUp: () => listen([]) });
  await pass(400);
  await app.go('/listening');
  await pass(400);
  await app.go('/a');
  await pass(400);
  expect(views).toEqual(['/listening Listening', 'complete']);
});

it('completes with the app, also for a subscriber that comes after', async () => {
  let views$;
  const app = await start({ setUp: () => void (listen(), (views$ = injectPageViews())) });
  app.destroy();
  views$.subscribe({ complete: () => views.push('late') });
  await pass(6000);
  expect(views).toEqual(['complete', 'late']);
});

it.each([
  ['no router', undefined, '/any?x=1'],
  ['an empty list of routes', [], '/'],
])('tells the one page of an app with %s', async (_, routes, url) => {
  await start({ routes, url, shell: '<ngx-seo title="Only" />' });
  await pass(6000);
  expect(views).toEqual([`${url} Only`]);
});

it.each([
  ['an initializer', provideAppInitializer(() => listen())],
  [
    'the factory of an initializer',
    { provide: APP_INITIALIZER, multi: true, useFactory: () => (listen(), () => undefined) },
  ],
])('works in %s, and leaves the router until the routes have loaded', async (_, provider) => {
  let loaded = [];
  const load = () => new Promise((resolve) => setTimeout(() => resolve((loaded = routes)), 20));
  const app = await start({
    url: '/a',
    routes: [],
    setUp: undefined,
    providers: [
      provider,
      provideAppInitializer(load),
      { provide: ROUTES, multi: true, useFactory: () => loaded },
    ],
  });
  await pass(400);
  expect([views, app.errors]).toEqual([['/a A'], []]);
});

it('tells the page of a blocking first navigation once', async () => {
  await start({ url: '/a', routerFeatures: [withEnabledBlockingInitialNavigation()] });
  await pass(6000);
  expect(views).toEqual(['/a A']);
});

it.each([
  ['only navigate', { navigate: jest.fn() }, '/'],
  ['made-up events', { events: of({}), getCurrentNavigation: () => ({ extras: {} }) }, '/'],
  ['a page', { navigated: true, url: '/x' }, '/x'],
])('works beside a Router with %s', async (_, useValue, url) => {
  await start({ routes: undefined, shell: '', providers: [{ provide: Router, useValue }] });
  await pass(1600);
  expect(views).toEqual([`${url} Shop`]);
});

it('follows the events of a fake Router', async () => {
  const events = new Subject();
  const providers = [{ provide: Router, useValue: { events } }];
  await start({ routes: undefined, shell: '', providers });
  events.next(new NavigationEnd(1, '/old', '/a'));
  events.next(new NavigationEnd(2, '/b', '/b'));
  await pass(1600);
  expect(views).toEqual(['/a Shop', '/b Shop']);
});
