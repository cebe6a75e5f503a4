import { isPlatformBrowser, Location } from '@angular/common';
import {
  afterNextRender,
  ApplicationInitStatus,
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  Injectable,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import { ChildrenOutletContexts, PRIMARY_OUTLET, Router } from '@angular/router';
import { arrange, derive, listTags, mergeLayers, put, withFallbacks } from 'ngx-seo-head/internal';
import { warnAboutHead } from '../warnings/warn-about-head';
import { applyHold, renderHold, serverHold, type Hold } from './hold';
import { routesByRank, type Page } from './page';
import { PageWriter, type Resolved } from './page-writer';
import { CALL_RANK } from './ranks';
import { SourceReader } from './source-reader';
import { Sources } from './sources';
import { SEO_PLUGINS, type HeadDraft } from './tokens';
import { watchRouter } from './watch-router';

declare const ngDevMode: unknown;

/** The one place that turns an app's sources into its head. All of the public API feeds it. */
@Injectable({ providedIn: 'root' })
export class HeadStore {
  readonly injector = inject(EnvironmentInjector);
  readonly reader = new SourceReader();
  readonly sources = new Sources();

  readonly #router = inject(Router);
  readonly #outlets = inject(ChildrenOutletContexts);
  readonly #isBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #plugins = inject(SEO_PLUGINS, { optional: true }) ?? [];
  readonly #writer = new PageWriter(() => this.#rewrite());
  readonly #revision = signal(0);

  #page: Page;
  #hold: Hold | undefined;
  #written: Resolved | undefined;
  /** During a navigation: the changes that belong to the page it leads to. */
  #pending: (() => void)[] | undefined = this.#router.getCurrentNavigation() ? [] : undefined;

  readonly resolved = computed<Resolved>(() => {
    this.#revision();
    const { reader } = this;
    const page = this.#page;
    const refuse = reader.refuseOncePerPage;
    const layers = [this.#writer.found, reader.defaults(), ...this.sources.ranked(page)];
    const head = mergeLayers(layers, refuse);
    const draft = { head, layers, page, site: reader.site(), refuse };
    this.#runPlugins('merged', draft);
    if (this.#hold) applyHold(head, this.#hold);
    derive(head, page.path + page.query, draft.site);
    this.#runPlugins('derived', draft);
    const arranged = arrange(head, refuse, this.#hold?.order);
    return { page, layers, head, arranged };
  });

  readonly tags = computed(() => {
    const { arranged, layers, page } = this.resolved();
    return listTags(arranged, { layers, site: this.reader.site(), path: page.path + page.query });
  });

  constructor() {
    const router = this.#router;
    this.#page =
      router.navigated && !this.#pending
        ? this.#readPage(router.url)
        : this.reader.readPage(inject(Location).path(), []);
    const { server } = this.#writer;
    if (server?.path === this.#page.path) this.#hold = serverHold(server.written);

    watchRouter({
      started: () => {
        this.#noteEdits();
        this.#pending = [];
      },
      cancelled: () => (this.#pending = undefined),
      landed: (url) => this.#land(url),
      titled: () => this.write(),
    });

    // A root effect runs after the views' own, in the same tick: one write for all their changes.
    effect(() => this.follow() && this.write());

    if (this.#isBrowser) {
      inject(DestroyRef).onDestroy(() => this.#writer.restore());
      if (typeof ngDevMode === 'undefined' || ngDevMode) warnAboutHead(this, server);
    }
  }

  /**
   * Makes an effect follow the head, and tells whether it is worth reading: not before the app's
   * initializers, which the options may need, nor while a new page is about to render.
   */
  follow(): boolean {
    this.#revision();
    if (this.#hold?.untilRender) return false;
    const init = untracked(() => this.injector.get(ApplicationInitStatus));
    if (init.done) this.resolved();
    else
      init.donePromise.then(
        () => this.invalidate(),
        () => undefined,
      );
    return init.done;
  }

  /** Notes that a source has changed. The write follows in the next change detection. */
  invalidate(): void {
    untracked(() => this.#revision.update((revision) => revision + 1));
  }

  /** Sets or adds to what a service says in one slot, until the path changes. */
  call(slot: string, name: string, fields: unknown, mode: 'replace' | 'add' = 'replace'): void {
    untracked(() => {
      const { calls } = this.sources;
      const given = this.reader.readOwn(fields, { name, rank: CALL_RANK });
      this.#changePage(() => {
        const own = (mode === 'add' && calls.get(slot)?.own) || given;
        if (own !== given) given.forEach((group, key) => put(own, key, group));
        calls.delete(slot);
        calls.set(slot, { own, layer: withFallbacks(own, this.reader.site()) });
      });
      this.write();
    });
  }

  write(): Resolved {
    return untracked(() => {
      const isEdited = this.#noteEdits();
      const resolved = this.resolved();
      if (isEdited || resolved !== this.#written) this.#writer.write((this.#written = resolved));
      this.reader.reportErrors();
      return resolved;
    });
  }

  /** Writes even if no source has changed, as other code may have added a second tag of ours. */
  #rewrite(): Resolved {
    this.#written = undefined;
    return this.write();
  }

  /** A feature that fails is reported, and the rest of the head is written. */
  #runPlugins(step: 'merged' | 'derived', draft: HeadDraft): void {
    for (const plugin of this.#plugins) {
      try {
        plugin[step]?.(draft);
      } catch (cause) {
        draft.refuse(plugin.field, plugin.name, cause);
      }
    }
  }

  #changePage(change: () => void): void {
    if (this.#pending) {
      this.#pending.push(change);
    } else {
      change();
      this.invalidate();
    }
  }

  /** Takes in what other code has made of our tags, and tells whether it has changed any. */
  #noteEdits(): boolean {
    const { edits, editOrigin: origin } = this.sources;
    const found = this.#writer.head.readEdits();
    found.forEach((tags, key) => {
      // The same edit again is no news. Else a write that doesn't stick would be tried without end.
      const isKnown = JSON.stringify(tags) === JSON.stringify(edits.get(key)?.tags);
      if (this.#pending || !isKnown) this.#changePage(() => edits.set(key, { tags, origin }));
    });
    return found.size > 0;
  }

  #readPage(url: string): Page {
    return this.reader.readPage(url, routesByRank(this.#router.routerState.root));
  }

  #land(url: string): void {
    const { calls, edits, editOrigin } = this.sources;
    const page = this.#readPage(url);
    let hold: Hold | undefined;
    this.#noteEdits();
    if (page.path !== this.#page.path) {
      calls.clear();
      edits.clear();
      const willRender = this.#outlets.getContext(PRIMARY_OUTLET)?.outlet?.isActivated;
      if (this.#isBrowser && willRender && this.#written) {
        hold = renderHold(this.#written.head, ({ origin }) => origin !== editOrigin);
      }
      this.#hold = hold;
    }
    this.#page = page;
    this.#pending?.forEach((change) => change());
    this.#pending = undefined;
    this.invalidate();

    if (this.#isBrowser) {
      const rendered = (): void => {
        if (hold && this.#hold === hold) {
          this.#hold = undefined;
          this.invalidate();
        }
        this.#rewrite();
      };
      untracked(() => afterNextRender(rendered, { injector: this.injector }));
    }
    this.write();
  }
}
