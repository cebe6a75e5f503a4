import { isRecord, list } from 'ngx-seo-head/internal';
import type { CallEvent, StateEvent } from '../state/events';
import type { HeadState } from '../state/head-state';

interface GivenNode {
  type: string;
  /** What makes a later node replace this one, or count as a copy of it. */
  identity: unknown;
  /** The page's URL when it was given. */
  href: string | undefined;
}

/** Stands for `SeoMetaService`, whose calls have no owner. */
const SERVICE = {};

/** Finds JSON-LD that patches add up as the query changes, such as an `ItemList` for each page of a list. */
export class RepeatedNodes {
  /** By caller, the nodes that it has given on this path. */
  #given = new WeakMap<object, GivenNode[]>();
  #path: string | undefined;
  /** A call during a navigation is for the URL at which that ends. */
  #waiting: { owner: object; type: CallEvent['type']; jsonLd: unknown }[] = [];

  /** Hears of each event that the state has applied. Gives the types that have been repeated. */
  applied(event: StateEvent, { isNavigating, page }: HeadState): string[] {
    if ((event.type === 'patch' || event.type === 'replace') && !event.slot) {
      const { owner = SERVICE, type, fields } = event;
      this.#waiting.push({ owner, type, jsonLd: isRecord(fields) ? fields['jsonLd'] : undefined });
    }
    if (isNavigating) return [];
    if (page.matrixPath !== this.#path)
      [this.#path, this.#given] = [page.matrixPath, new WeakMap()];

    return this.#waiting.splice(0).flatMap(({ owner, type, jsonLd }) => {
      const before = type === 'replace' || jsonLd === false ? [] : (this.#given.get(owner) ?? []);
      const nodes = nodesOf(jsonLd, page.href);
      const added = nodes.filter((node) => !before.some((old) => old.identity === node.identity));
      this.#given.set(owner, [...before, ...added]);
      return added
        .filter((node) => before.some((old) => old.type === node.type && old.href !== node.href))
        .map((node) => node.type);
    });
  }
}

function nodesOf(jsonLd: unknown, href: string | undefined): GivenNode[] {
  try {
    return list(jsonLd)
      .flatMap((node) => (isRecord(node) && node['@graph'] ? list(node['@graph']) : node))
      .filter(isRecord)
      .filter((node) => node['@type'])
      .map((node) => ({
        type: `${node['@type']}`,
        identity: node['@id'] ?? JSON.stringify(node),
        href,
      }));
  } catch {
    // Reading the field has refused it.
    return [];
  }
}
