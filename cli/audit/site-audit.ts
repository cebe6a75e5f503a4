import { auditHead, auditPages, type AuditedPage } from 'ngx-seo-head/audit';
import {
  append,
  isAlternate,
  isCanonical,
  metaName,
  valueOfTag,
  type ResolvedTag,
} from 'ngx-seo-head/internal';
import { byUrl, Listing, type CrawledPage } from 'ngx-seo-head/internal/site';
import { isOffWeb } from '../../audit/web-url';
import type { ReadSite } from '../read/options';
import { checkBlockedImages } from './blocked-images';
import { checkContent } from './content/content-rules';
import { checkProxyShell } from './content/proxy-shell';
import type { SiteContent } from './content/site-content';
import { checkSoft404 } from './content/soft-404';
import { elementsIn } from './elements';
import { checkForeignCanonicals } from './foreign-canonicals';
import { checkHtml } from './html-rules';
import { LinkRules } from './link-rules';
import { checkPageSize } from './page-size';
import { RobotsRules } from './robots-rules';
import { findingOf, type Report, type SiteFinding } from './site-rules';
import { checkSitemaps } from './sitemap-rules';
import type { Unchecked } from './unchecked';
import { UncrawlableLinks } from './uncrawlable-links';
import type { NamedUrls } from './unseen-urls';
import { checkVersions, type Versioned } from './version-rules';

/** Audits pages one at a time, keeping little of each, and then the site as a whole. */
export class SiteAudit {
  #findings: SiteFinding[] = [];
  readonly #pages = new Map<string, AuditedPage & Versioned & Pick<CrawledPage, 'images'>>();
  /** The pages whose canonical is no http(s) URL. */
  readonly #offWeb = new Set<string>();
  readonly #links = new LinkRules();
  readonly #listing = new Listing();
  readonly #robots = new RobotsRules();
  readonly #uncrawlable = new UncrawlableLinks();

  readonly #report: Report = (rule, pages, message, severity) =>
    // The parser builds text from small pieces. A copy is a fraction of the size.
    this.#findings.push(findingOf(rule, pages, structuredClone(message), severity));

  add(page: CrawledPage): void {
    const { url, tags, canonical, alternates, images, isIndexable, doubt } = page;
    const elements = elementsIn(page.body);
    this.#listing.add(page);
    this.#robots.add(page, elements);
    if (doubt)
      this.#report('encoding-invalid', url, doubt.message, doubt.isHarmless ? 'warning' : 'error');
    if (page.isShell && isIndexable) return;
    const findings = auditHead(tags, { url }).map(({ rule, severity, message }) => ({
      rule,
      severity,
      url,
      message,
      pages: [url],
    }));
    const kept = structuredClone({
      findings,
      tags: tags.filter(mattersAcrossPages),
      alternates,
      images,
    });
    for (const finding of kept.findings) this.#findings.push(finding);
    if (tags.some((tag) => isCanonical(tag) && isOffWeb(valueOfTag(tag)))) this.#offWeb.add(url);
    this.#pages.set(url, {
      url,
      canonical,
      isIndexable,
      tags: kept.tags,
      alternates: kept.alternates,
      images: kept.images,
    });
    checkHtml(page, this.#report);
    checkPageSize(page, elements, this.#report);
    this.#links.add(page);
    this.#uncrawlable.add(page, elements);
  }

  /** Each of `notChecked` follows "Not checked:". */
  async finish(
    content: SiteContent,
    { isStaging }: { isStaging: boolean },
  ): Promise<{ findings: SiteFinding[]; notChecked: string[] }> {
    const { site } = content;
    const report = this.#report;
    this.#forgetStandIns(content);
    for (const { rule, url, message } of site.gaps) report(rule, url, message);
    const pages = [...this.#pages.values()].sort(byUrl);
    // A hidden page has no hreflang links, so only its language shows that it is a translation.
    const byLanguage = new Map<string, AuditedPage[]>();
    for (const page of pages)
      append(byLanguage, (isStaging && content.pages.get(page.url)?.lang) || '', page);
    for (const { rule, severity, url, message } of [...byLanguage.values()].flatMap(auditPages))
      this.#findings.push({ rule, severity, url, message, pages: [url] });
    const listable = this.#listing.finish(site).entries.map(({ url }) => url);
    checkVersions(site, this.#pages, report);
    checkForeignCanonicals(site, pages, report);
    checkSitemaps(site, this.#listing, listable, this.#offWeb, report);
    checkBlockedImages(site, pages, report);
    this.#links.finish(site, listable, report);
    this.#robots.finish(site, report);
    this.#uncrawlable.finish(report);
    checkContent(content, report);
    const redirected = this.#links.redirected(site);
    const named = checkSoft404(content, { redirected, isStaging }, report);
    this.#links.checkRedirected(
      site,
      redirected.filter((href) => !named.has(href)),
      report,
    );
    const notChecked = [...content.notChecked, ...(await checkProxyShell(content, report))];
    const findings = this.#findings.flatMap((one) => withoutPages(one, content.notFound) ?? []);
    return { findings, notChecked };
  }

  /** The head of a "not found" page or of an app shell is not that of the URL that was asked for. */
  #forgetStandIns({ notFound, shells }: SiteContent): void {
    const isStandIn = (url: string): boolean =>
      notFound.has(url) || (shells.has(url) && !!this.#pages.get(url)?.isIndexable);
    this.#findings = this.#findings.filter(({ url }) => !isStandIn(url));
    for (const url of this.#pages.keys()) if (isStandIn(url)) this.#pages.delete(url);
  }

  namedUrls({ sitemaps }: ReadSite): NamedUrls {
    return {
      ...this.#links.targets,
      canonical: [...this.#pages.values()].flatMap(({ canonical }) => canonical ?? []),
      'sitemap URL': sitemaps.flatMap(({ pages }) => pages),
    };
  }

  /** Gives nothing unless the site is a build with a server. */
  unchecked(site: ReadSite): Unchecked | undefined {
    return site.hasServer ? this.#links.unchecked(site) : undefined;
  }
}

/** A link in the header stands on the "not found" page too, which is no page of the site. */
function withoutPages(finding: SiteFinding, urls: Set<string>): SiteFinding | undefined {
  // The sitemap's rules are about such a URL itself.
  if (!urls.size || finding.rule.startsWith('sitemap-')) return finding;
  const pages = finding.pages.filter((url) => !urls.has(url));
  return pages.length ? { ...finding, url: pages[0], pages } : undefined;
}

function mattersAcrossPages(tag: ResolvedTag): boolean {
  return (
    tag.type === 'title' ||
    isCanonical(tag) ||
    isAlternate(tag) ||
    /^(description|robots|googlebot)$/.test(metaName(tag))
  );
}
