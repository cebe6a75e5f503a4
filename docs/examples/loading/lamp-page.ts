import { httpResource } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';
import { ErrorPage } from './error-page';

@Component({
  selector: 'app-lamp-page',
  imports: [ErrorPage, SeoComponent],
  template: `
    @if (resource.isLoading()) {
      <p>Loading…</p>
    } @else if (resource.hasValue() && resource.value(); as lamp) {
      <ngx-seo [title]="lamp.title" [description]="lamp.description" [image]="lamp.image" />
      <h1>{{ lamp.title }}</h1>
    } @else {
      <app-error-page [error]="resource.error()" />
    }
  `,
})
export class LampPage {
  readonly slug = input.required<string>();

  protected readonly resource = httpResource<{ title: string; description: string; image: string }>(
    () => ({ url: `/api/lamps/${encodeURIComponent(this.slug())}`, timeout: 5000 }),
  );
}
