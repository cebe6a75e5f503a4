import { append, normalUrl, type Tag } from 'ngx-seo-head/internal';
import { toTag } from 'ngx-seo-head/internal/html';
import { count, isHostPath, type BodyElement, type CrawledPage } from 'ngx-seo-head/internal/site';
import type { ReadSite } from '../read/options';
import type { Report } from './site-rules';

/** The rules about a robots.txt that is none, or that keeps Google from running the app. */
export class RobotsRules {
  /** The pages, by the lines of the scripts and styles that they load. Most pages load the same. */
  readonly #pagesByFiles = new Map<string, string[]>();

  add({ url, base = '', tags, isIndexable }: CrawledPage, elements: BodyElement[]): void {
    if (!isIndexable) return;
    const inBody = elements.filter(({ tagName }) => tagName === 'script' || tagName === 'link');
    const files = appFiles([...tags, ...inBody.map(toTag)]);
    if (!files.length) return;
    const against = normalUrl(base, url);
    append(this.#pagesByFiles, files.map((file) => normalUrl(file, against)).join('\n'), url);
  }

  finish({ robots, robotsPage, root }: ReadSite, report: Report): void {
    if (robotsPage) {
      report(
        'robots-unreadable',
        robotsPage,
        'robots.txt is answered with a page, so crawlers find no rules and no sitemap in it. Put a robots.txt in `public/`, or let `createSeoHandler` answer before the app.',
      );
    }
    if (!robots) return;
    const origin = new URL('/', root).href;
    const byRule = new Map<string, { files: Set<string>; pages: Set<string> }>();
    this.#pagesByFiles.forEach((all, lines) => {
      // Google doesn't render a page that is blocked itself, as on a staging server.
      const pages = all.filter((url) => !robots.blocks(url));
      for (const file of pages.length ? lines.split('\n') : []) {
        const rule = file.startsWith(origin) && !isHostPath(file) && robots.blockingRule(file);
        if (!rule) continue;
        const blocked = byRule.get(rule) ?? { files: new Set(), pages: new Set() };
        blocked.files.add(file);
        for (const url of pages) blocked.pages.add(url);
        byRule.set(rule, blocked);
      }
    });
    byRule.forEach(({ files, pages }, rule) => {
      const [file, ...others] = [...files].sort();
      const more = others.length ? ` and ${count(others.length, 'other file')}` : '';
      report(
        'script-blocked',
        [...pages],
        `"${rule}" in robots.txt keeps Google from ${file}${more}, so it can't render the page as a browser does. Remove the rule, or add a longer Allow rule for the app's scripts and styles.`,
      );
    });
  }
}

/** Angular's own scripts are modules. Beside those, any other is likely a counter or a widget. */
function appFiles(tags: Tag[]): string[] {
  const scripts = tags.filter(({ type, attrs }) => type === 'script' && attrs['src']);
  const modules = scripts.filter(({ attrs }) => attrs['type'] === 'module');
  const own = modules.length ? modules : scripts.filter(({ attrs }) => !('async' in attrs));
  const links = tags.filter(
    ({ type, attrs }) => type === 'link' && /\b(stylesheet|modulepreload)\b/i.test(attrs['rel']),
  );
  return [...own, ...links].flatMap(({ attrs }) => attrs['src'] || attrs['href'] || []);
}
