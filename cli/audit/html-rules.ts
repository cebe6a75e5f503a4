import {
  append,
  isAlternate,
  isCanonical,
  isDetail,
  isKeyed,
  isSingle,
  keyOf,
  MEDIA,
  metaName,
  metaNames,
  valueOfTag,
  type Tag,
} from 'ngx-seo-head/internal';
import type { CrawledPage } from 'ngx-seo-head/internal/site';
import { isLoopback } from '../read/hostnames';
import type { Report } from './site-rules';

/** The rules of one page that need its HTML as it was sent. */
export function checkHtml(page: CrawledPage, report: Report): void {
  const { url, cut } = page;
  if (cut) {
    const names = [
      ...new Set(cut.lost.map((tag) => (isAlternate(tag) ? 'hreflang' : nameOf(tag)))),
    ];
    const advice = 'Move that element to the body, or these tags before it.';
    const isCostly = names.includes('canonical') || names.includes('hreflang');
    report(
      'head-cut',
      url,
      `Google stops reading the head at ${cut.by}, and misses: ${names.join(', ')}. ${advice}`,
      isCostly ? 'error' : 'warning',
    );
  }
  checkRepeats(page, report);
  checkUrls(page, report);
  checkLocale(page, report);
}

function checkRepeats({ url, tags }: CrawledPage, report: Report): void {
  const values = new Map<string, string[]>();
  for (const tag of tags) {
    const key = isKeyed(tag.type) && tag.source === 'the page' ? keyOf(tag) : '';
    // Robots rules add up.
    if (!isSingle(key) || isDetail(tag) || /^meta:(robots|googlebot)/.test(key)) continue;
    const value = valueOfTag(tag);
    append(values, key, value);
  }
  values.forEach((found, key) => {
    // Canonicals that differ are a `canonical-conflict` already.
    if (found.length < 2 || (key === 'link:canonical' && new Set(found).size > 1)) return;
    const name = key.replace(/^(meta|link):/, '');
    report(
      'tag-duplicate',
      url,
      `${name} appears ${found.length} times, and crawlers may read any of them. Keep one.`,
    );
  });
}

function checkUrls({ url, tags }: CrawledPage, report: Report): void {
  for (const tag of tags) {
    const holdsUrl =
      isCanonical(tag) ||
      isAlternate(tag) ||
      metaNames(tag).some((name) => /^(og:(url|image|video|audio)|twitter:image)$/.test(name));
    if (!holdsUrl) continue;
    const value = valueOfTag(tag);
    if (!value)
      report('tag-empty', url, `${nameOf(tag)} is empty. Give it a URL, or leave the tag out.`);
    else if (isLocal(tag, value) && !isLoopback(url)) {
      report(
        'url-local',
        url,
        `${nameOf(tag)} is "${value}", which only the machine that built the page can reach. Set \`siteUrl\` to the public address.`,
      );
    }
  }
}

/** A test may serve its media from a loopback address, but a dev server names itself `localhost`. */
function isLocal(tag: Tag, value: string): boolean {
  return isLoopback(value) && (!MEDIA.test(metaName(tag)) || value.includes('localhost'));
}

function checkLocale({ url, tags, lang }: CrawledPage, report: Report): void {
  const tag = tags.find((one) => metaNames(one).includes('og:locale'));
  const locale = tag && valueOfTag(tag);
  if (!lang || !locale || languageOf(lang) === languageOf(locale)) return;
  report(
    'locale-mismatch',
    url,
    `<html lang> is "${lang}", but og:locale is "${locale}". Set \`locale\`, which sets both.`,
  );
}

/** One name for each language: Hebrew has two codes, and Norwegian three. */
function languageOf(locale: string): string {
  const [code] = locale.trim().toLowerCase().split(/[-_]/);
  const language = /^[a-z]{2,3}$/.test(code) ? new Intl.Locale(code).language : code;
  return /^n[bn]$/.test(language) ? 'no' : language;
}

function nameOf(tag: Tag): string {
  return keyOf(tag).replace(/^(meta|link):/, '');
}
