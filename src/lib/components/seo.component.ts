import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { FIELDS, isSaid, record, type SeoFields } from 'ngx-seo-head/internal';
import { bind } from '../store/bind';

/** Puts its inputs in the head for as long as it is on the page. It shows nothing. */
@Component({
  selector: 'ngx-seo',
  template: '',
  // `hidden` for a CSP that blocks the server's style attribute, the style for CSS that beats `hidden`.
  host: { hidden: '', '[style.display]': '"none"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeoComponent {
  /** All fields at once. A single input beats the same field here. */
  readonly data = input<SeoFields | null | undefined>();
  /** Ranks the fields above all other sources, as a dialog's should be. */
  readonly important = input(false, { transform: booleanAttribute });

  readonly title = input<SeoFields['title']>();
  /** Text in which `%s` stands for the title, or a function of the title. Shapes `<title>` alone. */
  readonly titleTemplate = input<SeoFields['titleTemplate']>();
  readonly description = input<SeoFields['description']>();
  readonly keywords = input<SeoFields['keywords']>();
  readonly authors = input<SeoFields['authors']>();
  /** The image of link previews. */
  readonly image = input<SeoFields['image']>();
  /** Describes the first image. */
  readonly imageAlt = input<SeoFields['imageAlt']>();
  /** Sets `<html lang>` and `og:locale`. */
  readonly locale = input<SeoFields['locale']>();
  /** The server's response code. 404 and 410 also give `noindex`. */
  readonly status = input<SeoFields['status']>();

  /** An absolute URL, or a router path under the app's root. */
  readonly canonicalUrl = input<SeoFields['canonicalUrl']>();
  readonly robots = input<SeoFields['robots']>();
  /** This page's URL in each language, by hreflang code. */
  readonly alternates = input<SeoFields['alternates']>();

  readonly ogTitle = input<SeoFields['ogTitle']>();
  readonly ogDescription = input<SeoFields['ogDescription']>();
  /** An absolute URL, or a router path under the app's root. */
  readonly ogUrl = input<SeoFields['ogUrl']>();
  readonly ogImage = input<SeoFields['ogImage']>();
  readonly ogVideo = input<SeoFields['ogVideo']>();
  readonly ogAudio = input<SeoFields['ogAudio']>();
  readonly ogType = input<SeoFields['ogType']>();
  readonly ogSiteName = input<SeoFields['ogSiteName']>();
  readonly article = input<SeoFields['article']>();

  readonly twitterCard = input<SeoFields['twitterCard']>();
  readonly twitterSite = input<SeoFields['twitterSite']>();
  readonly twitterCreator = input<SeoFields['twitterCreator']>();
  readonly twitterTitle = input<SeoFields['twitterTitle']>();
  readonly twitterDescription = input<SeoFields['twitterDescription']>();
  /** A card has one image: of a list, the first. */
  readonly twitterImage = input<SeoFields['twitterImage']>();
  readonly twitterImageAlt = input<SeoFields['twitterImageAlt']>();

  /** JSON-LD nodes. They add up across sources; the same `@id` is replaced. */
  readonly jsonLd = input<SeoFields['jsonLd']>();
  /** `<meta>` elements, by their attributes. */
  readonly meta = input<SeoFields['meta']>();
  /** `<link>` elements, by their attributes. */
  readonly link = input<SeoFields['link']>();
  /** Any element that belongs in a head. */
  readonly headTags = input<SeoFields['headTags']>();

  constructor() {
    bind('<ngx-seo>', () => this.#fields(), this.important);
  }

  #fields(): Record<string, unknown> {
    const fields = { ...record(this.data() || {}) };
    for (const name of Object.keys(FIELDS) as (keyof SeoFields)[]) {
      const value = this[name]();
      if (isSaid(value)) fields[name] = value;
    }
    return fields;
  }
}
