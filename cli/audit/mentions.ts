import { count } from 'ngx-seo-head/internal/site';

/** The URLs that pages name, each with the first page that does, and how many do. */
export class Mentions extends Map<string, { url: string; pages: number }> {
  add(hrefs: string[], url: string): void {
    for (const href of new Set(hrefs)) {
      const known = this.get(href);
      if (!known) this.set(href, { url, pages: 1 });
      else {
        known.pages++;
        // A crawl's order varies. The report should not.
        if (url < known.url) known.url = url;
      }
    }
  }
}

/** Ends a sentence about a URL that several pages name. */
export function elsewhere(pages: number): string {
  return pages > 1 ? ` here and on ${count(pages - 1, 'other page')}` : '';
}
