import { Location, LocationStrategy, PlatformLocation } from '@angular/common';
import { EnvironmentInjector, inject } from '@angular/core';
import {
  PRIMARY_OUTLET,
  UrlSegment,
  UrlSegmentGroup,
  UrlSerializer,
  UrlTree,
} from '@angular/router';
import type { Address, Bases } from '../state/page';

/** Spells URLs as the app's own links do: through its `UrlSerializer` and `LocationStrategy`. */
export class Addresses {
  /** Nothing is asked of it yet, as the app may choose these services in an initializer. */
  readonly #injector = inject(EnvironmentInjector);

  bases(): Bases {
    const strategy = this.#injector.get(LocationStrategy);
    const inDocument = this.#injector.get(PlatformLocation).getBaseHrefFromDOM?.() || undefined;
    // With hash URLs, the strategy's base stands behind the `#`.
    const isHash = strategy.prepareExternalUrl('/').includes('#');
    const app = (isHash ? inDocument : strategy.getBaseHref()) ?? '/';
    const isSlashed = /\/(\?|$)/.test(this.hrefOf([new UrlSegment('page', {})]));
    return { app, document: inDocument === app ? undefined : inDocument, isSlashed };
  }

  /** What the address bar shows. A test's `Location` may not know. */
  current(): string {
    return this.#injector.get(Location).path?.() || '/';
  }

  /** @param shown What the visitor sees of the router's `url`. */
  read(url: string, shown: string | UrlTree = url): Address {
    const tree = this.#parse(url);
    const segments = primarySegments(tree);
    const shownTree = shown === url ? tree : this.#parse(this.#serialize(shown));
    const shownSegments = primarySegments(shownTree);
    const link = this.#serializePath(shownSegments, shownTree);
    const href = this.#external(link);
    const matrixPath = `/${segments.join('/')}`;
    return {
      path: withoutMatrix(matrixPath),
      matrixPath,
      segments: segments.map(({ path }) => path),
      shownPath: link.replace(/\/?(\?.*)?$/, ''),
      // All that a server serves of an app with hash URLs is its home page.
      href: !href.includes('#') ? href : shownSegments.length ? undefined : '/',
    };
  }

  segmentsOf(url: string): string[] {
    return primarySegments(this.#parse(url)).map(({ path }) => path);
  }

  /** What a link to a path holds, from the app's root on. */
  hrefOf(segments: UrlSegment[]): string {
    return this.#external(this.#serializePath(segments, new UrlTree()));
  }

  /** A URL as the app's serializer spells it. */
  normalize(url: string): string {
    return this.#serialize(this.#parse(url));
  }

  /** The router, too, takes a URL that it can't read for the root. */
  #parse(url: string): UrlTree {
    try {
      return this.#injector.get(UrlSerializer).parse(url);
    } catch {
      return new UrlTree();
    }
  }

  #serialize(url: string | UrlTree): string {
    return typeof url === 'string' ? url : this.#injector.get(UrlSerializer).serialize(url);
  }

  /** Changes the tree and makes no new one, as a serializer may have noted more on it. */
  #serializePath(segments: UrlSegment[], tree: UrlTree): string {
    tree.root = new UrlSegmentGroup(
      [],
      segments.length ? { [PRIMARY_OUTLET]: new UrlSegmentGroup(segments, {}) } : {},
    );
    tree.fragment = null;
    return this.#serialize(tree).replace(/^[^?]*/, withoutMatrix);
  }

  #external(link: string): string {
    const strategy = this.#injector.get(LocationStrategy);
    const external = strategy.prepareExternalUrl(link);
    const base = strategy.getBaseHref().replace(/\/$/, '');
    return external.startsWith(base) ? external.slice(base.length) : external;
  }
}

function withoutMatrix(path: string): string {
  return path.replace(/;[^/]*/g, '');
}

function primarySegments(tree: UrlTree): UrlSegment[] {
  const segments: UrlSegment[] = [];
  let group: UrlSegmentGroup | undefined = tree.root;
  for (; group; group = group.children[PRIMARY_OUTLET]) segments.push(...group.segments);
  return segments.filter(({ path }) => path);
}
