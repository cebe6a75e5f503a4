import { compareRanks, type Layer } from 'ngx-seo-head/internal';
import { CALL_RANK, callOrigin, Calls } from './calls';
import { Edits, type EditScope } from './edits';
import type { CallEvent, StateEvent } from './events';
import { namesIn } from './handle-values';
import { rankOfLayer, renderHold, type Hold } from './hold';
import { Owners } from './owners';
import { NO_PAGE, type Page } from './page';
import { PageSources } from './page-sources';
import { resolve, type Ranked, type Resolved } from './resolve';
import { splitRefusals } from './refusals';
import { serverHold } from './server-hold';
import { Source, type GetLayer, type Reader } from './source';

declare const ngDevMode: unknown;

/** A call whose fields have been taken, or an edit by other code. */
type Change =
  | (Omit<CallEvent, 'fields'> & { get: GetLayer; names?: string[] })
  | Extract<StateEvent, { type: 'edit' }>;

/** Takes events, and gives the sources of the page that is shown. It knows no Angular and no DOM. */
export class HeadState {
  readonly #owners = new Owners();
  readonly #calls = new Calls();
  readonly #edits = new Edits();
  readonly #reader: Reader;
  /** What `index.html` holds. */
  readonly #found: Layer;
  readonly #defaults: Source;
  #current!: PageSources;
  #usesRouteData = false;
  #hold: Hold | undefined;
  #editScope: EditScope = 'site';
  /** The `carried` edits of the head that was written last. */
  #carried: string[] = [];
  #hasLanded = false;

  #phase: 'starting' | 'onPage' | 'navigating';
  /**
   * The changes that wait for the phase to end, and are then made anew. While starting, they lack
   * the options. While navigating, they have no owner and are for the page that is coming.
   */
  #pending: Change[] = [];
  /** How many of them came before the old page could be destroyed. */
  #beforeActivation = 0;

  /** The errors of `resolve` on this page, which runs again on each change and would repeat them. */
  readonly #reported = new Set<string>();

  constructor(reader: Reader, found: Layer, waitsForOptions: boolean) {
    this.#reader = reader;
    this.#found = new Map(found);
    this.#defaults = new Source(reader.defaults);
    this.#phase = waitsForOptions ? 'starting' : 'onPage';
    this.#setPage(NO_PAGE);
  }

  get page(): Page {
    return this.#current.page;
  }

  get isNavigating(): boolean {
    return this.#phase === 'navigating';
  }

  get editScope(): EditScope {
    return this.#editScope;
  }

  /** The last page's tags are kept until this one has rendered. */
  get waitsForRender(): boolean {
    return !!this.#hold?.untilRender;
  }

