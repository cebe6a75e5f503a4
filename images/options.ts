import type { RenderingOptions } from 'ngx-seo-head/internal';

/** The data that a card's `template` receives. All text comes from the page's head. */
export interface SocialCard {
  /** `og:title`, or else the title. */
  title: string;
  /** `og:description`, or else the description. */
  description: string | undefined;
  /** `og:site_name`. */
  siteName: string | undefined;
  /** The site's host name for display, such as `shop.example`. */
  host: string;
  /** The page's path under the app's root, such as `/lamps/heron`. */
  path: string;
  /** The page's `<html lang>`. */
  locale: string | undefined;
  /** The direction of the title. */
  dir: 'ltr' | 'rtl';
  /** The page's JSON-LD nodes, including those inside a `@graph`. */
  jsonLd: readonly Readonly<Record<string, unknown>>[];
  /** The `color` option, or its default. */
  color: string;
  /** Near black or white, whichever reads better on `color`. */
  textColor: string;
  /** The bytes of the `logo` option's file. */
  logo: Uint8Array | undefined;
}

/** CSS properties in camel case. A number is in pixels, where the property takes a length. */
export type CardStyle = Readonly<Record<string, string | number | undefined>>;

/** A box that contains other elements of a card. */
export interface CardContainer {
  type: 'container';
  /** CSS properties in camel case. Lengths given as numbers are in pixels. */
  style?: CardStyle;
  /** `false`, `''`, `null` and `undefined` are skipped, so `card.logo && { … }` works. */
  children?: readonly (CardLayout | false | '' | null | undefined)[];
}

/** Text on a card. */
export interface CardText {
  type: 'text';
  text: string;
  /** CSS properties in camel case. Lengths given as numbers are in pixels. */
  style?: CardStyle;
  /** A box in pixels. The text shrinks from `fontSize` until it fits. */
  fit?: { width: number; height: number; minFontSize?: number };
}

/** An image on a card. */
export interface CardImage {
  type: 'image';
  /** A PNG, JPEG, WebP or SVG file, as bytes or a `data:` URL. Nothing is fetched. */
  src: Uint8Array | string;
  /** CSS properties in camel case. Lengths given as numbers are in pixels. */
  style?: CardStyle;
}

/** An element of a card: a container, text or an image. The outermost one fills the card. */
export type CardLayout = CardContainer | CardText | CardImage;

/** A file's path, its `file:` URL or its bytes. */
export type CardFile = string | URL | Uint8Array | ArrayBuffer;

/** How cards look. */
export interface CardDesign {
  /** The card's colour, as any CSS colour. `#1e2a4a` by default. */
  color?: string | undefined;
  /** A PNG, JPEG, WebP or SVG file. */
  logo?: CardFile | undefined;
  /** Extra TTF, OTF, WOFF or WOFF2 files. The built-in font covers Latin, Greek and Cyrillic. */
  fonts?: readonly CardFile[] | undefined;
  /** Returns a custom layout for a card. The result must depend only on `card`. */
  template?: ((card: SocialCard) => CardLayout | PromiseLike<CardLayout>) | undefined;
}

/** The options of `createImageHandler`. */
export interface ImageHandlerOptions extends RenderingOptions, CardDesign {
  /** Renders a page in the same process, as `AngularAppEngine.handle` does. */
  render: NonNullable<RenderingOptions['render']>;
  /** The size limit of the in-memory cache of cards, in bytes. 32 MB by default. */
  cacheBytes?: number | undefined;
  /** How many cards are drawn at a time. 2 by default. */
  concurrency?: number | undefined;
  /** How many cards may wait to be drawn. Further requests get a 503. 32 by default. */
  queue?: number | undefined;
  /** The time limit in seconds for rendering a page, and for `template`. 10 by default. */
  timeout?: number | undefined;
}
