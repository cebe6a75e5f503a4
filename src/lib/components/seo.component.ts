import { isPlatformServer } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  PLATFORM_ID,
  type InputSignal,
} from '@angular/core';
import { isRecord, hasValue, type SeoFields } from 'ngx-seo-head/internal';
import { bind } from '../services/bind-seo';

/**
 * Sets the page's head from a template. Its tags are removed when it is destroyed. It renders
 * nothing.
 *
 * @example
 * ```html
 * <ngx-seo [title]="lamp.name" [description]="lamp.summary" [image]="lamp.photo" />
 * ```
 */
@Component({
  selector: 'ngx-seo',
  template: '',
  host: { hidden: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeoComponent {
  /** All fields as one object. An individual input overrides the same field here. */
  readonly data = input<SeoFields | null | undefined>();
  /** Ranks these fields above all other sources, for example in a dialog. `false` by default. */
  readonly important = input(false, { transform: booleanAttribute });

  /** Sets `<title>`, and is the default for `ogTitle`. */
  readonly title: InputSignal<SeoFields['title']> = input();
  /**
   * Formats `<title>`: text such as `'%s | Shop'`, where `%s` is the title, or a function of the
   * title. Open Graph and Twitter titles are not affected.
   */
  readonly titleTemplate: InputSignal<SeoFields['titleTemplate']> = input();
  /** Sets the meta description, and is the default for `ogDescription`. */
  readonly description: InputSignal<SeoFields['description']> = input();
  /** Sets `<meta name="keywords">`. A list is written as one tag. */
  readonly keywords: InputSignal<SeoFields['keywords']> = input();
  /** Writes one `<meta name="author">` for each name. */
  readonly authors: InputSignal<SeoFields['authors']> = input();
  /** The image for link previews, and the default for `ogImage`. */
  readonly image: InputSignal<SeoFields['image']> = input();
  /** The alt text of the first image. */
  readonly imageAlt: InputSignal<SeoFields['imageAlt']> = input();
  /** Sets `<html lang>` and `og:locale`. */
  readonly locale: InputSignal<SeoFields['locale']> = input();
  /** Sets `<html dir>`. `'locale'` takes it from the page's locale. */
  readonly dir: InputSignal<SeoFields['dir']> = input();
  /** The HTTP status code of the server-rendered response. 404 and 410 also add `noindex`. */
  readonly status: InputSignal<SeoFields['status']> = input();

  /**
   * The canonical URL: an absolute URL, or a router path. With `siteUrl`, an indexable page
   * defaults to its own URL.
   */
  readonly canonicalUrl: InputSignal<SeoFields['canonicalUrl']> = input();
  /**
   * The query parameters to keep in this page's canonical URL, such as `['page']`. It replaces the
   * option of that name, and `[]` keeps none.
   */
  readonly keepQuery: InputSignal<SeoFields['keepQuery'] | null> = input();
  /**
   * Sets the robots meta tag. Text such as `'noindex'` replaces the rules of weaker sources. An
   * object such as `{ index: false }` is merged with them.
   */
  readonly robots: InputSignal<SeoFields['robots']> = input();
  /** Writes hreflang links: this page's URL in each language, such as `{ de: '/de/lampen' }`. */
  readonly alternates: InputSignal<SeoFields['alternates']> = input();
  /**
   * With `withLocales`: the last parameter of this page's path in each language that has the page,
   * such as `{ en: 'oak-lamp', de: 'eichenleuchte' }`, or an object of values by parameter.
   */
  readonly slugs: InputSignal<SeoFields['slugs']> = input();

  /** Sets `og:title`. Defaults to `title`. */
  readonly ogTitle: InputSignal<SeoFields['ogTitle']> = input();
  /** Sets `og:description`. Defaults to `description`. */
  readonly ogDescription: InputSignal<SeoFields['ogDescription']> = input();
  /** Sets `og:url`: an absolute URL, or a router path. Defaults to the canonical URL. */
  readonly ogUrl: InputSignal<SeoFields['ogUrl']> = input();
  /** Sets `og:image`. Defaults to `image`. */
  readonly ogImage: InputSignal<SeoFields['ogImage']> = input();
  /** Sets `og:video`. */
  readonly ogVideo: InputSignal<SeoFields['ogVideo']> = input();
  /** Sets `og:audio`. */
  readonly ogAudio: InputSignal<SeoFields['ogAudio']> = input();
  /** Sets `og:type`. Defaults to `website`. */
  readonly ogType: InputSignal<SeoFields['ogType']> = input();
  /** Sets `og:site_name`, the name of the whole site. */
  readonly ogSiteName: InputSignal<SeoFields['ogSiteName']> = input();
  /** Sets Open Graph's `article:` tags: dates, authors, section and tags. */
  readonly article: InputSignal<SeoFields['article']> = input();

  /** Sets `twitter:card`. Defaults to `summary_large_image` with an image, otherwise `summary`. */
  readonly twitterCard: InputSignal<SeoFields['twitterCard']> = input();
  /** Sets `twitter:site`: the site's handle on X, with or without `@`. */
  readonly twitterSite: InputSignal<SeoFields['twitterSite']> = input();
  /** Sets `twitter:creator`: the author's handle on X, with or without `@`. */
  readonly twitterCreator: InputSignal<SeoFields['twitterCreator']> = input();
  /** Sets `twitter:title`. Defaults to `ogTitle`. */
  readonly twitterTitle: InputSignal<SeoFields['twitterTitle']> = input();
  /** Sets `twitter:description`. Defaults to `ogDescription`. */
  readonly twitterDescription: InputSignal<SeoFields['twitterDescription']> = input();
  /** Sets `twitter:image`. Defaults to `ogImage`. Only the first image of a list is used. */
  readonly twitterImage: InputSignal<SeoFields['twitterImage']> = input();
  /** Sets `twitter:image:alt`. Defaults to the image's alt text. */
  readonly twitterImageAlt: InputSignal<SeoFields['twitterImageAlt']> = input();

  /**
   * Structured data, as JSON-LD objects. The nodes of all sources are combined. For the same `@id`,
   * the stronger source's node is used.
   */
  readonly jsonLd: InputSignal<SeoFields['jsonLd']> = input();
  /** Extra `<meta>` elements, such as `[{ name: 'theme-color', content: '#fff' }]`. */
  readonly meta: InputSignal<SeoFields['meta']> = input();
  /** Extra `<link>` elements, such as `[{ rel: 'icon', href: '/icon.svg' }]`. */
  readonly link: InputSignal<SeoFields['link']> = input();
  /**
   * Extra head elements, each as `{ type, attrs, content }`. Styles and scripts other than JSON
   * need `trustTag`.
   */
  readonly headTags: InputSignal<SeoFields['headTags']> = input();

  constructor() {
    // For CSS that beats `hidden`. In the server's HTML, a strict CSP would report a style.
    if (!isPlatformServer(inject(PLATFORM_ID)))
      inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.style.display = 'none';
    // Each other input is a field.
    const names = Object.keys(this).filter((name) => name !== 'data' && name !== 'important');
    bind(
      '<ngx-seo>',
      () => this.#fields(this.data() || {}, names as (keyof SeoFields)[]),
      this.important,
    );
  }

  #fields(data: SeoFields, names: (keyof SeoFields)[]): SeoFields {
    // The engine refuses it, and names this source.
    if (!isRecord(data)) return data;
    const fields: Record<string, unknown> = Object.assign({}, data);
    for (const name of names) {
      const value = this[name]();
      if (hasValue(value)) fields[name] = value;
    }
    return fields;
  }
}
