import { DOCUMENT } from '@angular/common';
import { DestroyRef, inject, NgZone } from '@angular/core';
import type { HeadDocument, HeadWatcher } from '../document/head-document';
import type { HeadStore } from '../head-store';
import type { Addresses } from '../router/addresses';
import { warnAboutHead } from '../warnings/warn-about-head';
import type { Host } from './host';
import { statusWriter } from './response-status';

declare const ngDevMode: unknown;

/** What the `snapshot` command adds to the pages that it opens, to do a server's part in them. */
export interface SnapshotWindow {
  ngxSeoHeadSnapshot?(document: HeadDocument, store: HeadStore): Host['beforeEvent'];
}

/** Needs an injection context. */
export function browserHost(document: HeadDocument, store: HeadStore, addresses: Addresses): Host {
  const { head } = inject(DOCUMENT);
  const zone = inject(NgZone);
  inject(DestroyRef).onDestroy(() => document.restore());
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnAboutHead(store, document.server);
  return {
    isServer: false,
    beforeEvent: (globalThis as SnapshotWindow).ngxSeoHeadSnapshot?.(document, store),
    watchHead: (notify) => zone.runOutsideAngular(() => observeHead(head, notify)),
    // An app's own test may provide a response.
    afterWrite: typeof ngDevMode === 'undefined' || ngDevMode ? statusWriter(addresses) : undefined,
  };
}

const VALUES = ['content', 'href'];

/** It also sees a value that is set to what it was, which is how a page claims it. */
function observeHead(head: Element, notify: () => void): HeadWatcher {
  const earlier: MutationRecord[][] = [];
  const observer = new MutationObserver((records) => {
    earlier.push(records);
    notify();
  });
  observer.observe(head, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: VALUES,
  });
  return {
    take: () => changedElements(head, [...earlier.splice(0).flat(), ...observer.takeRecords()]),
    skip: () => void observer.takeRecords(),
    stop: () => observer.disconnect(),
  };
}

/** The elements of the head that were added or removed, or got a value. */
export function changedElements(head: Element, records: MutationRecord[]): Element[] {
  return records
    .filter(({ attributeName }) => !attributeName || VALUES.includes(attributeName))
    .flatMap(({ target, addedNodes, removedNodes }) =>
      target === head ? [...addedNodes, ...removedNodes] : [target],
    )
    .map((node) => (node.nodeType === node.ELEMENT_NODE ? (node as Element) : node.parentElement))
    .filter((element): element is Element => !!element && element !== head);
}
