import { join } from 'node:path';
import {
  holdsSite,
  type HostSettings,
  type RedirectRule,
  type SettingsFile,
} from './host-settings';
import { readRedirectsFile, type RedirectsLine } from './redirects-file';

interface BuildSettings {
  base?: string;
  publish?: string;
}

export interface NetlifyToml {
  build?: BuildSettings;
  context?: Record<string, BuildSettings>;
  redirects?: {
    from?: string;
    to?: string;
    status?: number | string;
    force?: boolean;
    query?: Record<string, string>;
    conditions?: Record<string, unknown>;
  }[];
}

/** Gives nothing if the file publishes another folder. The rules of `_redirects` come first. */
export function readNetlify(
  file: SettingsFile<NetlifyToml>,
  redirectsText: string,
): HostSettings | undefined {
  const { build = {}, context = {}, redirects = [] } = file.content;
  const published = [build, ...Object.values(context)].flatMap(({ base = build.base, publish }) =>
    // The file stands at the repository's top, or else in the base folder.
    publish === undefined ? [] : [join(base ?? '', publish), join('.', publish)],
  );
  if (published.length && !published.some((folder) => holdsSite(folder, file))) return undefined;

  const own = redirects.flatMap(({ from, to, status, force, query = {}, conditions = {} }) => {
    if (!from || !to) return [];
    const rule = toRule({
      from,
      query: Object.entries(query).map((pair) => pair.map(String)),
      to,
      status: Number(status) || undefined,
      hasForce: !!force,
      conditions: Object.keys(conditions),
    });
    return rule ?? [];
  });
  const settings = readNetlifyRedirects(redirectsText);
  return { ...settings, rules: [...settings.rules, ...own] };
}

export function readNetlifyRedirects(text: string): HostSettings {
  return { ...readRedirectsFile(text, toRule), countsSlash: false, slash: {} };
}

function toRule(line: RedirectsLine): RedirectRule | undefined {
  const { from, query, to, status = 301, hasForce, conditions } = line;
  // A rule for a country, language, role or cookie is not for every crawler.
  if (conditions.some((name) => /^(country|language|role|cookie)$/i.test(name))) return undefined;
  const [, host] = /^http:\/\/([^/]*)/.exec(from) ?? [];
  // That rule only leads from http to https.
  if (host && to.startsWith(`https://${host}`)) return undefined;
  return { from, query, to, status, isForced: hasForce };
}
