export type LanguageCode = 'en' | 'de';

/** An item as it is stored: what all languages share, and the rest once for each. */
export type Translated<Item, Shared extends keyof Item> = Pick<Item, Shared> &
  Record<LanguageCode, Omit<Item, Shared>>;

export interface Artwork {
  /** The SVG that the page shows. */
  drawing: string;
  /** The same picture for link previews, which don't take SVG. */
  image: { url: string; width: number; height: number; alt: string };
}

export interface Lamp extends Artwork {
  slug: string;
  name: string;
  tagline: string;
  summary: string;
  /** In euros. */
  price: number;
  details: { label: string; value: string }[];
}

export interface Post extends Artwork {
  slug: string;
  title: string;
  summary: string;
  /** An ISO 8601 date. */
  published: string;
  tags: string[];
  paragraphs: string[];
}
