import { causeOf } from 'ngx-seo-head/internal/site';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readAzure } from './azure';
import { readCloudflare } from './cloudflare';
import { readFirebase } from './firebase';
import type { HostSettings, RedirectRule, SettingsFile } from './host-settings';
import { readNetlify, readNetlifyRedirects } from './netlify';
import { pathsSharingFile, RedirectRules, UNKNOWN, type RuleMatch } from './redirect-rules';
import { readSettings, readText, settingsFolders } from './settings-files';
import { readVercel } from './vercel';

export const FALLBACKS = ['index.html', 'index.csr.html', '404.html'] as const;
export type Fallback = (typeof FALLBACKS)[number];

/** Gives nothing if the file is about another site. */
type SettingsReader = (
  file: SettingsFile<never>,
  redirectsText: string,
) => HostSettings | undefined;

/** Only files of plain data. The settings of nginx, Apache, Caddy and IIS are programs. */
const READERS: Record<string, SettingsReader> = {
  'netlify.toml': readNetlify,
  'wrangler.toml': readCloudflare,
  'wrangler.json': readCloudflare,
  'wrangler.jsonc': readCloudflare,
  'firebase.json': readFirebase,
  'vercel.json': readVercel,
  'staticwebapp.config.json': readAzure,
};

/** What is known of the host that will serve a build. What is not known is `undefined`. */
export interface Hosting {
  /** The file that it answers unknown paths with. */
  fallback: Fallback | undefined;
  /** It redirects `/about` to `/about/` if that is a folder. */
  addsSlash: boolean | undefined;
  /** How its settings can stop that. */
  slashCure: string | undefined;
  /** It may be Netlify, which redirects a path to lower case if there is a file for it. */
  lowersCase: boolean | undefined;
  /** What its files leave unknown, each in words that follow "Not checked:". */
  unread: string[];
  /** The first rule for a URL, unless the file at that URL wins over it. */
  ruleFor(url: string, state: { hasFile: boolean }): RuleMatch | undefined;
}

/** One host that the project has a file for. */
interface KnownHost extends Pick<HostSettings, 'slash' | 'unread'> {
  reader: SettingsReader;
  rules: RedirectRules;
  /** The names of the files that it answers unknown paths with. */
  fallbacks: string[];
}

/** Reads the host's own files, in the site's folder and in the project around it. */
export function readHosting(siteFolder: string): Hosting {
  const site = resolve(siteFolder);
  const unread: string[] = [];
  const tryToRead = <T>(folder: string, name: string, read: (path: string) => T): T | undefined => {
    try {
      return existsSync(join(folder, name)) ? read(join(folder, name)) : undefined;
    } catch (error) {
      const cause = error instanceof TypeError ? 'a setting has the wrong form' : causeOf(error);
      unread.push(`the rules in ${name}, which could not be read: ${cause}.`);
      return undefined;
    }
  };

  const redirectsText = tryToRead(site, '_redirects', readText);
  const found = settingsFolders(site).flatMap((folder) =>
    Object.entries(READERS).flatMap(([name, reader]) => {
      const read = (path: string): KnownHost | undefined => {
        const file = { name, content: readSettings(path) as never, folder, site };
        const settings = reader(file, redirectsText ?? '');
        return settings && toKnownHost(reader, settings);
      };
      return tryToRead(folder, name, read) ?? [];
    }),
  );
  const has = (wanted: SettingsReader): boolean => found.some(({ reader }) => reader === wanted);
  // Cloudflare reads `_redirects` too, and any other host may serve a build that has one.
  if (redirectsText !== undefined && !has(readNetlify) && !has(readCloudflare))
    found.push(toKnownHost(readNetlify, readNetlifyRedirects(redirectsText)));
  if (/^\s*x-robots-tag\s*:/im.test(tryToRead(site, '_headers', readText) ?? ''))
    unread.push('which pages the X-Robots-Tag in _headers hides. Audit the deployed URL.');

  const slash = found.find((host) => host.slash)?.slash;
  return {
    fallback: agreedFallback(found),
    addsSlash: found.length ? !!slash : undefined,
    slashCure: slash?.cure,
    lowersCase: found.length ? has(readNetlify) && !has(readCloudflare) : undefined,
    unread: [...new Set([...found.flatMap((host) => host.unread ?? []), ...unread])],
    ruleFor: (url, state) => agreedRule(found.map(({ rules }) => rules.match(url, state))),
  };
}

function toKnownHost(reader: SettingsReader, settings: HostSettings): KnownHost {
  const named = settings.rules.flatMap((rule) => fallbackOf(rule) ?? []);
  const fallbacks = named.length ? named : (settings.fallback?.split('/').slice(-1) ?? []);
  return { ...settings, reader, rules: new RedirectRules(settings), fallbacks };
}

/** Files that disagree tell nothing, as any of them may be the one in use. */
function agreedFallback(found: KnownHost[]): Fallback | undefined {
  const names = found.flatMap(({ fallbacks }) => fallbacks);
  const [first, ...others] = FALLBACKS.filter((name) => names.includes(name));
  return others.length ? undefined : first;
}

/** The name of the file that a rule sends for every path of the site, or of one language's app. */
function fallbackOf(rule: RedirectRule): string | undefined {
  const under = pathsSharingFile(rule);
  if (!under?.endsWith('/') || !rule.from.endsWith('*')) return undefined;
  const path = rule.to!.replace(/^\/?/, '/');
  return path.startsWith(under) ? path.split('/').at(-1) || 'index.html' : undefined;
}

/** Where the project has files for several hosts, a rule counts only if all of them have it. */
function agreedRule(matches: (RuleMatch | undefined)[]): RuleMatch | undefined {
  const outcomes = matches.map((match) =>
    !match || match.under ? '' : match.status + `${match.to}`,
  );
  return new Set(outcomes).size > 1 ? UNKNOWN : matches.find(Boolean);
}
