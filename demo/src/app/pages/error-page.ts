import { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { Language } from '../language';

/**
 * `status` sets the response code of the server, and a 404 also gives `noindex`. It has no JSON-LD,
 * or the breadcrumbs would end in its title.
 */
@Component({
  selector: 'app-error-page',
  imports: [RouterLink, SeoComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ngx-seo
      [title]="message().title"
      [description]="message().description"
      [status]="status()"
      [jsonLd]="false"
    />

    <section class="error">
      <p class="code">{{ status() }}</p>
      <h1>{{ message().title }}</h1>
      <p class="lead">{{ message().description }}</p>
      @if (status() === 404) {
        <a class="button" [routerLink]="language.link('lamps')">{{ text().home.action }}</a>
      } @else {
        <button class="button" type="button" (click)="retry.emit()">{{ text().load.retry }}</button>
      }
    </section>
  `,
})
export class ErrorPage {
  /** What the API call failed with. Without one, no route matched. */
  readonly error = input<Error>();
  readonly retry = output();

  protected readonly language = inject(Language);
  protected readonly text = this.language.text;
  // An outage must not answer 404, or crawlers would drop pages that still exist.
  protected readonly status = computed(() => (isMissing(this.error()) ? 404 : 503));
  protected readonly message = computed(() =>
    this.status() === 404 ? this.text().notFound : this.text().unavailable,
  );
}

function isMissing(error: Error | undefined): boolean {
  return !error || (error instanceof HttpErrorResponse && error.status === 404);
}
