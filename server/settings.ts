import { fail, isRecord, readSite, refuseTo, type Refuse, type Site } from 'ngx-seo-head/internal';
import { causeOf, Exclusions } from 'ngx-seo-head/internal/site';
import type { SeoHandlerOptions, SitemapOptions, SitemapSource } from './options';

const DEFAULTS = { maxAge: 3600, timeout: 30, maxTime: 600, maxPages: 10_000, concurrency: 2 };

export type SitemapSettings = typeof DEFAULTS & {
  sources: readonly SitemapSource[];
  discover: boolean;
  exclude: readonly string[];
};

/** A handler's options, checked. */
export interface Settings {
  site: Site;
  root: string;
  render: SeoHandlerOptions['render'];
  /** None, where no sitemap is served. */
  sitemap: SitemapSettings | undefined;
  report(error: Error): void;
  refuse: Refuse;
}

/** Throws on what would make every answer wrong, so that it shows when the server starts. */
export function readSettings(options: SeoHandlerOptions): Settings {
  const { baseHref = '/', render, onError = console.error } = options;
  const report = (error: Error): void => {
    try {
      onError(error);
    } catch (cause) {
      console.error(error, cause);
    }
  };
  try {
    const site = readSite(options, baseHref, (field, _, cause) =>
      fail(`${field}: ${causeOf(cause)}`),
    );
    const root = site.root ?? fail('it needs `siteUrl`, as every URL comes from it');
    const isListed = options.sitemap !== false && options.indexable !== false;
    const sitemap = isListed ? readSitemap(options.sitemap || {}) : undefined;
    if (sitemap?.discover && typeof render !== 'function')
      fail('it needs `render`, or `sitemap.sources`');
    return { site, root, render, sitemap, report, refuse: refuseTo(report) };
  } catch (cause) {
    throw new Error(`ngx-seo-head: createSeoHandler: ${(cause as Error).message}`, { cause });
  }
}

function readSitemap(given: SitemapOptions): SitemapSettings {
  if (!isRecord(given as unknown)) fail('`sitemap` takes an object, or false');
  const { sources = [], exclude = [] } = given;
  if (!Array.isArray(sources) || sources.some((source) => typeof source !== 'function')) {
    fail('`sitemap.sources` takes a list of functions');
  }
  if (!Array.isArray(exclude)) fail('`sitemap.exclude` takes a list of paths');
  new Exclusions(exclude);
  const numbers = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    const value = (numbers[name] = given[name] ?? DEFAULTS[name]);
    // A timer can't be set for much longer.
    const isInRange =
      name === 'maxAge' ? value >= 0 && value < Infinity : value > 0 && value <= 2e6;
    if (typeof value !== 'number' || !isInRange)
      fail(`\`sitemap.${name}\` is out of range: ${value}`);
  }
  return { ...numbers, sources, exclude, discover: given.discover ?? !sources.length };
}
