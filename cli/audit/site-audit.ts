import {
  auditHead,
  auditPages,
  type AuditedPage,
  type RuleId,
  type Severity,
} from 'ngx-seo-head/audit';
import {
  isAlternate,
  isCanonical,
  isDetail,
  isSingle,
  keyOf,
  metaName,
  valueOfTag,
  type ResolvedTag,
} from 'ngx-seo-head/internal';
import {
  count,
  follow,
  isSelfCanonical,
  type Page,
  type Resource,
  type Site,
} from 'ngx-seo-head/internal/site';

/** The rules that need the HTML as it was sent, or the rest of the site. */
export const SITE_RULES = {
  'page-unreadable': 'error',
  'crawl-incomplete': 'warning',
  'root-mismatch': 'error',
  'encoding-invalid': 'error',
  'shell-only': 'error',
  'tag-duplicate': 'error',
  'canonical-broken': 'error',
  'hreflang-no-return': 'error',
  'image-broken': 'error',
  'link-broken': 'error',
  'noindex-blocked': 'error',
} as const satisfies Record<string, Severity>;

export interface SiteFinding {
  rule: RuleId | keyof typeof SITE_RULES;
  severity: Severity;
  url: string;
  message: string;
}

/** What is kept of a page until the whole site has been read. */
type Kept = AuditedPage & Pick<Page, 'canonical' | 'alternates' | 'isIndexable'>;

/** The first page that names each URL, and how many do. */
type Mentions = Map<string, { url: string; pages: number }>;

/** Audits pages one at a time, keeping little of each, and then the site as a whole. */
export class SiteAudit {
  pageCount = 0;
  readonly #findings: SiteFinding[] = [];
  readonly #pages = new Map<string, Kept>();
  readonly #links: Mentions = new Map();
  readonly #images: Mentions = new Map();

  add(page: Page): void {
    const { url, tags, canonical, alternates, isIndexable } = page;
    this.pageCount++;
    if (page.doubt) this.#report('encoding-invalid', url, page.doubt.message);
    if (page.isShell && isIndexable) {
      this.#report(
        'shell-only',
        url,
        'No page was rendered: this is the empty app, and its head is the same for every route. Prerender the route, or render it on the server.',
      );
      return;
    }
    const findings = auditHead(tags, { url }).map(({ rule, severity, message }) => ({
      rule,
      severity,
      url,
      message,
    }));
    // The parser builds text from small pieces. A copy is a fraction of the size.
    const kept = structuredClone({ findings, tags: tags.filter(mattersAcrossPages), alternates });
    this.#findings.push(...kept.findings);
    this.#pages.set(url, {
      url,
      canonical,
      isIndexable,
      tags: kept.tags,
      alternates: kept.alternates,
    });
    this.#checkRepeats(page);
    mention(this.#links, page.links, url);
    mention(this.#images, page.images, url);
  }

  finish(site: Site): SiteFinding[] {
    const pages = [...this.#pages.values()].sort((a, b) => (a.url < b.url ? -1 : 1));
    for (const { rule, url, message } of site.gaps) this.#report(rule, url, message);
    for (const { rule, severity, url, message } of auditPages(pages)) {
      this.#findings.push({ rule, severity, url, message });
    }
    for (const page of pages) {
      if (page.isIndexable) {
        this.#checkCanonical(site, page);
        if (isSelfCanonical(site, page)) this.#checkAlternates(site, page);
      } else if (site.robots?.blocks(page.url)) {
        this.#report(
          'noindex-blocked',
          page.url,
          'robots.txt blocks this page, so its noindex is never seen and it can still be listed. Allow it in robots.txt.',
        );
      }
    }
    this.#checkMentions(site, 'link', this.#links);
    this.#checkMentions(site, 'image', this.#images);
    return this.#findings;
  }

  #report(rule: keyof typeof SITE_RULES, url: string, message: string): void {
    this.#findings.push({ rule, severity: SITE_RULES[rule], url, message });
  }

  #checkRepeats({ url, tags }: Page): void {
    const values = new Map<string, string[]>();
    for (const tag of tags) {
      const key = /^(title|meta|link|base)$/.test(tag.type) ? keyOf(tag) : '';
      if (isSingle(key) && !isDetail(tag))
        values.set(key, [...(values.get(key) ?? []), valueOfTag(tag)]);
    }
    values.forEach((found, key) => {
      // Canonicals that differ are a `canonical-conflict` already.
      if (found.length < 2 || (key === 'link:canonical' && new Set(found).size > 1)) return;
      this.#report(
        'tag-duplicate',
        url,
        `${key.replace(/^(meta|link):/, '')} stands ${found.length} times, and crawlers may read any of them. Keep one.`,
      );
    });
  }

  #checkCanonical(site: Site, { url, canonical }: Kept): void {
    const fault = canonical && faultOf(site.find(canonical));
    if (fault)
      this.#report(
        'canonical-broken',
        url,
        `The canonical ${canonical} ${fault}. Point it at a page that can be indexed as it is.`,
      );
  }

  #checkAlternates(site: Site, page: Kept): void {
    const isThisPage = ([, href]: [string, string]): boolean =>
      isSelfCanonical(site, { url: page.url, canonical: href });
    for (const [href, hreflang] of new Map(page.alternates.map(([code, href]) => [href, code]))) {
      const target = site.find(href);
      const other = target?.kind === 'page' ? this.#pages.get(target.url) : undefined;
      const fault =
        faultOf(target) ?? (other && !other.alternates.some(isThisPage) && 'does not link back');
      if (fault)
        this.#report(
          'hreflang-no-return',
          page.url,
          `The ${hreflang} version ${href} ${fault}, so the pair is ignored. Each version must list all the others.`,
        );
    }
  }

  #checkMentions(site: Site, kind: 'link' | 'image', mentions: Mentions): void {
    mentions.forEach(({ url, pages }, href) => {
      const target = follow(site, href);
      const isPageForImage = kind === 'image' && target?.kind === 'page';
      const fault =
        target?.kind === 'missing' ? target.reason : isPageForImage && 'is an HTML page';
      const others = pages > 1 ? ` here and on ${count(pages - 1, 'other page')}` : '';
      if (fault)
        this.#report(
          `${kind}-broken`,
          url,
          `The ${kind} ${href} ${fault}. Mend or remove it${others}.`,
        );
    });
  }
}

function mattersAcrossPages(tag: ResolvedTag): boolean {
  return (
    tag.type === 'title' ||
    isCanonical(tag) ||
    isAlternate(tag) ||
    /^(description|robots|googlebot)$/.test(metaName(tag))
  );
}

function mention(mentions: Mentions, hrefs: string[], url: string): void {
  for (const href of new Set(hrefs)) {
    const known = mentions.get(href);
    if (!known) mentions.set(href, { url, pages: 1 });
    else {
      known.pages++;
      // A crawl's order varies. The report should not.
      if (url < known.url) known.url = url;
    }
  }
}

/** Why a URL can't stand for a page in a search engine. */
function faultOf(target: Resource | undefined): string | undefined {
  if (target?.kind === 'missing') return target.reason;
  if (target?.kind === 'redirect') return `redirects to ${target.to}`;
  return target?.kind === 'page' && !target.isIndexable ? 'is noindex' : undefined;
}
