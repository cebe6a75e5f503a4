import { holdsSite, type HostSettings, type SettingsFile } from './host-settings';
import { readRedirectsFile, type LineReader, type RedirectsLine } from './redirects-file';

interface Assets {
  directory?: string;
  not_found_handling?: string;
  html_handling?: string;
}

export interface WranglerFile {
  pages_build_output_dir?: string;
  assets?: Assets;
  env?: Record<string, { assets?: Assets }>;
}

const FALLBACKS: Record<string, string | undefined> = {
  'single-page-application': 'index.html',
  '404-page': '404.html',
};
const STATUSES = [200, 301, 302, 303, 307, 308];
const MAX_RULES = { static: 2000, dynamic: 100 };

/** Reads a project of Pages, or a Worker with static assets. Gives nothing for another site's. */
export function readCloudflare(
  file: SettingsFile<WranglerFile>,
  redirectsText: string,
): HostSettings | undefined {
  const { pages_build_output_dir: pages, assets, env = {} } = file.content;
  const redirects = { ...readRedirectsFile(redirectsText, lineReader()), countsSlash: true };
  // Pages answers with index.html for as long as there is no 404.html.
  if (pages !== undefined)
    return holdsSite(pages, file) ? { ...redirects, fallback: 'index.html', slash: {} } : undefined;

  const all = [assets, ...Object.values(env).map((one) => one.assets)]
    .filter((one) => !!one)
    .filter(({ directory }) => directory === undefined || holdsSite(directory, file));
  if (!all.length) return undefined;
  const [mode, ...others] = new Set(all.map((one) => one.not_found_handling ?? 'none'));
  const dropsSlash = all.every(
    ({ html_handling: slash }) => slash === 'drop-trailing-slash' || slash === 'none',
  );
  return {
    ...redirects,
    fallback: others.length ? undefined : FALLBACKS[mode],
    slash: dropsSlash
      ? undefined
      : { cure: `set html_handling to "drop-trailing-slash" in ${file.name}` },
  };
}

/** A rule wins over a file. Each rule from the first pattern on counts as dynamic. */
function lineReader(): LineReader {
  const counts = { static: 0, dynamic: 0 };
  return (line) => {
    const { from, to, status = 302 } = line;
    const drop = (cause: string): { dropped: string } => ({
      dropped: `which Cloudflare drops: ${cause}`,
    });
    const fault = faultOfForm(line);
    if (fault) return drop(fault);
    const kind = counts.dynamic || /\*|:[a-z]/i.test(from) ? 'dynamic' : 'static';
    if (++counts[kind] > MAX_RULES[kind]) {
      return drop(
        kind === 'static'
          ? 'it takes 2,000 plain rules. Move the rest to Bulk Redirects'
          : 'it takes 100 rules from the first * or :name on. Put plain rules first',
      );
    }
    if (line.hasForce) return drop('it knows no "!". Remove that, as each rule wins over a file');
    if (!STATUSES.includes(status))
      return drop(`it takes only the statuses ${STATUSES.join(', ')}`);
    if (!to.startsWith('/')) {
      if (status === 200) return drop('a rule with status 200 must lead to a path');
    } else if (/\/\*?$/.test(from) && /\/index(\.html)?$/.test(to)) {
      // It sees a loop in these. Most are the fallback of a single-page app, which it needs no rule for.
      return status === 200 ? undefined : drop('it takes this for a loop. Leave out index.html');
    }
    return { from, to, status, isForced: true };
  };
}

function faultOfForm({ from, query, conditions }: RedirectsLine): string | undefined {
  if (query.length || conditions.length) return 'it knows no parameters or conditions';
  return from.startsWith('/') ? undefined : 'a rule must start with a path, and no domain';
}
