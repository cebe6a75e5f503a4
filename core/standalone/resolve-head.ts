import type { SeoFields } from '../model/fields';
import { refuseTo, type Layer, type Refuse } from '../model/layer';
import { rankOf, Tier } from '../model/rank';
import type { ResolvedTag } from '../model/tag';
import { describeValue } from '../read/explain';
import { readLayer } from '../read/read-layer';
import { readSite, type SiteOptions } from '../read/site';
import { trustTag } from '../read/trust';
import { fail } from '../read/values';
import { arrange } from '../resolve/arrange';
import { listTags } from '../inspect/provenance';
import { derive, siteOfPage } from '../resolve/derive';
import { mergeLayers } from '../resolve/merge';
import { withFallbacks } from '../resolve/social';

export type HeadSources = SeoFields | readonly (SeoFields | null | undefined)[];

/** The options of `resolveHead`. */
export interface HeadOptions extends SiteOptions {
  /** The page's path under the site's root, with its query. `/` by default. */
  path?: string | undefined;
  /** Writes a `<base>` element with this `href`, and resolves URLs by it. */
  base?: string | undefined;
  /**
   * Called for each invalid value, which is then skipped. By default, the first error is thrown.
   */
  onError?: ((error: Error) => void) | undefined;
}

/**
 * Returns a page's tags, without Angular or a DOM. Pass one object of fields, or a list from
 * weakest to strongest. In a list of two or more, the first holds the site's defaults, and
 * `titleTemplate` is not applied to its title.
 */
export function resolveHead(fields: HeadSources, options: HeadOptions = {}): ResolvedTag[] {
  const refuse = refuseOrThrow(options.onError);
  const path = textOption('path', options.path, '/lamps?page=2', refuse) ?? '/';
  const base = textOption('base', options.base, '/shop/', refuse);
  const site = readSite(options, base ?? '/', refuse);
  if (site.root) site.base = new URL(base ?? `./${path.replace(/^\/+/, '')}`, site.root).href;

  const sources = [fields].flat();
  const defaults = rankOf(Tier.Defaults);
  const isList = sources.length > 1;
  const layers: Layer[] = sources.map((source, index) => {
    const name = Array.isArray(fields) ? `fields[${index}]` : 'fields';
    const origin = { name, rank: isList && !index ? defaults : rankOf(Tier.Route, index) };
    return withFallbacks(readLayer(source, origin, site, refuse), site);
  });
  if (base) {
    const headTags = [trustTag({ type: 'base', attrs: { href: base } })];
    layers.unshift(readLayer({ headTags }, { name: 'base', rank: defaults }, site, refuse));
  }

  const head = mergeLayers(layers, refuse);
  derive(head, path, siteOfPage(head, site));
  return listTags(arrange(head, refuse), { layers, site, path });
}

function textOption(
  name: string,
  value: unknown,
  example: string,
  refuse: Refuse,
): string | undefined {
  if (typeof value === 'string') return value;
  if (value instanceof URL && name === 'base') return value.href;
  if (value)
    refuse(name, 'options', `expected text such as '${example}', got ${describeValue(value)}`);
  return undefined;
}

function refuseOrThrow(onError: HeadOptions['onError']): Refuse {
  if (onError && typeof onError !== 'function') {
    fail(
      `ngx-seo-head: onError takes a function such as console.error, got ${describeValue(onError)}`,
    );
  }
  let thrown: Error | undefined;
  // A throw passes through the readers of the list and the source around it. It must stay the same.
  return refuseTo(
    onError ??
      ((error) => {
        throw (thrown ??= error);
      }),
  );
}
