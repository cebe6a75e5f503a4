// Where a page's drawn card is: `<root>social/<path>.png?v=<version>`.

export const CARD_WIDTH = 1200;
export const CARD_HEIGHT = 630;

/** The path of a page's card, from the app's root on. The home page is `index`. */
export function cardPath(pagePath: string): string {
  return `social${pagePath.replace(/\/$/, '').replace(/^$|\/index$/, '$&/index')}.png`;
}

/** The path of the page that a card's path, from the app's root on, stands for. */
export function pageOfCard(path: string): string | undefined {
  const [, page] = /^social((?:\/[^/]+)+)\.png$/.exec(path) ?? [];
  return page && (page.replace(/(^|\/index)\/index$/, '$1') || '/');
}
