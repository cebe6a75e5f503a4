import { isJsonLd, metaNames, readGraph, valueOfTag } from 'ngx-seo-head/internal';
import type { CrawledPage } from 'ngx-seo-head/internal/site';

/** The little that is kept of a page, to compare it with a baseline and to show it in a report. */
export interface PageSummary extends Pick<
  CrawledPage,
  'url' | 'lang' | 'isIndexable' | 'noindex' | 'canonical'
> {
  title: string | undefined;
  description: string | undefined;
  siteName: string | undefined;
  /**
   * From Open Graph, or else from the Twitter tags. The image's URL is absolute.
   * `url` is `og:url`, where that is not the canonical.
   */
  social: Record<
    'url' | 'title' | 'description' | 'image' | 'imageAlt' | 'card',
    string | undefined
  >;
  /** Its hreflang codes. */
  languages: string[];
  /** The types of its JSON-LD nodes. */
  types: string[];
  /**
   * It is `noindex`, which is set aside. The library gives such a page no hreflang links and no
   * schema graph, so their lack tells nothing.
   */
  isHeldBack?: boolean;
  /** The rule of robots.txt that keeps search engines from it. */
  blockedBy?: string | undefined;
}

export function summarizePage(page: CrawledPage): PageSummary {
  const { url, lang, isIndexable, noindex, canonical, tags, alternates, images } = page;
  const metas = new Map<string, string>();
  for (const tag of tags) {
    for (const name of metaNames(tag)) if (!metas.get(name)) metas.set(name, valueOfTag(tag));
  }
  const meta = (...names: string[]): string | undefined =>
    names.map((name) => metas.get(name)).find(Boolean);
  const title = tags.find(({ type }) => type === 'title');
  const ogUrl = meta('og:url');
  const ogImage = meta('og:image', 'og:image:url');
  const nodes = tags.some(isJsonLd) ? readGraph(tags, url).nodes : [];
  // The parser builds text from small pieces. A copy is a fraction of the size.
  return structuredClone({
    url,
    lang,
    isIndexable,
    noindex,
    canonical,
    title: (title && valueOfTag(title)) || undefined,
    description: meta('description'),
    siteName: meta('og:site_name'),
    social: {
      url: ogUrl === canonical ? undefined : ogUrl,
      title: meta('og:title', 'twitter:title'),
      description: meta('og:description', 'twitter:description'),
      image: images.find((image) => ogImage && image.endsWith(ogImage)) ?? images[0],
      imageAlt: meta('og:image:alt', 'twitter:image:alt'),
      card: meta('twitter:card'),
    },
    languages: [...new Set(alternates.map(([code]) => code))],
    types: [...new Set(nodes.flatMap(({ types }) => types))],
  });
}
