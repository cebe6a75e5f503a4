import { ApplicationRef, DestroyRef, effect, untracked, type EffectRef } from '@angular/core';
import type { ResolvedTag } from 'ngx-seo-head/internal';
import type { EngineConnection, Front, FrontEvent, ReadyEvent } from '../queue/events';
import type { PluginFactory } from '../queue/tokens';
import { HeadDocument } from './document/head-document';
import { pageMark } from './handover/marks';
import { HeadStore } from './head-store';
import { createHost } from './hosts/create-host';
import type { Host } from './hosts/host';
import type { PastHead } from './late/past-head';
import { ActiveRoutes } from './router/active-routes';
import { Addresses } from './router/addresses';
import { Navigations } from './router/navigations';
import { OwnerPlaces } from './router/owner-places';
import { SourceReader } from './source-reader';
import type { Edit } from './state/edits';
import type { StateEvent } from './state/events';
import { TugOfWar } from './tug-of-war';
import { CallWarnings } from './warnings/call-warnings';
import { WriteSchedule, type Trigger } from './write-schedule';

declare const ngDevMode: unknown;

/** Turns the front's events into the state's, and writes the head when `WriteSchedule` says so. */
export class Engine implements EngineConnection {
  readonly #front: Front;
  readonly #addresses = new Addresses();
  readonly #owners: OwnerPlaces;
  readonly #host: Host;
  readonly #document: HeadDocument;
  readonly #store: HeadStore;
  readonly #navigations: Navigations;
  readonly #schedule: WriteSchedule;
  readonly #warnings: CallWarnings | undefined;
  readonly #tugOfWar = new TugOfWar();
  #effect: EffectRef | undefined;

  /** @param past For the lazy build's replay: stands in for the head until `catchUp`. */
  constructor(front: Front, features: PluginFactory<unknown>[], past?: PastHead) {
    const addresses = this.#addresses;
    const routes = new ActiveRoutes();
    const reader = new SourceReader(features);
    const document = (this.#document = new HeadDocument(front, reader.hasOptions, past));
    const store = (this.#store = new HeadStore(reader, document.found));
    const { writer, tagWriters } = document;
    const view = { resolved: store.resolved, reader, writer, foundHtml: tagWriters.foundHtml };
    const { isServer } = (this.#host = createHost({ document, store, addresses, view }));
    this.#front = front;
    this.#owners = new OwnerPlaces(routes);
    this.#schedule = new WriteSchedule(store, this.#owners, isServer, !!document.server);
    this.#navigations = new Navigations(routes, addresses, {
      apply: (event) => this.#apply(event),
      noteEdits: () => this.#noteEdits(),
      heldHead: () => (isServer ? undefined : document.written?.head),
    });
    if (!past) this.#watchHead();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (!past) this.#warnings = new CallWarnings(store);
    }
    if (!isServer) this.#watchSignals();
  }

