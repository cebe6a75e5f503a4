import { LocationStrategy } from '@angular/common';
import {
  computed,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { OutletContext, Router, type ActivatedRoute } from '@angular/router';
import {
  DEFAULTS_RANK,
  readLayer,
  readSite,
  refuseTo,
  withFallbacks,
  type Layer,
  type Origin,
  type Site,
} from 'ngx-seo-head/internal';
import { ownData, routeName, type Page, type PageRoute, type Source } from './page';
import { findPath, indexPaths, type PathEntry } from './path-index';
import { PATH_RANK, routeRanks } from './ranks';
import { pageAddress } from './router-url';
import { SEO_META_CONFIG, SEO_OPTIONS, type SeoOptions } from './tokens';

/** Turns what users give into layers, with the app's settings and its `ErrorHandler`. */
export class SourceReader {
  readonly #injector = inject(EnvironmentInjector);
  readonly #router = inject(Router);
  readonly #paths = indexPaths(inject(SEO_META_CONFIG, { optional: true }) ?? {});
  readonly #errors: Error[] = [];
  readonly #told = new Set<string>();
  #toldOn: string | undefined;
  readonly #refreshes = signal(0);

  readonly refuse = refuseTo((error) => this.#errors.push(error));
  /** For the steps that run again on each change, and would repeat themselves. */
  readonly refuseOncePerPage = refuseTo((error) => {
    if (!this.#told.has(error.message)) this.#errors.push(error);
    this.#told.add(error.message);
  });

  /** Read on first use, so that a factory can use what an app initializer has loaded. */
  readonly options = computed<SeoOptions>(() => {
    try {
      const factory = this.#injector.get(SEO_OPTIONS, null);
      return (factory && untracked(() => this.#inContext(factory))) ?? {};
    } catch (cause) {
      this.refuse('the options', 'provideSeo', cause);
      return {};
    }
  });

  readonly site = computed<Site>(() =>
    readSite(this.options(), this.#injector.get(LocationStrategy).getBaseHref(), this.refuse),
  );

  readonly defaults = this.#source(() => this.options().defaults, {
    name: 'defaults',
    rank: DEFAULTS_RANK,
  });

  /** One source's own tags, with no fallbacks yet. */
  readOwn(fields: unknown, origin: Origin): Layer {
    return readLayer(fields, origin, this.site(), this.refuse);
  }

  read(fields: unknown, origin: Origin): Layer {
    return withFallbacks(this.readOwn(fields, origin), this.site());
  }

  readPage(url: string, routes: ActivatedRoute[]): Page {
    const address = pageAddress(this.#router.parseUrl(url));
    if (address.path !== this.#toldOn) this.#told.clear();
    this.#toldOn = address.path;
    const entry = findPath(this.#paths, address.segments);
    return {
      ...address,
      config: entry && this.#source(() => entry.fields, { name: pathName(entry), rank: PATH_RANK }),
      routes: routes.map((route, index) => this.#readRoute(route, index)),
    };
  }

  findConfig(url: string): PathEntry | undefined {
    return findPath(this.#paths, pageAddress(this.#router.parseUrl(url)).segments);
  }

  /** Makes every function that gives fields run again. */
  refresh(): void {
    this.#refreshes.update((count) => count + 1);
  }

  /** Errors wait for this call, so a handler that throws or sets signals can't disturb a write. */
  reportErrors(): void {
    for (const error of this.#errors.splice(0)) this.#injector.get(ErrorHandler).handleError(error);
  }

  #readRoute(route: ActivatedRoute, index: number): PageRoute {
    const { snapshot } = route;
    const name = routeName(snapshot);
    const ranks = routeRanks(index);
    const origin = { name, rank: ranks.data };
    const robots = ownData(snapshot, 'robots');
    const seo = ownData(snapshot, 'seo');
    return {
      route,
      snapshot,
      title: snapshot.routeConfig?.title
        ? this.#source(() => ({ title: snapshot.title }), { name, rank: ranks.title })
        : undefined,
      data: [robots === undefined ? undefined : { robots }, seo]
        .filter(Boolean)
        .map((given) => this.#source(() => given, origin, route)),
    };
  }

  #source(get: () => unknown, origin: Origin, route?: ActivatedRoute): Source {
    const snapshot = route?.snapshot;
    return computed(() =>
      this.read(() => {
        const given = get();
        if (typeof given !== 'function') return given;
        this.#refreshes();
        return this.#inContext(() => given(snapshot), route);
      }, origin),
    );
  }

  /** A route's function also sees what that route, or a lazy module above it, provides. */
  #inContext<T>(run: () => T, route?: ActivatedRoute): T {
    const context = new OutletContext(this.#injector);
    context.route = route ?? null;
    return runInInjectionContext(context.injector, run);
  }
}

export function pathName({ pattern }: PathEntry): string {
  return `path config ${pattern}`;
}
