import {
  holdsSite,
  type HostSettings,
  type RedirectRule,
  type SettingsFile,
} from './host-settings';
import { withPlainSource, withRegexSource } from './source-patterns';

interface FirebaseRule {
  source?: string;
  glob?: string;
  regex?: string;
  /** A rewrite to a function has none. */
  destination?: string;
  type?: number;
}

interface FirebaseSite {
  public?: string;
  redirects?: FirebaseRule[];
  rewrites?: FirebaseRule[];
  trailingSlash?: boolean;
}

export interface FirebaseJson {
  hosting?: FirebaseSite | FirebaseSite[];
}

/** A redirect wins over a file, and a file over a rewrite. */
export function readFirebase(file: SettingsFile<FirebaseJson>): HostSettings | undefined {
  const site = [file.content.hosting ?? []]
    .flat()
    .find((one) => one.public === undefined || holdsSite(one.public, file));
  if (!site) return undefined;
  const { redirects = [], rewrites = [], trailingSlash } = site;
  return {
    rules: [
      ...redirects.flatMap((rule) => toRules(rule, rule.type ?? 301)),
      ...rewrites.flatMap((rule) => toRules(rule, 200)),
    ],
    countsSlash: false,
    fallback: rewrites.length ? undefined : '404.html',
    slash:
      trailingSlash === false ? undefined : { cure: `set "trailingSlash": false in ${file.name}` },
  };
}

function toRules(given: FirebaseRule, status: number): RedirectRule[] {
  const { glob, source = glob, regex, destination } = given;
  const rule = { to: destination, status, isForced: status !== 200 };
  if (source) return withPlainSource({ ...rule, from: source });
  return regex
    ? withRegexSource({ ...rule, from: regex, to: destination?.replace(':1', '$$1') })
    : [];
}
