import type { RenderingOptions } from 'ngx-seo-head/internal';

/** What a card is drawn from. Its texts come from the page's head alone. */
export interface SocialCard {
  /** `og:title`, or else the title. */
  title: string;
  /** `og:description`, or else the description. */
  description: string | undefined;
  siteName: string | undefined;
  /** As people write it, such as `shop.example`. */
  host: string;
  /** The page's path from the app's root on, such as `/lamps/heron`. */
  path: string;
  /** The page's `<html lang>`. */
  locale: string | undefined;
  /** The direction of the title. */
  dir: 'ltr' | 'rtl';
  /** The page's JSON-LD nodes, those of a `@graph` among them. */
  jsonLd: readonly Readonly<Record<string, unknown>>[];
  color: string;
  /** Near black or white, whichever reads better on `color`. */
  textColor: string;
  logo: Uint8Array | undefined;
}

/** CSS properties in camel case. A number is in pixels, where the property takes a length. */
export type CardStyle = Readonly<Record<string, string | number | undefined>>;

export interface CardContainer {
  type: 'container';
  style?: CardStyle;
  /** Entries that are no layout are skipped, so `card.logo && { … }` works. */
  children?: readonly (CardLayout | false | '' | null | undefined)[];
}

export interface CardText {
  type: 'text';
  text: string;
  style?: CardStyle;
  /** The box in pixels that the text must stay in. It shrinks from `fontSize` until it does. */
  fit?: { width: number; height: number; minFontSize?: number };
}

export interface CardImage {
  type: 'image';
  /** A PNG, JPEG, WebP or SVG file, as bytes or a `data:` URL. Nothing is fetched. */
  src: Uint8Array | string;
  style?: CardStyle;
}

/** What is drawn. The outermost one fills the card. */
export type CardLayout = CardContainer | CardText | CardImage;

/** A file's path, its `file:` URL or its bytes. */
export type CardFile = string | URL | Uint8Array | ArrayBuffer;

/** How cards look. */
export interface CardDesign {
  /** Any CSS colour. */
  color?: string | undefined;
  /** A PNG, JPEG, WebP or SVG file. */
  logo?: CardFile | undefined;
  /** TTF, OTF, WOFF or WOFF2 files, for what the built-in Latin, Greek and Cyrillic lack. */
  fonts?: readonly CardFile[] | undefined;
  /** Lays a card out, in place of the default. Its result must follow from `card` alone. */
  template?: ((card: SocialCard) => CardLayout | PromiseLike<CardLayout>) | undefined;
}

export interface ImageHandlerOptions extends RenderingOptions, CardDesign {
  render: NonNullable<RenderingOptions['render']>;
  /** The bytes that drawn cards may take in memory. 32 MB by default. */
  cacheBytes?: number | undefined;
  /** How many cards are drawn at a time. 2 by default. */
  concurrency?: number | undefined;
  /** How many more may wait. Past that, the answer is a 503. 32 by default. */
  queue?: number | undefined;
  /** The seconds that a page may take to render, and a template to answer. 10 by default. */
  timeout?: number | undefined;
}
