import { isPlatformServer } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';
import type { HeadDocument, HeadWatcher } from '../document/head-document';
import type { HeadStore } from '../head-store';
import type { Addresses } from '../router/addresses';
import type { StateEvent } from '../state/events';
import type { Resolved } from '../state/resolve';
import { browserHost } from './browser-host';
import { serverHost } from './server-host';

declare const ngServerMode: boolean | undefined;

/** What differs between a browser and a server. */
export interface Host {
  readonly isServer: boolean;
  /** @param notify Is called when other code has changed the head, where the DOM can tell. */
  watchHead(notify: () => void): HeadWatcher;
  beforeEvent?(event: StateEvent): void;
  /** Whether a source may read signals, and so has to be followed before the head is written. */
  hasSignalSources?(): boolean;
  /** Gets what Angular's default `TitleStrategy` would have written. */
  routeTitle?(title: string | undefined): void;
  beforeWrite?(): void;
  /** @param isFinal The app has been stable, so this head may be the one that is sent. */
  afterWrite?(resolved: Resolved, isWritten: boolean, isFinal: boolean): void;
}

/** Needs an injection context. A browser's bundle holds none of the server's code. */
export function createHost(document: HeadDocument, store: HeadStore, addresses: Addresses): Host {
  return (typeof ngServerMode === 'undefined' || ngServerMode) &&
    isPlatformServer(inject(PLATFORM_ID))
    ? serverHost(document, store, addresses)
    : browserHost(document, store, addresses);
}
