import { isAbsolute, relative, resolve } from 'node:path';

/** A redirect, a rewrite or a status for some paths, in one form for every host. */
export interface RedirectRule {
  /** A path or a URL. `:name` stands for one segment, and one `*` for anything. */
  from: string;
  /** May hold the `:name`s of `from`, and `:splat`. With none, it is not known what the host answers. */
  to: string | undefined;
  /** With 200, the host sends `to` in place of the path. */
  status: number;
  /** It wins over a file at that path. */
  isForced: boolean;
  /** The parameters that the URL must have, each with a value or a `:name`. */
  query?: string[][] | undefined;
}

/** What a host's own files say about a site. */
export interface HostSettings {
  rules: RedirectRule[];
  /** To its rules, `/a` and `/a/` are different paths. */
  countsSlash: boolean;
  /** The file that answers unknown paths, unless a rule names another. */
  fallback?: string | undefined;
  /** It redirects `/about` to `/about/` if that is a folder, and this is how to stop it. */
  slash?: { cure?: string } | undefined;
  /** What it leaves unknown, each in words that follow "Not checked:". */
  unread?: string[];
}

/** A parsed file of settings, with the folder that it is in and the site's folder. */
export interface SettingsFile<Content> {
  name: string;
  content: Content;
  folder: string;
  site: string;
}

/** Whether the folder that a file publishes is the site's, or holds it. */
export function holdsSite(published: string, { folder, site }: SettingsFile<unknown>): boolean {
  const path = relative(resolve(folder, published), site);
  return !path.startsWith('..') && !isAbsolute(path);
}
