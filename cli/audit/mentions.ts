import { append } from 'ngx-seo-head/internal';

/** The URLs that pages name, each with the pages that do. */
export class Mentions extends Map<string, string[]> {
  add(hrefs: string[], url: string): void {
    for (const href of new Set(hrefs)) append(this, href, url);
  }
}
