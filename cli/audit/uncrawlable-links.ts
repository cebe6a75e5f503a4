import { attributeOf, type BodyElement, type CrawledPage } from 'ngx-seo-head/internal/site';
import { elementsIn, textIn } from './elements';
import { Mentions } from './mentions';
import type { Report } from './site-rules';

const MAX_LABEL = 40;

/** Finds what a visitor can click to go somewhere, and a crawler can't follow. */
export class UncrawlableLinks {
  readonly #faults = new Mentions();

  add({ url, isIndexable }: CrawledPage, elements: BodyElement[]): void {
    if (!isIndexable) return;
    const faults = elements.flatMap((element) => faultOf(element) ?? []);
    // The parser builds text from small pieces. A copy is a fraction of the size.
    if (faults.length) this.#faults.add(structuredClone(faults), url);
  }

  finish(report: Report): void {
    this.#faults.forEach((pages, fault) => {
      const message = `${fault}, and crawlers follow only \`<a href>\`. Use \`<a routerLink>\`.`;
      report('link-uncrawlable', pages, message);
    });
  }
}

function faultOf(element: BodyElement): string | undefined {
  const { tagName } = element;
  const has = (name: string): string | undefined => attributeOf(element, name);
  if (tagName === 'a') {
    // With event replay, Angular marks each element that has a listener.
    const isClicked = has('onclick') !== undefined || /(^|;)click:/.test(has('jsaction') ?? '');
    if (!isClicked || hasUsableHref(element) || isNoLink(element)) return undefined;
    return `The link${labelOf(element)} has a click handler and no address in its \`href\``;
  }
  if (has('routerlink') === undefined || elementsIn(element).some(hasUsableHref)) return undefined;
  return `The <${tagName}>${labelOf(element)} has a \`routerLink\``;
}

function hasUsableHref(element: BodyElement): boolean {
  return !/^(#!?|javascript:.*)?$/is.test(attributeOf(element, 'href')?.trim() ?? '');
}

/** It says that it is a button or a tab, or that it leads nowhere for now. */
function isNoLink(element: BodyElement): boolean {
  return (
    (attributeOf(element, 'role') ?? 'link') !== 'link' ||
    attributeOf(element, 'aria-disabled') === 'true' ||
    /\bdisabled\b/.test(attributeOf(element, 'class') ?? '')
  );
}

function labelOf(element: BodyElement): string {
  const text = elementsIn(element).map(textIn).join(' ').replace(/\s+/g, ' ').trim();
  const label = text || attributeOf(element, 'aria-label');
  return label ? ` "${label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL)}…` : label}"` : '';
}
