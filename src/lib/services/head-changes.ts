import { DestroyRef, type Injector } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { childElements } from 'ngx-seo-head/internal';

/** Tells which elements of the head other code has added, changed or removed. */
export interface HeadChanges {
  /** Gives those since the last call. */
  take(): Set<Element>;
  /** Passes over the changes since the last call, as they were our own. */
  skip(): void;
  stop?(): void;
}

const VALUES = ['content', 'href'];

/** In a browser. It also sees a value that is set to what it was, which is how a page claims it. */
export function observedChanges(head: Element, notify: () => void): HeadChanges {
  let changed = new Set<Element>();
  const collect = (records: MutationRecord[]): void => {
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of target === head ? [...addedNodes, ...removedNodes] : [target]) {
        const element =
          node.nodeType === node.ELEMENT_NODE ? (node as Element) : node.parentElement;
        if (element && element !== head) changed.add(element);
      }
    }
  };
  const observer = new MutationObserver((records) => {
    collect(records);
    notify();
  });
  observer.observe(head, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: VALUES,
  });
  return {
    take(): Set<Element> {
      collect(observer.takeRecords());
      const taken = changed;
      changed = new Set();
      return taken;
    },
    skip: () => void observer.takeRecords(),
    stop: () => observer.disconnect(),
  };
}

/** On a server, whose DOM tells of nothing. A title that is set again has a new text node. */
export function comparedChanges(head: Element): HeadChanges {
  const read = (): Map<Element, unknown> =>
    new Map(
      childElements(head).map((element) => [
        element,
        element.firstChild ?? element.getAttribute(VALUES[0]) ?? element.getAttribute(VALUES[1]),
      ]),
    );
  let last = read();
  return {
    take(): Set<Element> {
      const [before, now] = [last, (last = read())];
      const all = [...before.keys(), ...now.keys()];
      return new Set(all.filter((element) => before.get(element) !== now.get(element)));
    },
    skip: () => void (last = read()),
  };
}

/**
 * `Meta.addTag` writes nothing where the last page has left the same tag, so the DOM can't tell
 * that the new page wants it. This passes on the elements that it gives, until the app is destroyed.
 */
export function onMetaWrite(injector: Injector, notify: (element: Element) => void): void {
  const meta = injector.get(Meta);
  for (const name of ['addTag', 'addTags', 'updateTag'] as const) {
    const write = meta[name] as (...args: unknown[]) => Element | Element[] | null;
    // A test's spy must stay what it is.
    if (write !== Meta.prototype[name]) continue;
    Object.assign(meta, {
      [name](...args: unknown[]): unknown {
        const result = write.apply(meta, args);
        for (const element of [result].flat()) if (element) notify(element);
        return result;
      },
    });
    injector.get(DestroyRef).onDestroy(() => Reflect.deleteProperty(meta, name));
  }
}
