import type { HttpErrorResponse } from '@angular/common/http';
import { Component, input } from '@angular/core';
import { SeoComponent } from 'ngx-seo-head';

@Component({
  selector: 'app-error-page',
  imports: [SeoComponent],
  template: `
    @if (isMissing()) {
      <ngx-seo title="Not found" [status]="404" [jsonLd]="false" />
      <h1>There is nothing at this address</h1>
    } @else {
      <ngx-seo title="Unavailable" [status]="503" [jsonLd]="false" />
      <h1>Please try again soon</h1>
    }
  `,
})
export class ErrorPage {
  /** What the request failed with. With none, there is no such page. */
  readonly error = input<unknown>();

  protected isMissing(): boolean {
    const error = this.error() as HttpErrorResponse | undefined;
    return !error || error.status === 404;
  }
}
