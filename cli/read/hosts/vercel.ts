import type { HostSettings, RedirectRule, SettingsFile } from './host-settings';
import { withPlainSource, withRegexSource } from './source-patterns';

interface VercelRule {
  source: string;
  destination: string;
  permanent?: boolean;
  statusCode?: number;
  has?: unknown[];
}

interface VercelRoute {
  src?: string;
  dest?: string;
  status?: number;
  headers?: Record<string, string>;
  has?: unknown[];
}

export interface VercelJson {
  redirects?: VercelRule[];
  rewrites?: VercelRule[];
  routes?: VercelRoute[];
  framework?: string | null;
  trailingSlash?: boolean;
}

/** A redirect wins over a file, and a file over a rewrite. */
export function readVercel({ name, content }: SettingsFile<VercelJson>): HostSettings {
  const { redirects = [], rewrites = [], routes = [], framework, trailingSlash } = content;
  // A rule for a header, a cookie or a domain is not for every crawler.
  const isForAll = ({ has }: { has?: unknown[] }): boolean => !has?.length;
  const toRules = ({ source, destination }: VercelRule, status: number): RedirectRule[] =>
    withPlainSource({ from: source, to: destination, status, isForced: status !== 200 });
  return {
    rules: [
      ...redirects
        .filter(isForAll)
        .flatMap((rule) =>
          toRules(rule, rule.statusCode ?? (rule.permanent === false ? 307 : 308)),
        ),
      ...rewrites.filter(isForAll).flatMap((rule) => toRules(rule, 200)),
      ...routes.filter(isForAll).flatMap(readRoute),
    ],
    // With `trailingSlash`, it first redirects a path to the one spelling.
    countsSlash: trailingSlash === undefined,
    // Its preset for Angular needs no rule.
    fallback: framework === null ? undefined : 'index.html',
    slash: trailingSlash ? { cure: `remove "trailingSlash" in ${name}` } : undefined,
  };
}

/** A route may also only add headers, or hand over to the files. */
function readRoute({ src, dest, status = 200, headers = {} }: VercelRoute): RedirectRule[] {
  const to = dest ?? headers['Location'] ?? headers['location'];
  return src && to ? withRegexSource({ from: src, to, status, isForced: false }) : [];
}
