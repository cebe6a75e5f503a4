import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';
import { ErrorPage } from '../loading/error-page';

@Component({
  selector: 'app-stores-page',
  imports: [ErrorPage],
  template: `
    @if (stores.isLoading()) {
      <p>Loading…</p>
    } @else if (stores.hasValue()) {
      <h1>Our stores</h1>
      @for (store of stores.value(); track store) {
        <p>{{ store }}</p>
      }
    } @else {
      <app-error-page [error]="stores.error()" />
    }
  `,
})
export class StoresPage {
  protected readonly stores = httpResource<string[]>(() => ({ url: '/api/stores', timeout: 5000 }));
}