  tags(): readonly ResolvedTag[] {
    untracked(() => this.#prepare());
    return this.#store.tags();
  }

  handle(event: FrontEvent): void {
    if (event.type === 'ready') return this.#start(event);
    this.#prepare();
    switch (event.type) {
      case 'replace':
      case 'patch': {
        const owner = this.#owners.known(event.owner);
        const nextPath = owner?.kind === 'calls' ? this.#navigations.nextPath() : undefined;
        return this.#apply({ type: event.type, fields: event.fields, owner, nextPath });
      }
      case 'link':
        return this.#apply({ type: 'replace', slot: event.field, fields: event.fields });
      case 'updateForPath':
        return this.#apply({ type: event.type, segments: this.#addresses.segmentsOf(event.path) });
      case 'refresh':
        this.#store.reader.refresh();
        return this.#apply(event);
      case 'ownerCreated':
        this.#apply(this.#owners.created(event.owner));
        return this.#warnings?.ownerCreated(event.owner);
      case 'routeData':
        return this.#apply(this.#owners.receivedData(event.owner, event.data));
      case 'ownerDestroyed':
      case 'important':
      case 'useRouteData':
      case 'rendered':
        return this.#apply(event);
      case 'metaWritten':
        return this.#document.noteWritten(event.elements);
      case 'routeTitle':
        return this.#host.routeTitle?.(event.title);
      default:
        return this.#navigations.handle(event);
    }
  }

  /** Writes what has changed. In an effect, it follows the events and the sources' signals. */
  follow(): void {
    const store = this.#store;
    if (!store.follow()) return;
    // A server's first render reads the sources too: a function may start a request to wait for.
    if (this.#schedule.isRunning) store.resolved();
    else store.ranked();
    untracked(() => this.#writeIfDue({ type: 'effect' }, true));
  }

  /** Puts the head right, as other code has changed it. */
  react(): void {
    // Which page an edit during a navigation is for is known at the navigation's next step.
    if (!this.#schedule.isRunning || this.#store.state.isNavigating) return;
    const edits = this.#tugOfWar.isLost ? [] : this.#noteEdits();
    if (this.#writeIfDue({ type: 'headEdited' }, edits.length > 0)) this.#tugOfWar.undid(edits);
  }

  /** Ends a replay: writes the head that it has led to, and watches the real one from now on. */
  catchUp(): void {
    this.#noteEdits();
    this.#document.endReplay(this.#store.resolved());
    this.#watchHead();
    this.#writeIfDue({ type: 'replayEnd' }, true);
  }

  #apply(event: StateEvent): void {
    this.#host.beforeEvent?.(event);
    const isChanged = this.#store.apply(event);
    if (isChanged && (this.#schedule.isRunning || this.#host.hasSignalSources?.()))
      this.#watchSignals();
    this.#warnings?.applied(event, isChanged);
    if (event.type === 'navigationEnd') this.#tugOfWar.reset();
    if (event.type === 'stable') this.#schedule.run();
    this.#writeIfDue(event, isChanged);
  }

  #watchHead(): void {
    this.#document.watch(this.#host.watchHead(() => this.react()));
  }

  /**
   * A root effect runs after the views' own, in the same tick: one write for all their changes. A
   * server's first render mostly needs none.
   */
  #watchSignals(): void {
    if (this.#effect) return;
    const run = (): void => {
      untracked(() => this.#front.start());
      this.follow();
    };
    this.#effect = effect(run, { injector: this.#front.injector });
  }

  /** In a test, calls may come after the initializers and before `ready`. They need the options. */
  #prepare(): void {
    if (!this.#store.reader.isReady() && this.#front.initStatus?.done) {
      this.#readAddress(this.#addresses.current(), false);
    }
  }

  #start(event: ReadyEvent): void {
    const { injector } = this.#front;
    this.#readAddress(event.path || '/', !!event.navigation?.id);
    if (!this.#host.isServer || event.isBootstrapped) this.#schedule.run();
    this.#navigations.start(event);
    const subscription = injector.get(ApplicationRef).isStable.subscribe((isStable) => {
      if (isStable && !injector.destroyed && !this.#store.state.isNavigating)
        untracked(() => this.#apply({ type: 'stable' }));
    });
    injector.get(DestroyRef).onDestroy(() => subscription.unsubscribe());
  }

  #readAddress(url: string, isNavigating: boolean): void {
    const { reader } = this.#store;
    if (reader.isReady()) return;
    reader.start(this.#addresses.bases());
    const page = Object.assign({ routes: [] }, this.#addresses.read(url));
    this.#apply({ type: 'ready', page, isNavigating });

    const { server } = this.#document;
    if (!server) return;
    const isOfPage = !this.#host.isServer && ['', pageMark(page.shownPath)].includes(server.page);
    const tags = isOfPage ? server : undefined;
    this.#apply({ type: 'serverHead', siteEdits: server.siteEdits, tags });
    if (!isOfPage) this.#document.dropServersOthers();
  }

  /** Takes in what other code has made of the head. */
  #noteEdits(): Edit[] {
    const edits = this.#document.takeEdits();
    for (const edit of edits) this.#apply({ type: 'edit', edit });
    return edits;
  }

  /** Tells whether that has changed a browser's head. */
  #writeIfDue(trigger: Trigger, isChanged: boolean): boolean {
    const [store, document, schedule] = [this.#store, this.#document, this.#schedule];
    if (!schedule.isDue(trigger, isChanged)) return false;
    this.#host.beforeWrite?.();
    this.#noteEdits();
    const resolved = store.resolved();
    const isWritten = !document.shows(resolved);
    const isDomChanged = isWritten && document.write(resolved);
    if (isWritten) store.apply({ type: 'written', resolved });
    this.#host.afterWrite?.(resolved, isWritten, schedule.isRunning);
    if (!document.isReplaying) store.reader.flushErrors();
    return isDomChanged;
  }
}
