import '@angular/compiler';
import { AsyncPipe, DOCUMENT, Location } from '@angular/common';
import { Component, ErrorHandler, inject, InjectionToken, PLATFORM_ID } from '@angular/core';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { bootstrap } from '#platform';
import { SeoComponent, SeoDirective, SeoMetaService } from 'ngx-seo-head';
import { parseHead } from './parse-head';

export const isServer = typeof window === 'undefined';

/** For a seeded property in a spec that runs on both platforms: each tries its own half of the cases. */
export const halfOf = ({ seed, numRuns }) => ({
  seed: seed + (isServer ? 0 : 1e6),
  numRuns: numRuns / 2,
});

let count = 0;
let running = [];

beforeEach(() => {
  // Angular announces development mode for each app, and few pages here would pass the audit.
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
});

afterEach(() => {
  for (const app of running) if (!app.destroyed) app.destroy();
  running = [];
  jest.restoreAllMocks();
});

/** A component with this template. `setUp` runs in its constructor and gives its properties. */
export function view(
  template = '',
  setUp: () => object | void = () => ({}),
  selector = 'app-page',
) {
  return Component({
    selector,
    template,
    host: { 'data-view': `${count++}` },
    imports: [AsyncPipe, RouterOutlet, SeoComponent, SeoDirective],
  })(
    class {
      constructor() {
        Object.assign(this, setUp());
      }
    },
  );
}

export const Blank = view();

const SET_UP = new InjectionToken<(() => object | void) | undefined>('set-up');
const roots = new Map();

/** Each template is compiled once, as a random history starts hundreds of apps. */
function rootOf(shell: string) {
  if (!roots.has(shell))
    roots.set(
      shell,
      view(shell, () => inject(SET_UP)?.(), 'app-root'),
    );
  return roots.get(shell);
}

/** Makes an app in jsdom act as a server does, so that the next can hydrate what it wrote. */
export const asServer = { provide: PLATFORM_ID, useValue: 'server' };

export function indexHtml(head = '', base = '/') {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><base href="${base}">${head}</head><body><app-root></app-root></body></html>`;
}

/** Starts a real app on the platform of the Jest project, and waits until it is stable. */
export async function startApp({
  routes = undefined,
  routerFeatures = [],
  providers = [],
  shell = '<router-outlet />',
  setUp = undefined,
  html = indexHtml(),
  url = '/',
} = {}) {
  const errors: string[] = [];
  const started = await bootstrap(
    rootOf(shell),
    [
      { provide: SET_UP, useValue: setUp },
      routes ? provideRouter(routes, ...routerFeatures) : [],
      { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error.message) } },
      providers,
    ],
    html,
    url,
  );
  const { app } = started;
  running.push(app);
  const get = (token) => app.injector.get(token);
  const settle = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await app.whenStable();
  };
  const head = () => parseHead(started.html());
  await settle();
  return {
    errors,
    get,
    settle,
    head,
    html: started.html,
    one: (name) => head().one(name),
    destroy: () => app.destroy(),
    document: get(DOCUMENT) as Document,
    get seo(): SeoMetaService {
      return get(SeoMetaService);
    },
    get router(): Router {
      return get(Router);
    },
    async go(target: string) {
      await get(Router).navigateByUrl(target);
      await settle();
    },
    async back() {
      get(Location).back();
      await new Promise((resolve) => setTimeout(resolve, 20));
      await settle();
    },
  };
}

/** A `RouteReuseStrategy` provider's value that stores the routes with `data.keep`. */
export function keepingStrategy() {
  const stored = new Map();
  return {
    shouldDetach: (route) => !!route.routeConfig?.data?.keep,
    store: (route, handle) => stored.set(route.routeConfig, handle),
    shouldAttach: (route) => !!stored.get(route.routeConfig),
    retrieve: (route) => stored.get(route.routeConfig) ?? null,
    shouldReuseRoute: (future, current) => future.routeConfig === current.routeConfig,
  };
}

/** Records the writes to the head from now on. */
export function watchHead() {
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((batch) => records.push(...batch));
  observer.observe(document.head, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  const take = () => [...records.splice(0), ...observer.takeRecords()];
  return {
    take,
    titles: () =>
      take()
        .filter(({ target }) => target.nodeName === 'TITLE')
        .map(({ addedNodes }) => addedNodes[0].textContent),
  };
}
