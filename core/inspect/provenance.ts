import type { Layer } from '../model/layer';
import type { ResolvedTag } from '../model/tag';
import type { SiteSettings } from '../read/site';
import type { Refusal } from './refusal';
import type { DevWarning } from './warning';

/** What the audit and the inspector know of a head beyond its tags. */
export interface Provenance {
  /** The key of each tag. */
  keys: string[];
  /** The winning group of each of those keys. */
  groups: Layer;
  /** The tags of each source, weakest first. */
  layers: readonly Layer[];
  /** In an app: the winner of each key, also of those that have no tag. */
  head?: Layer;
  site: SiteSettings;
  /** The page's path under the site's root, with its query. */
  path: string;
  /** The depth of the first route that has the page's whole path. Those above it have other pages too. */
  ownDepth?: number;
  /** In an app's development build: what the options, the sources and the features give in vain. */
  refusals?: Refusal[];
  /** In an app's development build: the warnings about this page. It reads signals, as they come later. */
  warnings?: () => DevWarning[];
}

/** A shared symbol, as the lazy engine has its own copy of this file. */
const PROVENANCE = /* @__PURE__ */ Symbol.for('ngx-seo-head provenance');

/** Lists an arranged head's tags. The list carries their provenance, out of users' sight. */
export function listTags(
  arranged: Layer,
  context: Omit<Provenance, 'keys' | 'groups'>,
): ResolvedTag[] {
  const tags: ResolvedTag[] = [];
  const keys: string[] = [];
  arranged.forEach((group, key) => {
    for (const tag of group.tags) {
      tags.push({ ...tag, source: group.origin.name });
      keys.push(key);
    }
  });
  return Object.defineProperty(tags, PROVENANCE, { value: { ...context, keys, groups: arranged } });
}

/** Tags that were read from HTML, or copied into another list, have none. */
export function provenanceOf(tags: readonly ResolvedTag[]): Provenance | undefined {
  return (tags as { [PROVENANCE]?: Provenance })[PROVENANCE];
}
