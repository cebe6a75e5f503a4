import { HttpErrorResponse } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { SeoComponent } from 'ngx-seo-head';
import { text } from '../text';

/** `status` sets the response code of the server, and a 404 also gives `noindex`. */
@Component({
  selector: 'app-error-page',
  imports: [RouterLink, SeoComponent],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ngx-seo [title]="message().title" [description]="message().description" [status]="status()" />

    <section class="error">
      <p class="code">{{ status() }}</p>
      <h1>{{ message().title }}</h1>
      <p class="lead">{{ message().description }}</p>
      <a class="button" routerLink="/lamps">{{ text.home.action }}</a>
    </section>
  `,
})
export class ErrorPage {
  /** What the API call failed with. Without one, no route matched. */
  readonly error = input<Error>();

  protected readonly text = text;
  // An outage must not answer 404, or crawlers would drop pages that still exist.
  protected readonly status = computed(() => (isMissing(this.error()) ? 404 : 503));
  protected readonly message = computed(() =>
    this.status() === 404 ? text.notFound : text.unavailable,
  );
}

function isMissing(error: Error | undefined): boolean {
  return !error || (error instanceof HttpErrorResponse && error.status === 404);
}
