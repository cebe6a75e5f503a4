import { expected, hrefUrl, list, record } from 'ngx-seo-head/internal';
import { SITEMAP } from 'ngx-seo-head/internal/site';
import type { RobotsOptions } from './options';
import type { Settings } from './settings';

const ALLOW_ALL = 'User-agent: *\nAllow: /';

/** A site that is not indexable allows all, as a crawler must fetch a page to see its `noindex`. */
export function robotsText(
  { rules, sitemaps }: RobotsOptions,
  { site, root, sitemap, refuse }: Settings,
): string {
  if (site.indexable === false) return `${ALLOW_ALL}\n`;
  const each = (field: string, values: unknown, write: (value: unknown) => string): string[] =>
    list(values).flatMap((value) => {
      try {
        return write(value);
      } catch (cause) {
        refuse(field, 'robots', cause);
        return [];
      }
    });

  const groups = each('a rule', rules, (rule) => {
    const { userAgent, allow, disallow } = record(rule);
    const agents = each('userAgent', userAgent, (name) => `User-agent: ${agentName(name)}`);
    const paths = [
      ...each('allow', allow, (path) => `Allow: ${rulePath(path)}`),
      ...each('disallow', disallow, (path) => `Disallow: ${rulePath(path)}`),
    ];
    if (!list(userAgent).length) expected('a userAgent', userAgent);
    // A group with no rule would join the next one.
    return agents.length ? [...agents, ...(paths.length ? paths : ['Allow: /'])].join('\n') : '';
  }).filter(Boolean);
  const named = each(
    'sitemaps',
    [sitemap && root + SITEMAP, ...list(sitemaps)],
    (url) => `Sitemap: ${hrefUrl(url, site)}`,
  );
  return `${[...(groups.length ? groups : [ALLOW_ALL]), named.join('\n')].filter(Boolean).join('\n\n')}\n`;
}

function agentName(name: unknown): string {
  return typeof name === 'string' && /^(\*|\w[\w ./-]*)$/.test(name)
    ? name
    : expected("* or a crawler's name", name);
}

/** What could end the line or begin a comment is escaped, as it is in the URL that the rule is for. */
function rulePath(path: unknown): string {
  if (typeof path !== 'string') expected('a path', path);
  return path.replace(/^(?![/*])/, '/').replace(/[^!-~]|#/gu, encodeURIComponent);
}
