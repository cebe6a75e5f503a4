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
import { isRecord, isSaid, type SeoFields } from 'ngx-seo-head/internal';
import { bind } from '../services/bind-seo';

/** Puts its inputs in the head for as long as it is on the page. It shows nothing. */
@Component({
  selector: 'ngx-seo',
  template: '',
  host: { hidden: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeoComponent {
  /** All fields at once. A single input beats the same field here. */
  readonly data = input<SeoFields | null | undefined>();
  /** Ranks the fields above all other sources, as a dialog's should be. */
  readonly important = input(false, { transform: booleanAttribute });

  readonly title: InputSignal<SeoFields['title']> = input();
  /** Text in which `%s` stands for the title, or a function of the title. Shapes `<title>` alone. */
  readonly titleTemplate: InputSignal<SeoFields['titleTemplate']> = input();
  readonly description: InputSignal<SeoFields['description']> = input();
  readonly keywords: InputSignal<SeoFields['keywords']> = input();
  readonly authors: InputSignal<SeoFields['authors']> = input();
  /** The image of link previews. */
  readonly image: InputSignal<SeoFields['image']> = input();
  /** Describes the first image. */
  readonly imageAlt: InputSignal<SeoFields['imageAlt']> = input();
  /** Sets `<html lang>` and `og:locale`. */
  readonly locale: InputSignal<SeoFields['locale']> = input();
  /** Sets `<html dir>`. `'locale'` takes it from the page's locale. */
  readonly dir: InputSignal<SeoFields['dir']> = input();
  /** The server's response code. 404 and 410 also give `noindex`. */
  readonly status: InputSignal<SeoFields['status']> = input();

  /** An absolute URL, or a router path under the app's root. */
  readonly canonicalUrl: InputSignal<SeoFields['canonicalUrl']> = input();
  readonly robots: InputSignal<SeoFields['robots']> = input();
  /** This page's URL in each language, by hreflang code. */
  readonly alternates: InputSignal<SeoFields['alternates']> = input();

  readonly ogTitle: InputSignal<SeoFields['ogTitle']> = input();
  readonly ogDescription: InputSignal<SeoFields['ogDescription']> = input();
  /** An absolute URL, or a router path under the app's root. */
  readonly ogUrl: InputSignal<SeoFields['ogUrl']> = input();
  readonly ogImage: InputSignal<SeoFields['ogImage']> = input();
  readonly ogVideo: InputSignal<SeoFields['ogVideo']> = input();
  readonly ogAudio: InputSignal<SeoFields['ogAudio']> = input();
  readonly ogType: InputSignal<SeoFields['ogType']> = input();
  readonly ogSiteName: InputSignal<SeoFields['ogSiteName']> = input();
  readonly article: InputSignal<SeoFields['article']> = input();

  readonly twitterCard: InputSignal<SeoFields['twitterCard']> = input();
  readonly twitterSite: InputSignal<SeoFields['twitterSite']> = input();
  readonly twitterCreator: InputSignal<SeoFields['twitterCreator']> = input();
  readonly twitterTitle: InputSignal<SeoFields['twitterTitle']> = input();
  readonly twitterDescription: InputSignal<SeoFields['twitterDescription']> = input();
  /** A card has one image: of a list, the first. */
  readonly twitterImage: InputSignal<SeoFields['twitterImage']> = input();
  readonly twitterImageAlt: InputSignal<SeoFields['twitterImageAlt']> = input();

  /** JSON-LD nodes. They add up across sources; the same `@id` is replaced. */
  readonly jsonLd: InputSignal<SeoFields['jsonLd']> = input();
  /** `<meta>` elements, by their attributes. */
  readonly meta: InputSignal<SeoFields['meta']> = input();
  /** `<link>` elements, by their attributes. */
  readonly link: InputSignal<SeoFields['link']> = input();
  /** Any element that belongs in a head. */
  readonly headTags: InputSignal<SeoFields['headTags']> = input();

  constructor() {
    // For CSS that beats `hidden`. In the server's HTML, a strict CSP would report a style.
    if (!isPlatformServer(inject(PLATFORM_ID)))
      inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.style.display = 'none';
    // By now the instance has its inputs and nothing else. Those after the first two are the fields.
    const names = Object.keys(this).slice(2) as (keyof SeoFields)[];
    bind('<ngx-seo>', () => this.#fields(this.data() || {}, names), this.important);
  }

  #fields(data: SeoFields, names: (keyof SeoFields)[]): SeoFields {
    // The engine refuses it, and names this source.
    if (!isRecord(data)) return data;
    const fields: Record<string, unknown> = Object.assign({}, data);
    for (const name of names) {
      const value = this[name]();
      if (isSaid(value)) fields[name] = value;
    }
    return fields;
  }
}
