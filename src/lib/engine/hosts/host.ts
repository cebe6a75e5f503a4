import { isPlatformServer } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';
import type { Layer } from 'ngx-seo-head/internal';
import type { HeadDocument, HeadWatcher } from '../document/head-document';
import type { HeadStore } from '../head-store';
import type { Addresses } from '../router/addresses';
import type { Resolved } from '../state/resolve';
import { browserHost } from './browser-host';
import { serverHost } from './server-host';

declare const ngServerMode: boolean | undefined;

/** What differs between a browser and a server. */
export interface Host {
  readonly isServer: boolean;
  /** @param notify Is called when other code has changed the head, where the DOM can tell. */
  watchHead(notify: () => void): HeadWatcher;
  /** Runs in an injection context, once the engine has its parts. */
  attach(document: HeadDocument, store: HeadStore): void;
  /** The head to keep until the next page has rendered. */
  headToHold?(document: HeadDocument): Layer | undefined;
  /** All that is in the head by now belongs to the whole site. */
  pagesBegin?(): void;
  /** @param isFinal The app has been stable, so this head may be the one that is sent. */
  afterWrite?(resolved: Resolved, isWritten: boolean, isFinal: boolean): void;
}

/** Needs an injection context. A browser's bundle holds none of the server's code. */
export function createHost(addresses: Addresses): Host {
  return (typeof ngServerMode === 'undefined' || ngServerMode) &&
    isPlatformServer(inject(PLATFORM_ID))
    ? serverHost(addresses)
    : browserHost(addresses);
}
