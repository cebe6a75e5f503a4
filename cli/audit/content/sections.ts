import {
  barePath,
  looksLikeFile,
  NO_SUCH_PAGE,
  pathUnder,
  withoutSlash,
} from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../../read/options';
import type { PageContent } from './measure';

/** A part of a site that may have a `**` route, or a route with a parameter, of its own. */
export interface Section {
  /** The URL that its pages begin with, such as `https://shop.example/de/lampen/`. */
  prefix: string;
  /** A URL that its route would take, and that can't exist. */
  madeUpUrl: string;
}

/** The whole site, and then its sections, those with most pages first. */
export function listSections(site: ReadSite, pages: PageContent[]): Section[] {
  const root = { prefix: site.home, madeUpUrl: site.home + NO_SUCH_PAGE, pages: Infinity };
  const sections = new Map([[site.home, root]]);
  const note = (page: Pick<PageContent, 'url'> & Partial<PageContent>, pages: number): void => {
    const path = pathUnder(site.home, page.url);
    if (!path || looksLikeFile(path)) return;
    const bare = barePath(path);
    const folders = withoutSlash(bare).split('/').slice(0, -1);
    const urlOf = (names: string[]): string => site.home + names.map((name) => `${name}/`).join('');
    // The folders of an app's base and of a language are no sections yet.
    const first = folders.findIndex((_, at) => !isRoot(urlOf(folders.slice(0, at + 1)), page));
    const prefix = urlOf(first < 0 ? folders : folders.slice(0, first + 1));
    const [ending = ''] = /(\/|\.html)$/.exec(bare) ?? [];
    const madeUpUrl = urlOf(folders) + NO_SUCH_PAGE + ending;
    const section = sections.get(prefix) ?? { prefix, madeUpUrl, pages: 0 };
    section.pages += pages;
    sections.set(prefix, section);
  };
  for (const page of pages) note(page, 1);
  // All that is left of a section may be redirects.
  const redirected = [...site.met()].filter(([, { kind }]) => kind === 'redirect');
  for (const url of redirected.map(([one]) => one).sort()) note({ url }, 0);
  return [...sections.values()].sort((a, b) => b.pages - a.pages);
}

function isRoot(folder: string, { base = '', lang = '' }: Partial<PageContent>): boolean {
  const path = new URL(folder).pathname;
  const languageOf = (code: string): string => code.toLowerCase().split(/[-_]/, 1)[0];
  return base.startsWith(path) || languageOf(path.split('/').at(-2)!) === languageOf(lang);
}
