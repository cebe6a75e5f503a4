import { Location } from '@angular/common';
import {
  assertInInjectionContext,
  computed,
  DestroyRef,
  inject,
  signal,
  TransferState,
  type Signal,
  type StateKey,
} from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { provenanceOf, type LanguageVersion } from 'ngx-seo-head/internal';
import { injectHomePages, injectRoots, type Languages } from './home-pages';
import { isInThisBuild } from './in-this-build';
import { SeoMetaService } from './seo-meta.service';
import { withVisitorsQuery } from './visitors-query';

declare const ngDevMode: unknown;
declare const ngServerMode: boolean | undefined;

/** One entry of a language switcher. */
export interface LanguageLink {
  /** Its hreflang code, such as `de` or `en-GB`. */
  readonly language: string;
  /**
   * This page in that language, with the visitor's query, or else its home page. It has no origin
   * if that is `siteUrl`'s.
   */
  readonly href: string;
  /** For `routerLink`. There is none for another domain, or for another language's build. */
  readonly urlTree: UrlTree | undefined;
  /** Whether this page exists in that language, as far as is known yet. */
  readonly exists: boolean;
  /** Whether the page is shown in that language. */
  readonly isCurrent: boolean;
  /** True while the page's `slugs` have not loaded. Until then, a switcher can hold the link back. */
  readonly isPending?: boolean;
}

/** What the server rendered, with its path. The lazy build shows it until its engine has loaded. */
const RENDERED = 'seo-links' as StateKey<[path?: string, links?: Languages | undefined]>;

/**
 * Gives a link for each language of `withLocales`, in order, for a language switcher. They lead to
 * the same pages as the hreflang links, also on a `noindex` page. Call it in an injection context.
 *
 * @example
 * ```html
 * @for (link of links(); track link.language) {
 *   <a [href]="link.href" [hreflang]="link.language">{{ link.language }}</a>
 * }
 * ```
 */
export function injectLanguageLinks(): Signal<readonly LanguageLink[]> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertInInjectionContext(injectLanguageLinks);
  const { tags } = inject(SeoMetaService);
  const location = inject(Location);
  const router = inject(Router);
  const transferred = inject(TransferState);
  const homePages = injectHomePages(location);
  const roots = injectRoots();

  const pathOf = (url: string): string => url.split('?')[0];
  const visited = signal(location.path());
  inject(DestroyRef).onDestroy(location.onUrlChange(() => visited.set(location.path())));

  const fromEngine = (): Languages | undefined => {
    const { head, site } = provenanceOf(tags()) ?? {};
    const versions = head?.get('languages')?.versions?.();
    return versions && [site!.root, versions];
  };
  const [renderedPath, rendered] = transferred.get(RENDERED, []);
  if (typeof ngServerMode === 'undefined' || ngServerMode)
    transferred.onSerialize(RENDERED, () => [pathOf(location.path()), fromEngine()]);

  const languages = computed(
    () => fromEngine() ?? ((pathOf(visited()) === renderedPath && rendered) || homePages()),
    { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  );

  const toLink = (version: LanguageVersion, root = ''): LanguageLink => {
    const { language, exists, isCurrent } = version;
    const href = exists ? withVisitorsQuery(version.href, visited(), roots.values()) : version.href;
    const isUnder = (start: string): boolean => href.replace(/\?.*|$/, '/').startsWith(start);
    const origin = root && new URL(root).origin;
    const isInBuild = (): boolean => {
      const [, given = ''] =
        [...roots].find(([code]) => code.toLowerCase() === language.toLowerCase()) ?? [];
      return (
        isCurrent ||
        isInThisBuild(pathOf(new URL(given, root).href).slice(root.length), router.config)
      );
    };
    const inApp = Location.stripTrailingSlash(href.slice(root.length - 1));
    return {
      ...version,
      href: root && isUnder(`${origin}/`) ? href.slice(origin.length) : href,
      urlTree: root && isUnder(root) && isInBuild() ? router.parseUrl(inApp) : undefined,
    };
  };
  return computed(() => {
    const [root, versions] = languages();
    return versions.map((version) => toLink(version, root));
  });
}
