import {
  arrange,
  derive,
  mergeLayers,
  refuseTo,
  siteOfPage,
  type Layer,
  type Refusal,
  type SiteSettings,
} from 'ngx-seo-head/internal';
import { applyEdits, type RankedEdits } from './edits';
import { applyHold, type Hold, type Yielded } from './hold';
import { replaceFoundIcons } from './icons';
import type { Page } from './page';
import type { HeadDraft, SeoPlugin } from './plugin';

/** A page's sources. */
export interface Ranked {
  page: Page;
  site: SiteSettings;
  /** The tags of each source, weakest first. */
  layers: Layer[];
  /** What `index.html` holds. */
  found: Layer;
  edits: RankedEdits;
  /** In development builds: what reading has refused of these sources. */
  refusals?: Refusal[];
}

/** A page's finished head. */
export interface Resolved extends Ranked {
  /** The winner of each key. */
  head: Layer;
  /** Of those, the ones with tags, in the order of the document. */
  arranged: Layer;
  yielded: Yielded;
  /** What was refused on the way. */
  errors: Error[];
}

const isEarly = (key: string): boolean => key === 'keepQuery';

/** Merges a page's sources into its head. It changes nothing that it is given. */
export function resolve(ranked: Ranked, hold: Hold | undefined, plugins: SeoPlugin[]): Resolved {
  const { page, site, layers, found, edits } = ranked;
  const errors: Error[] = [];
  const refuse = refuseTo((error) => errors.push(error));
  const head = mergeLayers(layers, refuse);
  replaceFoundIcons(head);
  // The features that add tags need the page's URL, so this is settled first.
  const yielded = applyHold(head, hold, isEarly);
  const draft = {
    head,
    layers,
    pageEdits: edits.pageEdits,
    held: hold?.groups,
    page,
    site: siteOfPage(head, site),
    refuse,
  };
  const isLate = (key: string): boolean => plugins.some(({ lateKey }) => lateKey === key);
  runPlugins(plugins, 'prepared', draft);
  runPlugins(plugins, 'merged', draft);
  yielded.push(...applyHold(head, hold, (key) => !isEarly(key) && !isLate(key)));
  derive(head, page.href, draft.site);
  runPlugins(plugins, 'derived', draft);
  yielded.push(...applyHold(head, hold, isLate));
  applyEdits(head, edits);
  const arranged = arrange(head, refuse, hold?.order);
  return { page, site: draft.site, layers, found, edits, head, arranged, yielded, errors };
}

/** A feature that fails is reported, and the rest of the head is written. */
function runPlugins(
  plugins: SeoPlugin[],
  step: 'prepared' | 'merged' | 'derived',
  draft: HeadDraft,
): void {
  for (const plugin of plugins) {
    try {
      plugin[step]?.(draft);
    } catch (cause) {
      draft.refuse(plugin.field, plugin.name, cause);
    }
  }
}
