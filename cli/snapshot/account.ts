import { byUrl, type CrawledSite } from 'ngx-seo-head/internal/site';
import { fileKey } from '../read/addresses';
import type { Draft, Remark } from './draft';
import { REASONS, type Fate } from './fate';
import type { Result } from './report';

/** Of the URLs that a host gives one file, the first in this order decides what the file is. */
const PRECEDENCE: Fate['kind'][] = ['page', 'redirect', 'failed', 'leftOut', 'variant'];

interface Entry {
  url: string;
  fate: Fate;
}

/** The fate of each URL. What is published, the report and the exit code all follow from it. */
export class Account {
  readonly #fates = new Map<string, Fate>();
  readonly #warnings = new Map<string, Remark>();

  /** A later try replaces an earlier one. */
  note(url: string, fate: Fate): void {
    this.#fates.set(url, fate);
  }

  /** @param topic Of the warnings that have the same, only the first is reported. */
  warn(url: string, message: string, topic = `${url} ${message}`): void {
    if (!this.#warnings.has(topic)) this.#warnings.set(topic, { url, message });
  }

  /** Puts the files in the build, once the crawl has ended. */
  publish({ gaps, isExcluded }: Pick<CrawledSite, 'gaps' | 'isExcluded'>, draft: Draft): Result {
    // The crawl also knows of failures that no one page shows, such as a loop of redirects.
    for (const { rule, url } of gaps) {
      if (rule === 'page-unreadable') this.note(url, { kind: 'failed' });
    }
    const entries = this.#ranked();
    const backends = entries.filter(
      ({ fate }) => fate.kind === 'leftOut' && fate.reason.isBackends,
    );
    const backendAbove = (url: string): string | undefined =>
      backends.find((entry) => fileKey(url).startsWith(`${fileKey(entry.url)}/`))?.url;
    const deciding = new Map<string, Entry>();
    const leftOut: Result['leftOut'] = [];
    for (const entry of entries.filter(({ url }) => !isExcluded(url))) {
      const { url, fate } = entry;
      const rival = deciding.get(fileKey(url));
      if (!rival) deciding.set(fileKey(url), entry);
      const parent = 'file' in fate && backendAbove(url);
      if (parent) leftOut.push({ url, ...REASONS.underBackend(parent) });
      else if (fate.kind === 'leftOut')
        leftOut.push({ url, message: fate.reason.message, cure: fate.reason.cure });
      else if (fate.kind === 'variant' && !rival) leftOut.push({ url, ...REASONS.variant });
      else if ('file' in fate) {
        const to = targetOf(fate);
        if (!rival) draft.add({ url, file: fate.file, to }, fate.head);
        else if (to !== targetOf(rival.fate)) leftOut.push({ url, ...REASONS.sameFile(rival.url) });
      }
    }

    const published = draft.publish({
      isWanted: (url) => !isExcluded(url) && !backendAbove(url),
      // Only a run that read the whole site can tell that nothing links to a page any more.
      keepsEarlier(url) {
        const kind = deciding.get(fileKey(url))?.fate.kind;
        const isUnknown = !kind || kind === 'failed' || kind === 'variant';
        return isUnknown && gaps.length > 0 && !isExcluded(url);
      },
    });
    return {
      pages: published.written.filter(({ to }) => !to),
      redirects: published.written.filter(({ to }) => to),
      kept: published.kept,
      leftOut: [...leftOut, ...published.leftOut].sort(byUrl),
      // Those about the host come first, as a terminal shows only some.
      warnings: [...published.warnings, ...this.#warnings.values()],
      problems: gaps.map(({ url, message }) => ({ url, message })).sort(byUrl),
    };
  }

  /** In an order that does not depend on which page was faster. */
  #ranked(): Entry[] {
    const rank = ({ fate }: Entry): number => PRECEDENCE.indexOf(fate.kind);
    return [...this.#fates]
      .map(([url, fate]) => ({ url, fate }))
      .sort((a, b) => rank(a) - rank(b) || byUrl(a, b));
  }
}

function targetOf(fate: Fate): string | undefined {
  return fate.kind === 'redirect' ? fate.to : undefined;
}
