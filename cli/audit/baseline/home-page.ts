import { normalUrl } from 'ngx-seo-head/internal';
import { follow } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../../read/options';
import type { PageSummary } from '../page-summary';
import { isSameAddress } from '../../read/addresses';

/** Gives the test for the home page of a site, of one of its apps, or of one of its languages. */
export function homePageTest(site: ReadSite): (page: PageSummary) => boolean {
  // A crawl's entrance is any page that it was started at.
  const roots = [...new Set([site.root, site.home, ...(site.folder ? site.entrances : [])])];
  const pageAt = (url: string): string | undefined => {
    const target = follow(site, url);
    return target?.kind === 'page' ? target.url : undefined;
  };
  const homes = new Set(roots.map(pageAt));
  return ({ url, canonical = url, lang = '', languages }) => {
    if (homes.has(url) || homes.has(pageAt(canonical))) return true;
    const folder = /([^/]*)\/?$/.exec(canonical)![1];
    const isLanguage = [lang, ...languages].some((code) =>
      [code, ...code.split('-')].some((name) => name.toLowerCase() === folder.toLowerCase()),
    );
    return isLanguage && roots.some((root) => isSameAddress(canonical, normalUrl(folder, root)));
  };
}
