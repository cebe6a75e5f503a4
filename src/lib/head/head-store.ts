import { computed, inject, Injector, signal, untracked } from '@angular/core';
import {
  arrange,
  derive,
  listTags,
  mergeLayers,
  rankOf,
  Tier,
  type Layer,
  type Site,
} from 'ngx-seo-head/internal';
import type { Edit } from './edits';
import { applyHold, renderHold, type Hold } from './hold';
import type { Page } from './page';
import { PageSources } from './page-sources';
import { SourceReader } from './source-reader';
import { Sources } from './sources';
import { SEO_PLUGINS, type HeadDraft, type SeoPlugin } from './tokens';
import { Voice } from './voice';

/** A page's finished head. */
export interface Resolved {
  page: Page;
  site: Site;
  /** What each source said, weakest first. */
  layers: Layer[];
  /** The winner of each key. */
  head: Layer;
  /** Of those, the ones with tags, in the order of the document. */
  arranged: Layer;
}

/** Until the app may be asked where it is. */
const NO_PAGE: Page = { path: '', segments: [], shownPath: '', href: undefined, routes: [] };

export const CALL_RANK = /* @__PURE__ */ rankOf(Tier.Call);

/** Turns the sources of the current page into its head. */
export class HeadStore {
  readonly reader = new SourceReader();
  readonly sources = new Sources();
  hold: Hold | undefined;
  /** Runs when the current page is left. */
  onLeave: (() => void) | undefined;

  readonly #injector = inject(Injector);
  readonly #revision = signal(0);
  readonly #defaults = new Voice(this.reader.defaults);
  #current = new PageSources(NO_PAGE, this.reader);

  readonly layers = computed(() => {
    this.#revision();
    const site = this.reader.site();
    return this.sources.ranked([this.found, this.#defaults.layer(site)], this.#current, site);
  });

  readonly resolved = computed<Resolved>(() => {
    const { page, hold, reader } = this;
    const layers = this.layers();
    const refuse = reader.refuseOncePerPage;
    const head = mergeLayers(layers, refuse);
    const draft = { head, layers, page, site: reader.site(), refuse };
    const plugins = (reader.bases() && this.#injector.get(SEO_PLUGINS, null)) ?? [];
    const isLate = (key: string): boolean => plugins.some(({ lateKey }) => lateKey === key);
    runPlugins(plugins, 'prepared', draft);
    runPlugins(plugins, 'merged', draft);
    if (hold) applyHold(head, hold, (key) => !isLate(key));
    derive(head, page.href, draft.site);
    runPlugins(plugins, 'derived', draft);
    if (hold) applyHold(head, hold, isLate);
    this.sources.edits.finish(head);
    return { page, site: draft.site, layers, head, arranged: arrange(head, refuse, hold?.order) };
  });

  readonly tags = computed(() => {
    const { arranged, layers, page, site } = this.resolved();
    return listTags(arranged, {
      layers,
      site,
      path: page.href ?? '/',
      ownDepth: page.ownDepth,
    });
  });

  /** @param found What `index.html` holds. */
  constructor(readonly found: Layer) {}

  get page(): Page {
    return this.#current.page;
  }

  /** Makes an effect follow the sources, and tells whether the head is worth reading now. */
  follow(): boolean {
    this.#revision();
    return !this.hold?.untilRender && !!this.reader.bases();
  }

  invalidate(): void {
    untracked(() => this.#revision.update((revision) => revision + 1));
  }

  /** Gives the voice of a service's slot, which becomes the latest of the calls with no owner. */
  voiceOf(slot: string): Voice {
    const { calls } = this.sources;
    const voice = calls.get(slot) ?? new Voice();
    calls.delete(slot);
    calls.set(slot, voice);
    return voice;
  }

  /** Makes a page the current one, with its own sources. */
  show(page: Page): void {
    this.#current = new PageSources(page, this.reader);
    this.invalidate();
  }

  /** Ends all that belonged to the current page. `shown` stays, where given, until the next render. */
  leave(next: Page, shown: Layer | undefined): void {
    this.onLeave?.();
    this.onLeave = undefined;
    this.sources.calls.clear();
    this.sources.edits.endPage(next.routes.at(-1)?.id === this.page.routes.at(-1)?.id);
    this.reader.forgetTold();
    this.hold = shown && renderHold(shown);
  }

  /** Reads the configuration again, for what has changed with no signal. */
  refresh(): void {
    this.reader.refresh();
    this.#current.findConfig();
  }

  /** Drops what the services and the owners' handles were told, and the errors in it. */
  forgetCalls(): void {
    this.sources.calls.clear();
    for (const { voice } of this.sources.owners) voice.replace(undefined);
    this.reader.forgetErrors();
  }

  note(edit: Edit, isBeforePages: boolean): void {
    this.sources.edits.note(edit, isBeforePages);
    this.invalidate();
  }

  /** Learns from the first title that the app's own strategy gives a page what `Route.title` holds. */
  judgeTitles(): void {
    const current = this.#current;
    if (current.titles) return;
    const site = this.reader.site();
    const { edits, calls } = this.sources;
    const titleIn = (layer?: Layer): string | undefined => layer?.get('title')?.tags[0]?.content;
    const written = [edits.ofPage, ...[...calls.values()].map((voice) => voice.layer(site))]
      .map(titleIn)
      .find((title) => title !== undefined);
    if (written === undefined) return;
    const given = titleIn(current.routes[current.titledDepth].title?.layer(site));
    current.titles = given && written.includes(given) ? 'text' : 'keys';
    this.invalidate();
  }

  /** Ends the waiting for sources, as the app is stable. Tells whether that changed anything. */
  settle(): boolean {
    const [current, hold] = [this.#current, this.hold];
    const { showsTitles } = current;
    current.isSettled = true;
    // A hold learns what the sources say as the head is resolved.
    const layers = hold?.settle && this.resolved().layers;
    const held = hold?.groups.size;
    if (layers) hold.settle?.(layers);
    const isChanged = current.showsTitles !== showsTitles || hold?.groups.size !== held;
    if (isChanged) this.invalidate();
    return isChanged;
  }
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
