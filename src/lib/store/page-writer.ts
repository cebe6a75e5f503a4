import { DOCUMENT } from '@angular/common';
import {
  CSP_NONCE,
  inject,
  makeStateKey,
  RendererFactory2,
  RESPONSE_INIT,
  TransferState,
} from '@angular/core';
import {
  FOUND_RANK,
  HeadWriter,
  readLayer,
  type Group,
  type Layer,
  type Tag,
} from 'ngx-seo-head/internal';
import type { PageAddress } from './router-url';

/** A page's finished head. */
export interface Resolved {
  page: PageAddress;
  /** What each source said, weakest first. */
  layers: Layer[];
  /** The winner of each key. */
  head: Layer;
  /** Of those, the ones with tags, in the order of the document. */
  arranged: Layer;
}

export interface ServerHead {
  path: string;
  written: Layer;
}

/** What the server tells the browser, so that hydration adopts its elements. */
interface ServerState {
  path: string;
  groups: [key: string, group: Group][];
  /** What `index.html` held before the server wrote over it. */
  replaced: Tag[];
  lang: string | null;
}

/** Writes the head, `<html lang>` and the response's status, and hands over from server to browser. */
export class PageWriter {
  readonly #document = inject(DOCUMENT);
  readonly #renderer = inject(RendererFactory2).createRenderer(null, null);
  readonly #response = inject(RESPONSE_INIT, { optional: true });
  readonly #foundStatus = this.#response?.status;
  readonly #foundLang: string | null;
  #hasLang: boolean;

  readonly head = new HeadWriter(
    this.#document.head,
    this.#renderer,
    inject(CSP_NONCE, { optional: true }),
  );
  /** What `index.html` holds. */
  readonly found: Layer;
  /** What the server wrote, where this page came from one. */
  readonly server: ServerHead | undefined;

  /** @param finish Gives the last head of a server render, once it is written. */
  constructor(finish: () => Resolved) {
    const transfer = inject(TransferState);
    const key = makeStateKey<ServerState | undefined>('ngx-seo-head');
    const state = transfer.get(key, undefined);
    const origin = { name: 'index.html', rank: FOUND_RANK };

    // The state is JSON from the page, so it may name elements that are there, but what it
    // brings along is checked like any other data.
    this.server = state && {
      path: state.path,
      written: new Map(state.groups.filter(([name, { tags }]) => this.head.adopt(name, tags))),
    };
    const replaced = readLayer({ headTags: state?.replaced }, origin, {}, () => undefined);
    this.found = this.head.readFound(origin, tagsOf([...replaced]));
    this.#foundLang = state ? state.lang : this.#document.documentElement.getAttribute('lang');
    this.#hasLang = !!this.server?.written.has('locale');
    transfer.onSerialize(key, () => this.#toState(finish()));
  }

  write({ head, arranged }: Pick<Resolved, 'head' | 'arranged'>): void {
    this.head.write(arranged);
    if (this.#response) {
      this.#response.status = (head.get('status')?.value as number) ?? this.#foundStatus;
    }
    const locale = head.get('locale');
    if (locale || this.#hasLang) this.#setLang(locale ? (locale.value as string) : this.#foundLang);
    this.#hasLang = !!locale;
  }

  /** Leaves the head as it was found, so that the next app or test in the document starts clean. */
  restore(): void {
    this.head.readEdits();
    this.write({ head: this.found, arranged: this.found });
  }

  #setLang(lang: string | null = null): void {
    const html = this.#document.documentElement;
    if (html.getAttribute('lang') === lang) return;
    if (lang === null) this.#renderer.removeAttribute(html, 'lang');
    else this.#renderer.setAttribute(html, 'lang', lang);
  }

  #toState({ page: { path }, head, arranged }: Resolved): ServerState {
    const isFound = (key: string): boolean => head.get(key)?.origin.rank === FOUND_RANK;
    return {
      path,
      groups: [...head]
        .filter(([key]) => !isFound(key))
        .map(([key, { origin, value }]) => [
          key,
          { tags: arranged.get(key)?.tags ?? [], origin, value },
        ]),
      replaced: tagsOf([...this.found].filter(([key]) => !isFound(key))),
      lang: this.#foundLang,
    };
  }
}

function tagsOf(groups: [string, Group][]): Tag[] {
  return groups.flatMap(([, { tags }]) => tags);
}
