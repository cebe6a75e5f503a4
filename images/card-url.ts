import {
  CARD_EXTENSIONS,
  CARD_HEIGHT,
  pageOfCard,
  type CardFormat,
  type HeadSummary,
} from 'ngx-seo-head/internal';

/** A card's URL, taken apart. */
export interface CardUrl {
  /** The path of the app's root, with both slashes. */
  folder: string;
  /** That root is not the site's. It may be a language's in a localized build, or no app's at all. */
  isElsewhere: boolean;
  /** The page's path from that root on. */
  page: string;
  /** The page's own query. */
  query: [name: string, value: string][];
  version: string | undefined;
  format: CardFormat;
}

export function readCardUrl({ pathname, searchParams }: URL, root: string): CardUrl | undefined {
  const base = new URL(root).pathname;
  const start = pathname.indexOf('/social/', pathname.startsWith(base) ? base.length - 1 : 0);
  const folder = pathname.slice(0, start + 1);
  const page = start < 0 ? undefined : pageOfCard(pathname.slice(folder.length));
  if (!page) return undefined;
  const parameters = [...searchParams];
  // A page may have a `v` of its own, and a crawler may add parameters after ours.
  const at = parameters.map(([name]) => name).lastIndexOf('v');
  const card: CardUrl = {
    folder,
    // A proxy may take the base off.
    isElsewhere: folder !== base && folder !== '/',
    page,
    query: at < 0 ? parameters : parameters.slice(0, at),
    version: parameters[at]?.[1],
    format: pathname.endsWith(CARD_EXTENSIONS.jpeg) ? 'jpeg' : 'png',
  };
  // Apps keep photos of their own in this folder.
  return card.format === 'png' || hasCardVersion(card) ? card : undefined;
}

/** Whether a URL has a `v` of the kind that `withSocialImages` writes. */
export function hasCardVersion({ version = '' }: CardUrl): boolean {
  return /^[a-z\d]{7}$/.test(version);
}

/** Whether a URL may as well be a file of the app's. It is a card only if its page names it. */
export function mayBeOwnFile({ isElsewhere, format }: CardUrl): boolean {
  return isElsewhere || format === 'jpeg';
}

/** The card that a page's head names as its image, if it names one as `withSocialImages` does. */
export function namedCard(og: HeadSummary['og'], root: string): CardUrl | undefined {
  const { image = '', 'image:height': height } = og;
  const card = URL.canParse(image) ? readCardUrl(new URL(image), root) : undefined;
  return height === `${CARD_HEIGHT}` && card && hasCardVersion(card) ? card : undefined;
}