  /** Tells whether the head may have changed. */
  apply(event: StateEvent): boolean {
    if (this.#apply(event) === false) return false;
    // The old page's head stays whole until the new one takes its place.
    if (!this.isNavigating) this.#owners.removeDestroyed();
    this.#current.compareTitles(() => [
      this.#edits.ofPage,
      ...this.#layersOf(this.#calls.sources()),
    ]);
    return true;
  }

  ranked(): Ranked {
    const [page, found, edits, current] = [this.page, this.#found, this.#edits, this.#current];
    const site = this.#reader.site();
    const owned = this.#owners.rank(page, site);
    const layers = [
      found,
      ...this.#layersOf([
        this.#defaults,
        ...this.#calls.sources(),
        ...current.sources(this.#usesRouteData || owned.usesRouteData),
      ]),
      ...owned.layers,
    ];
    // Where route titles are keys, the strategy's title is the only text that there is.
    if (current.titlesAreKeys) layers.push(edits.asTitle(site));
    const ranked: Ranked = {
      page,
      site,
      found,
      edits: edits.against(layers),
      layers: [...layers, ...edits.contested(layers)]
        .filter(({ size }) => size)
        .sort((a, b) => compareRanks(rankOfLayer(a), rankOfLayer(b))),
    };
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      Object.assign(ranked, splitRefusals(ranked.layers));
    return ranked;
  }

  resolve(ranked = this.ranked()): Resolved {
    return resolve(ranked, this.#hold, this.#reader.plugins());
  }

  /** Gives `false` where the head stays as it is. */
  #apply(event: StateEvent): boolean | void {
    switch (event.type) {
      case 'replace':
      case 'patch':
        return this.#call(event);
      case 'updateForPath': {
        const get = this.#reader.pathConfig(event.segments, CALL_RANK);
        return !!get && this.#change({ type: 'replace', get });
      }
      case 'edit':
        if (event.edit.removesFound) this.#found.delete(event.edit.key);
        return this.#change(event);
      case 'refresh':
        return this.#current.findConfig();
      case 'useRouteData':
        return (this.#usesRouteData = true);

      case 'ownerCreated':
        this.#owners.add(event);
        return false;
      case 'important':
        return this.#owners.update(event.owner, 'isImportant', event.isImportant);
      case 'repeatsRoute':
        return this.#owners.update(event.owner, 'repeatsRoute', event.repeatsRoute);
      case 'ownerDestroyed':
        this.#owners.destroy(event.owner);
        return !this.isNavigating;

      case 'ready':
        this.#setPage(event.page);
        if (this.#phase !== 'starting') return;
        this.#calls.clear();
        this.#owners.withdrawAll();
        return this.#enter(event.isNavigating ? 'navigating' : 'onPage');
      case 'serverHead':
        this.#edits.adopt(event.siteEdits, event.tags?.pageEdits);
        this.#hold = event.tags && serverHold(event.tags);
        return;
      case 'pageFound':
        return this.#show(event.page);
      case 'navigationStart':
      case 'activationStart':
        this.#phase = 'navigating';
        this.#beforeActivation = this.#pending.length;
        this.#editScope = 'page';
        return false;
      case 'bootstrapStart':
        this.#editScope = 'site';
        return false;
      case 'deactivated':
        // What a page does as it is destroyed is its own, and ends with it.
        for (const change of this.#pending.splice(this.#beforeActivation)) this.#make(change);
        return;
      case 'navigationCancel':
        this.#pending = [];
        this.#editScope = 'page';
        return this.#enter('onPage');
      case 'navigationEnd':
        this.#land(event.page, event.shown);
        return this.#enter('onPage');
      case 'rendered':
        if (!this.waitsForRender) return false;
        return (this.#hold = undefined);
      case 'stable':
        return this.#settle();
      case 'written':
        this.#commit(event.resolved);
        return false;
    }
  }

  #call({ type, fields, owner, slot, nextPath }: CallEvent): boolean {
    const reader = this.#reader;
    const state = owner && this.#owners.get(owner);
    if (owner && !state) return false;
    const origin = state?.origin ?? callOrigin(slot);
    const get =
      state?.kind === 'routeData'
        ? reader.configured(() => fields, origin)
        : reader.given(fields, origin);
    if (!state?.values)
      return this.#change({
        type,
        owner,
        slot,
        get,
        names: type === 'patch' ? namesIn(fields) : [],
      });
    const isShown = this.#hasLanded && state.place(this.page) !== -1;
    if (nextPath || isShown) state.values.moveTo(nextPath ?? this.page.matrixPath);
    return this.#change({ type, owner, get, names: namesIn(fields) });
  }

  #change(change: Change): true {
    const isEdit = change.type === 'edit';
    const isOfPage = isEdit ? this.#editScope === 'page' : !change.owner;
    const isForNextPage = this.isNavigating && isOfPage;
    if (isForNextPage || (this.#phase === 'starting' && !isEdit)) this.#pending.push(change);
    if (!isForNextPage) this.#make(change);
    return true;
  }

  #make(change: Change): void {
    if (change.type === 'edit') return this.#edits.note(change.edit, this.#editScope);
    const { type, owner, slot, get, names } = change;
    const state = owner && this.#owners.get(owner);
    if (state?.values) {
      if (type === 'replace') state.values.clear();
      return state.values.patch(names!, get());
    }
    if (owner) return type === 'replace' ? state?.source.replace(get) : state?.source.patch(get());
    if (type === 'replace') this.#calls.replace(slot, get);
    else this.#calls.patch(names!, get());
  }

  #enter(phase: 'onPage' | 'navigating'): void {
    this.#phase = phase;
    for (const change of this.#pending.splice(0)) this.#change(change);
  }

  #land(page: Page, shown: Layer | undefined): void {
    const { path, shownPath } = this.page;
    // Only its first navigation tells which routes an address leads to.
    if (page.shownPath !== shownPath || (this.#hasLanded && page.path !== path)) {
      this.#calls.clear();
      // On a reused page, a tag that no source contests stays, as it would with no library.
      this.#edits.endPage(page.isViewReused ? this.#carried : []);
      this.#reported.clear();
      this.#hold = shown && renderHold(shown);
    }
    this.#show(page);
  }

  #show(page: Page): void {
    this.#hasLanded = true;
    this.#owners.moveTo(page);
    this.#calls.moveTo(page.matrixPath);
    this.#editScope = 'page';
    this.#setPage(page);
  }

  #setPage(page: Page): void {
    this.#current = new PageSources(page, this.#reader);
    this.#edits.rankAt(this.#current.rankOfEdits);
  }

  /** Keeps what resolving has found out, now that its head shows. */
  #commit({ yielded, edits, errors }: Resolved): void {
    for (const [key, live] of yielded) this.#hold?.release(key, live);
    this.#carried = edits.carried;
    for (const error of errors) {
      if (!this.#reported.has(error.message)) this.#reader.report(error);
      this.#reported.add(error.message);
    }
  }

  /** Ends the waiting for sources, as the app is stable. */
  #settle(): boolean {
    const showsTitles = this.#current.settle();
    const hold = this.#hold;
    if (!hold?.settle || !hold.groups.size) return showsTitles;
    const held = hold.groups.size;
    const resolved = this.resolve();
    this.#commit(resolved);
    hold.settle(resolved.layers);
    return showsTitles || hold.groups.size !== held;
  }

  #layersOf(sources: Iterable<Source>): Layer[] {
    const site = this.#reader.site();
    return [...sources].map((source) => source.layer(site));
  }
}
