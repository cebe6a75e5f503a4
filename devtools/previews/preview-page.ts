import { computed, inject, Injector, untracked, type Signal } from '@angular/core';
import { SeoMetaService } from 'ngx-seo-head';
import {
  ownUrl,
  provenanceOf,
  summarize,
  type HeadSummary,
  type ResolvedTag,
} from 'ngx-seo-head/internal';

/** A head as the previews need it. */
export interface PreviewPage extends HeadSummary {
  /** The page's public URL, where that is known. */
  url: string | undefined;
  /** The language of its text. */
  lang: string | undefined;
  /** The app's public root. */
  root: string | undefined;
}

/** Follows the given tags, or else the live head. Needs an injection context. */
export function previewPage(
  given: Signal<readonly ResolvedTag[] | null | undefined>,
): Signal<PreviewPage> {
  const injector = inject(Injector);
  return computed(() => {
    // Injected late, so that a preview of given tags does not start managing the page's head.
    const tags = given() ?? untracked(() => injector.get(SeoMetaService)).tags();
    const head = summarize(tags);
    const { site, path = '' } = provenanceOf(tags) ?? {};
    return {
      ...head,
      url: head.canonical ?? (site?.root && ownUrl(path, site.root, site)),
      lang: head.og['locale']?.replaceAll('_', '-'),
      root: site?.root,
    };
  });
}
