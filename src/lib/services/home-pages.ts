import type { Location } from '@angular/common';
import { EnvironmentInjector, inject, runInInjectionContext, untracked } from '@angular/core';
import { languagesAt, type LanguageVersion } from 'ngx-seo-head/internal';
import { loadLocales } from '../queue/engine-loader';
import { SEO_FEATURES, SEO_OPTIONS, type LocalesOptions } from '../queue/tokens';

declare const ngDevMode: unknown;

/** The app's public root, if `siteUrl` tells it, and the page in each language. */
export type Languages = [root: string | undefined, versions: LanguageVersion[]];

/** The roots that `withLocales` got, by hreflang code. */
export function injectRoots(): Map<string, string> {
  const feature = inject(SEO_FEATURES, { optional: true })?.find(
    ({ load }) => load === loadLocales,
  );
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !feature)
    throw new Error('ngx-seo-head: injectLanguageLinks() needs withLocales().');
  const { roots } = feature!.options as LocalesOptions;
  return new Map(
    Object.entries(roots ?? {}).map(([code, url]) => [code.replaceAll('_', '-'), `${url}`]),
  );
}

/** Gives each language's home page. A switcher shows these while the lazy build's engine loads. */
export function injectHomePages(location: Location): () => Languages {
  const injector = inject(EnvironmentInjector);
  const roots = injectRoots();

  return () => {
    const given = injector.get(SEO_OPTIONS);
    const { siteUrl } =
      typeof given === 'function' ? untracked(() => runInInjectionContext(injector, given)) : given;
    const base = siteUrl ? `${siteUrl}`.replace(/\/*$/, '/') : undefined;
    const resolve = (url: string, from = base): string | undefined => {
      try {
        return new URL(url, from).href;
      } catch {
        // The engine reports it.
        return undefined;
      }
    };
    const root = base === resolve('/') ? resolve(location.prepareExternalUrl('/')) : base;
    const homes = [...roots].flatMap(([code, url]) => {
      const href = code !== 'x-default' && resolve(url, root);
      return href
        ? {
            language: code,
            href,
            root: new URL(href.replace(/\/?(\?|$)/, '/$1')),
          }
        : [];
    });
    const own = resolve(location.prepareExternalUrl(location.path()));
    const [current] = own ? languagesAt(new URL(own), homes, new URL(root!)).found : [];
    const toVersion = (home: (typeof homes)[number]): LanguageVersion => ({
      language: home.language,
      href: home.href,
      exists: false,
      isCurrent: home === current,
    });
    return [root, homes.map(toVersion)];
  };
}
