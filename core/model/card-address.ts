// Where a page's drawn card is: `<root>social/<path>.png?v=<version>`, or `.jpg`.

export const CARD_WIDTH = 1200;
export const CARD_HEIGHT = 630;

/** The file extension of each format. Its media type is `image/<format>`. */
export const CARD_EXTENSIONS = { png: 'png', jpeg: 'jpg' } as const;
export type CardFormat = keyof typeof CARD_EXTENSIONS;

/** The path of a page's card, from the app's root on. The home page is `index`. */
export function cardPath(pagePath: string, format: CardFormat): string {
  const name = pagePath.replace(/\/$/, '').replace(/^$|\/index$/, '$&/index');
  return `social${name}.${CARD_EXTENSIONS[format]}`;
}

/** The path of the page that a card's path, from the app's root on, stands for. */
export function pageOfCard(path: string): string | undefined {
  const [, page] = /^social((?:\/[^/]+)+)\.(?:png|jpg)$/.exec(path) ?? [];
  return page && (page.replace(/(^|\/index)\/index$/, '$1') || '/');
}
