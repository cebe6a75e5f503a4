import { Page } from '@playwright/test';

export interface HeadElement {
  tag: string;
  attrs: Record<string, string>;
  text: string;
}

export interface Head {
  lang: string;
  /** Sorted by key. Elements that share a key keep the order they have in the document. */
  elements: HeadElement[];
}

/** What Angular itself keeps in the head: component styles and preload links. */
export const ANGULAR_OWN = 'style, link[rel=preload], link[rel=modulepreload]';

/** The page's head as it stands. */
export function readHead(page: Page): Promise<Head> {
  return headOf(page, null);
}

/** The head that a crawler gets: the HTML of `path`, parsed by the browser with scripting off. */
export async function readServerHead(page: Page, path: string): Promise<Head> {
  const response = await page.request.get(path);
  return headOf(page, await response.text());
}

/** The head of a document that was kept as text. */
export function parseHead(page: Page, html: string): Promise<Head> {
  return headOf(page, html);
}

/** Every value under a key: `title`, a meta's name or property, or a link's `rel`. */
export function valuesOf(head: Head, key: string): string[] {
  return head.elements.filter((element) => keyOf(element) === key).map(valueOf);
}

/** The whole head as key and value, with a list where a key repeats. */
export function summaryOf(head: Head): Record<string, string | string[]> {
  return Object.fromEntries(
    head.elements.map(keyOf).map((key) => {
      const values = valuesOf(head, key);
      return [key, values.length === 1 ? values[0] : values];
    }),
  );
}

export function jsonLdOf(head: Head): unknown[] {
  return valuesOf(head, 'application/ld+json').map((text) => JSON.parse(text));
}

async function headOf(page: Page, html: string | null): Promise<Head> {
  const { lang, elements } = await page.evaluate(
    ({ source, skipped }) => {
      const { documentElement, head } =
        source === null ? document : new DOMParser().parseFromString(source, 'text/html');
      return {
        lang: documentElement.lang,
        elements: [...head.children]
          .filter((element) => !element.matches(skipped))
          .map((element) => ({
            tag: element.localName,
            attrs: Object.fromEntries(
              [...element.attributes].map(({ name, value }) => [name, value]),
            ),
            text: element.textContent ?? '',
          })),
      };
    },
    { source: html, skipped: ANGULAR_OWN },
  );
  return { lang, elements: elements.sort((a, b) => keyOf(a).localeCompare(keyOf(b))) };
}

function keyOf({ tag, attrs }: HeadElement): string {
  return attrs['name'] ?? attrs['property'] ?? attrs['rel'] ?? attrs['type'] ?? tag;
}

function valueOf({ attrs, text }: HeadElement): string {
  return attrs['content'] ?? attrs['href'] ?? attrs['charset'] ?? text;
}
