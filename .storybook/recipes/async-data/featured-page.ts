import { httpResource } from '@angular/common/http';
import { Component, computed, signal } from '@angular/core';
import { bindSeo } from 'ngx-seo-head';
import type { Lamp } from '../shared/lamps';

@Component({
  selector: 'app-featured-page',
  template: `
    <div class="actions">
      <button type="button" (click)="slug.set('heron')">Load Heron</button>
      <button type="button" (click)="slug.set('dune')">Load Dune</button>
    </div>
    <h1>{{ lamp()?.title ?? (resource.error() ? 'Please try again soon' : 'Loading…') }}</h1>
  `,
})
export class FeaturedPage {
  protected readonly slug = signal('heron');
  protected readonly resource = httpResource<Lamp>(() => ({
    url: `/api/lamps/${this.slug()}`,
    timeout: 5000,
  }));
  protected readonly lamp = computed(() =>
    this.resource.hasValue() ? this.resource.value() : undefined,
  );

  constructor() {
    // While a field is undefined, the site's default is used.
    bindSeo(() => ({
      title: this.lamp()?.title,
      description: this.lamp()?.description,
      image: this.lamp()?.image,
      imageAlt: this.lamp()?.imageAlt,
      // This page always exists, so each failure is an outage.
      status: this.resource.error() ? 503 : undefined,
    }));
  }
}
