import { DOCUMENT } from '@angular/common';
import { inject } from '@angular/core';
import { childElements, isAboutPage, isJsonLd, keyOf, readElement } from 'ngx-seo-head/internal';
import type { HeadDocument, HeadWatcher } from '../document/head-document';
import { writeHandover } from '../handover/write-handover';
import type { HeadStore } from '../head-store';
import type { Addresses } from '../router/addresses';
import type { Host } from './host';
import { statusWriter } from './response-status';

/** Sets the response's status, and leaves the handover for the browser. Needs an injection context. */
export function serverHost(addresses: Addresses): Host {
  const { head } = inject(DOCUMENT);
  const writeStatus = statusWriter(addresses);
  /** The elements that belong to no one page. */
  let siteWide = childElements(head);
  let isHandedOver = false;
  let handOver: () => void;

  return {
    isServer: true,
    watchHead: () => compareHead(head),
    attach(document: HeadDocument, store: HeadStore): void {
      handOver = () => {
        const known = new Set([...siteWide, ...document.ownElements()]);
        const others = childElements(head)
          .filter((element) => !known.has(element))
          .map(readElement)
          .filter((tag) => tag.type === 'meta' || isJsonLd(tag) || isAboutPage(keyOf(tag)));
        writeHandover(head, store, { others, html: document.foundHtml });
      };
    },
    pagesBegin: () => void (siteWide = childElements(head)),
    afterWrite(resolved, isWritten, isFinal): void {
      if (!isWritten && (isHandedOver || !isFinal)) return;
      writeStatus(resolved);
      if (isFinal) handOver();
      isHandedOver = isFinal;
    },
  };
}

/** A server's DOM reports no changes. A title that is set again has a new text node. */
function compareHead(head: Element): HeadWatcher {
  const read = (): Map<Element, unknown> => {
    const values = new Map<Element, unknown>();
    for (let child = head.firstElementChild; child; child = child.nextElementSibling) {
      const value = child.firstChild ?? child.getAttribute('content') ?? child.getAttribute('href');
      values.set(child, value);
    }
    return values;
  };
  let last = read();
  return {
    take(): Element[] {
      const [before, now] = [last, (last = read())];
      const all = [...before.keys(), ...now.keys()];
      return all.filter((element) => before.get(element) !== now.get(element));
    },
    skip: () => void (last = read()),
  };
}
