// The pages that every release has. Several look odd to a crawler, and all are healthy.
import { CurrencyPipe, NgComponentOutlet, NgOptimizedImage } from '@angular/common';
import { httpResource } from '@angular/common/http';
import { Component, computed, inject, input, type Type } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { ErrorPage } from '../../../../docs/examples/loading/error-page';
import type { Article, Lamp } from './content';

@Component({
  selector: 'app-article',
  imports: [NgComponentOutlet, RouterLink, SeoComponent],
  template: `
    <ngx-seo [title]="article().title" [description]="article().text" />
    <h1>{{ article().title }}</h1>
    <p>{{ article().text }}</p>
    @for (path of article().links; track path) {
      <a [routerLink]="path">{{ path.split('/').at(-1) }}</a>
    }
    <ng-container *ngComponentOutlet="link() ?? null" />
  `,
})
export class ArticlePage {
  readonly article = input.required<Article>();
  /** What leads on to the lamps. */
  readonly link = input<Type<unknown>>();
}

@Component({
  selector: 'app-lamp-list',
  imports: [CurrencyPipe, RouterLink],
  template: `
    <ul>
      @for (lamp of lamps.value(); track lamp.slug) {
        <li>
          <img src="/photos/{{ lamp.slug }}.jpg" alt="" width="300" height="158" />
          <a [routerLink]="['/lamps', lamp.slug]">{{ lamp.name }}</a>
          <p>{{ lamp.summary }}</p>
          <p>{{ lamp.price | currency: 'EUR' }}</p>
        </li>
      }
    </ul>
  `,
})
export class LampList {
  protected readonly lamps = httpResource<Lamp[]>(() => '/api/lamps');
}

@Component({
  imports: [LampList],
  template: '<h1>Lamps made by hand</h1><p>Light for long evenings.</p><app-lamp-list />',
})
export class HomePage {}

/** All that it lists also stands on the home page. */
@Component({ imports: [LampList], template: '<h1>Lamps</h1><app-lamp-list />' })
export class LampsPage {}

@Component({
  imports: [CurrencyPipe, ErrorPage, SeoComponent],
  template: `
    @if (resource.isLoading()) {
      <p>Loading…</p>
    } @else if (resource.hasValue() && resource.value(); as lamp) {
      <ngx-seo [title]="lamp.name" [description]="lamp.summary" />
      <h1>{{ lamp.name }}</h1>
      <img src="/photos/{{ lamp.slug }}.jpg" [alt]="lamp.name" width="600" height="315" />
      <p>{{ lamp.summary }}</p>
      <p>{{ lamp.details }}</p>
      <p>{{ lamp.price | currency: 'EUR' }}</p>
      <button type="button">Add to cart</button>
    } @else {
      <app-error-page [error]="resource.error()" />
    }
  `,
})
export class LampPage {
  readonly slug = input.required<string>();

  protected readonly resource = httpResource<Lamp>(() => `/api/lamps/${this.slug()}`);
}

/** Takes each path of its section, and asks the CMS what is there. */
@Component({
  imports: [ArticlePage, ErrorPage],
  template: `
    @if (guide.hasValue()) {
      <app-article [article]="guide.value()" />
    } @else if (guide.error()) {
      <app-error-page [error]="guide.error()" />
    }
  `,
})
export class CmsPage {
  private readonly segments = toSignal(inject(ActivatedRoute).url, { requireSync: true });
  private readonly path = computed(() => ['/guides', ...this.segments()].join('/'));

  protected readonly guide = httpResource<Article>(() => ({
    url: '/api/guide',
    params: { path: this.path() },
  }));
}

@Component({
  imports: [NgOptimizedImage],
  template: `
    @for (photo of photos; track photo) {
      <img [ngSrc]="'/photos/' + photo + '.jpg'" alt="" width="1200" height="630" />
    }
  `,
})
export class GalleryPage {
  protected readonly photos = ['clerk', 'dune', 'ember', 'three-lamps', 'warm-light'];
}

@Component({
  template: `
    <h1>Contact</h1>
    <form method="post">
      <label>Name <input name="name" /></label>
      <label>Email <input name="email" type="email" /></label>
      <label>Message <textarea name="message"></textarea></label>
      <button>Send</button>
    </form>
  `,
})
export class ContactPage {}

@Component({
  host: { lang: 'ja' },
  template: '<h1>ご案内</h1><p>手作りの照明を日本へもお届けします。送料は無料です。</p>',
})
export class JapanesePage {}

/** Shows the first 20 bulbs of those that its route's `source` gives. */
@Component({
  template: `
    <h1>Bulbs</h1>
    @for (bulb of bulbs.value()?.slice(0, 20); track bulb.name) {
      <p>{{ bulb.name }}</p>
    }
  `,
})
export class BulbsPage {
  readonly source = input.required<string>();

  protected readonly bulbs = httpResource<{ name: string }[]>(() => this.source());
}

@Component({ template: '<div class="skeleton" role="status">Loading the shop…</div>' })
export class AppShell {}
