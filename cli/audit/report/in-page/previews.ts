// The markup of the inspector's previews, which their shared styles expect.
import { cardHost, hostOf, trailOf } from '../../../../devtools/previews/address';
import { IMAGE_NOTES } from '../../../../devtools/previews/look';
import type { PageSummary } from '../../page-summary';
import { webUrl } from '../addresses';
import { languageName } from '../text';
import { element, icon, type Child } from './dom';

const GLOBE = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18';
const PICTURE =
  'M5 4h14a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M3 17l5-5 4 4 3-3 6 6M15.5 9h.01';

export function searchResult(page: PageSummary): HTMLElement {
  if (page.noindex || page.blockedBy)
    return preview('search-result', 'Search result', unlisted(page));
  const url = page.canonical ?? page.url;
  return preview(
    'search-result',
    'Search result',
    element(
      'div',
      { class: 'card', dir: 'auto', lang: languageTag(page) },
      line('title', page.title, 'No title'),
      element(
        'div',
        { class: 'site' },
        icon(GLOBE),
        element(
          'div',
          {},
          element('p', { class: 'clamp' }, element('bdi', {}, page.siteName ?? hostOf(url))),
          element('p', { class: 'trail clamp' }, element('bdi', {}, trailOf(url))),
        ),
      ),
      line(
        'description',
        page.description,
        'No description. The search engine will pick text from the page.',
        'auto',
      ),
    ),
  );
}

/** Stands in for the search result of a page that has none. */
function unlisted({ title, noindex, blockedBy }: PageSummary): HTMLElement {
  const why = blockedBy
    ? `None. The site’s robots.txt file keeps search engines from reading this page (${blockedBy}). They may at most list its bare address.`
    : `None. This page asks search engines not to list it (${noindex}).`;
  return element(
    'div',
    { class: 'card unlisted' },
    element('p', {}, why),
    !!title && element('p', {}, 'Its title is “', element('bdi', {}, title), '”.'),
  );
}

export function linkPreview(page: PageSummary): HTMLElement {
  const { title = page.title, description = page.description, image, imageAlt } = page.social;
  return preview(
    'link-preview',
    'Link preview',
    element(
      'div',
      { class: 'card', lang: languageTag(page) },
      cardImage(image, imageAlt),
      element(
        'div',
        { class: 'text', dir: 'auto' },
        line('title', title, 'No title'),
        line('host', cardHost(page.social.url, page.canonical ?? page.url)),
        line('description', description, '', 'auto'),
      ),
    ),
  );
}

function preview(kind: string, caption: string, card: Child): HTMLElement {
  const root = element('div', { class: 'root' }, card);
  return element('figure', { class: kind }, element('figcaption', {}, caption), root);
}

function line(kind: string, text: string | undefined, otherwise = '', dir?: string): HTMLElement {
  return text
    ? element('p', { class: `${kind} clamp`, dir }, text)
    : element('p', { class: `${kind} clamp missing`, dir, lang: 'en' }, otherwise);
}

/** A note stands in for the picture until that has loaded, and for good if it doesn't. */
function cardImage(url: string | undefined, alt = ''): HTMLElement {
  const src = webUrl(url);
  const note = new Text(IMAGE_NOTES[src ? 'loading' : url ? 'broken' : 'none']);
  const blank = element('p', { class: 'blank', lang: 'en', title: url }, icon(PICTURE), note);
  if (!src) return element('ngx-seo-card-image', {}, blank);

  const image = element('img', { loading: 'lazy', referrerpolicy: 'no-referrer', alt, src });
  image.addEventListener('load', () => blank.remove());
  image.addEventListener('error', () => {
    note.data = IMAGE_NOTES.broken;
    image.remove();
  });
  return element('ngx-seo-card-image', {}, blank, image);
}

/** The page's language, or "unknown" for a code that would mislead a screen reader. */
function languageTag({ lang }: PageSummary): string {
  return lang && languageName(lang) ? lang : '';
}
