import { normalUrl } from 'ngx-seo-head/internal';
import { withoutSlash } from 'ngx-seo-head/internal/site';
import { decodePath } from '../page-files';
import type { HostSettings, RedirectRule } from './host-settings';

/** What a rule makes of a URL. With status 200, the host sends `to` in its place. */
export interface RuleMatch {
  status: number;
  /** With none, it is not known what the host answers. */
  to: string | undefined;
  /** The rule sends one file for many paths, which begin so. */
  under?: string | undefined;
}

export const UNKNOWN: RuleMatch = { status: 200, to: undefined };

interface Rule extends RedirectRule {
  order: number;
  /** Only where the rule names one. */
  host: string | undefined;
  /** Only where the path has a splat or placeholders. Its groups are those of `names`. */
  pattern: RegExp | undefined;
  names: string[];
}

const PLACEHOLDER = /:([a-z]\w*)/gi;

/** For a rule that sends one file for many paths, as an app's fallback does: how those paths begin. */
export function pathsSharingFile({ from, to, status }: RedirectRule): string | undefined {
  if (!to || to.search(PLACEHOLDER) >= 0 || (status !== 200 && status !== 404)) return undefined;
  return /^([^*:]*)[*:]/.exec(splitSource(from).path)?.[1];
}

/** Finds the rule that a host applies to a URL. */
export class RedirectRules {
  /** A relaunch may have thousands of these, so they are found by path. */
  readonly #exact = new Map<string, Rule[]>();
  readonly #patterns: Rule[] = [];
  readonly #countsSlash: boolean;

  constructor({ rules, countsSlash }: HostSettings) {
    this.#countsSlash = countsSlash;
    for (const [order, given] of rules.entries()) {
      const source = splitSource(given.from);
      const path = this.#spelt(source.path);
      const rule = { ...given, order, host: source.host, ...patternOf(path, countsSlash) };
      if (rule.pattern) this.#patterns.push(rule);
      else this.#exact.set(path, [...(this.#exact.get(path) ?? []), rule]);
    }
  }

  /** The first rule for a URL, unless the file at that URL wins over it. */
  match(url: string, { hasFile }: { hasFile: boolean }): RuleMatch | undefined {
    if (!this.#exact.size && !this.#patterns.length) return undefined;
    const address = new URL(url);
    const path = this.#spelt(address.pathname);
    const rules = [...(this.#exact.get(path) ?? []), ...this.#patterns];
    for (const rule of rules.sort((a, b) => a.order - b.order)) {
      const values = valuesOf(rule, address, path);
      if (!values) continue;
      if (hasFile && !rule.isForced) return undefined;
      if (rule.to === undefined) return UNKNOWN;
      const target = rule.to.replace(PLACEHOLDER, (all, name) => values.get(name) ?? all);
      const query = rule.query?.length || /[?#]/.test(target) ? '' : address.search;
      const to = normalUrl(target + query, url);
      return { status: rule.status, to, under: pathsSharingFile(rule) };
    }
    return undefined;
  }

  #spelt(path: string): string {
    return decodePath(this.#countsSlash ? path : withoutSlash(path));
  }
}

function splitSource(from: string): { host: string | undefined; path: string } {
  const [, host, path] = /^(?:https?:\/\/([^/]*))?(.*)/s.exec(from)!;
  return { host: host?.toLowerCase(), path: path || '/' };
}

function patternOf(path: string, needsSlash: boolean): Pick<Rule, 'pattern' | 'names'> {
  const names: string[] = [];
  const source = path.replace(/\/\*$|\*|:[a-z]\w*|[^\w/]/giu, (part) => {
    if (/^:./.test(part)) {
      names.push(part.slice(1));
      return '([^/]+)';
    }
    // A rule has one splat.
    if (!part.endsWith('*') || names.includes('splat'))
      return part.replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
    names.push('splat');
    return part === '*' ? '(.*)' : `(?:/(.*))${needsSlash ? '' : '?'}`;
  });
  return { pattern: names.length ? new RegExp(`^${source}$`, 's') : undefined, names };
}

/** The values of a rule's placeholders, ready for a URL. Gives nothing if the rule does not match. */
function valuesOf(rule: Rule, address: URL, path: string): Map<string, string> | undefined {
  const groups = rule.pattern ? rule.pattern.exec(path)?.slice(1) : [];
  if (!groups || (rule.host && rule.host !== address.host)) return undefined;
  const values = new Map(rule.names.map((name, index) => [name, groups[index] ?? '']));
  const splat = values.get('splat');
  if (splat && address.pathname.endsWith('/')) values.set('splat', `${withoutSlash(splat)}/`);
  for (const [name, wanted] of rule.query ?? []) {
    const value = address.searchParams.get(name);
    if (value === null || (!wanted.startsWith(':') && value !== wanted)) return undefined;
    values.set(wanted.slice(1), value);
  }
  return new Map(
    [...values].map(([name, value]) => [name, value.replace(/[%?#]/g, encodeURIComponent)]),
  );
}
